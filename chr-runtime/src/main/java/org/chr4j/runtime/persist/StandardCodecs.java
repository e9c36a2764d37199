package org.chr4j.runtime.persist;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The codecs for the JDK's values. Their names and parts belong to the format, and never change.
 */
final class StandardCodecs {
  /** A class comes before those that it extends. */
  static final List<Codec<?>> ALL =
      Stream.of(numbers(), times(), collections()).flatMap(List::stream).toList();

  private StandardCodecs() {}

  private static List<Codec<?>> numbers() {
    return List.of(
        Codec.of(
            "short",
            Short.class,
            value -> List.of((long) value),
            parts -> (short) number(parts, 0)),
        Codec.of(
            "byte", Byte.class, value -> List.of((long) value), parts -> (byte) number(parts, 0)),
        Codec.of(
            "char",
            Character.class,
            value -> List.of((long) value),
            parts -> (char) number(parts, 0)),
        Codec.of(
            "float",
            Float.class,
            value -> List.of((double) value),
            parts -> (float) (double) parts.get(0)),
        Codec.of(
            "java.BigInteger", BigInteger.class, StandardCodecs::words, StandardCodecs::fromWords),
        Codec.of(
            "java.BigDecimal",
            BigDecimal.class,
            value -> {
              BigInteger digits = value.unscaledValue();
              return List.of(
                  digits.bitLength() < Long.SIZE ? digits.longValue() : digits, value.scale());
            },
            parts ->
                parts.get(0) instanceof Long small
                    ? BigDecimal.valueOf(small, (int) parts.get(1))
                    : new BigDecimal((BigInteger) parts.get(0), (int) parts.get(1))),
        Codec.ofText(
            "java.MathContext", MathContext.class, MathContext::toString, MathContext::new),
        Codec.ofText("java.RoundingMode", RoundingMode.class, Enum::name, RoundingMode::valueOf),
        Codec.ofText("java.UUID", UUID.class, UUID::toString, UUID::fromString));
  }

  private static List<Codec<?>> times() {
    return List.of(
        Codec.of(
            "java.Instant",
            Instant.class,
            value -> List.of(value.getEpochSecond(), (long) value.getNano()),
            parts -> Instant.ofEpochSecond(number(parts, 0), number(parts, 1))),
        Codec.of(
            "java.Duration",
            Duration.class,
            value -> List.of(value.toSeconds(), (long) value.toNanosPart()),
            parts -> Duration.ofSeconds(number(parts, 0), number(parts, 1))),
        Codec.of(
            "java.LocalDate",
            LocalDate.class,
            value -> List.of(value.toEpochDay()),
            parts -> LocalDate.ofEpochDay(number(parts, 0))),
        Codec.of(
            "java.LocalTime",
            LocalTime.class,
            value -> List.of(value.toNanoOfDay()),
            parts -> LocalTime.ofNanoOfDay(number(parts, 0))),
        Codec.of(
            "java.LocalDateTime",
            LocalDateTime.class,
            value -> List.of(value.toLocalDate(), value.toLocalTime()),
            parts -> LocalDateTime.of((LocalDate) parts.get(0), (LocalTime) parts.get(1))),
        Codec.ofText(
            "java.ZonedDateTime", ZonedDateTime.class, Object::toString, ZonedDateTime::parse),
        Codec.ofText(
            "java.OffsetDateTime", OffsetDateTime.class, Object::toString, OffsetDateTime::parse),
        Codec.ofText("java.OffsetTime", OffsetTime.class, Object::toString, OffsetTime::parse),
        Codec.ofText("java.Period", Period.class, Object::toString, Period::parse),
        Codec.of(
            "java.Year",
            Year.class,
            value -> List.of(value.getValue()),
            parts -> Year.of((int) parts.get(0))),
        Codec.of(
            "java.YearMonth",
            YearMonth.class,
            value -> List.of(value.getYear(), value.getMonthValue()),
            parts -> YearMonth.of((int) parts.get(0), (int) parts.get(1))),
        Codec.ofText("java.MonthDay", MonthDay.class, Object::toString, MonthDay::parse),
        Codec.ofText("java.ZoneId", ZoneId.class, ZoneId::getId, ZoneId::of),
        Codec.ofText("java.DayOfWeek", DayOfWeek.class, Enum::name, DayOfWeek::valueOf),
        Codec.ofText("java.Month", Month.class, Enum::name, Month::valueOf),
        Codec.ofText("java.ChronoUnit", ChronoUnit.class, Enum::name, ChronoUnit::valueOf));
  }

