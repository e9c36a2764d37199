package org.chr4j.processor.random;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles random programs, runs sessions on them, and collects what the oracle says. */
final class Trials {
  private record Subject(RandomProgram program, Supplier<List<Call>> sessions) {}

  /** A report for each program that has a fault. */
  final Map<String, String> faults = new LinkedHashMap<>();

  final Set<Optimisation> reached = EnumSet.noneOf(Optimisation.class);
  final Set<Outcome.Ending> endings = EnumSet.noneOf(Outcome.Ending.class);
  int judged;
  int undecided;
  String shortestUndecided = "";

  private final int sessions;
  private final Map<String, Subject> subjects = new LinkedHashMap<>();
  private final Set<String> firedRules = new HashSet<>();

  Trials(int sessions) {
    this.sessions = sessions;
  }

  /** Tries the programs in a range of seeds, and returns the reports of their faults. */
  List<String> run(Path folder, long first, long end, LongPredicate alsoUnoptimised)
      throws IOException {
    subjects.clear();
    Set<String> twice = new LinkedHashSet<>();
    for (long seed = first; seed < end; seed++) {
      Dice dice = new Dice(seed);
      Style style = Style.choose(dice);
      RandomProgram program = ProgramGenerator.generate(dice, style);
      subjects.put(
          "P" + seed, new Subject(program, () -> SessionGenerator.generate(dice, style, program)));
      if (alsoUnoptimised.test(seed)) {
        twice.add("P" + seed);
      }
    }
    Set<String> all = new LinkedHashSet<>(subjects.keySet());
    try (Batch optimised = compile(folder, all, true);
        Batch unoptimised = compile(folder, twice, false)) {
      for (String name : all) {
        trial(name, Objects.requireNonNull(optimised), twice.contains(name) ? unoptimised : null);
      }
    }
    return subjects.keySet().stream().filter(faults::containsKey).map(faults::get).toList();
  }

  @Override
  public String toString() {
    return "%d with faults; %d of %d runs undecided".formatted(faults.size(), undecided, judged);
  }

  /** Drops from the names those that do not compile, which is a fault. Null if none is left. */
  private @Nullable Batch compile(Path folder, Set<String> names, boolean optimize)
      throws IOException {
    while (!names.isEmpty()) {
      try {
        return new Batch(folder, Maps.toMap(names, name -> program(name).annotations()), optimize);
      } catch (AssertionError errors) {
        String text = String.valueOf(errors.getMessage());
        List<String> blamed =
            names.stream().filter(name -> text.matches("(?is).*\\b" + name + "\\b.*")).toList();
        if (blamed.isEmpty()) {
          throw errors;
        }
        blamed.forEach(
            name -> fault(name, name + ": " + text + "\n" + program(name).annotations()));
        blamed.forEach(names::remove);
      }
    }
    return null;
  }

  private void trial(String name, Batch optimised, @Nullable Batch unoptimised) {
    RandomProgram program = program(name);
    Rules rules = new Rules(program);
    firedRules.clear();
    firedRules.addAll(program.silentRules());
    for (int i = 0; i < sessions; i++) {
      List<Call> calls = subject(name).sessions().get();
      try {
        List<Outcome> outcomes = check(optimised, name, "optimised", rules, calls, List.of());
        if (unoptimised != null) {
          check(unoptimised, name, "unoptimised", rules, calls, outcomes);
        }
      } catch (RuntimeException crash) {
        String trace = Throwables.getStackTraceAsString(crash);
        fault(name, name + " crashes: " + trace + program.annotations() + calls);
      }
    }
    if (unoptimised != null) {
      String plan = Optimisation.exercised(optimised.plan(name), firedRules);
      Stream.of(Optimisation.values())
          .filter(one -> !reached.contains(one) && one.showsIn(plan, unoptimised.plan(name)))
          .forEach(reached::add);
    }
  }

