package org.chr4j.runtime.builtin;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * Evaluates an expression of any depth without recursion.
 *
 * <p>Remembering the values of calls ends cycles and shared repeats, but costs more than the
 * arithmetic. So each newly remembered call pays for a run of calls that are not, which keeps the
 * work linear in the number of distinct compounds.
 */
final class DeepEvaluator {
  private static final int UNRECORDED_RUN = 32;

  // Marks on the pending stack: the call below has its operands ready.
  private static final Term APPLY = new Placeholder("apply", 0);
  private static final Term APPLY_AND_REMEMBER = new Placeholder("remember", 0);

  private final ArrayDeque<Term> pending = new ArrayDeque<>();
  private final ArrayDeque<Term> operands = new ArrayDeque<>();

  /** A call that is still being evaluated maps to itself. */
  private final IdentityHashMap<Compound, Term> values = new IdentityHashMap<>();

  private int unrecorded = UNRECORDED_RUN;

  private DeepEvaluator() {}

  /** Evaluates a dereferenced expression. */
  static Term evaluate(Term expression) {
    return new DeepEvaluator().run(expression);
  }

  private Term run(Term expression) {
    pending.push(expression);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term == APPLY || term == APPLY_AND_REMEMBER) {
        finish((Compound) pending.pop(), term == APPLY_AND_REMEMBER);
      } else if (term instanceof Compound call && Evaluator.isCall(call)) {
        start(call);
      } else {
        operands.push(Evaluator.leaf(term));
      }
    }
    return operands.pop();
  }

  private void start(Compound call) {
    boolean remember = unrecorded == 0;
    Term known = remember ? values.putIfAbsent(call, call) : null;
    if (known == call) {
      throw Terms.mismatch("expression", "an expression that is not cyclic", call);
    }
    if (known != null) {
      operands.push(known);
      return;
    }
    unrecorded = remember ? UNRECORDED_RUN : unrecorded - 1;
    pending.push(call);
    pending.push(remember ? APPLY_AND_REMEMBER : APPLY);
    for (int i = 0; i < call.arity(); i++) {
      pending.push(call.arg(i).deref());
    }
  }

  private void finish(Compound call, boolean remember) {
    Term first = operands.pop();
    Term value =
        call.arity() == 1
            ? Evaluator.apply(call.name(), first)
            : Evaluator.apply(call.name(), first, operands.pop());
    if (remember) {
      values.put(call, value);
    }
    operands.push(value);
  }
}
