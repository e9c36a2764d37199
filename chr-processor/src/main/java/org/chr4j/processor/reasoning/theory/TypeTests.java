package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;

/** Decides type tests symbolically, by trying one sample of each kind that a term could be. */
final class TypeTests {
  private static final Term UNBOUND = new Unknown("_", Sort.TERM);
  private static final List<Term> NUMBERS = List.of(Int.of(0), Real.of(0));
  private static final List<Term> SAMPLES =
      Shapes.concat(
          NUMBERS,
          List.of(
              UNBOUND,
              Atom.TRUE,
              Atom.NIL,
              Text.of(""),
              Terms.list(Atom.TRUE),
              Terms.list(UNBOUND),
              Compound.of("f", Atom.TRUE),
              Compound.of("f", UNBOUND)));

  private TypeTests() {}

  static boolean isTypeTest(Term goal) {
    return Shapes.calls(goal, Builtin.Kind.TYPE_TEST);
  }

  static Truth decide(Term test, Knowledge knowledge) {
    String type = Shapes.name(test);
    Term subject = Shapes.arg(test, 0);
    if (!(subject instanceof Var) && !SymbolicValues.isValue(subject)) {
      Builtin.Argument mode =
          Objects.requireNonNull(Shapes.builtin(test)).forwards().modes().get(0);
      boolean deep = mode == Builtin.Argument.GROUND || mode == Builtin.Argument.LIST;
      if (hasType(type, subject) || (type.equals("ground") && knowledge.isGround(subject))) {
        return Truth.YES;
      }
      return deep ? Truth.OPEN : Truth.NO;
    }
    List<Term> samples = samples(subject, knowledge);
    long passing = samples.stream().filter(sample -> hasType(type, sample)).count();
    if (passing == 0) {
      return Truth.NO;
    }
    return passing == samples.size() ? Truth.YES : Truth.OPEN;
  }

  private static boolean hasType(String type, Term subject) {
    return Shapes.holds(Compound.of(type, subject));
  }

  private static List<Term> samples(Term subject, Knowledge knowledge) {
    if (SymbolicValues.isInteger(subject) || Unknown.sortOf(subject).equals(Sort.FLOAT)) {
      return List.of(NUMBERS.get(SymbolicValues.isInteger(subject) ? 0 : 1));
    }
    List<Term> samples = new ArrayList<>(SymbolicValues.isValue(subject) ? NUMBERS : SAMPLES);
    if (knowledge.isGround(subject)) {
      samples.removeIf(sample -> !sample.isGround());
    }
    for (Term fact : knowledge.facts()) {
      if (isTypeTest(fact) && Shapes.arg(fact, 0).equals(subject)) {
        samples.removeIf(sample -> !hasType(Shapes.name(fact), sample));
      }
    }
    return samples;
  }
}
