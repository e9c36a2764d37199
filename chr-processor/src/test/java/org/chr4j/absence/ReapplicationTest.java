package org.chr4j.absence;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.runtime.term.Terms.atom;
import static org.chr4j.search.Goals.tell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.absence.jobs.JobsHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** A propagation rule fires each time that an instance goes from blocked to applicable. */
public class ReapplicationTest {
  @Constraint("job(int id, Term key)")
  @Constraint("lock(int id, Term key, Term owner)")
  @Constraint("awake(int id, Term owner)")
  @Constraint("drop(int id)")
  @Rule(
      """
      job(J, K), absent(lock(_, K, _)) ==> fired(0, J).
      job(J, K), absent(lock(_, K, O), awake(_, O)) ==> fired(1, J).
      job(J, K), absent(awake(_, O) | O \\== K) ==> fired(2, J).
      job(J, K), absent(job(_, K)), absent(awake(_, K)) ==> fired(3, J).
      job(J, K), absent(lock(_, A, B) | A @< K, nonvar(B)) ==> fired(4, J).
      job(J, _), absent(lock(_, X, X)) ==> fired(5, J).
      job(J, _), absent(awake(_, a)) ==> fired(6, J).
      drop(I), job(I, _) <=> true.
      drop(I), lock(I, _, _) <=> true.
      drop(I), awake(I, _) <=> true.
      drop(_) <=> true.
      """)
  public static class Jobs {
    final List<String> firings = new ArrayList<>();

    public void fired(int rule, int job) {
      firings.add("rule " + rule + " on job " + job);
    }
  }

  /** Evaluates the seven conditions on a snapshot. */
  private static Set<String> applicable(JobsHandler handler) {
    var jobs = handler.jobConstraints();
    var locks = handler.lockConstraints();
    var awake = handler.awakeConstraints().stream().map(one -> one.owner()).toList();
    Set<String> instances = new HashSet<>();
    for (var job : jobs) {
      Term key = job.key();
      boolean[] blocked = {
        locks.stream().anyMatch(lock -> lock.key().sameAs(key)),
        locks.stream()
            .anyMatch(
                lock -> lock.key().sameAs(key) && awake.stream().anyMatch(lock.owner()::sameAs)),
        awake.stream().anyMatch(owner -> !owner.sameAs(key)),
        jobs.stream().anyMatch(other -> other.id() != job.id() && other.key().sameAs(key))
            || awake.stream().anyMatch(key::sameAs),
        locks.stream()
            .anyMatch(lock -> Terms.compare(lock.key(), key) < 0 && lock.owner().isGround()),
        locks.stream().anyMatch(lock -> lock.key().sameAs(lock.owner())),
        awake.stream().anyMatch(atom("a")::sameAs)
      };
      for (int rule = 0; rule < blocked.length; rule++) {
        if (!blocked[rule]) {
          instances.add("rule " + rule + " on job " + job.id());
        }
      }
    }
    return instances;
  }

  @Test
  void firesExactlyWhenAnInstanceBecomesApplicable() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Jobs rules = new Jobs();
      var handler = new JobsHandler(rules);
      Var[] variables = Stream.of("A", "B", "C").map(handler::newVar).toArray(Var[]::new);
      List<String> told = new ArrayList<>();
      for (int step = 0; step < 25; step++) {
        char x = "ABCab".charAt(random.nextInt(5));
        char y = "ABCab".charAt(random.nextInt(5));
        List<Term> store = handler.storedTerms();
        String goal =
            switch (random.nextInt(store.isEmpty() ? 4 : 7)) {
              case 0 -> "job(%d, %s)".formatted(step, x);
              case 1 -> "lock(%d, %s, %s)".formatted(step, x, y);
              case 2 -> "awake(%d, %s)".formatted(step, x);
              case 3 -> "(%s = %s ; true)".formatted(x, y);
              default ->
                  "drop(" + store.get(random.nextInt(store.size())).asCompound().arg(0) + ")";
            };
        Set<String> before = applicable(handler);
        Checkpoint checkpoint = handler.newCheckpoint();
        rules.firings.clear();
        tell(handler, goal, variables);
        told.add(goal);
        Set<String> expected = applicable(handler);
        expected.removeAll(before);
        assertWithMessage("seed %s: %s", seed, told)
            .that(rules.firings)
            .containsExactlyElementsIn(expected);
        if (random.nextInt(5) == 0) {
          checkpoint.rollback();
          told.add("undone");
        } else {
          checkpoint.commit();
        }
      }
    }
  }
}
