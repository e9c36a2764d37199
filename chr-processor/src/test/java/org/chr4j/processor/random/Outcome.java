package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** All that can be seen of a call: what its rules noted, how it ended, and the state after it. */
record Outcome(List<String> notes, Ending ending, String state) {
  /** Deep enough to tell terms apart, and an end to cyclic ones. */
  private static final int SHOWN_DEPTH = 5;

  enum Ending {
    SUCCESS,
    FAILURE,
    ERROR,
    STEP_LIMIT,
    EXCEPTION
  }

  /** Ends a call early. */
  static class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final Ending ending;

    Stop(Ending ending) {
      super(ending.name(), null, false, false);
      this.ending = ending;
    }
  }

  /** A result that is too large for its Java type. An undefined one is another error. */
  static final class Overflow extends Stop {
    private static final long serialVersionUID = 1L;

    Overflow() {
      super(Ending.ERROR);
    }
  }

  static String state(RandomProgram program, List<? extends Term> variables, List<Term> store) {
    List<Term> ordered = new ArrayList<>(variables);
    List<Term> unordered = new ArrayList<>();
    for (Term term : store) {
      RandomProgram.Symbol symbol = Objects.requireNonNull(program.symbol(Match.name(term)));
      (symbol.unordered() ? unordered : ordered).add(term);
    }
    Map<Var, String> names = new HashMap<>();
    return show(ordered, names, SHOWN_DEPTH)
        + unordered.stream()
            .map(term -> "," + show(List.of(term), new HashMap<>(names), SHOWN_DEPTH))
            .sorted()
            .collect(Collectors.joining());
  }

  /** Prints terms, numbering the variables that rules made in order of appearance. */
  static String show(List<? extends Term> terms) {
    return show(terms, new HashMap<>(), SHOWN_DEPTH);
  }

  private static String show(List<? extends Term> terms, Map<Var, String> names, int depth) {
    StringJoiner text = new StringJoiner(",");
    for (Term term : terms) {
      if (term.deref() instanceof Var variable) {
        text.add(
            Call.VARIABLES.contains(variable.name())
                ? variable.name()
                : names.computeIfAbsent(variable, unused -> "_" + names.size()));
      } else if (term.deref() instanceof Compound compound) {
        String arguments = depth == 0 ? "..." : show(compound.args(), names, depth - 1);
        text.add(compound.name() + "(" + arguments + ")");
      } else if (term.deref() instanceof Int number) {
        text.add(Long.toString(number.value()));
      } else if (term.deref() instanceof Atom atom) {
        text.add(atom.name());
      } else {
        text.add(term.deref().toString());
      }
    }
    return text.toString();
  }
}
