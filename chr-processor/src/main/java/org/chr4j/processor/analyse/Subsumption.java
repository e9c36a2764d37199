package org.chr4j.processor.analyse;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Pattern;

/** Decides whether some heads match wherever some others do. */
public final class Subsumption {
  private static final int LOOK_BACK = 64;

  private final Map<Local, Pattern> substitution = new HashMap<>();

  private Subsumption() {}

  /**
   * Returns whether the general heads match any constraints that the special ones match, head for
   * head, with the fixed variables taking the same values in both.
   */
  public static boolean holds(List<Head> general, List<Head> special, Set<Local> fixed) {
    Subsumption test = new Subsumption();
    fixed.forEach(local -> test.substitution.put(local, new Pattern.Variable(local)));
    return general.size() == special.size()
        && IntStream.range(0, general.size())
            .allMatch(i -> test.covers(general.get(i), special.get(i)));
  }

  /** Returns the last few of some earlier rules: trying all would take quadratic time. */
  public static <T> List<T> worthTrying(List<T> earlier) {
    return earlier.subList(Math.max(0, earlier.size() - LOOK_BACK), earlier.size());
  }

  /** Returns whether a head matches every constraint of its kind. */
  public static boolean matchesAll(Head head) {
    return holds(
        List.of(head),
        List.of(head.with(Collections.nCopies(head.arguments().size(), new Pattern.Wildcard()))),
        Set.of());
  }

  private boolean covers(Head general, Head special) {
    return general.symbol().equals(special.symbol())
        && IntStream.range(0, general.arguments().size())
            .allMatch(
                i ->
                    covers(
                        general.arguments().get(i),
                        special.arguments().get(i),
                        general.symbol().type(i)));
  }

  private boolean covers(Pattern named, Pattern other, JavaType type) {
    Pattern general = named.bare();
    Pattern special = other.bare();
    if (general instanceof Pattern.Variable variable) {
      // A typed variable in a term's place is a test of that term's type.
      if (type.isTerm() && !variable.local().type().isTerm()) {
        return false;
      }
      Pattern earlier = substitution.putIfAbsent(variable.local(), special);
      return earlier == null
          || (earlier.equals(special) && !special.parts().contains(new Pattern.Wildcard()));
    }
    if (general instanceof Pattern.Structure a && special instanceof Pattern.Structure b) {
      return a.name().equals(b.name())
          && a.arguments().size() == b.arguments().size()
          && IntStream.range(0, a.arguments().size())
              .allMatch(i -> covers(a.arguments().get(i), b.arguments().get(i), type));
    }
    return general instanceof Pattern.Wildcard
        || (general instanceof Pattern.Same && general.equals(special));
  }
}
