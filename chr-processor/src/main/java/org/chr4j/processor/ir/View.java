package org.chr4j.processor.ir;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.view.Reader;

/**
 * An aggregate or a tracked absence, as the runtime keeps it: its matches, with nothing in them
 * that depends on who reads them. What is left over of its guard is a window, or else a filter.
 *
 * @param members the heads, and a guard that ends in giving the view a key and a value
 * @param fold the runtime's fold, or else the call that makes one of the user's aggregators
 * @param flags those of the runtime's view
 * @param filter what a reader makes of each member, given {@link #OWN} and {@link #GIVEN}
 */
public record View(int number, String text, Rule members, Expr fold, int flags, List<Step> filter) {
  /** Whoever is to hear when a value that is read has changed. */
  public static final Local READER = new Local("reader", JavaType.of(Reader.class));

  /** In a filter, the member's values. */
  public static final Local OWN = new Local("own", new JavaType.Array(JavaType.OBJECT));

  /** In a filter, the reader's values. */
  public static final Local GIVEN = new Local("given", OWN.type());

  /** Calls a method of a view, or of a rule's instances. No step moves past such a call. */
  public static Expr call(
      Operator.Kind kind, int number, String method, JavaType type, Expr... arguments) {
    List<Expr> operands = new ArrayList<>(List.of(Exprs.integer(number, JavaType.Primitive.INT)));
    operands.addAll(List.of(arguments));
    return new Expr.Apply(
        new Operator(kind, method, null, Operator.Reads.NOTHING, Operator.Risk.THROWS),
        List.copyOf(operands),
        type);
  }

  /** Returns the number in such a call. */
  public static int numberOf(Expr call) {
    return ((Long) ((Expr.Value) call.operands().get(0)).value()).intValue();
  }

  /** Returns the numbers of the views that some steps read. */
  public static List<Integer> readBy(List<Step> steps) {
    return Steps.expressions(steps)
        .filter(
            part ->
                part instanceof Expr.Apply apply
                    && apply.is(Operator.Kind.VIEW)
                    && apply.operator().name().equals("read"))
        .map(View::numberOf)
        .distinct()
        .toList();
  }

  /** Returns the steps of its guard and of its filter. */
  public List<Step> allSteps() {
    return Steps.concat(members.guardSteps(), filter);
  }
}
