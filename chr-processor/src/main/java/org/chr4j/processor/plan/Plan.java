package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * How one occurrence finds its partners, and what it then does.
 *
 * @param self the active constraint's node
 * @param arguments the active constraint's arguments
 * @param heads the node for each head of the rule
 * @param match the steps that end in a firing
 * @param body the segments of the body, its start first
 * @param replaces whether adaptive mode may forget the partner, which the active one has bettered
 * @param testsFirst whether the body runs before the heads are removed
 */
public record Plan(
    Occurrence occurrence,
    Local self,
    List<Local> arguments,
    List<Local> heads,
    List<Step> match,
    List<Segment> body,
    boolean replaces,
    boolean testsFirst) {
  public Rule rule() {
    return occurrence.rule();
  }

  /** Returns the loops around the firing, outermost first. */
  public List<Scan> loops() {
    return match.stream().filter(Scan.class::isInstance).map(Scan.class::cast).toList();
  }

  /** Returns every step of the body. */
  public Stream<Step> bodySteps() {
    return body.stream().flatMap(segment -> Steps.all(segment.steps()));
  }

  /** Returns the heads that the firing removes; an {@link Update} sees to its own. */
  public List<Local> removed() {
    List<Local> removed = new ArrayList<>();
    for (int i = 0; i < heads.size(); i++) {
      if (rule().heads().get(i).removed()) {
        removed.add(heads.get(i));
      }
    }
    bodySteps()
        .filter(Update.class::isInstance)
        .forEach(step -> removed.remove(((Update) step).node()));
    return removed;
  }

  /** Returns the step that stands for a result which is turned away, if the rule is screened. */
  public Optional<Absorb> absorb() {
    return Steps.all(match).filter(Absorb.class::isInstance).map(Absorb.class::cast).findAny();
  }

  /** Returns whether the body can unwind the stack with work left to do. */
  public boolean maySuspend() {
    return body.stream().anyMatch(Segment::checksDepth)
        || bodySteps()
            .anyMatch(step -> step instanceof Segment.Call || step instanceof Segment.Fork);
  }

  /** Returns whether the body can end by asking for another round of the active constraint. */
  public boolean loopsBack() {
    return bodySteps().anyMatch(Segment.Again.class::isInstance);
  }
}
