package org.chr4j.processor.plan;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Sizes;
import org.jspecify.annotations.Nullable;

/** Cuts a body at each point where the Java stack may unwind. It works from the end backwards. */
final class Segmenter {
  /** In parts of expressions. It keeps methods small enough for the JIT to compile. */
  private static final int HEAVIEST = 300;

  private static final int SEGMENTS_PER_DEPTH_CHECK = 32;

  /** A Java method has 255 slots for parameters, and the emitter needs a few. */
  private static final int PARAMETER_SLOTS = 240;

  private final Analysis analysis;
  private final Occurrence occurrence;
  private final boolean loops;
  private final Deque<Segment> segments = new ArrayDeque<>();

  private Segmenter(Analysis analysis, Occurrence occurrence) {
    this.analysis = analysis;
    this.occurrence = occurrence;
    this.loops = occurrence.removesActive() && analysis.reshapesStores();
  }

  /** Returns the segments of the occurrence's body, its start first; none if it does nothing. */
  static List<Segment> cut(Analysis analysis, Occurrence occurrence, List<Step> body) {
    Segmenter segmenter = new Segmenter(analysis, occurrence);
    if (occurrence.role() != Occurrence.Role.BLOCK && !body.isEmpty()) {
      segmenter.newSegment(segmenter.lower(body, null));
    }
    return List.copyOf(segmenter.segments);
  }

  private List<Step> lower(List<Step> steps, @Nullable Segment after) {
    Deque<Step> tail = new ArrayDeque<>();
    if (after != null) {
      tail.push(new Segment.Jump(after));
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
        tail.push(new Segment.Jump(Objects.requireNonNull(seal(tail))));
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
      Step fork = new Segment.Fork(List.copyOf(alternatives), choice.conditional());
      checkSlots(Steps.freeLocals(List.of(fork)));
      return fork;
    }
    if (loops
        && next == null
        && step instanceof Step.Tell tell
        && tell.symbol().equals(occurrence.active().symbol())) {
      return new Segment.Again(tell);
    }
    return new Segment.Call(step, next);
  }

  /** Empties the tail into a segment; returns null if there is nothing to do. */
  private @Nullable Segment seal(Deque<Step> tail) {
    List<Step> steps = List.copyOf(tail);
    tail.clear();
    if (steps.size() == 1 && steps.get(0) instanceof Segment.Jump jump) {
      return jump.target();
    }
    return steps.isEmpty() ? null : newSegment(steps);
  }

  private Segment newSegment(List<Step> steps) {
    boolean checksDepth =
        analysis.mode() != Mode.SAT && (segments.size() + 1) % SEGMENTS_PER_DEPTH_CHECK == 0;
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

  /** In SAT mode a body only assigns literals, so nothing unwinds but a conflict. */
  private boolean mayUnwind(Step step) {
    return analysis.mode() != Mode.SAT
        && Steps.all(List.of(step))
            .anyMatch(
                part ->
                    part instanceof Step.Tell tell
                        ? !analysis.profile(tell.symbol()).isLeaf()
                            || mayMovePartners(tell.symbol())
                        : part instanceof Step.Unify
                            || part instanceof Step.TellUsed
                            || part instanceof Step.Choice);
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
        && analysis.profile(told).occurrences().stream()
            .flatMap(Occurrence::sought)
            .anyMatch(movable::contains);
  }
}
