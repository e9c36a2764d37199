package org.chr4j.processor.optimise;

import java.util.List;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.engine.Engine;

/**
 * A program whose notes and store do not depend on the order of partners, and goals for it.
 *
 * @param goals templates, in which {@code #} stands for a new number and {@code ?N} for a random
 *     one below N
 * @param sign a regular expression for the part of the plan that it is there to exercise
 * @param passes those that change its plan, and are to be switched off on it
 */
record Workload(
    String name,
    boolean adaptive,
    String constraints,
    String rules,
    List<String> goals,
    String sign,
    List<String> passes) {
  /** Suspends the loops of its caller now and then, by a choice or by going too deep. */
  private static final String PAUSE =
      """

      pause(N) <=> N mod 7 =:= 0 | (fail ; true).
      pause(N) <=> N mod 11 =:= 0 | dive(%d).
      pause(_) <=> true.
      dive(0) <=> true.
      dive(N) <=> dive(N - 1), dive(0).
      """
          .formatted(Engine.MAX_DEPTH + 5);

  /** Declarations are separated by semicolons. The rules may call {@code pause(long)}. */
  static Workload of(String name, String constraints, String rules, String... goals) {
    boolean pauses = rules.contains("pause(");
    return new Workload(
        name,
        false,
        pauses ? constraints + "; pause(long n); dive(long n)" : constraints,
        pauses ? rules + PAUSE : rules,
        List.of(goals),
        "",
        List.of());
  }

  Workload inAdaptiveMode() {
    return new Workload(name, true, constraints, rules, goals, sign, passes);
  }

  Workload plans(String pattern) {
    return new Workload(name, adaptive, constraints, rules, goals, pattern, passes);
  }

  Workload without(String... names) {
    return new Workload(name, adaptive, constraints, rules, goals, sign, List.of(names));
  }

  String annotations() {
    return (adaptive ? "@Handler(modes = Mode.ADAPTIVE)\n" : "")
        + Batch.annotations(List.of(constraints.split("; ")), rules);
  }
}
