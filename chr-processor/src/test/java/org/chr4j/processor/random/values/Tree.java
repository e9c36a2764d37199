package org.chr4j.processor.random.values;

import com.google.common.base.Joiner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.random.Dice;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A finite term with textbook unification. A variable's name starts with a capital. */
record Tree(String name, List<Tree> children) {
  static Tree leaf(String name) {
    return new Tree(name, List.of());
  }

  static Tree random(Dice dice, List<String> variables, int depth) {
    if (depth == 0 || dice.percent(55)) {
      return leaf(dice.percent(93) ? dice.pick(variables) : "a");
    }
    int arity = dice.percent(25) ? 1 : 2;
    return new Tree(
        "f", Stream.generate(() -> random(dice, variables, depth - 1)).limit(arity).toList());
  }

  /** Reads a term, and numbers its variables in order of appearance. */
  static Tree of(Term term, Map<Term, Tree> names) {
    if (term.deref() instanceof Compound compound) {
      return new Tree(
          compound.name(), compound.args().stream().map(one -> of(one, names)).toList());
    }
    return term.isUnbound()
        ? names.computeIfAbsent(term.deref(), unused -> leaf("V" + names.size()))
        : leaf(term.asString());
  }

  /** Numbers the variables as {@link #of} does. */
  Tree numbered() {
    Map<String, Tree> names = new HashMap<>();
    return replacing(one -> names.computeIfAbsent(one.name, unused -> leaf("V" + names.size())));
  }

  Tree replacing(UnaryOperator<Tree> variables) {
    return isVariable()
        ? variables.apply(this)
        : new Tree(name, children.stream().map(child -> child.replacing(variables)).toList());
  }

  Tree under(Map<String, Tree> bindings) {
    return replacing(
        one -> bindings.containsKey(one.name) ? bindings.get(one.name).under(bindings) : one);
  }

  /** Adds to the bindings, even if it then fails. */
  static boolean unify(Tree left, Tree right, Map<String, Tree> bindings) {
    Tree a = left.under(bindings);
    Tree b = right.under(bindings);
    if (a.equals(b)) {
      return true;
    } else if (a.isVariable()) {
      return !b.contains(a) && bindings.put(a.name, b) == null;
    } else if (b.isVariable()) {
      return unify(b, a, bindings);
    }
    return a.name.equals(b.name)
        && a.children.size() == b.children.size()
        && IntStream.range(0, a.children.size())
            .allMatch(i -> unify(a.children.get(i), b.children.get(i), bindings));
  }

  private boolean contains(Tree variable) {
    return equals(variable) || children.stream().anyMatch(child -> child.contains(variable));
  }

  private boolean isVariable() {
    return Character.isUpperCase(name.charAt(0));
  }

  @Override
  public String toString() {
    return children.isEmpty() ? name : name + "(" + Joiner.on(", ").join(children) + ")";
  }
}
