package org.chr4j.processor.reasoning.theory;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Checked rules as the interpreter needs them. */
public final class TermProgram {
  private final Map<String, List<Sort>> signatures = new HashMap<>();
  private final Map<Sort, Set<Term>> constants = new HashMap<>();
  private final Map<List<Object>, String> javaNames = new HashMap<>();
  private final List<TermRule> rules;
  private final Operators operators;

  /** Translates a program. A rule that cannot be run says so, and is not an error. */
  public TermProgram(RuleSet program) {
    operators = program.operatorTable();
    for (Symbol symbol : program.symbols()) {
      signatures.put(
          symbol.indicator(),
          symbol.parameters().stream().map(parameter -> Sort.of(parameter.type())).toList());
    }
    rules =
        program.rules().stream()
            .map(rule -> new RuleTranslator(this).translate(rule, false))
            .toList();
  }

  /** Returns the rules in order. */
  public List<TermRule> rules() {
    return rules;
  }

  /** Returns whether a term is a declared constraint. */
  public boolean declares(Term constraint) {
    return signatures.containsKey(Shapes.indicator(constraint));
  }

  /** Returns the sorts of the arguments of the constraint with this {@code name/arity}. */
  public List<Sort> sorts(String indicator) {
    return signatures.getOrDefault(indicator, List.of());
  }

  /** Returns the constants that the rules write in arguments of a sort. */
  public List<Term> constants(Sort sort) {
    return List.copyOf(constants.getOrDefault(sort, Set.of()));
  }

  /** Returns the operators to read and print with. */
  public Operators operators() {
    return operators;
  }

  /** Translates an invariant. */
  public TermRule invariant(Rule invariant) {
    return new RuleTranslator(this).translate(invariant, true);
  }

  /** Returns a term that stands where a value of a sort must, and notes it if it is a constant. */
  public Term admit(Sort sort, Term value) {
    if (sort.isGround() && !(value instanceof Var)) {
      if (!sort.admits(value)) {
        throw new Undecidable("leaves the value of " + value + " to Java");
      }
      constants.computeIfAbsent(sort, key -> new LinkedHashSet<>()).add(value);
    }
    return value;
  }

  /** Returns the atom for a constant of an enum: {@code red} for {@code RED}. */
  public static Term atomFor(String name) {
    boolean upper = name.equals(name.toUpperCase(Locale.ROOT));
    return Atom.of(upper ? name.toLowerCase(Locale.ROOT) : name);
  }

  Term enumConstant(Sort sort, String name) {
    Term atom = atomFor(name);
    String first = javaNames.computeIfAbsent(List.of(sort, atom), key -> name);
    if (!first.equals(name)) {
      throw new Undecidable("writes " + name + " beside " + first + ", which differ only in case");
    }
    return admit(sort, atom);
  }
}
