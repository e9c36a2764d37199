package org.chr4j.processor.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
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

  /** Returns whether a tree is a Java call, field or constructor that is plainly written as one. */
  public static boolean isJava(Syntax syntax) {
    return syntax instanceof Syntax.Member || syntax instanceof Syntax.Typed;
  }

  /** Returns whether a tree is a record pattern. */
  public static boolean isRecordPattern(Syntax syntax) {
    return syntax instanceof Syntax.Typed typed && typed.use() == Syntax.Typed.Use.PATTERN;
  }

  /** Returns whether a tree is written as a list, be it empty. */
  public static boolean isList(Syntax syntax) {
    return syntax instanceof Syntax.Items
        || (syntax instanceof Syntax.Constant constant && constant.value().equals(Atom.NIL));
  }

  /** Returns a node with other direct parts, which are in the order of {@link #children}. */
  public static Syntax withChildren(Syntax syntax, List<Syntax> parts) {
    int start = syntax.start();
    int end = syntax.end();
    if (syntax instanceof Syntax.Application application) {
      return new Syntax.Application(application.name(), parts, start, end);
    } else if (syntax instanceof Syntax.Typed typed) {
      return new Syntax.Typed(typed.use(), typed.type(), parts, start, end);
    } else if (syntax instanceof Syntax.Fields fields) {
      return new Syntax.Fields(fields.name(), fields.keys(), parts, start, end);
    } else if (syntax instanceof Syntax.Items list) {
      int items = list.items().size();
      return new Syntax.Items(
          parts.subList(0, items), list.tail() == null ? null : parts.get(items), start, end);
    } else if (syntax instanceof Syntax.Member member) {
      List<Syntax> args = member.args() == null ? null : parts.subList(1, parts.size());
      return new Syntax.Member(parts.get(0), member.name(), args, start, end);
    }
    return syntax;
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
    } else if (syntax instanceof Syntax.Typed typed) {
      children.addAll(typed.args());
    } else if (syntax instanceof Syntax.Fields fields) {
      children.addAll(fields.args());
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

  /** Makes an atom that stands where another tree does. */
  public static Syntax atom(String name, Syntax at) {
    return new Syntax.Constant(Atom.of(name), at.start(), at.end());
  }

  /** Makes an application that stands where another tree does. */
  public static Syntax apply(String name, Syntax at, Syntax... arguments) {
    return new Syntax.Application(name, List.of(arguments), at.start(), at.end());
  }

  /**
   * Returns an atom or an application with more arguments, which stands where another tree does.
   */
  public static Syntax extend(Syntax closure, Syntax at, List<Syntax> more) {
    if (is(closure, ":", 2)) {
      return apply(":", at, argument(closure, 0), extend(argument(closure, 1), at, more));
    }
    List<Syntax> all =
        new ArrayList<>(name(closure) == null ? List.of(closure) : arguments(closure));
    all.addAll(more);
    String name = Objects.requireNonNullElse(name(closure), "call");
    return all.isEmpty() ? closure : new Syntax.Application(name, all, at.start(), at.end());
  }

  /** Returns a tree in which the strings are what a flag makes of them. */
  static Syntax readStrings(Syntax tree, DoubleQuotes flag) {
    List<Syntax> nodes = nodes(tree);
    IdentityHashMap<Syntax, Syntax> read = new IdentityHashMap<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Syntax node = nodes.get(i);
      read.put(
          node,
          node instanceof Syntax.Constant constant && constant.value() instanceof Text text
              ? of(flag.read(text.value()), node)
              : withChildren(node, children(node).stream().map(read::get).toList()));
    }
    return Objects.requireNonNull(read.get(tree));
  }

  /** Returns the tree of a constant or of a list of them. */
  static Syntax of(Term term, Syntax at) {
    return term instanceof Compound
        ? new Syntax.Items(
            term.asList().stream().map(item -> of(item, at)).toList(), null, at.start(), at.end())
        : new Syntax.Constant(term, at.start(), at.end());
  }
}
