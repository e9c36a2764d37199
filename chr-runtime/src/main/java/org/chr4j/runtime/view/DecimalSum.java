package org.chr4j.runtime.view;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Adds decimals. The sum has the greatest scale among them, as one made afresh would. */
final class DecimalSum extends Fold.Merging {
  /** A sum, and how many of its values have its scale. */
  private record Scaled(BigDecimal sum, int witnesses) {}

  private static final Scaled ZERO = new Scaled(BigDecimal.ZERO, 1);

  private final boolean averages;

  DecimalSum(boolean averages) {
    this.averages = averages;
  }

  @Override
  Object empty() {
    return ZERO;
  }

  @Override
  Object of(Object value) {
    return new Scaled((BigDecimal) value, 1);
  }

  @Override
  Object merge(Object a, Object b) {
    Scaled x = (Scaled) a;
    Scaled y = (Scaled) b;
    int order = Integer.compare(x.sum().scale(), y.sum().scale());
    return new Scaled(
        x.sum().add(y.sum()), (order >= 0 ? x.witnesses() : 0) + (order <= 0 ? y.witnesses() : 0));
  }

  @Override
  @Nullable Object minus(Object summary, Object value) {
    Scaled all = (Scaled) summary;
    BigDecimal gone = (BigDecimal) value;
    int witnesses = all.witnesses() - (gone.scale() == all.sum().scale() ? 1 : 0);
    return witnesses == 0 ? null : new Scaled(all.sum().subtract(gone), witnesses);
  }

  @Override
  @Nullable Object result(Object summary, int size) {
    BigDecimal sum = ((Scaled) summary).sum();
    if (!averages) {
      return sum;
    }
    return size == 0 ? null : sum.divide(BigDecimal.valueOf(size), MathContext.DECIMAL128);
  }
}
