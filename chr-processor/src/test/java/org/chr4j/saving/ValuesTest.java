package org.chr4j.saving;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.saving.Saved.bytes;
import static org.chr4j.saving.Saved.copy;
import static org.chr4j.saving.Saved.restore;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.URI;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.RestoreException;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.term.Terms;
import org.chr4j.saving.shelf.ShelfAdaptiveHandler;
import org.chr4j.saving.shelf.ShelfHandler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The Java values that can be saved with no set-up, and codecs for the others. */
public class ValuesTest {
  public enum Colour {
    RED {
      @Override
      public String toString() {
        return "red";
      }
    },
    BLUE
  }

  public sealed interface Shape {}

  public record Dot() implements Shape {}

  public record Square(int side, Colour colour) implements Shape {}

  public record Group(List<Shape> members, @Nullable String title) implements Shape {}

  public record Pair<A, B>(A first, B second) {}

  public record Tag(String text) {}

  public record Badge(long number) {}

  public record Holder(List<Object> values) {}

  /** A saved file was made from this program, so its declarations may not change. */
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint(
      "shape(Shape shape), tagged(Pair<Tag, Long> pair), holds(Holder holder), link(java.net.URI to)")
  @Constraint("contact(String name, @Nullable String mail), issue(long n), any/1")
  @Constraint("wide(Object value, @Nullable Number number)")
  @Constraint("plain(boolean a, int b, long c, double d, String e)")
  @Rule("issue(N) <=> any(new Badge(N))")
  public static final class Shelf {}

  private static final Codec<URI> URIS = Codec.ofText("uri", URI.class, URI::toString, URI::create);

  /** A saved file holds these and the next, so they may not change. */
  @SuppressWarnings("JdkObsolete") // Users may hold a LinkedList.
  static List<Object> standardValues() {
    ZonedDateTime second2am =
        ZonedDateTime.of(2021, 10, 31, 2, 30, 0, 5, ZoneId.of("Europe/Paris"))
            .withLaterOffsetAtOverlap();
    return Arrays.asList(
        null,
        true,
        (byte) -3,
        (short) 300,
        '\ud800',
        Integer.MIN_VALUE,
        Long.MIN_VALUE,
        1.1f,
        -0.0,
        Double.NaN,
        "",
        "\0é\udc00",
        BigInteger.ZERO,
        BigInteger.TWO.pow(95).negate(),
        new BigDecimal("1.50"),
        new BigDecimal("-123456789012345678901234567890E+7"),
        MathContext.DECIMAL64,
        RoundingMode.HALF_EVEN,
        new UUID(1, -2),
        Instant.MIN,
        Instant.MAX,
        Duration.ofNanos(-1),
        LocalDate.MAX,
        LocalTime.MAX,
        LocalDateTime.MIN,
        second2am,
        OffsetDateTime.MAX,
        OffsetTime.MIN,
        Period.of(1, -2, 3),
        Year.of(-5),
        YearMonth.of(12345, 6),
        MonthDay.of(2, 29),
        ZoneId.of("Asia/Tokyo"),
        ZoneOffset.ofHours(-3),
        DayOfWeek.FRIDAY,
        Month.MAY,
        ChronoUnit.DAYS,
        new ArrayList<>(List.of(1, 2)),
        new LinkedList<>(List.of("a")),
        List.of(List.of()),
        Arrays.asList(1, null),
        new HashSet<>(Set.of(4L)),
        new TreeSet<>(Set.of("b", "a")),
        Set.of(Colour.RED),
        EnumSet.of(Colour.BLUE),
        new HashMap<>(Map.of("k", 1)),
        new TreeMap<>(Map.of(2, "b", 1, "a")),
        Map.of(new Tag("t"), new Dot()),
        Map.entry(1, 2),
        Optional.of("x"),
        Optional.empty());
  }

  static List<Object> queuesAndOptionals() {
    return List.of(
        new ArrayDeque<>(List.of(2, 1)),
        new LinkedHashSet<>(List.of(3, 1, 2)),
        new PriorityQueue<>(List.of(2, 1)),
        OptionalInt.of(1),
        OptionalLong.empty(),
        OptionalDouble.of(0.5));
  }

  @Test
  void standardValuesComeBackEqual() {
    assertThat(through(standardValues())).containsExactlyElementsIn(standardValues()).inOrder();
  }

  @Test
  void collectionsKeepTheirOrderAndAClassThatTheirDeclarationAccepts() {
    List<Object> values = through(queuesAndOptionals());
    assertThat((ArrayDeque<?>) values.get(0)).containsExactly(2, 1).inOrder();
    assertThat((LinkedHashSet<?>) values.get(1)).containsExactly(3, 1, 2).inOrder();
    assertThat(((PriorityQueue<?>) values.get(2)).peek()).isEqualTo(1);
    assertThat(values.subList(3, 6))
        .containsExactly(OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(0.5));
  }

