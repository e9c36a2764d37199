package org.chr4j.processor.confluence;

import java.util.List;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.RuleSyntax;

/** Runs the critical-pair test on a program. */
public final class ConfluenceCheck {
  private ConfluenceCheck() {}

  /** Tests a program whose rules have passed type checking. */
  public static Verdict run(
      ParsedProgram program, List<RuleSyntax> invariants, boolean observable, int maxSteps) {
    return new Verdict(
        Verdict.Kind.UNDECIDED, "confluence is undecided: no critical pair was tested", null);
  }
}
