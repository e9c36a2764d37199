package org.chr4j.runtime.integer;

/**
 * {@code result = left * right}, on bounds. Negating a factor and the result gives the same
 * constraint, so the four combinations of signs share one piece of reasoning.
 */
final class Product extends Propagator {
  // A hint is one of these, plus 1 if the left factor is negated and 2 if the right one is.
  private static final int BOTH_POSITIVE = 0;
  private static final int CORNERS = 4;
  private static final int LEFT_BY_DIVISION = 8;
  private static final int RIGHT_BY_DIVISION = 12;
  private static final int ROOT = 16;

  private final int left;
  private final int right;
  private final int result;

  Product(Inferences inferences, int condition, int left, int right, int result) {
    super(inferences, condition, Agenda.Cost.LINEAR);
    this.left = left;
    this.right = right;
    this.result = result;
    domains.watchBounds(left, this, 0);
    domains.watchBounds(right, this, 0);
    domains.watchBounds(result, this, 0);
  }

  @Override
  String rule() {
    return "(product)";
  }

  @Override
  boolean propagate() {
    for (int signs = 0; signs < 4; signs++) {
      int x = left ^ (signs & 1);
      int y = right ^ (signs >> 1);
      int z = result ^ (signs & 1) ^ (signs >> 1);
      if (!multiply(x, y, z, signs)
          || !divide(x, y, z, LEFT_BY_DIVISION + signs)
          || !divide(y, x, z, RIGHT_BY_DIVISION + signs)
          || (x == y && !takeRoot(x, signs))) {
        return false;
      }
    }
    return true;
  }

  private boolean multiply(int x, int y, int z, int signs) {
    long a = domains.low[x];
    long b = domains.high(x);
    long c = domains.low[y];
    long d = domains.high(y);
    if (a >= 0 && c >= 0) {
      return inferences.raise(z, a * c, this, BOTH_POSITIVE + signs);
    }
    long least = Math.min(Math.min(a * c, a * d), Math.min(b * c, b * d));
    return inferences.raise(z, least, this, CORNERS + signs);
  }

  /** Bounds x from below, if y is not negative and cannot make the product large enough as 0. */
  private boolean divide(int x, int y, int z, int hint) {
    long least = domains.low[z];
    long divisor = least > 0 ? domains.high(y) : domains.low[y];
    return domains.low[y] < 0
        || divisor == 0
        || inferences.raise(x, -Math.floorDiv(-least, divisor), this, hint);
  }

  /** For a square: x is within the root of the upper bound, and not within that of the lower. */
  private boolean takeRoot(int x, int signs) {
    if (!inferences.raise(x, -root(domains.high(result)), this, ROOT + signs)) {
      return false;
    }
    long below = domains.low[result] > 0 ? root(domains.low[result] - 1) : -1;
    return below < 0
        || domains.low[x] < -below
        || inferences.raise(x, below + 1, this, ROOT + signs);
  }

  private static long root(long square) {
    long root = (long) Math.sqrt((double) Math.max(0, square)) + 1;
    while (root > 0 && root * root > square) {
      root--;
    }
    return root;
  }

  @Override
  void explain(int raised, long bound, long hint, int time) {
    int signs = (int) (hint & 3);
    int x = left ^ (signs & 1);
    int y = right ^ (signs >> 1);
    int z = result ^ (signs & 1) ^ (signs >> 1);
    switch ((int) hint - signs) {
      case BOTH_POSITIVE -> {
        inferences.becauseLow(x, domains.lowAt(x, time));
        inferences.becauseLow(y, domains.lowAt(y, time));
      }
      case CORNERS -> {
        inferences.becauseBounds(x, time);
        inferences.becauseBounds(y, time);
      }
      case ROOT -> {
        inferences.becauseBounds(z, time);
        inferences.becauseLow(x, domains.lowAt(x, time));
      }
      default -> {
        inferences.becauseBounds(hint < RIGHT_BY_DIVISION ? y : x, time);
        inferences.becauseLow(z, domains.lowAt(z, time));
      }
    }
  }
}
