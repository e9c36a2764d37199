package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.ProofLog;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;

/** Keeps a proof, to read its generated clauses or to replay it with changes. */
final class RecordedProof implements ProofLog {
  enum Kind {
    GIVEN,
    GENERATED,
    LEARNED
  }

  record Step(Kind kind, int[] clause, String rule) {}

  final List<Step> steps = new ArrayList<>();

  private final Map<Integer, Term> atoms = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  /** Solves a goal on a new handler and returns the proof. */
  static RecordedProof of(SatHandler handler, String goal, Status expected) {
    RecordedProof proof = new RecordedProof();
    handler.setProofLog(proof);
    handler.add(handler.parseFormula(goal));
    assertThat(handler.solve()).isEqualTo(expected);
    return proof;
  }

  @Override
  public void atom(int variable, Term atom) {
    atoms.put(variable, atom);
    texts.put(variable, RandomFormulas.written(atom));
  }

  @Override
  public void given(int[] clause) {
    steps.add(new Step(Kind.GIVEN, clause, ""));
  }

  @Override
  public void generated(int[] clause, String rule, int heads) {
    steps.add(new Step(Kind.GENERATED, clause, rule));
  }

  @Override
  public void learned(int[] clause) {
    steps.add(new Step(Kind.LEARNED, clause, ""));
  }

  /** Returns the clauses of a rule, with literals such as {@code -lt(A,B)} and {@code A=B}. */
  List<Set<String>> clausesOf(String rule) {
    return steps.stream()
        .filter(step -> step.rule().equals(rule))
        .map(step -> Arrays.stream(step.clause()).mapToObj(this::text).collect(Collectors.toSet()))
        .toList();
  }

  void replay(ProofLog log, List<Step> changed) {
    atoms.forEach(log::atom);
    for (Step step : changed) {
      switch (step.kind()) {
        case GIVEN -> log.given(step.clause());
        case GENERATED -> log.generated(step.clause(), step.rule(), 0);
        case LEARNED -> log.learned(step.clause());
      }
    }
  }

  private String text(int literal) {
    return (literal < 0 ? "-" : "") + texts.get(Math.abs(literal));
  }
}