  @SuppressWarnings("JdkObsolete") // A declaration may ask for a LinkedList.
  private static List<Codec<?>> collections() {
    return List.of(
        elements("ArrayList", ArrayList.class, ArrayList::new),
        elements("LinkedList", LinkedList.class, LinkedList::new),
        elements(
            "List",
            List.class,
            parts ->
                parts.contains(null) ? Collections.unmodifiableList(parts) : List.copyOf(parts)),
        elements("ArrayDeque", ArrayDeque.class, ArrayDeque::new),
        elements("PriorityQueue", PriorityQueue.class, PriorityQueue::new),
        elements("HashSet", HashSet.class, LinkedHashSet::new),
        elements("SortedSet", SortedSet.class, TreeSet::new),
        elements(
            "Set", Set.class, parts -> Collections.unmodifiableSet(new LinkedHashSet<>(parts))),
        entries("HashMap", HashMap.class, parts -> fill(new LinkedHashMap<>(), parts)),
        entries("SortedMap", SortedMap.class, parts -> fill(new TreeMap<>(), parts)),
        entries(
            "Map",
            Map.class,
            parts -> Collections.unmodifiableMap(fill(new LinkedHashMap<>(), parts))),
        new Codec<>(
            "java.Entry",
            Map.Entry.class,
            value ->
                Arrays.asList(
                    ((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue()),
            parts -> new AbstractMap.SimpleImmutableEntry<>(parts.get(0), parts.get(1))),
        new Codec<>(
            "java.Optional",
            Optional.class,
            value -> ((Optional<?>) value).stream().toList(),
            parts -> parts.stream().findFirst()),
        Codec.of(
            "java.OptionalInt",
            OptionalInt.class,
            value -> value.stream().boxed().toList(),
            parts -> parts.stream().mapToInt(part -> (int) part).findFirst()),
        Codec.of(
            "java.OptionalLong",
            OptionalLong.class,
            value -> value.stream().boxed().toList(),
            parts -> parts.stream().mapToLong(part -> (long) part).findFirst()),
        Codec.of(
            "java.OptionalDouble",
            OptionalDouble.class,
            value -> value.stream().boxed().toList(),
            parts -> parts.stream().mapToDouble(part -> (double) part).findFirst()));
  }

  private static Codec<?> elements(
      String name, Class<?> type, Function<List<Object>, Object> join) {
    return new Codec<>(
        "java." + name,
        type,
        value -> {
          refuseComparator(value instanceof SortedSet<?> sorted ? sorted.comparator() : null);
          refuseComparator(value instanceof PriorityQueue<?> queue ? queue.comparator() : null);
          return new ArrayList<>((Collection<?>) value);
        },
        join);
  }

  private static Codec<?> entries(String name, Class<?> type, Function<List<Object>, Object> join) {
    return new Codec<>(
        "java." + name,
        type,
        value -> {
          refuseComparator(value instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null);
          List<Object> parts = new ArrayList<>();
          ((Map<?, ?>) value).forEach((key, mapped) -> Collections.addAll(parts, key, mapped));
          return parts;
        },
        join);
  }

  private static void refuseComparator(@Nullable Object comparator) {
    if (comparator != null) {
      throw new IllegalArgumentException(
          "a sorted collection with a comparator needs a Codec of its own");
    }
  }

  private static Map<Object, Object> fill(Map<Object, Object> map, List<Object> parts) {
    for (int i = 0; i < parts.size(); i += 2) {
      map.put(parts.get(i), parts.get(i + 1));
    }
    return map;
  }

  private static long number(List<Object> parts, int index) {
    return (long) parts.get(index);
  }

  /** Returns the two's complement in words of 32 bits, the most significant first. */
  private static List<Integer> words(BigInteger value) {
    byte[] bytes = value.toByteArray();
    byte[] padded = new byte[(bytes.length + Integer.BYTES - 1) / Integer.BYTES * Integer.BYTES];
    Arrays.fill(padded, (byte) (value.signum() < 0 ? -1 : 0));
    System.arraycopy(bytes, 0, padded, padded.length - bytes.length, bytes.length);
    ByteBuffer buffer = ByteBuffer.wrap(padded);
    return Stream.generate(buffer::getInt).limit(padded.length / Integer.BYTES).toList();
  }

  private static BigInteger fromWords(List<Object> words) {
    ByteBuffer buffer = ByteBuffer.allocate(words.size() * Integer.BYTES);
    words.forEach(word -> buffer.putInt((int) word));
    return new BigInteger(buffer.array());
  }
}
