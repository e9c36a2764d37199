package org.chr4j.processor.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.Saved;
import org.jspecify.annotations.Nullable;

/** Makes calls on a new compiled handler, and records what can be seen of them. */
final class CompiledRun {
  private static final int LARGEST_STORE = 60;

  /** Calls bring items and tiers also to programs that never mention them. */
  private static final Codec<Item> ITEMS =
      Codec.of(
          "item",
          Item.class,
          item -> List.of(item.weight(), item.name()),
          parts -> new Item((long) parts.get(0), (String) parts.get(1)));

  private static final Codec<Tier> TIERS =
      Codec.ofText("tier", Tier.class, Tier::name, Tier::valueOf);

  private final RandomProgram program;
  private PlainHandler handler;
  private Var[] variables;
  private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
  private final List<String> notes = new ArrayList<>();

  private CompiledRun(Batch batch, String name, RandomProgram program) {
    this.program = program;
    handler = batch.newHandler(name);
    variables = Call.VARIABLES.stream().map(handler::newVar).toArray(Var[]::new);
    batch.listen(name, term -> note(Outcome.show(term.asList())));
  }

  /** Stops early once the store is too large for the interpreter to match quickly. */
  static List<Outcome> of(Batch batch, String name, RandomProgram program, List<Call> calls) {
    return of(batch, name, program, calls, () -> null);
  }

  /** Where it can save, it asks for a batch in which to go on with a restored handler. */
  static List<Outcome> of(
      Batch batch,
      String name,
      RandomProgram program,
      List<Call> calls,
      Supplier<@Nullable Batch> restarts) {
    CompiledRun run = new CompiledRun(batch, name, program);
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < calls.size() && run.handler.storedTerms().size() <= LARGEST_STORE) {
      outcomes.add(run.outcome(calls.get(outcomes.size())));
      Batch next = run.checkpoints.isEmpty() ? restarts.get() : null;
      if (next != null) {
        run.restart(next, name);
      }
    }
    return outcomes;
  }

  private void restart(Batch batch, String name) {
    PlainHandler next = batch.newHandler(name);
    batch.listen(name, term -> note(Outcome.show(term.asList())));
    variables =
        Call.VARIABLES.stream()
            .map(Saved.move(handler, next, ITEMS, TIERS)::get)
            .toArray(Var[]::new);
    handler = next;
  }

  private Outcome outcome(Call call) {
    notes.clear();
    handler.setLimits(Limits.none().withSteps(call.steps()));
    Outcome.Ending ending = Outcome.Ending.SUCCESS;
    try {
      make(call);
    } catch (FailureException e) {
      ending = Outcome.Ending.FAILURE;
    } catch (EvaluationException e) {
      ending = Outcome.Ending.ERROR;
    } catch (LimitExceededException e) {
      ending = Outcome.Ending.STEP_LIMIT;
    } catch (Outcome.Stop stop) {
      ending = stop.ending;
    }
    return new Outcome(List.copyOf(notes), ending, state());
  }

  private void make(Call call) {
    Term goal = call.read(name -> variables[Call.VARIABLES.indexOf(name)]);
    switch (call.kind()) {
      case METHOD -> callMethod(goal);
      case TELL -> handler.tellTerm(Value.of(goal).term());
      case ENUMERATE -> {
        try (Stream<Solution> solutions =
            handler.solutions(handler.termGoal(Value.of(goal).term()))) {
          solutions.forEach(unused -> note(state()));
        }
      }
      case CHECKPOINT -> checkpoints.push(handler.newCheckpoint());
      case COMMIT -> checkpoints.pop().commit();
      case ROLLBACK -> checkpoints.pop().rollback();
      case COMMIT_OUTER -> outer().commit();
      case ROLLBACK_OUTER -> outer().rollback();
    }
  }

  private Checkpoint outer() {
    checkpoints.pop();
    return checkpoints.pop();
  }

  private void callMethod(Term constraint) {
    RandomProgram.Symbol symbol = Objects.requireNonNull(program.symbol(Match.name(constraint)));
    Class<?>[] types = symbol.types().stream().map(type -> type.javaClass).toArray(Class<?>[]::new);
    Object[] arguments =
        symbol.convert(Match.arguments(constraint)).stream().map(Value::content).toArray();
    try {
      handler.getClass().getMethod(symbol.name(), types).invoke(handler, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(symbol.declaration(), e);
    }
  }

  private void note(String text) {
    if (notes.size() == Call.MOST_NOTES) {
      throw new Outcome.Stop(Outcome.Ending.EXCEPTION);
    }
    notes.add(text);
  }

  private String state() {
    return Outcome.state(program, List.of(variables), handler.storedTerms());
  }
}