  @Test
  void typesThatDeclarationsAndRulesMentionNeedNoCodec() {
    ShelfHandler before = new ShelfHandler();
    before.shape(new Group(List.of(new Dot(), new Square(2, Colour.RED)), null));
    before.tagged(new Pair<>(new Tag("t"), 7L));
    before.contact("ann", null);
    before.contact("null", "null");
    before.issue(4);
    before.plain(true, Integer.MIN_VALUE, Long.MAX_VALUE, -0.0, "true");
    before.plain(false, 0, 0, Double.NaN, "[]");
    ShelfHandler after = copy(before, new ShelfHandler());
    assertThat(after.storedTerms()).isEqualTo(before.storedTerms());
    assertThat(after.contactConstraints()).isEqualTo(before.contactConstraints());
    assertThat(after.plainConstraints()).isEqualTo(before.plainConstraints());
  }

  @Test
  void anArgumentOfAWideTypeKeepsItsClass() {
    List<Object> values =
        List.of(
            2,
            2L,
            (byte) 2,
            2f,
            2.0,
            BigInteger.TWO,
            true,
            "2",
            Terms.of(2),
            BigInteger.TEN.pow(30));
    ShelfHandler plain = new ShelfHandler();
    ShelfAdaptiveHandler adaptive = new ShelfAdaptiveHandler();
    for (Object value : values) {
      plain.wide(value, value instanceof Number number ? number : null);
      adaptive.insertWide(value, value instanceof Number number ? number : null);
    }
    assertThat(copy(plain, new ShelfHandler()).wideConstraints())
        .isEqualTo(plain.wideConstraints());
    assertThat(copy(adaptive, new ShelfAdaptiveHandler()).wideConstraints())
        .isEqualTo(plain.wideConstraints());
  }

  @Test
  void anInsertedValueCanBeRemovedByAnEqualOne() {
    ShelfAdaptiveHandler before = new ShelfAdaptiveHandler();
    before.insertShape(new Square(2, Colour.BLUE));
    before.insertContact("ann", null);
    ShelfAdaptiveHandler after = copy(before, new ShelfAdaptiveHandler());
    assertThat(after.removeShape(new Square(2, Colour.BLUE))).isTrue();
    assertThat(after.removeContact("ann", null)).isTrue();
    assertThat(after.storedTerms()).isEmpty();
  }

  @Test
  void anyOtherTypeNeedsACodecOnBothSides() throws IOException {
    ShelfHandler before = new ShelfHandler();
    before.link(URI.create("urn:a"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> bytes(before)))
        .hasMessageThat()
        .startsWith("cannot save a java.net.URI in the constraint link/1: it has no codec");
    byte[] saved = bytes(before, URIS);
    ShelfHandler after = new ShelfHandler();
    assertThat(assertThrows(RestoreException.class, () -> restore(after, saved)))
        .hasMessageThat()
        .contains("the type uri");
    restore(after, saved, RestoreOptions.standard().withCodecs(List.of(URIS)));
    assertThat(after.linkConstraints()).isEqualTo(before.linkConstraints());
  }

  @Test
  void aCodecCanReadARecordAsItUsedToBe() throws IOException {
    ShelfHandler before = new ShelfHandler();
    before.tagged(new Pair<>(new Tag("t"), 7L));
    Codec<Tag> older =
        Codec.of("Tag(int n)", Tag.class, tag -> List.of(5), parts -> new Tag("#" + parts.get(0)));
    byte[] saved = bytes(before, older);
    ShelfHandler after = new ShelfHandler();
    assertThat(assertThrows(RestoreException.class, () -> restore(after, saved)))
        .hasMessageThat()
        .contains("Tag(int n), which is now Tag(String text)");
    restore(after, saved, RestoreOptions.standard().withCodecs(List.of(older)));
    assertThat(after.taggedConstraints().get(0).pair().first()).isEqualTo(new Tag("#5"));
  }

  @Test
  void arraysComparatorsAndValuesThatContainThemselvesAreRefused() {
    assertThat(refusal(new int[] {1})).contains("int[] in the constraint holds/1");
    assertThat(refusal(new TreeSet<>(Comparator.<String>reverseOrder()))).contains("comparator");
    List<Object> knot = new ArrayList<>();
    knot.add(new Pair<>(1, knot));
    assertThat(refusal(knot)).contains("contains itself");
  }

  private static String refusal(Object value) {
    return String.valueOf(
        assertThrows(IllegalArgumentException.class, () -> through(List.of(value))).getMessage());
  }

  private static List<Object> through(List<Object> values) {
    ShelfHandler before = new ShelfHandler();
    before.holds(new Holder(values));
    return copy(before, new ShelfHandler()).holdsConstraints().get(0).holder().values();
  }
}
