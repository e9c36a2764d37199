package org.chr4j.processor.random;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Makes calls on a new compiled handler, and records what can be seen of them. */
final class CompiledRun {
  private static final int LARGEST_STORE = 20;

  private final PlainHandler handler;
  private final Var[] variables;
  private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
  private final List<String> notes = new ArrayList<>();

  private CompiledRun(Batch batch, String name) {
    handler = batch.newHandler(name);
    variables = Call.VARIABLES.stream().map(handler::newVar).toArray(Var[]::new);
    batch.listen(name, term -> note(Outcome.show(term.asList())));
  }

  /** Stops early once the store is too large for the interpreter to match quickly. */
  static List<Outcome> of(Batch batch, String name, List<Call> calls) {
    CompiledRun run = new CompiledRun(batch, name);
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < calls.size() && run.handler.storedTerms().size() <= LARGEST_STORE) {
      outcomes.add(run.outcome(calls.get(outcomes.size())));
    }
    return outcomes;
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
    Goal goal = handler.parseGoal(call.goal(), variables);
    switch (call.kind()) {
      case TELL -> {
        if (!tellDirectly(handler.parseTerm(call.goal(), variables))) {
          handler.tellGoal(goal);
        }
      }
      case ENUMERATE -> {
        try (Stream<Solution> solutions = handler.solutions(goal)) {
          solutions.forEach(unused -> note(state()));
        }
      }
      case CHECKPOINT -> checkpoints.push(handler.newCheckpoint());
      case COMMIT -> checkpoints.pop().commit();
      case ROLLBACK -> checkpoints.pop().rollback();
    }
  }

  /** Calls the generated method of a lone constraint; returns false for any other goal. */
  private boolean tellDirectly(Term goal) {
    if (!(goal instanceof Compound constraint)) {
      return false;
    }
    for (Method method : handler.getClass().getDeclaredMethods()) {
      if (method.getName().equals(constraint.name())
          && method.getParameterCount() == constraint.arity()
          && !method.getParameterTypes()[0].isRecord()) {
        Object[] arguments = constraint.args().toArray();
        for (int i = 0; i < arguments.length; i++) {
          if (method.getParameterTypes()[i].isPrimitive()) {
            arguments[i] = constraint.arg(i).asInt();
          }
        }
        invoke(method, arguments);
        return true;
      }
    }
    return false;
  }

  private void invoke(Method method, Object[] arguments) {
    try {
      method.invoke(handler, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(method.toString(), e);
    }
  }

  private void note(String text) {
    if (notes.size() == Call.MOST_NOTES) {
      throw new Outcome.Stop(Outcome.Ending.EXCEPTION);
    }
    notes.add(text);
  }

  private String state() {
    return Outcome.state(List.of(variables), handler.storedTerms());
  }
}
