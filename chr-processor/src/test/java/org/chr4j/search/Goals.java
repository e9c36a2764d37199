package org.chr4j.search;

import java.util.List;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Lets tests write goals and stores as text. */
public final class Goals {
  private Goals() {}

  /** Tells a goal as one call. */
  public static void tell(PlainHandler handler, String goal, Var... variables) {
    handler.tellGoal(handler.parseGoal(goal, variables));
  }

  /** Returns the stored constraints in the handler's order. */
  public static List<String> stored(ChrHandler handler) {
    return handler.storedTerms().stream().map(Term::toString).toList();
  }

  /** Returns the stored constraints of one name. */
  public static List<String> stored(ChrHandler handler, String name) {
    return stored(handler).stream().filter(text -> text.startsWith(name + "(")).toList();
  }
}
