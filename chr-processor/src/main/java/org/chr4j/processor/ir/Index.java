package org.chr4j.processor.ir;

import java.util.List;

/**
 * A hash index. It only narrows a scan: the tests all stay.
 *
 * @param keys arguments of the constraint, or pure expressions of them
 * @param lazy whether it is built only when a look-up finds the store large
 */
public record Index(Symbol symbol, List<Expr> keys, boolean lazy) {
  /** Returns the expression for an argument in a key. */
  public static Expr parameter(Symbol symbol, int position) {
    return Exprs.total(Operator.Kind.PARAMETER, Integer.toString(position), symbol.type(position));
  }

  /** Returns the position of an argument, or -1 for any other expression. */
  public static int positionOf(Expr key) {
    return key.is(Operator.Kind.PARAMETER)
        ? Integer.parseInt(((Expr.Apply) key).operator().name())
        : -1;
  }

  /** Returns a key with its arguments read from variables of the given names. */
  public static Expr reading(Expr key, List<String> names) {
    return key.rewrite(
        part ->
            positionOf(part) < 0
                ? part
                : new Local(names.get(positionOf(part)), part.type()).read());
  }

  /** Returns the arguments that the keys read. */
  public List<Integer> positions() {
    return keys.stream()
        .flatMap(key -> key.parts().stream())
        .map(Index::positionOf)
        .filter(at -> at >= 0)
        .distinct()
        .toList();
  }

  /** Returns whether each key is just an argument. */
  public boolean isOfArguments() {
    return keys.stream().allMatch(key -> key.is(Operator.Kind.PARAMETER));
  }

  /** Returns whether it has no key, and holds apart the constraints still being activated. */
  public boolean isOfUnsettled() {
    return keys.isEmpty();
  }

  /** Returns whether a stored constraint's key can change. */
  public boolean isMovable() {
    return isOfUnsettled()
        || positions().stream().anyMatch(position -> symbol.type(position).isTerm());
  }
}
