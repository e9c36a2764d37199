package org.chr4j.benchmarks.prolog;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Resources;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** A workload whose class has a {@link RuleFile} that SWI-Prolog can run too. */
public interface RuleWorkload extends Workload {
  /** Returns the name of the rule file, a resource beside the class. */
  String ruleFile();

  /** Returns the contents of the rule file. */
  default String ruleText() {
    return Resources.text(getClass(), ruleFile());
  }

  /** Returns the calls that a round makes, in Prolog's syntax. They may share variables. */
  Stream<String> goals();

  /** Sums up a final state, whichever system reached it. */
  String check(Answer answer);

  /** Returns a round whose result is the check of the handler's store and the goal's variables. */
  default Round round(ChrHandler handler, Runnable goal, Term... variables) {
    return new Round(
        goal, () -> check(Answer.of(handler.storedTerms(), Terms.list(List.of(variables)))));
  }
}
