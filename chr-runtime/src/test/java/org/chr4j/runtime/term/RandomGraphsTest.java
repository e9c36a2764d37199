package org.chr4j.runtime.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The sampling walks against naive algorithms, on random graphs with sharing and cycles. */
class RandomGraphsTest {
  private static final int NODES = 30;
  private final Random random = new Random(7);

  @Test
  void walksAgreeWithNaiveAlgorithms() {
    int identical = 0;
    int onlyUnifiable = 0;
    for (int round = 0; round < 2000; round++) {
      boolean cyclic = round % 2 == 0;
      long seed = random.nextLong();
      Term[] leaves = {Atom.of("a"), Atom.of("b"), new TestVar(1), new TestVar(2)};
      Term a = graph(new Random(seed), cyclic, leaves, -1);
      Term b = graph(new Random(seed), cyclic, leaves, random.nextInt(NODES));
      int order = naiveCompare(a, b, new HashSet<>());
      assertEquals(order == 0, a.sameAs(b));
      assertEquals(order == 0, Terms.compare(a, b) == 0);
      assertTrue(cyclic || order == Terms.compare(a, b));
      assertTrue(order != 0 || Terms.hash(a) == Terms.hash(b));
      assertEquals(Terms.variables(b).isEmpty(), b.isGround());
      assertEquals(0, naiveCompare(b, Terms.resolve(b), new HashSet<>()));
      boolean unifiable = Terms.canUnify(a, b);
      assertTrue(leaves[2].isUnbound() && leaves[3].isUnbound());
      assertEquals(naiveUnify(a, b, new HashSet<>()), unifiable);
      identical += order == 0 ? 1 : 0;
      onlyUnifiable += order != 0 && unifiable ? 1 : 0;
    }
    assertTrue(identical > 100 && onlyUnifiable > 100 && identical + onlyUnifiable < 1900);
  }

  /** Graphs from equal seeds differ at most in the leaf of the mutated node. */
  private Term graph(Random shape, boolean cyclic, Term[] leaves, int mutated) {
    TestVar[] nodes = new TestVar[NODES + 1];
    Arrays.setAll(nodes, i -> new TestVar(10 + i));
    nodes[NODES].bind(Atom.NIL);
    for (int i = 0; i < NODES; i++) {
      Term leaf = leaves[shape.nextInt(leaves.length)];
      Term[] args = new Term[3];
      Arrays.fill(args, i == mutated ? leaves[random.nextInt(leaves.length)] : leaf);
      int slot = shape.nextInt(3);
      args[slot] = nodes[Math.min(NODES, i + 1 + shape.nextInt(2))];
      args[(slot + 1) % 3] = nodes[cyclic ? shape.nextInt(NODES) : Math.min(NODES, i + 2)];
      nodes[i].bind(Compound.of("f", args));
    }
    return nodes[0];
  }

  private static int naiveCompare(Term a, Term b, Set<List<Term>> assumed) {
    if (!(a.deref() instanceof Compound x && b.deref() instanceof Compound y)) {
      return Terms.compare(a, b);
    }
    int order = 0;
    if (assumed.add(List.of(x, y))) {
      for (int i = 0; order == 0 && i < x.arity(); i++) {
        order = naiveCompare(x.arg(i), y.arg(i), assumed);
      }
    }
    return order;
  }

  private static boolean naiveUnify(Term a, Term b, Set<List<Term>> assumed) {
    Term x = a.deref();
    Term y = b.deref();
    if (x.equals(y) || !assumed.add(List.of(x, y))) {
      return true;
    }
    if (x instanceof TestVar variable) {
      variable.bind(y);
      return true;
    }
    if (y instanceof TestVar variable) {
      variable.bind(x);
      return true;
    }
    return x instanceof Compound p
        && y instanceof Compound q
        && naiveUnify(p.arg(0), q.arg(0), assumed)
        && naiveUnify(p.arg(1), q.arg(1), assumed)
        && naiveUnify(p.arg(2), q.arg(2), assumed);
  }
}
