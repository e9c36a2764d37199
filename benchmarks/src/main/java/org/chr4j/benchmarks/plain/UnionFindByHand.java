package org.chr4j.benchmarks.plain;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;

/** The links and compressions of {@link UnionFind}, on two arrays. */
public record UnionFindByHand(int size) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    int[] pairs = new UnionFind(size).pairs();
    return number -> {
      int[] parent = new int[size];
      int[] rank = new int[size];
      return new Round(() -> unite(pairs, parent, rank), () -> sumOfRoots(parent, rank));
    };
  }

  private static void unite(int[] pairs, int[] parent, int[] rank) {
    Arrays.setAll(parent, element -> element);
    for (int i = 0; i < pairs.length; i += 2) {
      int a = find(parent, pairs[i]);
      int b = find(parent, pairs[i + 1]);
      if (a != b) {
        int winner = rank[a] >= rank[b] ? a : b;
        int loser = winner == a ? b : a;
        parent[loser] = winner;
        rank[winner] = Math.max(rank[winner], rank[loser] + 1);
      }
    }
  }

  private static int find(int[] parent, int element) {
    if (parent[element] != element) {
      parent[element] = find(parent, parent[element]);
    }
    return parent[element];
  }

  private String sumOfRoots(int[] parent, int[] rank) {
    return Long.toString(
        IntStream.range(0, size).filter(i -> parent[i] == i).mapToLong(i -> i + rank[i]).sum());
  }
}
