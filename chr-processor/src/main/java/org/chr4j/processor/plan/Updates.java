package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a body puts back a removed partner with other values, as in {@code reg(R, V), inc(R)
 * <=> reg(R, V + 1)}.
 *
 * <p>The constraint must have no live occurrence, so that telling it only stores it. No history may
 * know it, and no loop that outlasts a body may stand on it, since to those it would have to be a
 * new one. Before it is told, the body may only compute and store, so that nothing misses it. A row
 * needs none of this, as it goes back into the place that it has left.
 */
final class Updates {
  private final Analysis analysis;
  private final IndexChoice indexes;
  private final Layouts layouts;

  Updates(Analysis analysis, IndexChoice indexes, Layouts layouts) {
    this.analysis = analysis;
    this.indexes = indexes;
    this.layouts = layouts;
  }

  /** Returns the occurrence's body with its updates, given the node for each head. */
  List<Step> introduce(Occurrence occurrence, List<Local> nodes) {
    List<Step> body = new ArrayList<>(occurrence.rule().body());
    if (!analysis.reshapesStores()) {
      return body;
    }
    Set<Local> reused = new HashSet<>();
    for (int i = 0;
        i < body.size() && (Steps.arePure(body.subList(i, i + 1)) || onlyStores(body.get(i)));
        i++) {
      for (int head = 0; head < nodes.size() && body.get(i) instanceof Step.Tell tell; head++) {
        Update update = update(occurrence.rule().heads().get(head), nodes.get(head), tell);
        if (update != null && reused.add(update.node())) {
          body.set(i, update);
        }
      }
    }
    return body;
  }

  private boolean onlyStores(Step step) {
    return step instanceof Step.Tell tell
        && analysis.profile(tell.symbol()).occurrences().isEmpty();
  }

  private @Nullable Update update(Head head, Local node, Step.Tell tell) {
    Symbol symbol = tell.symbol();
    if (!head.removed()
        || !head.symbol().equals(symbol)
        || layouts.isPinned(symbol)
        || layouts.of(analysis.profile(symbol)) != Layout.NODES) {
      return null;
    }
    List<Integer> changed =
        IntStream.range(0, symbol.arity())
            .filter(
                i ->
                    !(head.arguments().get(i) instanceof Pattern.Variable variable
                        && variable.local().read().equals(tell.inputs().get(i))))
            .boxed()
            .toList();
    boolean movesKey =
        !Collections.disjoint(changed, analysis.profile(symbol).watched())
            || indexes.of(symbol).stream()
                .anyMatch(index -> !Collections.disjoint(changed, index.positions()));
    return movesKey ? null : new Update(node, tell.inputs(), changed);
  }
}
