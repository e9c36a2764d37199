package org.chr4j.processor.parse;

import java.util.IdentityHashMap;
import java.util.List;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.runtime.syntax.Syntax;

/** Limits on a rule, set by what fits in a Java method and far above what people write. */
public final class Sizes {
  /** Arguments of a constraint. */
  public static final int ARITY = 100;

  /** Heads of a rule, negated ones included. */
  public static final int HEADS = 32;

  /** Symbols in the heads and guards of a rule, a ground term counting as one. */
  public static final int MATCH_SYMBOLS = 1_000;

  /** Symbols in one goal of a body, with all its branches, a ground term counting as one. */
  public static final int GOAL_SYMBOLS = 2_000;

  /** Goals of a body. */
  public static final int BODY_GOALS = 2_000;

  /** Branches of a conditional, or of a choice, within one another. */
  public static final int NESTING = 100;

  /** Rules of a handler. */
  public static final int RULES = 10_000;

  /** Clauses of one predicate, unless they are all facts. */
  public static final int CLAUSES = 1_000;

  /** Constraints of a handler. */
  public static final int CONSTRAINTS = 1_000;

  private Sizes() {}

  /** Rejects a count that is over its limit. */
  public static void check(long count, int limit, String what, Place place) {
    if (count > limit) {
      throw Message.TOO_LARGE.at(place, "too many " + what + "; the limit is " + limit).reject();
    }
  }

  /** Counts the symbols of a tree that need code; an argument without variables is a constant. */
  static int symbols(Syntax tree) {
    List<Syntax> nodes = Trees.nodes(tree);
    IdentityHashMap<Syntax, Integer> open = new IdentityHashMap<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Syntax node = nodes.get(i);
      List<Syntax> children = Trees.children(node);
      boolean needsCode =
          node instanceof Syntax.Variable
              || Trees.isJava(node)
              || children.stream().anyMatch(open::containsKey)
              || Trees.is(node, ",", 2)
              || Trees.is(node, ";", 2);
      if (needsCode) {
        open.put(node, 1 + children.stream().mapToInt(child -> open.getOrDefault(child, 1)).sum());
      }
    }
    return open.getOrDefault(tree, 1);
  }
}
