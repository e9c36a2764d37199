package org.chr4j.runtime.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;

/**
 * The arguments of a goal on their way to a constraint's Java types. A store converts each as it
 * takes it, so an error belongs to the one that was taken last.
 */
public final class GoalArguments extends AbstractList<Term> {
  private final List<Term> terms;
  private int taken;

  private GoalArguments(List<Term> terms) {
    this.terms = terms;
  }

  /** Applies a store's conversion. If it fails, the error names the constraint and the argument. */
  public static <T> T convert(
      ConstraintStore<?> store, List<Term> terms, Function<List<Term>, T> conversion) {
    GoalArguments arguments = new GoalArguments(terms);
    try {
      return conversion.apply(arguments);
    } catch (EvaluationException unfit) {
      String constraint = TermWriter.quoteAtom(store.name()) + "/" + store.arity();
      String message =
          "argument " + (arguments.taken + 1) + " of " + constraint + ": " + unfit.getMessage();
      throw unfit instanceof PrologException error
          ? error.withMessage(message)
          : new EvaluationException(message);
    }
  }

  @Override
  public Term get(int index) {
    taken = index;
    return terms.get(index);
  }

  @Override
  public int size() {
    return terms.size();
  }
}
