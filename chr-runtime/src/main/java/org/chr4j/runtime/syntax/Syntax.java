package org.chr4j.runtime.syntax;

import java.util.List;
import java.util.function.Function;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A term as it was written, with its place in the text.
 *
 * <p>Parentheses leave no node: they lie outside the span of the term that they enclose, and inside
 * the span of its parent. A tree from {@link TermReader} is at most {@link TermReader#MAX_DEPTH}
 * deep, except along the right operands of a chain of {@code ,} or of {@code ;}. Walk those with a
 * loop; the records' own {@code equals}, {@code hashCode} and {@code toString} recurse.
 */
public sealed interface Syntax {
  /** The offset of the first character. */
  int start();

  /** The offset just after the last character. */
  int end();

  /** A variable; each one named {@code _} stands for a different variable. */
  record Variable(String name, int start, int end) implements Syntax {}

  /** An atom, a number, a string or the empty list. */
  record Constant(Term value, int start, int end) implements Syntax {}

  /** A name with arguments: {@code f(X)}, {@code f()}, an operator's term or a term in braces. */
  record Application(String name, List<Syntax> args, int start, int end) implements Syntax {
    public Application {
      args = List.copyOf(args);
    }
  }

  /** A list with at least one item; the tail is null unless one was written after a bar. */
  record Items(List<Syntax> items, @Nullable Syntax tail, int start, int end) implements Syntax {
    public Items {
      items = List.copyOf(items);
    }
  }

  /** Java's {@code receiver.name(args)}; args is null for a field or a part of a qualified name. */
  record Member(Syntax receiver, String name, @Nullable List<Syntax> args, int start, int end)
      implements Syntax {
    public Member {
      args = args == null ? null : List.copyOf(args);
    }
  }

  /**
   * A Java class by its name: {@code Percent(P)}, {@code new Money(N)}, or the bare name that
   * follows {@code instanceof}.
   */
  record Typed(Use use, String type, List<Syntax> args, int start, int end) implements Syntax {
    /** What the class is named for. */
    public enum Use {
      PATTERN,
      NEW,
      TEST
    }

    public Typed {
      args = List.copyOf(args);
    }
  }

  /** A constraint with its arguments by name, as in <code>order{id: O}</code>. */
  record Fields(String name, List<String> keys, List<Syntax> args, int start, int end)
      implements Syntax {
    public Fields {
      keys = List.copyOf(keys);
      args = List.copyOf(args);
    }
  }

  /**
   * Builds the term that a tree denotes, without recursion.
   *
   * @param variables called from left to right for every occurrence of a variable, {@code _} too
   * @throws SyntaxException at {@code f()} or at one of Java's forms, which denote no term
   */
  static Term toTerm(Syntax syntax, Function<String, Var> variables) {
    return new TermBuilder(variables, null).build(syntax);
  }
}
