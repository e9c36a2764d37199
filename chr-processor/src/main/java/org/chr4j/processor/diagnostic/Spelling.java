package org.chr4j.processor.diagnostic;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
final class Spelling {
  private static final int LONGEST = 100;
  private static final int SHORTEST_PREFIX = 6;
  private static final int SHORTEST_SLIP = 5;

  private Spelling() {}

  /** Returns the nearest candidate within one edit per three letters. An arity does not count. */
  static @Nullable String nearest(String name, Collection<String> candidates) {
    if (!name.matches("(?s)[\\p{L}_].*")) {
      // Among symbols, a near one is another operator.
      return null;
    }
    String nearest = null;
    int least = Math.max(1, name.length() / 3) + 1;
    for (String candidate : new TreeSet<>(candidates)) {
      String bare = candidate.replaceFirst("/\\d+$", "");
      if (name.length() >= SHORTEST_PREFIX
          && least > 1
          && bare.startsWith(name)
          && !bare.equals(name)) {
        least = 1;
        nearest = candidate;
      } else if (name.length() <= LONGEST && Math.abs(bare.length() - name.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), bare.toLowerCase(Locale.ROOT));
        if (distance < least && distance < name.length() && !bare.equals(name)) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** Returns whether one slip of the fingers explains a name, and another word hardly could. */
  static boolean isSlip(String name, String meant) {
    boolean swapped =
        Arrays.equals(name.chars().sorted().toArray(), meant.chars().sorted().toArray());
    return name.equalsIgnoreCase(meant)
        || (name.length() <= LONGEST
            && distance(name, meant) == 1
            && (swapped || (name.length() >= SHORTEST_SLIP && name.charAt(0) == meant.charAt(0))));
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
