package org.chr4j.shell.lmntal.translate;

import java.util.List;
import java.util.Set;

/**
 * An item of a head from which a match can start. Each has a CHR rule of its own.
 *
 * @param depth how many membranes lie between the item and the rule
 * @param aspects for a cell, what else about it the rule tests
 * @param bonds for an atom, the neighbours without which it is not worth trying
 */
public record Anchor(
    int number, int rule, Relation relation, int depth, Set<Aspect> aspects, List<Bond> bonds) {
  /** An argument must lead to this argument of such an atom. */
  public record Bond(int port, Relation.Functor functor, int farPort) {}

  /** What may change about a cell that stays where it is. */
  public enum Aspect {
    CONTENTS,
    RULES,
    FREE_LINKS
  }
}
