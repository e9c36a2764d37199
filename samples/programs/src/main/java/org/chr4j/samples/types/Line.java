package org.chr4j.samples.types;

import java.util.List;
import java.util.Optional;

/**
 * A parsed line: {@code name = value}, or a value alone.
 *
 * @param spans those of the value and of all expressions in it
 */
record Line(String text, Optional<String> name, Expr value, List<Span> spans) {
  String quote(Span span) {
    return text.substring(span.first() - 1, span.last());
  }
}
