package org.chr4j.runtime.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Turns a syntax tree into a term, on an explicit stack because a conjunction may be very long. */
final class TermBuilder {
  /** A node with the terms of those of its children that are done. */
  private record Frame(Syntax node, List<Syntax> children, List<Term> built) {}

  private final Function<String, Var> variables;

  /** The text that the tree was read from, if known, to give errors a line and a column. */
  private final @Nullable String text;

  TermBuilder(Function<String, Var> variables, @Nullable String text) {
    this.variables = variables;
    this.text = text;
  }

  Term build(Syntax root) {
    Deque<Frame> open = new ArrayDeque<>();
    open.push(frame(root));
    while (true) {
      Frame frame = open.getFirst();
      if (frame.built().size() < frame.children().size()) {
        open.push(frame(frame.children().get(frame.built().size())));
        continue;
      }
      Term term = assemble(open.pop().node(), frame.built());
      if (open.isEmpty()) {
        return term;
      }
      open.getFirst().built().add(term);
    }
  }

  private Frame frame(Syntax node) {
    return new Frame(node, childrenOf(node), new ArrayList<>());
  }

  private List<Syntax> childrenOf(Syntax node) {
    if (node instanceof Syntax.Member member) {
      throw notATerm(
          "the Java member "
              + Spelling.excerpt("." + member.name())
              + " is not a term; if the period ends a clause, put a space after it",
          member);
    }
    if (node instanceof Syntax.Typed typed) {
      throw notATerm(
          "only a rule can name the Java class "
              + Spelling.excerpt(typed.type())
              + "; a term's name starts with a lower-case letter",
          typed);
    }
    if (node instanceof Syntax.Fields fields) {
      throw notATerm("only a rule can give arguments by name", fields);
    }
    if (node instanceof Syntax.Application application) {
      if (application.args().isEmpty()) {
        throw notATerm(
            Spelling.excerpt(application.name() + "()")
                + " is not a term; leave out the empty parentheses",
            application);
      }
      return application.args();
    }
    if (node instanceof Syntax.Items list) {
      List<Syntax> children = new ArrayList<>(list.items());
      Syntax tail = list.tail();
      children.add(tail != null ? tail : new Syntax.Constant(Atom.NIL, list.end(), list.end()));
      return children;
    }
    return List.of();
  }

  private Term assemble(Syntax node, List<Term> parts) {
    if (node instanceof Syntax.Variable variable) {
      return variables.apply(variable.name());
    }
    if (node instanceof Syntax.Constant constant) {
      return constant.value();
    }
    if (node instanceof Syntax.Application application) {
      return Compound.of(application.name(), parts.toArray(new Term[0]));
    }
    int last = parts.size() - 1;
    return Terms.listWithTail(parts.subList(0, last), parts.get(last));
  }

  private SyntaxException notATerm(String reason, Syntax node) {
    return new SyntaxException(SyntaxException.Kind.MALFORMED, reason, text, node.start());
  }
}
