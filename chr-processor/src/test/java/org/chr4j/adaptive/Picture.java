package org.chr4j.adaptive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** A handler's state as text, which does not depend on which variable represents a class. */
record Picture(List<String> values, List<String> store, int hiddenVariables) {
  /** Cyclic terms are unrolled this far. */
  private static final int DEPTH = 5;

  static Picture of(ChrHandler handler, List<Var> variables) {
    Painter painter = new Painter();
    List<String> values = variables.stream().map(v -> painter.paint(v, DEPTH, true)).toList();
    List<String> store =
        handler.storedTerms().stream().map(term -> painter.paint(term, DEPTH, false)).toList();
    return new Picture(values, store, painter.hidden.size());
  }

  /** Returns the value of one variable. */
  static String of(Var variable) {
    return new Painter().paint(variable, DEPTH, true);
  }

  Picture unordered() {
    return new Picture(values, store.stream().sorted().toList(), hiddenVariables);
  }

  private static final class Painter {
    final Map<Var, String> names = new HashMap<>();
    final Set<Var> hidden = new HashSet<>();

    String paint(Term term, int depth, boolean naming) {
      Term value = term.deref();
      if (value instanceof Var variable) {
        if (naming || names.containsKey(variable)) {
          return names.computeIfAbsent(variable, key -> "V" + names.size());
        }
        hidden.add(variable);
        return "_";
      } else if (value instanceof Compound compound) {
        return depth == 0
            ? "..."
            : compound.args().stream()
                .map(argument -> paint(argument, depth - 1, naming))
                .collect(Collectors.joining(",", compound.name() + "(", ")"));
      }
      return value.toString();
    }
  }
}
