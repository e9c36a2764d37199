package org.chr4j.shell.lmntal.translate;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.lmntal.check.Guard;
import org.chr4j.shell.lmntal.syntax.Names;

/** Pieces of CHR text. */
final class Chr {
  private Chr() {}

  /** Writes a constraint or a call. An argument that is a collection is spliced in. */
  static String call(String name, Object... arguments) {
    return Stream.of(arguments)
        .flatMap(part -> part instanceof Collection<?> many ? many.stream() : Stream.of(part))
        .map(String::valueOf)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Writes an atom's name so that CHR takes it for a constant, whatever it is. */
  static String literal(Term name) {
    String spelling = Names.spell(name);
    if (Names.isNumber(name)) {
      return spelling.startsWith("-") ? "(" + spelling + ")" : spelling;
    }
    return spelling.startsWith("'") || spelling.startsWith("\"") ? spelling : "'" + spelling + "'";
  }

  static boolean isGraph(Guard.Value value, Guard guard) {
    return value instanceof Guard.Variable variable && guard.isGraph(variable.name());
  }
}
