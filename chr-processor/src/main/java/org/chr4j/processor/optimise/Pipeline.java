package org.chr4j.processor.optimise;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.normalise.Normaliser;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.Segmenter;

/** What a mode is to the middle of the compiler: what it needs, and its passes in order. */
public final class Pipeline {
  /** The stages before the passes, which can be named like them. */
  private static final String NORMALISE = "Normalise";

  private static final String LOWER = "Lower";

  private final Needs needs;
  private final List<Pass> passes;

  private Pipeline(Needs needs, Pass... passes) {
    this.needs = needs;
    this.passes = List.of(passes);
  }

  /** Returns the pipeline of a mode. */
  public static Pipeline of(Mode mode) {
    return switch (mode) {
      case PLAIN ->
          new Pipeline(
              Needs.PLAIN,
              new Liveness(),
              new ReturnValues(),
              new JoinOrder(),
              new Rivals(),
              new Eviction(),
              new Ties(),
              new IdleWakeUps(),
              new Watches(),
              new Ages(),
              new Repeats(),
              new BareActivation(),
              new Hoisting(),
              new Absences(),
              new Extremes(),
              new Indexes(),
              new Races(),
              new Rows(),
              new Updates(),
              new TestsFirst(),
              new TailLoops(),
              new UnusedValues(),
              new Reciprocals(),
              new Dispatch(),
              new LeanStores());
      case ADAPTIVE ->
          new Pipeline(
              Needs.ADAPTIVE,
              new Liveness(),
              new JoinOrder(),
              new Rivals(),
              new Watches(),
              new Screening(),
              new Relaxations(),
              new Forgetting(),
              new Hoisting(),
              new Indexes(),
              new Races(),
              new UnusedValues(),
              new Reciprocals(),
              new Dispatch());
      case SAT ->
          new Pipeline(
              Needs.SAT,
              new Liveness(),
              new JoinOrder(),
              new Rivals(),
              new Watches(),
              new Hoisting(),
              new Indexes(),
              new Races(),
              new UnusedValues(),
              new Reciprocals(),
              new Dispatch());
    };
  }

  /** Returns the names of the stages and passes of all modes. */
  public static Set<String> names() {
    Set<String> names = new LinkedHashSet<>(List.of(NORMALISE, LOWER));
    for (Mode mode : Mode.values()) {
      of(mode).passes.forEach(pass -> names.add(pass.name()));
    }
    return names;
  }

  /** Warns of the rules that can never fire. */
  public void reportDeadRules(RuleSet rules, Problems problems) {
    DeadRules.report(new Liveness().apply(Lowering.lower(Analysis.of(rules, needs))), problems);
  }

  /**
   * Plans checked rules.
   *
   * @param skipped the names of the passes to leave out
   * @param watcher is shown the plan after the lowering and after each pass, with its name
   */
  public ProgramPlan plan(
      RuleSet rules, Set<String> skipped, BiConsumer<String, ProgramPlan> watcher) {
    boolean traced = rules.options().trace();
    RuleSet normal = traced || skipped.contains(NORMALISE) ? rules : Normaliser.normalise(rules);
    ProgramPlan program = Lowering.lower(Analysis.of(normal, needs));
    watcher.accept(NORMALISE, program);
    watcher.accept(LOWER, program);
    for (Pass pass : passes) {
      if (!skipped.contains(pass.name()) && (!traced || pass.keepsTrace())) {
        program = pass.apply(program);
      }
      watcher.accept(pass.name(), program);
    }
    return Segmenter.cut(program);
  }
}
