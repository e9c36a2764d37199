package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Writes terms and states as goals that can be read back, giving each variable one name. */
public final class StatePrinter {
  private static final Set<String> CONTROL = Set.of(",", ";", "->");

  private final Operators operators;
  private final List<? extends Term> globals;
  private final Map<Var, String> names = new HashMap<>();

  /** Makes a printer for the states that come from one with the given visible variables. */
  public StatePrinter(Operators operators, List<? extends Term> globals) {
    this.operators = operators;
    this.globals = globals;
    for (Var variable : Shapes.variables(globals)) {
      name(variable, variable.name().equals("_") ? "V" : variable.name());
    }
  }

  /** Writes a term or a goal. */
  public String print(Term term) {
    return TermPrinter.print(
        plain(term),
        operators,
        variable -> name(variable, variable.name().startsWith("_") ? "_V" : "_" + variable.name()));
  }

  /** Writes a conjunction. */
  public String print(List<Term> goals) {
    return goals.isEmpty()
        ? "true"
        : goals.stream().map(this::goal).collect(Collectors.joining(", "));
  }

  /** Writes the store, then the bindings, then what is waiting. */
  public String print(State state) {
    if (state.failed()) {
      return "false";
    }
    List<Term> store = new ArrayList<>(state.constraints());
    store.sort(Comparator.comparing(Shapes::name).thenComparing(Terms::compare));
    String text = print(Shapes.concat(store, bindings(state.globals())));
    return state.waiting().isEmpty()
        ? text
        : text + " with " + print(state.waiting()) + " waiting for a value";
  }

  /** Returns the equations between the visible variables and the values that they now have. */
  public List<Term> bindings(List<Term> values) {
    return IntStream.range(0, globals.size())
        .filter(i -> !globals.get(i).equals(values.get(i)))
        .<Term>mapToObj(i -> Compound.of("=", globals.get(i), values.get(i)))
        .toList();
  }

  private String goal(Term goal) {
    return Shapes.is(goal, ";", 2) || Shapes.is(goal, "->", 2)
        ? "(" + print(goal) + ")"
        : print(goal);
  }

  private String name(Var variable, String stem) {
    String name = names.get(variable);
    for (int count = 1; name == null; count++) {
      String candidate = count == 1 ? stem : stem + count;
      name = names.containsValue(candidate) ? null : candidate;
    }
    names.put(variable, name);
    return name;
  }

  private static Term plain(Term term) {
    if (SymbolicValues.isValue(term)
        || Shapes.told(term) != null
        || Shapes.is(term, Machine.LATER, 1)) {
      return plain(Shapes.arg(term, 0));
    }
    return term instanceof Compound compound
            && (compound.hasVariables() || CONTROL.contains(compound.name()))
        ? Shapes.build(compound.name(), compound.args().stream().map(StatePrinter::plain).toList())
        : term;
  }
}
