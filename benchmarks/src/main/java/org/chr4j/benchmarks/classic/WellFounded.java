package org.chr4j.benchmarks.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.wellfounded.WellFoundedHandler;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** The well-founded model of a random program with up to three clauses for each atom. */
@RuleFile("well_founded.chr")
record WellFounded(int atoms) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "well_founded.chr";
  }

  @Override
  public List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    List<Clause> clauses = clauses();
    int[] clausesOf = new int[atoms];
    for (int id = 0; id < clauses.size(); id++) {
      Clause clause = clauses.get(id);
      clausesOf[clause.head()]++;
      calls.add(
          new Call("body", id, clause.head(), clause.positive().size(), clause.negative().size()));
      for (int atom : clause.positive()) {
        calls.add(new Call("pos", id, atom));
      }
      for (int atom : clause.negative()) {
        calls.add(new Call("neg", id, atom));
      }
    }
    for (int atom = 0; atom < atoms; atom++) {
      calls.add(new Call("undecided", atom, clausesOf[atom]));
    }
    calls.add(new Call("solve"));
    return calls;
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(
        WellFoundedHandler::new,
        (handler, call) -> {
          switch (call.name()) {
            case "body" -> handler.body(call.arg(0), call.arg(1), call.arg(2), call.arg(3));
            case "pos" -> handler.pos(call.arg(0), call.arg(1));
            case "neg" -> handler.neg(call.arg(0), call.arg(1));
            case "undecided" -> handler.undecided(call.arg(0), call.arg(1));
            case "solve" -> handler.solve();
            default -> throw new IllegalArgumentException(call.name());
          }
        });
  }

  @Override
  public String check(Answer answer) {
    return answer.digest("holds") + ", " + answer.digest("fails");
  }

  record Clause(int head, List<Integer> positive, List<Integer> negative) {}

  List<Clause> clauses() {
    var random = new Lehmer();
    List<Clause> clauses = new ArrayList<>();
    for (int head = 0; head < atoms; head++) {
      for (int left = random.next(3); left >= 0; left--) {
        clauses.add(
            new Clause(
                head, near(head, random.next(3), random), near(head, random.next(2), random)));
      }
    }
    return clauses;
  }

  /** Clauses speak of their head's neighbours, which makes for many short loops. */
  private List<Integer> near(int head, int count, Lehmer random) {
    return Stream.generate(() -> Math.floorMod(head + random.next(7) - 3, atoms))
        .limit(count)
        .toList();
  }
}
