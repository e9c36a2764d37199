package org.chr4j.processor.random.strata;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.adaptive.Conflict;

/** Compares an adaptive handler with an evaluation from scratch, and replays its explanations. */
final class AdaptiveRun extends Run {
  private static final int INSERTED = -1;
  private static final int PERMANENT = 0;

  private record Told(int label, Fact fact) {}

  private final StratifiedProgram program;
  private AdaptiveHandler handler;
  private List<Told> told = new ArrayList<>();
  private int batches;

  AdaptiveRun(StratifiedProgram program, AdaptiveHandler handler) {
    super(program, handler);
    this.program = program;
    this.handler = handler;
  }

  @Override
  AdaptiveHandler renew(Batch batch, String name) {
    handler = batch.newAdaptiveHandler(name);
    return handler;
  }

  @Override
  Runnable mark() {
    List<Told> saved = List.copyOf(told);
    return () -> told = new ArrayList<>(saved);
  }

  @Override
  void make(Edit edit) {
    switch (edit.kind()) {
      case INSERT -> {
        add(INSERTED, edit.fact());
        driver.callOn(
            handler, "insert" + edit.fact().relation().capitalised(), edit.fact().values());
      }
      case REMOVE, REPLACE -> {
        int at = told.lastIndexOf(new Told(INSERTED, edit.fact()));
        if (at >= 0) {
          told.remove(at);
          edit.facts().stream()
              .skip(1)
              .forEach(successor -> told.add(new Told(INSERTED, successor)));
          evaluate(one -> true);
        }
        String name = edit.fact().relation().capitalised();
        assertThat(
                edit.kind() == Edit.Kind.REMOVE
                    ? driver.callOn(handler, "remove" + name, edit.fact().values())
                    : driver.callOn(handler, "replace" + name, edit.facts()))
            .isEqualTo(at >= 0);
      }
      case ASSUME -> {
        add(edit.number(), edit.fact());
        driver.callOn(
            edit.number() == PERMANENT ? handler : handler.assume(edit.number()),
            edit.fact().relation().name(),
            edit.fact().values());
      }
      case DELETE -> {
        told.removeIf(one -> one.label() == edit.number() && one.label() != PERMANENT);
        evaluate(one -> true);
        handler.delete(edit.number());
      }
      default -> batch(edit);
    }
  }

  private void add(int label, Fact fact) {
    told.add(new Told(label, fact));
    evaluate(one -> true);
  }

  private void batch(Edit edit) {
    Runnable undo = mark();
    RuntimeException abandoned = new IllegalStateException("abandoned");
    Runnable edits =
        () -> {
          batches++;
          try {
            edit.inner().forEach(this::apply);
          } finally {
            batches--;
          }
          if (edit.kind() == Edit.Kind.ABANDON) {
            throw abandoned;
          }
        };
    try {
      driver.call("batch", edits);
    } catch (IllegalStateException thrown) {
      if (!thrown.equals(abandoned)) {
        throw thrown;
      }
      undo.run();
    }
  }

  private StratifiedProgram.Outcome evaluate(Predicate<Told> kept) {
    return program.evaluate(told.stream().filter(kept).map(Told::fact).toList());
  }

  @Override
  void check() {
    if (batches > 0) {
      return;
    }
    StratifiedProgram.Outcome expected = evaluate(one -> true);
    assertWithMessage("consistent").that(handler.isConsistent()).isEqualTo(expected.consistent);
    assertThat(handler.assumedLabels())
        .isEqualTo(
            told.stream().map(Told::label).filter(label -> label > 0).collect(Collectors.toSet()));
    if (expected.consistent) {
      compare(expected.store, false);
      assertWithMessage("values that bodies saw")
          .that(expected.tapped)
          .containsAtLeastElementsIn(Probes.tapped);
    } else if (!poisoned) {
      Multiset<Fact> before = driver.picture(program.relations);
      replayExplanations();
      assertWithMessage("after the trials")
          .that(driver.picture(program.relations))
          .isEqualTo(before);
    }
  }

  private void replayExplanations() {
    List<Fact> inserted =
        told.stream().filter(one -> one.label() == INSERTED).map(Told::fact).toList();
    replay("explanation", handler.explanation(), inserted, false, false);
    replay("minimalExplanation", handler.minimalExplanation(), inserted, true, false);
    for (String method : List.of("conflict", "minimalConflict")) {
      Conflict conflict = (Conflict) ((Optional<?>) driver.call(method)).orElseThrow();
      replay(
          method, conflict.labels(), factsOf(conflict, inserted), !method.equals("conflict"), true);
    }
    List<?> conflicts = (List<?>) driver.call("conflicts");
    assertThat(conflicts).isNotEmpty();
    for (Object one : conflicts) {
      replay("conflicts", ((Conflict) one).labels(), factsOf((Conflict) one, inserted), true, true);
    }
  }

  private List<Fact> factsOf(Conflict conflict, List<Fact> inserted) {
    return Lists.transform(
        conflict.facts(),
        record -> Iterables.find(inserted, fact -> driver.record(fact).equals(record)));
  }

  /** Checks that some assumptions fail, and if they are said to be minimal that no fewer do. */
  private void replay(
      String method, Set<Integer> labels, List<Fact> facts, boolean minimal, boolean ofFacts) {
    String what = method + " " + labels + " " + (ofFacts ? facts : "");
    assertWithMessage("%s fails", what).that(fails(labels, facts)).isTrue();
    for (Integer label : minimal ? labels : Set.<Integer>of()) {
      assertWithMessage("%s fails without %s", what, label)
          .that(fails(Sets.difference(labels, Set.of(label)), facts))
          .isFalse();
    }
    for (Fact fact : minimal && ofFacts ? facts : List.<Fact>of()) {
      List<Fact> fewer = new ArrayList<>(facts);
      fewer.remove(fact);
      assertWithMessage("%s fails without %s", what, fact).that(fails(labels, fewer)).isFalse();
    }
  }

  private boolean fails(Set<Integer> labels, List<Fact> inserted) {
    Stream<Fact> others =
        told.stream()
            .filter(one -> one.label() == PERMANENT || labels.contains(one.label()))
            .map(Told::fact);
    return !program.evaluate(Stream.concat(others, inserted.stream()).toList()).consistent;
  }
}
