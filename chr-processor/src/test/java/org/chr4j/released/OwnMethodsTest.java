package org.chr4j.released;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.released.lines.LinesAdaptiveHandler;
import org.chr4j.released.lines.LinesHandler;
import org.chr4j.released.lines.LinesSatHandler;
import org.chr4j.released.methods.MethodsHandler;
import org.chr4j.runtime.sat.Status;
import org.junit.jupiter.api.Test;

/**
 * The class's methods come before new built-ins, and its constraints before new handler methods.
 */
public class OwnMethodsTest {
  @Constraint("go(long n), out(long value), term/1")
  @Rule(
      """
      go(N) <=> member(N, 2), each(N, N), between(9, 0, N) |
        S is sum(N, 1), out(S), out(count(N)), out(avg(N, 1)), out(list(N) + set(N)),
        R is round(N) + exp(N) + div(N, 2) + pi, out(R),
        format("n", N), copy_term(N, N), batch(N), term(sum(N, 1)).
      """)
  public static class Methods {
    final List<String> effects = new ArrayList<>();

    public static boolean member(long n, long divisor) {
      return n % divisor == 0;
    }

    public static boolean each(long a, long b) {
      return a == b;
    }

    public static boolean between(long high, long low, long n) {
      return low < n && n < high;
    }

    public static long sum(long a, long b) {
      return 100 * a + b;
    }

    public static long count(long n) {
      return -n;
    }

    public static long avg(long a, long b) {
      return a - b;
    }

    public static long list(long n) {
      return 10 * n;
    }

    public static long set(long n) {
      return n;
    }

    public static long round(long n) {
      return 1000 * n;
    }

    public static long exp(long n) {
      return 100 * n;
    }

    public static long div(long a, long b) {
      return 10 * (a + b);
    }

    public static long pi() {
      return 3;
    }

    public void format(String name, long n) {
      effects.add(name + "=" + n);
    }

    public void copy_term(long a, long b) {
      effects.add("copy " + (a + b));
    }

    public void batch(long n) {
      effects.add("batch " + n);
    }
  }

  @Test
  void methodsOfTheClass() {
    var host = new Methods();
    var handler = new MethodsHandler(host);
    handler.go(4);
    handler.go(5);
    assertThat(handler.toString())
        .isEqualTo("{go(5), out(401), out(-4), out(3), out(44), out(4463), term(sum(4, 1))}");
    assertThat(host.effects).containsExactly("n=4", "copy 8", "batch 4").inOrder();
  }

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
  @Constraint(
      "line(long n), insertLine(long n), removeLine(long n), replaceLine(long before, long after)")
  @Constraint("batch(long size), save(long n), restore(long n), bigLines(long n)")
  @Rule(
      """
      insertLine(N)                 <=> line(N + 100).
      line(N), removeLine(N)        <=> save(N).
      line(N), replaceLine(N, M)    <=> restore(M).
      batch(N)                      <=> N > 0 | insertLine(N), batch(N - 1).
      """)
  public static class Lines {}

  @Test
  void methodsOfAPlainHandler() {
    var handler = new LinesHandler();
    handler.batch(3);
    handler.removeLine(101);
    handler.removeLine(7);
    handler.replaceLine(102, 5);
    handler.insertLine(9);
    handler.bigLines(1);
    assertThat(handler.toString())
        .isEqualTo(
            "{line(103), line(109), removeLine(7), batch(0), save(101), restore(5), bigLines(1)}");
    assertThat(handler.removeLineConstraints().get(0).n()).isEqualTo(7);
  }

  @Test
  void methodsOfAnAdaptiveHandler() {
    var handler = new LinesAdaptiveHandler();
    handler.assume(1).batch(2);
    handler.assume(2).removeLine(101);
    handler.assume(3).insertLine(9);
    handler.assume(3).replaceLine(109, 5);
    assertThat(handler.toString()).isEqualTo("{line(102), batch(0), save(101), restore(5)}");
    handler.delete(2);
    assertThat(handler.lineConstraints().stream().map(line -> line.n()))
        .containsExactly(101L, 102L);
  }

  @Test
  void methodsOfASatHandler() {
    var handler = new LinesSatHandler();
    handler.add(handler.batch(1));
    handler.add(handler.removeLine(101));
    handler.add(handler.parseFormula("not(save(101))"));
    assertThat(handler.solve()).isEqualTo(Status.UNSAT);
  }
}
