package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Segment;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.jspecify.annotations.Nullable;

/**
 * How one occurrence finds its partners, and what it then does.
 *
 * @param self the active constraint's node
 * @param arguments the active constraint's arguments
 * @param heads the node for each head of the rule
 * @param match the steps that end in a firing
 * @param body the segments of the body, its start first; one at most until {@link Segmenter} has
 *     run
 * @param rival the same occurrence with its loops in another order, to which a race can hand over
 */
public record Plan(
    Occurrence occurrence,
    Local self,
    List<Local> arguments,
    List<Local> heads,
    List<Step> match,
    List<Segment> body,
    Set<Trait> traits,
    @Nullable Plan rival) {
  /** What a pass has decided about it. */
  public enum Trait {
    /** It is not tried when its constraint is woken. */
    SKIPPED_ON_WAKING,
    /** The body runs before the heads are removed. */
    TESTS_FIRST,
    /** The derivation may forget the partner, which the active constraint has bettered. */
    REPLACES,
    /** The derivation may forget a firing whose result is absorbed at once. */
    FORGETTABLE
  }

  public Rule rule() {
    return occurrence.rule();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the loops around the firing, outermost first. */
  public List<MatchStep.Scan> loops() {
    return match.stream()
        .filter(MatchStep.Scan.class::isInstance)
        .map(MatchStep.Scan.class::cast)
        .toList();
  }

  /** Returns the heads, other than the active one, that no loop has to find. */
  public List<Local> given() {
    List<Local> given = new ArrayList<>(heads);
    given.remove(self);
    loops().forEach(loop -> given.remove(loop.node()));
    return given;
  }

  /** Returns whether a frame may have to go on with the match. */
  public boolean isResumable() {
    return !occurrence.removesActive() && maySuspend() && (!loops().isEmpty() || rule().walks());
  }

  /**
   * Returns the loops that such a frame goes on with. A walk starts again, with the loops inside
   * it, since the history or a removal keeps each match from firing twice.
   */
  public List<MatchStep.Scan> resumedLoops() {
    return !isResumable()
        ? List.of()
        : match.stream()
            .takeWhile(step -> !(step instanceof Step.Each))
            .filter(MatchStep.Scan.class::isInstance)
            .map(MatchStep.Scan.class::cast)
            .toList();
  }

  /** Returns the steps that the body starts with, which are all of it until it is cut. */
  public List<Step> goals() {
    return body.isEmpty() ? List.of() : body.get(0).steps();
  }

  /** Returns the steps of a class, wherever they are in the match and the body. */
  public <S extends Step> Stream<S> steps(Class<S> type) {
    return Stream.concat(
            Steps.all(match), body.stream().flatMap(segment -> Steps.all(segment.steps())))
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Returns the heads that the firing removes; an update sees to its own. */
  public List<Local> removed() {
    List<Local> removed = new ArrayList<>(heads);
    removed.removeIf(node -> !headOf(node).removed());
    steps(BodyStep.Update.class).forEach(update -> removed.remove(update.node()));
    return removed;
  }

  public Head headOf(Local node) {
    return rule().heads().get(heads.indexOf(node));
  }

  /** Returns whether the body can unwind the stack with work left to do. */
  public boolean maySuspend() {
    return body.stream().anyMatch(Segment::checksDepth)
        || steps(BodyStep.class)
            .anyMatch(step -> step instanceof BodyStep.Call || step instanceof BodyStep.Fork);
  }

  /** Returns whether the body can end by asking for another round of the active constraint. */
  public boolean loopsBack() {
    return steps(BodyStep.Again.class).findAny().isPresent();
  }

  public Plan withMatch(List<Step> steps) {
    return new Plan(occurrence, self, arguments, heads, List.copyOf(steps), body, traits, rival);
  }

  public Plan withGoals(List<Step> steps) {
    return withBody(steps.isEmpty() ? List.of() : List.of(new Segment(steps, false)));
  }

  Plan withBody(List<Segment> segments) {
    return new Plan(occurrence, self, arguments, heads, match, segments, traits, rival);
  }

  public Plan with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Plan(occurrence, self, arguments, heads, match, body, more, rival);
  }

  public Plan withRival(@Nullable Plan other) {
    return new Plan(occurrence, self, arguments, heads, match, body, traits, other);
  }
}
