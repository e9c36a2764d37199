package org.chr4j.processor.reasoning.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.processor.reasoning.theory.State;
import org.jspecify.annotations.Nullable;

/**
 * Composes two sets of traces: interleaves their moves, and may meet an assumption of one with a
 * constraint of the other. That constraint changes hands, so the trace that gave it can go on only
 * if it was stable there, that is, never used again. Two tokens that become one end the trace.
 */
final class Composition {
  private static final int MAX_VISITS = 10 * TraceTree.MAX_TRACES;

  /**
   * How far one set of traces has come.
   *
   * @param owned for each constraint that it still holds, its number in the composed trace
   */
  private record Cursor(TraceTree tree, OpenDerivation at, Map<Integer, Integer> owned) {}

  private record Position(OpenDerivation composed, Cursor one, Cursor other) {}

  private final List<OpenDerivation> nodes = new ArrayList<>();

  /** Either side can make the same move, which must not give two traces. */
  private final Map<List<Object>, List<OpenDerivation>> made = new HashMap<>();

  private final Deque<Position> pending = new ArrayDeque<>();
  private @Nullable String cut;

  /** Composes traces of up to {@code depth} firings in all, from the start of both goals. */
  Composition(TraceTree one, TraceTree other, OpenDerivation start, int depth) {
    nodes.add(start);
    pending.add(new Position(start, cursor(one, 0), cursor(other, one.root().atoms().size())));
    for (int visits = 0; !pending.isEmpty(); visits++) {
      if (visits > MAX_VISITS || nodes.size() >= TraceTree.MAX_TRACES) {
        cut = "the limit of " + TraceTree.MAX_TRACES + " traces was reached";
        break;
      }
      Position position = pending.poll();
      if (position.composed().length() < depth) {
        advance(position.composed(), position.one(), position.other(), depth);
        advance(position.composed(), position.other(), position.one(), depth);
      }
    }
  }

  private static Cursor cursor(TraceTree tree, int offset) {
    Map<Integer, Integer> owned = new HashMap<>();
    tree.root().atoms().forEach(atom -> owned.put(atom.id(), atom.id() + offset));
    return new Cursor(tree, tree.root(), owned);
  }

  private void advance(OpenDerivation composed, Cursor mover, Cursor giver, int depth) {
    List<State.Entry> offered =
        composed.atoms().stream().filter(atom -> giver.owned().containsValue(atom.id())).toList();
    for (OpenDerivation child : mover.tree().children(mover.at())) {
      Move move = child.move();
      List<List<Integer>> candidates = new ArrayList<>();
      for (int id : move.ids()) {
        candidates.add(
            id == Move.ASSUMED
                ? TraceTree.candidates(
                    move.rule().heads().get(candidates.size()).pattern(), offered)
                : Stream.ofNullable(mover.owned().get(id)).toList());
      }
      for (List<Integer> ids : TraceTree.tuples(candidates, problem -> cut = problem)) {
        for (OpenDerivation next : extend(composed, new Move(move.rule(), ids))) {
          if (next.length() < depth) {
            Map<Integer, Integer> owned = new HashMap<>(mover.owned());
            for (int i = 0; i < child.touched().size(); i++) {
              owned.put(child.touched().get(i), next.touched().get(i));
            }
            Map<Integer, Integer> left = new HashMap<>(giver.owned());
            left.values().removeAll(ids);
            pending.add(
                new Position(
                    next,
                    new Cursor(mover.tree(), child, owned),
                    new Cursor(giver.tree(), giver.at(), left)));
          }
        }
      }
    }
  }

  private List<OpenDerivation> extend(OpenDerivation composed, Move move) {
    return made.computeIfAbsent(
        List.of(composed, move.rule().index(), move.ids()),
        key -> {
          List<OpenDerivation> next = TraceTree.extend(composed, move, problem -> cut = problem);
          nodes.addAll(next);
          return next;
        });
  }

  List<OpenDerivation> nodes() {
    return nodes;
  }

  @Nullable String cut() {
    return cut;
  }
}
