package com.acme;

import com.acme.leq.LeqHandler;
import org.chr4j.runtime.term.Var;

/** Tells the handler a cycle of three inequalities, from which it concludes that all are equal. */
public class Main {
  public static void main(String[] args) {
    var handler = new LeqHandler();
    Var a = handler.newVar("A");
    Var b = handler.newVar("B");
    Var c = handler.newVar("C");

    handler.leq(a, b);
    handler.leq(b, c);
    System.out.println("A <= B and B <= C give " + handler);

    handler.leq(c, a);
    System.out.println("C <= A then leaves " + handler);
    System.out.println("A, B and C are equal: " + (a.sameAs(b) && a.sameAs(c)));
  }
}
