package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** Gives the same facts to the three handlers of a confluent program, and reads its results. */
record EveryMode(
    Supplier<PlainHandler> plain,
    Supplier<AdaptiveHandler> adaptive,
    Supplier<SatHandler> sat,
    Set<String> resultNames) {

  /** Takes the constraints named {@code out} for the results. */
  EveryMode(
      Supplier<PlainHandler> plain, Supplier<AdaptiveHandler> adaptive, Supplier<SatHandler> sat) {
    this(plain, adaptive, sat, Set.of("out"));
  }

  static Term term(String name, Object... arguments) {
    return Terms.compound(name, arguments);
  }

  static Term out(String tag, Object value) {
    return term("out", Terms.atom(tag), value);
  }

  Facts given(Term... facts) {
    return given(List.of(facts));
  }

  Facts given(List<Term> facts) {
    return new Facts(handler -> facts);
  }

  /** Reads facts and equations, with commas between. */
  Facts given(String facts) {
    return new Facts(handler -> handler.parseTerm("[" + facts + "]").asList());
  }

  final class Facts {
    private final Function<ChrHandler, List<Term>> facts;

    private Facts(Function<ChrHandler, List<Term>> facts) {
      this.facts = facts;
    }

    void derive(String results) {
      derive(plain.get().parseTerm("[" + results + "]").asList());
    }

    void derive(Term... results) {
      derive(Arrays.asList(results));
    }

    /** Checks the results in both orders of arrival, and after deleting and retelling each fact. */
    void derive(List<Term> results) {
      List<String> expected = results.stream().map(plain.get()::printTerm).toList();
      for (boolean reversed : List.of(false, true)) {
        for (ChrHandler handler : handlers()) {
          List<Term> told = new ArrayList<>(facts.apply(handler));
          if (reversed) {
            Collections.reverse(told);
          }
          assertWithMessage("%s is consistent", describe(handler))
              .that(tell(handler, told))
              .isTrue();
          assertWithMessage("%s, reversed: %s", describe(handler), reversed)
              .that(resultsOf(handler))
              .containsExactlyElementsIn(expected);
        }
      }
      deleteEach(expected);
    }

    void areInconsistent() {
      for (ChrHandler handler : handlers()) {
        assertWithMessage(describe(handler)).that(tell(handler, facts.apply(handler))).isFalse();
      }
    }

    void raise(String rule, String part) {
      for (ChrHandler handler : handlers()) {
        List<Term> told = facts.apply(handler);
        var error =
            assertThrows(EvaluationException.class, () -> tell(handler, told), describe(handler));
        assertThat(error).hasMessageThat().contains("(in rule " + rule + ")");
        assertThat(error).hasMessageThat().contains(part);
      }
    }

    private void deleteEach(List<String> expected) {
      AdaptiveHandler edited = adaptive.get();
      List<Term> told = facts.apply(edited);
      tell(edited, told);
      for (int label = 0; label < told.size(); label++) {
        PlainHandler afresh = plain.get();
        List<Term> rest = new ArrayList<>(facts.apply(afresh));
        rest.remove(label);
        tell(afresh, rest);
        edited.delete(label);
        assertWithMessage("%s without %s", describe(edited), label)
            .that(resultsOf(edited))
            .containsExactlyElementsIn(resultsOf(afresh));
        edited.assume(label).tellTerm(told.get(label));
        assertWithMessage("%s with %s again", describe(edited), label)
            .that(resultsOf(edited))
            .containsExactlyElementsIn(expected);
      }
    }

    private String describe(ChrHandler handler) {
      return handler.getClass().getSimpleName() + " on " + facts.apply(handler);
    }
  }

  private List<ChrHandler> handlers() {
    return List.of(plain.get(), adaptive.get(), sat.get());
  }

  private List<String> resultsOf(ChrHandler handler) {
    return handler.storedTerms().stream()
        .filter(one -> one instanceof Compound compound && resultNames.contains(compound.name()))
        .map(handler::printTerm)
        .toList();
  }

  /** Returns whether the facts are consistent. */
  private static boolean tell(ChrHandler handler, List<Term> facts) {
    if (handler instanceof SatHandler solver) {
      facts.forEach(fact -> solver.add(solver.termFormula(fact)));
      return solver.solve() != Status.UNSAT;
    }
    if (handler instanceof AdaptiveHandler editable) {
      for (int label = 0; label < facts.size(); label++) {
        editable.assume(label).tellTerm(facts.get(label));
      }
      return editable.isConsistent();
    }
    try {
      facts.forEach(((PlainHandler) handler)::tellTerm);
      return true;
    } catch (FailureException failure) {
      return false;
    }
  }
}
