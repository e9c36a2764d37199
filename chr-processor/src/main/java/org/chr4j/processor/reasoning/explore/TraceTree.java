package org.chr4j.processor.reasoning.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A set of open derivations that holds the prefixes of each, and so forms a tree. */
final class TraceTree {
  static final int MAX_TRACES = 20_000;

  private final List<OpenDerivation> nodes = new ArrayList<>();
  private final Map<OpenDerivation, List<OpenDerivation>> children = new HashMap<>();
  private @Nullable String cut;

  /** Lists the derivations of up to some number of firings, the shorter first. */
  TraceTree(TermProgram program, OpenDerivation start, int depth) {
    if (depth < 0) {
      throw new IllegalArgumentException("the depth must not be negative, but is " + depth);
    }
    nodes.add(start);
    for (int i = 0; i < nodes.size() && nodes.get(i).length() < depth; i++) {
      if (nodes.size() >= MAX_TRACES) {
        cut = "the limit of " + MAX_TRACES + " traces was reached";
        break;
      }
      List<OpenDerivation> next = successors(program, nodes.get(i), problem -> cut = problem);
      children.put(nodes.get(i), next);
      nodes.addAll(next);
    }
  }

  /** Holds one derivation. */
  TraceTree(OpenDerivation only) {
    nodes.addAll(only.prefixes());
    for (int i = 1; i < nodes.size(); i++) {
      children.put(nodes.get(i - 1), List.of(nodes.get(i)));
    }
  }

  /** Returns the continuations by one firing. Each uses at least one constraint that is there. */
  static List<OpenDerivation> successors(
      TermProgram program, OpenDerivation from, Consumer<String> problems) {
    List<OpenDerivation> next = new ArrayList<>();
    for (TermRule rule : program.rules()) {
      List<List<Integer>> candidates =
          rule.patterns().stream().map(pattern -> candidates(pattern, from.atoms())).toList();
      for (List<Integer> ids : tuples(candidates, problems)) {
        if (ids.stream().anyMatch(id -> id != Move.ASSUMED)) {
          next.addAll(extend(from, new Move(rule, ids), problems));
        }
      }
    }
    return next;
  }

  /** Returns what could fill a head: an assumption, or one of some constraints. */
  static List<Integer> candidates(Term pattern, List<State.Entry> atoms) {
    return Shapes.concat(
        atoms.stream()
            .filter(atom -> Shapes.sameFunctor(atom.constraint(), pattern))
            .map(State.Entry::id)
            .toList(),
        List.of(Move.ASSUMED));
  }

  /** Returns the ways to take one candidate for each head, and no constraint twice. */
  static List<List<Integer>> tuples(List<List<Integer>> candidates, Consumer<String> problems) {
    List<List<Integer>> tuples = List.of(List.of());
    for (List<Integer> options : candidates) {
      tuples =
          tuples.stream()
              .flatMap(
                  tuple ->
                      options.stream()
                          .filter(id -> id == Move.ASSUMED || !tuple.contains(id))
                          .map(id -> Shapes.<Integer>concat(tuple, List.of(id))))
              .limit(MAX_TRACES)
              .toList();
      if (tuples.size() == MAX_TRACES) {
        problems.accept("a rule matches in too many ways");
      }
    }
    return tuples;
  }

  static List<OpenDerivation> extend(OpenDerivation from, Move move, Consumer<String> problems) {
    try {
      return from.extend(move);
    } catch (Undecidable | EvaluationException stop) {
      problems.accept("rule " + move.rule().name() + " was not followed: " + stop.getMessage());
      return List.of();
    }
  }

  List<OpenDerivation> nodes() {
    return nodes;
  }

  OpenDerivation root() {
    return nodes.get(0);
  }

  List<OpenDerivation> children(OpenDerivation node) {
    return children.getOrDefault(node, List.of());
  }

  @Nullable String cut() {
    return cut;
  }
}
