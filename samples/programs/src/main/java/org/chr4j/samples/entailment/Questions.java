package org.chr4j.samples.entailment;

import java.util.stream.LongStream;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.entailment.eq.EqHandler;
import org.chr4j.samples.entailment.order.OrderHandler;
import org.chr4j.samples.entailment.unionfind.UnionFindHandler;

/**
 * Asks the solvers of Schrijvers, Demoen, Duck, Stuckey and Frühwirth, "Automatic Implication
 * Checking for CHR Constraints", what they imply.
 */
public final class Questions {
  private Questions() {}

  /** Prints the questions and their answers. */
  public static void main(String[] args) {
    var order = new OrderHandler();
    EqHandler eq = order.usedHandler(EqHandler.class);
    Var a = order.newVar("A");
    Var b = order.newVar("B");
    Var c = order.newVar("C");
    order.leq(a, b);
    order.leq(b, c);
    System.out.println("A =< C? " + order.entails(order.leqGoal(a, c)));
    System.out.println("C =< A? " + order.entails(order.leqGoal(c, a)));
    eq.eq(a, c);
    System.out.println("once A = C, A = B? " + eq.entails(eq.eqGoal(a, b)));

    var sets = new UnionFindHandler();
    LongStream.rangeClosed(1, 5).forEach(sets::make);
    sets.union(1, 2);
    sets.union(3, 4);
    sets.union(1, 3);
    System.out.println("2 with 4? " + sets.entails(sets.unionGoal(2, 4)));
    System.out.println("2 with 5? " + sets.entails(sets.unionGoal(2, 5)));
  }
}
