package org.chr4j.samples.lmntal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.lmntal.append.AppendHandler;
import org.chr4j.samples.lmntal.append.ConsConstraint;

/**
 * Lists as graphs. An atom is a constraint, and a link is a variable that occurs twice and never
 * gets a value; unifying two links joins them. An atom's last link leads to its owner, which
 * consumes it.
 */
@Constraint("cons(Term head, Term tail, Term list)")
@Constraint("nil(Term list)")
@Constraint("item(String name, Term owner)")
@Constraint("append(Term front, Term back, Term list)")
@Rule(
    """
    append(X, Y, Z), nil(X) <=> Y = Z.
    append(X, Y, Z), cons(A, Xs, X) <=> fresh(Zs), cons(A, Zs, Z), append(Xs, Y, Zs).
    """)
public final class Append {
  private Append() {}

  /** Builds the graph of a list, and returns its free link. */
  public static Var build(AppendHandler graph, List<String> items) {
    Var list = graph.newVar();
    Var rest = list;
    for (String item : items) {
      Var head = graph.newVar();
      Var tail = graph.newVar();
      graph.item(item, head);
      graph.cons(head, tail, rest);
      rest = tail;
    }
    graph.nil(rest);
    return list;
  }

  /** Follows the links of a list, as far as it has been built. */
  public static List<String> read(AppendHandler graph, Term list) {
    Map<Term, String> names = new HashMap<>();
    graph.itemConstraints().forEach(item -> names.put(item.owner().deref(), item.name()));
    Map<Term, ConsConstraint> cells = new HashMap<>();
    graph.consConstraints().forEach(cons -> cells.put(cons.list().deref(), cons));
    List<String> items = new ArrayList<>();
    for (ConsConstraint cons = cells.remove(list.deref());
        cons != null;
        cons = cells.remove(cons.tail().deref())) {
      items.add(names.getOrDefault(cons.head().deref(), "_"));
    }
    return items;
  }
}
