package org.chr4j.processor.random.strata;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The aggregates, computed from all their values. */
enum Fold {
  COUNT,
  SUM,
  AVG,
  MIN,
  MAX,
  LIST,
  SET,
  /** {@link Probes#spread}. */
  SPREAD;

  private static final Comparator<Object> ASCENDING =
      ((Comparator<Object>) Fold::naturally)
          .thenComparing(value -> value instanceof BigDecimal decimal ? decimal.scale() : 0);

  @SuppressWarnings("unchecked")
  static int naturally(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  boolean takes(Sort sort) {
    return switch (this) {
      case SUM, AVG -> sort.isInteger() || sort == Sort.DOUBLE || sort == Sort.DECIMAL;
      case MIN, MAX -> !sort.isCollection();
      case COUNT, LIST, SET -> sort.isInteger();
      case SPREAD -> sort == Sort.LONG;
    };
  }

  Sort resultSort(Sort sort) {
    return switch (this) {
      case COUNT, SPREAD -> Sort.LONG;
      case SUM -> sort == Sort.INT ? Sort.LONG : sort;
      case AVG -> sort == Sort.DECIMAL ? sort : Sort.DOUBLE;
      case MIN, MAX -> sort;
      case LIST -> sort == Sort.TERM ? Sort.LIST_TERM : Sort.LIST;
      case SET -> sort == Sort.TERM ? Sort.LIST_TERM : Sort.SET;
    };
  }

  Optional<?> of(List<Object> unsorted, Sort sort) {
    List<Object> values = unsorted.stream().sorted(ASCENDING).toList();
    return switch (this) {
      case COUNT -> Optional.of(Long.valueOf(values.size()));
      case SUM ->
          Optional.of(
              sort.isInteger()
                  ? (Object) total(values).longValueExact()
                  : rounded(total(values), sort));
      case AVG -> values.stream().findAny().map(any -> average(values, sort));
      case MIN -> values.stream().findFirst();
      case MAX -> Lists.reverse(values).stream().findFirst();
      case LIST -> Optional.of(values);
      case SET -> Optional.of(values.stream().distinct().toList());
      case SPREAD ->
          values.stream().findFirst().map(least -> (Long) Iterables.getLast(values) - (Long) least);
    };
  }

  private static Object average(List<Object> values, Sort sort) {
    MathContext precision = sort == Sort.DECIMAL ? MathContext.DECIMAL128 : new MathContext(400);
    return rounded(total(values).divide(BigDecimal.valueOf(values.size()), precision), sort);
  }

  private static Object rounded(BigDecimal exact, Sort sort) {
    return sort == Sort.DECIMAL ? exact : (Object) Double.parseDouble(exact.toString());
  }

  private static BigDecimal total(List<Object> values) {
    return values.stream()
        .map(
            value ->
                value instanceof Double real
                    ? new BigDecimal(real)
                    : new BigDecimal(value.toString()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
