package org.chr4j.runtime.search;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.engine.Task;

/** The tasks behind goals made of other goals. */
final class Control {
  private Control() {}

  static final class Sequence extends Task {
    private final Task[] tasks;

    Sequence(Task... tasks) {
      this.tasks = tasks;
    }

    @Override
    public boolean run(Engine engine) {
      for (Task task : tasks) {
        engine.suspend(task);
      }
      return tasks.length == 0;
    }
  }

  static final class Choice extends Task {
    private final Task[] alternatives;

    Choice(Task... alternatives) {
      this.alternatives = alternatives;
    }

    @Override
    public boolean run(Engine engine) {
      PlainEngine plain = (PlainEngine) engine;
      return alternatives.length == 0
          ? plain.fail(RuleId.GOAL)
          : plain.choose(this, alternatives.length);
    }

    @Override
    public boolean run(Engine engine, int alternative) {
      return alternatives[alternative].run(engine);
    }
  }

  static final class Alternative extends Task {
    private final Task choice;
    private final int number;

    Alternative(Task choice, int number) {
      this.choice = choice;
      this.number = number;
    }

    @Override
    public boolean run(Engine engine) {
      return choice.run(engine, number);
    }
  }

  /** Work that is false if the stack is unwinding. */
  static final class Step extends Task {
    private final Predicate<Engine> work;

    Step(Predicate<Engine> work) {
      this.work = work;
    }

    @Override
    public boolean run(Engine engine) {
      return work.test(engine);
    }
  }

  static final class Cut extends Task {
    @Override
    public boolean run(Engine engine) {
      ((PlainEngine) engine).cut();
      return true;
    }
  }

  static final class Deferred extends Task {
    private final Supplier<Goal> supplier;

    Deferred(Supplier<Goal> supplier) {
      this.supplier = supplier;
    }

    @Override
    public boolean run(Engine engine) {
      // A step, because such goals can recurse for ever without a rule firing.
      engine.step(RuleId.GOAL);
      Goal goal = Objects.requireNonNull(engine.access.lend(supplier), "the deferred goal is null");
      return engine.suspend(goal.task());
    }
  }
}