  /** Returns the outcomes, which are not judged again if they are the known ones. */
  private List<Outcome> check(
      Batch batch, String name, String mode, Rules rules, List<Call> session, List<Outcome> known) {
    List<Outcome> outcomes = CompiledRun.of(batch, name, rules.program, session);
    List<Call> calls = session.subList(0, outcomes.size());
    for (Outcome outcome : outcomes) {
      endings.add(outcome.ending());
      outcome.notes().forEach(note -> firedRules.add(note.split(",", -1)[0]));
    }
    if (!outcomes.equals(known)) {
      judge(batch, name, mode, rules, calls, outcomes);
    }
    if (!undoneCallsLeaveNoTrace(batch, name, calls, outcomes)) {
      fault(name, report(name, mode + ": an undone call changes a later one", calls, outcomes));
    }
    return outcomes;
  }

  private void judge(
      Batch batch,
      String name,
      String mode,
      Rules rules,
      List<Call> calls,
      List<Outcome> outcomes) {
    judged++;
    Oracle oracle = new Oracle(calls, outcomes, false);
    Oracle.Verdict verdict = oracle.judge(rules);
    if (verdict == Oracle.Verdict.UNDECIDED) {
      oracle = new Oracle(calls, outcomes, true);
      verdict = oracle.judge(rules);
    }
    List<Call> reachedCalls = calls.subList(0, oracle.callsReached());
    if (verdict == Oracle.Verdict.ALLOWED || faults.containsKey(name)) {
      return;
    }
    if (verdict == Oracle.Verdict.FORBIDDEN) {
      List<Call> fewest = shrink(batch, name, rules, reachedCalls);
      List<Outcome> seen = CompiledRun.of(batch, name, rules.program, fewest);
      Oracle again = new Oracle(fewest, seen, false);
      again.judge(rules);
      fault(name, report(name, mode + ": " + again.complaint(), fewest, seen));
    } else {
      String report = report(name, mode + ": " + oracle.complaint(), reachedCalls, outcomes);
      shortestUndecided = undecided++ == 0 ? report : shorter(shortestUndecided, report);
    }
  }

  /** Drops each call without which the rest is forbidden too. */
  private static List<Call> shrink(Batch batch, String name, Rules rules, List<Call> calls) {
    List<Call> fewest = calls;
    for (int i = calls.size() - 2; i >= 0; i--) {
      if (calls.get(i).runsRules()) {
        List<Call> fewer = new ArrayList<>(fewest);
        fewer.remove(i);
        List<Outcome> outcomes = CompiledRun.of(batch, name, rules.program, fewer);
        if (outcomes.size() == fewer.size()
            && new Oracle(fewer, outcomes, false).judge(rules) == Oracle.Verdict.FORBIDDEN) {
          fewest = fewer;
        }
      }
    }
    return fewest;
  }

  /** Here nothing is left open: without those calls, the others must go exactly the same way. */
  private boolean undoneCallsLeaveNoTrace(
      Batch batch, String name, List<Call> calls, List<Outcome> outcomes) {
    List<Integer> kept =
        IntStream.range(0, calls.size())
            .filter(i -> outcomes.get(i).ending() == Outcome.Ending.SUCCESS)
            .filter(i -> calls.get(i).kind() != Call.Kind.ENUMERATE)
            .boxed()
            .toList();
    return kept.size() == calls.size()
        || CompiledRun.of(batch, name, program(name), kept.stream().map(calls::get).toList())
            .equals(kept.stream().map(outcomes::get).toList());
  }

  private RandomProgram program(String name) {
    return subject(name).program();
  }

  private Subject subject(String name) {
    return Objects.requireNonNull(subjects.get(name));
  }

  private void fault(String name, String report) {
    faults.putIfAbsent(name, report);
  }

  private static String shorter(String a, String b) {
    return a.length() <= b.length() ? a : b;
  }

  private String report(String name, String title, List<Call> calls, List<Outcome> outcomes) {
    return IntStream.range(0, calls.size())
        .mapToObj(i -> i + ": " + calls.get(i) + "\n    " + outcomes.get(i))
        .collect(
            Collectors.joining("\n", name + ", " + title + "\n" + program(name).annotations(), ""));
  }
}
