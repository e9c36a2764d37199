package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.processor.diagnostic.Source;

/**
 * What the annotations of one class say.
 *
 * @param declarations the strings of {@code @Constraint}
 * @param records the constraints that nested records declare
 * @param rules the strings of {@code @Rule} and the contents of rule files, in order
 */
public record HandlerText(
    List<Source> declarations,
    List<Declaration> records,
    List<Source> rules,
    List<Source> queries) {
  /** For a class without queries. */
  public HandlerText(List<Source> declarations, List<Declaration> records, List<Source> rules) {
    this(declarations, records, rules, List.of());
  }
}
