package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** A seeded series of calls to a {@link Workload}, and what could be seen of each. */
final class Session {
  private static final int CALLS = 120;
  private static final Pattern HOLE = Pattern.compile("#|\\?(\\d+)");

  /** What a call noted and left, in the order in which the handler gave it. */
  record Seen(String goal, boolean undone, List<String> notes, List<String> store) {
    Seen sorted() {
      return new Seen(
          goal, undone, notes.stream().sorted().toList(), store.stream().sorted().toList());
    }
  }

  private final Workload workload;
  private final Random random;
  private final ChrHandler handler;
  private final Map<String, Var> variables = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Seen> seen = new ArrayList<>();
  private int serial;

  private Session(Batch batch, Workload workload, int seed) {
    this.workload = workload;
    this.random = new Random(seed);
    String name = workload.name();
    this.handler = workload.adaptive() ? batch.newAdaptiveHandler(name) : batch.newHandler(name);
    batch.listen(name, term -> notes.add(handler.printTerm(term)));
  }

  /** Plays a session; the calls that last are the same with and without those that are undone. */
  static List<Seen> play(Batch batch, Workload workload, int seed, boolean withUndone) {
    Session session = new Session(batch, workload, seed);
    for (int call = 0; call < CALLS; call++) {
      if (session.handler instanceof AdaptiveHandler adaptive) {
        session.assumeOrDelete(adaptive, call);
      } else {
        session.tell((PlainHandler) session.handler, withUndone);
      }
    }
    return session.seen;
  }

  private void assumeOrDelete(AdaptiveHandler adaptive, int label) {
    if (label > 0 && random.nextInt(4) == 0) {
      List<Integer> labels = List.copyOf(adaptive.assumedLabels());
      List<Integer> some = labels.stream().skip(random.nextInt(label)).limit(2).toList();
      adaptive.delete(some);
      record("delete " + some, false);
    } else {
      String goal = goal();
      adaptive.assume(label).tellTerm(parse(goal));
      record(goal, false);
    }
  }

  private void tell(PlainHandler plain, boolean withUndone) {
    List<String> doomed = new ArrayList<>();
    for (int n = random.nextInt(6) == 0 ? 1 + random.nextInt(15) : 0; n > 0; n--) {
      doomed.add(goal());
    }
    if (withUndone && doomed.size() % 2 == 1) {
      try (Checkpoint checkpoint = plain.newCheckpoint()) {
        doomed.forEach(goal -> attempt(plain, goal, true));
        checkpoint.rollback();
      }
    } else if (withUndone && !doomed.isEmpty()) {
      attempt(plain, String.join(", ", doomed) + ", fail", true);
    }
    attempt(plain, goal(), false);
  }

  private void attempt(PlainHandler plain, String goal, boolean undone) {
    try {
      plain.tellTerm(parse(goal));
    } catch (FailureException failed) {
      notes.add("failed");
    }
    record(goal, undone);
  }

  private void record(String goal, boolean undone) {
    List<String> store = handler.storedTerms().stream().map(handler::printTerm).toList();
    seen.add(new Seen(goal, undone, List.copyOf(notes), store));
    notes.clear();
  }

  private Term parse(String goal) {
    return handler.parseTerm(goal, variables);
  }

  private String goal() {
    return HOLE.matcher(workload.goals().get(random.nextInt(workload.goals().size())))
        .replaceAll(
            hole ->
                String.valueOf(
                    hole.group(1) == null
                        ? ++serial
                        : random.nextInt(Integer.parseInt(hole.group(1)))));
  }
}
