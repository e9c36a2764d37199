package org.chr4j.processor.plan;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Segment;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Sizes;
import org.jspecify.annotations.Nullable;

/** Cuts a body at each point where the Java stack may unwind. It works from the end backwards. */
public final class Segmenter {
  /** In parts of expressions. It keeps methods small enough for the JIT to compile. */
  public static final int HEAVIEST = 300;

  private static final int SEGMENTS_PER_DEPTH_CHECK = 32;

  /** A Java method has 255 slots for parameters, and the emitter needs a few. */
  private static final int PARAMETER_SLOTS = 240;

  private final ProgramPlan program;
  private final Occurrence occurrence;

  private final Deque<Segment> segments = new ArrayDeque<>();

  private Segmenter(ProgramPlan program, Occurrence occurrence) {
    this.program = program;
    this.occurrence = occurrence;
  }

  /** Cuts every body, which is the last thing that is done to a plan. */
  public static ProgramPlan cut(ProgramPlan program) {
    return program.mapPlansAndRoutines(
        plan ->
            plan.occurrence().role().onlyLooks()
                ? plan
                : new Segmenter(program, plan.occurrence()).cut(plan));
  }

  private Plan cut(Plan plan) {
    if (!plan.goals().isEmpty()) {
      newSegment(lower(plan.goals(), null));
    }
    return plan.withBody(List.copyOf(segments));
  }

  private List<Step> lower(List<Step> steps, @Nullable Segment after) {
    Deque<Step> tail = new ArrayDeque<>();
    if (after != null) {
      tail.push(new BodyStep.Jump(after));
    }
    long weight = 0;
    int end = steps.contains(Steps.FAIL) ? steps.indexOf(Steps.FAIL) + 1 : steps.size();
    for (int i = end - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (step.equals(Steps.FAIL)) {
        tail.clear();
      } else if (mayUnwind(step)) {
        step = lower(step, seal(tail));
        weight = 0;
      } else if (weight > HEAVIEST) {
        tail.push(new BodyStep.Jump(Objects.requireNonNull(seal(tail))));
        weight = 0;
      }
      weight += 1 + Steps.expressions(List.of(step)).count();
      tail.push(step);
    }
    return List.copyOf(tail);
  }

  private Step lower(Step step, @Nullable Segment next) {
    if (step instanceof Step.If branch) {
      return new Step.If(
          branch.condition(),
          lower(branch.then(), next),
          lower(branch.otherwise(), next),
          List.of());
    }
    if (step instanceof Step.Choice choice) {
      Deque<Segment> alternatives = new ArrayDeque<>();
      for (int i = choice.blocks().size() - 1; i >= 0; i--) {
        Segment alternative = seal(new ArrayDeque<>(lower(choice.blocks().get(i), next)));
        alternatives.push(alternative == null ? newSegment(List.of()) : alternative);
      }
      Step fork =
          new BodyStep.Fork(List.copyOf(alternatives), choice.conditional(), choice.viable());
      checkSlots(Steps.freeLocals(List.of(fork)));
      return fork;
    }
    return step instanceof BodyStep.Again ? step : new BodyStep.Call(step, next);
  }

  /** Empties the tail into a segment; returns null if there is nothing to do. */
  private @Nullable Segment seal(Deque<Step> tail) {
    List<Step> steps = List.copyOf(tail);
    tail.clear();
    if (steps.size() == 1 && steps.get(0) instanceof BodyStep.Jump jump) {
      return jump.target();
    }
    return steps.isEmpty() ? null : newSegment(steps);
  }

  private Segment newSegment(List<Step> steps) {
    boolean checksDepth =
        program.needs().nesting() && (segments.size() + 1) % SEGMENTS_PER_DEPTH_CHECK == 0;
    Segment segment = new Segment(steps, checksDepth);
    checkSlots(segment.parameters());
    segments.push(segment);
    return segment;
  }

  private void checkSlots(Collection<Local> parameters) {
    int slots =
        parameters.stream()
            .mapToInt(
                local ->
                    local.type() == JavaType.Primitive.LONG
                            || local.type() == JavaType.Primitive.DOUBLE
                        ? 2
                        : 1)
            .sum();
    Sizes.check(
        slots,
        PARAMETER_SLOTS,
        "variables in use at once, a long or a double counting twice",
        occurrence.rule().place());
  }

  /** Where goals are only queued, nothing unwinds but a conflict. */
  private boolean mayUnwind(Step step) {
    return program.needs().nesting()
        && Steps.all(List.of(step))
            .anyMatch(
                part ->
                    part instanceof Step.Tell tell
                        ? !program.store(tell.symbol()).isLeaf() || mayMovePartners(tell.symbol())
                        : part.blocks().isEmpty()
                            ? Steps.reachRules(List.of(part))
                            : part instanceof Step.Choice);
  }

  /**
   * Holds if telling the constraint reads an index that a loop of this occurrence stands in. That
   * can move nodes, after which the loop has to be resumed.
   */
  private boolean mayMovePartners(Symbol told) {
    List<Symbol> movable =
        occurrence.partners().stream()
            .map(Head::symbol)
            .filter(symbol -> symbol.hasTerms() || occurrence.unsettled() >= 0)
            .toList();
    return !occurrence.removesActive()
        && program.store(told).plans().stream()
            .flatMap(plan -> plan.occurrence().sought())
            .anyMatch(movable::contains);
  }
}
