package org.chr4j.runtime.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.chr4j.runtime.syntax.Operator.Fixity;
import org.chr4j.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * Groups one run of operands and operators by priority, after Dijkstra's shunting yard. The stacks
 * are explicit, so the length of a run costs no Java stack.
 */
final class OperatorStack {
  private record Pending(Operator operator, Token token) {}

  private final ClauseTokens tokens;
  private final Operators operators;
  private final Deque<Operand> operands = new ArrayDeque<>(2);
  private final Deque<Pending> pending = new ArrayDeque<>(2);
  private boolean needsOperand = true;

  OperatorStack(ClauseTokens tokens, Operators operators) {
    this.tokens = tokens;
    this.operators = operators;
  }

  boolean needsOperand() {
    return needsOperand;
  }

  void pushOperand(Operand operand) {
    operands.push(operand);
    needsOperand = false;
  }

  void pushOperator(Operator operator, Token token) {
    if (operator.fixity() != Fixity.PREFIX) {
      reduceUpTo(operator.leftMax());
    }
    needsOperand = operator.fixity() != Fixity.POSTFIX;
    if (needsOperand) {
      pending.push(new Pending(operator, token));
    } else {
      reduce(new Pending(operator, token));
    }
  }

  /**
   * The operator that waits for an operand, if it can do without: a prefix operator may be an atom,
   * and an infix operator may be a postfix one as well.
   */
  @Nullable Operator dispensable() {
    if (!needsOperand || pending.isEmpty()) {
      return null;
    }
    Operator last = pending.getFirst().operator();
    return last.fixity() == Fixity.PREFIX ? last : operators.postfix(last.name());
  }

  /** Reads the waiting operator in the way that needs no further operand, if there is one. */
  void dispenseWithOperand() {
    Operator operator = dispensable();
    if (operator == null) {
      return;
    }
    Token token = pending.pop().token();
    if (operator.fixity() == Fixity.POSTFIX) {
      pushOperator(operator, token);
    } else {
      pushOperand(Operand.constant(Atom.of(token.text()), token.start(), token.end()));
    }
  }

  Operand finish() {
    reduceUpTo(Operator.MAX_PRIORITY);
    return operands.pop();
  }

  private void reduceUpTo(int priority) {
    while (!pending.isEmpty() && pending.getFirst().operator().priority() <= priority) {
      reduce(pending.pop());
    }
  }

  private void reduce(Pending applied) {
    Operator operator = applied.operator();
    Token token = applied.token();
    List<Syntax> args = List.of();
    int start = token.start();
    int end = token.end();
    int depth = 0;
    if (operator.fixity() != Fixity.POSTFIX) {
      Operand right = popOperand(operator, operator.rightMax());
      args = List.of(right.syntax());
      end = right.end();
      depth = continuesChain(operator, right) ? right.depth() : right.depth() + 1;
    }
    if (operator.fixity() != Fixity.PREFIX) {
      Operand left = popOperand(operator, operator.leftMax());
      args = args.isEmpty() ? List.of(left.syntax()) : List.of(left.syntax(), args.get(0));
      start = left.start();
      depth = Math.max(depth, left.depth() + 1);
    }
    if (depth > TermReader.MAX_DEPTH) {
      throw tokens.tooDeep(token.start());
    }
    Syntax syntax = new Syntax.Application(operator.name(), args, start, end);
    operands.push(new Operand(syntax, operator.priority(), depth, token.start(), start, end));
  }

  private Operand popOperand(Operator operator, int maxPriority) {
    Operand operand = operands.pop();
    if (operand.priority() > maxPriority && operand.syntax() instanceof Syntax.Application inner) {
      throw tokens.malformed(
          "operator priority clash: a term made with "
              + Spelling.excerpt(inner.name())
              + " needs parentheses to be an operand of "
              + Spelling.excerpt(operator.name()),
          operand.anchor());
    }
    return operand;
  }

  private static boolean continuesChain(Operator operator, Operand right) {
    String name = operator.name();
    return (name.equals(",") || name.equals(";"))
        && operator.fixity() == Fixity.INFIX
        && right.syntax() instanceof Syntax.Application next
        && next.name().equals(name)
        && next.args().size() == 2;
  }
}
