package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.language.calling.CallingHandler;
import org.chr4j.language.monitor.MonitorHandler;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that call Java. */
public class JavaCallsTest {
  @Constraint("word(String text), magnitude/1, overloads(long n), format(String text), fields/0")
  @Constraint(
      "bare(long n), lookUp(String key), known(String key), shadow(String text), bigger(long n)")
  @Constraint("text(String text), count(long n), out/1, alone/1")
  @Rule(
      """
      word(W)      <=> W.trim().toUpperCase().startsWith("A") | text(W.trim()), count(W.length()).
      magnitude(X) <=> out(Math.abs(X)).
      format(S)    <=> text(String.format("%s-%d", S, 3)), count(sum()), count(sum(1, 2, 3)).
      fields       <=> count(Integer.MAX_VALUE + 1), count(Calling.LIMIT).
      bare(N)      <=> count(twice(N)), M is twice(N), out(M), out(twice(N)), out(Calling.twice(N)).
      overloads(N) <=> text(kind(N)), text(kind(1)), text(kind(1.0)), text(kind("s")), text(kind(f(N))).
      lookUp(K)    <=> V is find(K), text(V).
      known(K)     <=> java.util.Objects.nonNull(find(K)) | text(K).
      shadow(Math) <=> count(Math.length()).
      bigger(N)    <=> count(max(N, 0)).
      alone(X)     <=> count(sum(X)).
      """)
  public static class Calling {
    public static final long LIMIT = 9;

    public static long twice(long n) {
      return 2 * n;
    }

    public static long sum(long... terms) {
      return Arrays.stream(terms).sum();
    }

    public static long max(long a, long b) {
      return -1; // Never called: the built-in comes first.
    }

    public static String find(String key) {
      return Map.of("a", "found").get(key);
    }

    public static String kind(int n) {
      return "int";
    }

    public static String kind(long n) {
      return "long";
    }

    public static String kind(double x) {
      return "double";
    }

    public static String kind(Object x) {
      return "Object";
    }

    public static String kind(Term x) {
      return "Term";
    }
  }

  @Constraint("reading(long value)")
  @Rule("alarm @ reading(V) ==> V > threshold() | report(V)")
  @Rule("sane  @ reading(V) ==> isSane(V)")
  public static class Monitor {
    private final long threshold;
    final List<Long> alarms = new ArrayList<>();

    public Monitor(long threshold) {
      this.threshold = threshold;
    }

    public long threshold() {
      return threshold;
    }

    public void report(long value) {
      alarms.add(value);
    }

    public boolean isSane(long value) {
      if (value < 0) {
        throw new IllegalArgumentException("negative");
      }
      return value < 1000;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          word(" ab ")     => {text("ab"), count(4)}
          word("b")        => {word("b")}
          magnitude(-3)    => {out(3)}
          magnitude(-2.5)  => {out(2.5)}
          format("a")      => {text("a-3"), count(0), count(6)}
          fields           => {count(2147483648), count(9)}
          bare(2)          => {count(4), out(4), out(twice(2)), out(4)}
          overloads(1)     => {text("long"), text("int"), text("double"), text("Object"), text("Term")}
          lookUp("a")      => {text("found")}
          known("a")       => {text("a")}
          known("b")       => {known("b")}
          shadow("abc")    => {count(3)}
          bigger(5)        => {count(5)}
          alone(7)         => {count(7)}
          """)
  void calls(String goal, String store) {
    assertThat(Answers.of(new CallingHandler(), goal)).isEqualTo(store);
  }

  @Test
  void aNullResultIsAnError() {
    var error = assertThrows(EvaluationException.class, () -> new CallingHandler().lookUp("b"));
    assertThat(error).hasMessageThat().startsWith("Calling.find(String) gave null");
    assertThat(error.rule()).isEqualTo("rule7");
  }

  @Test
  void instanceMethodsRunOnTheGivenHost() {
    var monitor = new Monitor(100);
    var handler = new MonitorHandler(monitor);
    handler.reading(50);
    handler.reading(150);
    assertThat(monitor.alarms).containsExactly(150L);
  }

  @Test
  void aFalseGoalFailsAndOnlyEffectsRemain() {
    var monitor = new Monitor(100);
    var handler = new MonitorHandler(monitor);
    assertThrows(FailureException.class, () -> handler.reading(2000));
    assertThat(handler.readingConstraints()).isEmpty();
    assertThat(monitor.alarms).containsExactly(2000L);
  }

  @Test
  void anExceptionPassesThroughAndUndoesTheCall() {
    var handler = new MonitorHandler(new Monitor(100));
    assertThrows(IllegalArgumentException.class, () -> handler.reading(-1));
    handler.reading(1);
    assertThat(handler.toString()).isEqualTo("{reading(1)}");
  }
}
