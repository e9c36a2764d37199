package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Image;
import org.chr4j.runtime.image.StateReader;
import org.chr4j.runtime.image.StateWriter;
import org.chr4j.runtime.image.StoredNodes;
import org.chr4j.runtime.store.History;
import org.chr4j.runtime.store.HistoryNode;
import org.chr4j.runtime.store.Mark;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.ViewedNode;

/**
 * Saves a plain context: its constraints by age, the firings that are recorded and those that count
 * without a record, the instances that read views, and the state of its clauses.
 */
final class PlainImage implements Image {
  private final PlainEngine engine;

  /** What came with a state that was saved under another plan, and so goes into the next one. */
  private List<Settled> settled = List.of();

  PlainImage(PlainEngine engine) {
    this.engine = engine;
  }

  @Override
  public void save(Catalogue catalogue, StateWriter out) {
    StoredNodes stored = new StoredNodes(catalogue);
    Ids ids = new Ids(stored.size());
    List<HistoryNode> remembering = new ArrayList<>();
    LongConsumer integers = out::writeInteger;
    out.writeNumber(stored.size());
    stored.forEach(
        (node, kind) -> {
          out.writeNumber(
              2L * kind + (node instanceof TrackedNode tracked && tracked.wakes ? 1 : 0));
          out.writeNumber(node.id - ids.last());
          if (!node.passIntegers(integers)) {
            out.writeArguments(node.toExactTerm());
          }
          ids.add(node.id);
          if (node instanceof HistoryNode head) {
            remembering.add(head);
          }
        });
    remembering.forEach(node -> writeFirings(catalogue, node, ids, out));
    out.writeNumber(-1);
    out.writeAll(
        settled,
        one -> {
          out.writeAll(
              one.rules().stream()
                  .map(rule -> catalogue.numberOf(rule.program(), rule.index()))
                  .sorted()
                  .toList(),
              number -> out.writeNumber(number));
          out.writeAll(
              one.ids().stream().filter(ids::contains).sorted().toList(), out::writeNumber);
        });
    for (HistoryNode node : remembering) {
      for (Instance instance :
          node instanceof ViewedNode viewed ? Instance.ledBy(viewed) : List.<Instance>of()) {
        out.writeNumber(catalogue.numberOf(instance));
        for (int i = 0; i < instance.width(); i++) {
          out.writeNumber(instance.node(i).id);
        }
      }
    }
    out.writeNumber(-1);
    out.writeAll(
        catalogue.programs.entrySet(),
        program -> {
          Interpreter interpreter = engine.existingInterpreter(program.getValue());
          out.writeText(program.getKey());
          out.writeAll(
              interpreter == null ? List.of() : interpreter.machine.state(), out::writeTerm);
          out.writeAll(
              interpreter == null ? List.of() : interpreter.names.waiting(), out::writeTerm);
        });
  }

  private static void writeFirings(
      Catalogue catalogue, HistoryNode node, Ids stored, StateWriter out) {
    Program program = ((ConstraintStore<?>) node.store).program();
    History.forEach(
        node,
        rule -> catalogue.rules.get(catalogue.numberOf(program, rule)).heads(),
        (rule, heads, positions) -> {
          if (heads.length == 1 || Arrays.stream(heads).allMatch(stored::contains)) {
            out.writeNumber(catalogue.numberOf(program, rule));
            Arrays.stream(heads).forEach(out::writeNumber);
            out.writeNumber(positions.length);
            Arrays.stream(positions).forEach(out::writeNumber);
          }
        });
  }

  @Override
  public void restore(Fit fit, long clock, StateReader in) {
    Catalogue catalogue = fit.catalogue;
    Mark mark = engine.markWithNewBudget();
    boolean done = false;
    settled = List.of();
    try {
      settled = new PlainLoader(engine, fit, in).load(clock);
      engine.trail.commit(mark);
      done = true;
    } finally {
      if (!done) {
        engine.abandon(mark);
      }
      List<Settled> kept = settled;
      catalogue.setPast(
          program ->
              kept.isEmpty()
                  ? null
                  : (rule, unstored, heads) ->
                      Settled.anyCovers(
                          kept,
                          catalogue.rules.get(catalogue.numberOf(program, rule.index())),
                          heads));
    }
  }
}
