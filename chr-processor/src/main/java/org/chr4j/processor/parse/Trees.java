package org.chr4j.processor.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/** Questions about syntax trees. */
public final class Trees {
  private Trees() {}

  /** Returns the name of an atom or an application, or null for anything else. */
  public static @Nullable String name(Syntax syntax) {
    if (syntax instanceof Syntax.Constant constant && constant.value() instanceof Atom atom) {
      return atom.isNil() ? null : atom.name();
    }
    return syntax instanceof Syntax.Application application ? application.name() : null;
  }

  /** Returns the arguments of an application, and none for anything else. */
  public static List<Syntax> arguments(Syntax syntax) {
    return syntax instanceof Syntax.Application application ? application.args() : List.of();
  }

  /** Returns an argument of an application. */
  public static Syntax argument(Syntax syntax, int index) {
    return arguments(syntax).get(index);
  }

  /** Returns {@code name/arity} for an atom or an application, and "" for anything else. */
  public static String indicator(Syntax syntax) {
    String name = name(syntax);
    return name == null ? "" : name + "/" + arguments(syntax).size();
  }

  /** Returns whether the tree has the given name and arity. */
  public static boolean is(Syntax syntax, String name, int arity) {
    return name.equals(name(syntax)) && arguments(syntax).size() == arity;
  }

  /** Returns the goals of a conjunction, however it is bracketed. */
  public static List<Syntax> conjuncts(Syntax syntax) {
    return operands(syntax, ",");
  }

  /** Returns the operands of a chain of one binary operator, however it is bracketed. */
  public static List<Syntax> operands(Syntax syntax, String operator) {
    return leaves(syntax, tree -> is(tree, operator, 2));
  }

  /** Returns the variables of a tree from left to right, with repeats. */
  public static List<Syntax.Variable> variables(Syntax syntax) {
    return leaves(syntax, tree -> !(tree instanceof Syntax.Variable)).stream()
        .map(Syntax.Variable.class::cast)
        .toList();
  }

  /** Returns all nodes of a tree, parents first. */
  public static List<Syntax> nodes(Syntax syntax) {
    List<Syntax> nodes = new ArrayList<>();
    leaves(syntax, nodes::add);
    return nodes;
  }

  /** Returns the direct parts of a tree. */
  public static List<Syntax> children(Syntax syntax) {
    List<Syntax> children = new ArrayList<>(arguments(syntax));
    if (syntax instanceof Syntax.Items list) {
      children.addAll(list.items());
      if (list.tail() != null) {
        children.add(list.tail());
      }
    } else if (syntax instanceof Syntax.Member member) {
      children.add(member.receiver());
      children.addAll(Objects.requireNonNullElse(member.args(), List.of()));
    }
    return children;
  }

  private static List<Syntax> leaves(Syntax root, Predicate<Syntax> opens) {
    List<Syntax> leaves = new ArrayList<>();
    Deque<Syntax> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Syntax tree = pending.pop();
      if (opens.test(tree)) {
        List<Syntax> children = children(tree);
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      } else {
        leaves.add(tree);
      }
    }
    return leaves;
  }
}
