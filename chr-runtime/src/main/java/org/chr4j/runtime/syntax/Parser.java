package org.chr4j.runtime.syntax;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.syntax.Token.Type;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Parses one clause. Only brackets recurse, and their nesting is limited. */
final class Parser {
  /** Where a term stands, which decides whether a comma or a bar ends it. */
  private enum Context {
    TERM,
    ARGUMENT,
    LIST_ITEM;

    boolean isEndedBy(Token token) {
      return switch (token.type()) {
        case CLOSE, PERIOD, END_OF_TEXT -> true;
        case COMMA -> this != TERM;
        case BAR -> this == LIST_ITEM;
        default -> false;
      };
    }
  }

  private final ClauseTokens tokens;
  private final Operators operators;
  private int openBrackets;

  Parser(ClauseTokens tokens, Operators operators) {
    this.tokens = tokens;
    this.operators = operators;
  }

  Syntax clause() {
    Operand clause = term(Context.TERM);
    if (!tokens.peek().endsClause()) {
      throw tokens.unexpected(tokens.describeNext() + " closes no bracket");
    }
    return clause.syntax();
  }

  private Operand term(Context context) {
    OperatorStack stack = new OperatorStack(tokens, operators);
    while (true) {
      Token next = tokens.peek();
      if (stack.needsOperand() && next.startsTerm()) {
        operandOrPrefix(stack);
        continue;
      }
      stack.dispenseWithOperand();
      if (stack.needsOperand()) {
        String advice = next.is("|") ? "; a bar follows a guard, and \"or\" is written `;`" : "";
        throw tokens.unexpected("expected a term but found " + tokens.describeNext() + advice);
      }
      if (context.isEndedBy(next)) {
        return stack.finish();
      }
      Operator operator = afterOperand(next);
      if (operator == null) {
        throw operatorExpected(next);
      }
      stack.pushOperator(operator, tokens.take());
    }
  }

  private void operandOrPrefix(OperatorStack stack) {
    Token token = tokens.take();
    if (token.type() == Type.NAME && !tokens.opensArgumentsAt(token.end())) {
      Token next = tokens.peek();
      if (token.is("-") && next.type() == Type.NUMBER && next.start() == token.end()) {
        stack.pushOperand(constant(negate(tokens.take().value()), token.start(), next.end()));
        return;
      }
      Operator operator = operators.prefix(token.text());
      if (operator == null && takesWaitingOperatorAsOperand(stack, token)) {
        stack.dispenseWithOperand();
        operator = afterOperand(token);
      }
      if (operator != null && next.type() != Type.MEMBER) {
        stack.pushOperator(operator, token);
        return;
      }
    }
    stack.pushOperand(members(primary(token)));
  }

  /** Tells {@code - = a} and {@code table/2}, which start with an atom, from {@code \+ = = a}. */
  private boolean takesWaitingOperatorAsOperand(OperatorStack stack, Token token) {
    Operator waiting = stack.dispensable();
    Operator operator = afterOperand(token);
    Token next = tokens.peek();
    if (waiting == null || operator == null || next.type() == Type.MEMBER) {
      return false;
    }
    if (operator.fixity() == Operator.Fixity.POSTFIX) {
      return waiting.priority() <= operator.leftMax();
    }
    return next.startsTerm()
        && (waiting.priority() <= operator.leftMax() || afterOperand(next) == null);
  }

  private @Nullable Operator afterOperand(Token token) {
    if (token.type() != Type.NAME && token.type() != Type.COMMA && token.type() != Type.BAR) {
      return null;
    }
    Operator infix = operators.infix(token.text());
    return infix != null ? infix : operators.postfix(token.text());
  }

  private Operand primary(Token token) {
    int start = token.start();
    return switch (token.type()) {
      case VARIABLE -> Operand.primary(new Syntax.Variable(token.text(), start, token.end()), 0);
      case NUMBER, STRING -> constant(token.value(), start, token.end());
      case CODES -> codes(token);
      case OPEN -> token.is("[") ? list(token) : enclosed(token);
      default -> named(Atom.of(token.text()), start, token.end());
    };
  }

  private Operand named(Atom name, int start, int nameEnd) {
    if (!tokens.opensArgumentsAt(nameEnd)) {
      return constant(name, start, nameEnd);
    }
    List<Syntax> args = new ArrayList<>();
    int depth = sequence(tokens.take(), Context.ARGUMENT, args);
    int end = close(")", "`,` or `)`");
    return nested(new Syntax.Application(name.name(), args, start, end), depth, start);
  }

  private Operand members(Operand first) {
    Operand receiver = first;
    while (tokens.peek().type() == Type.MEMBER) {
      Token member = tokens.take();
      List<Syntax> args = null;
      int depth = receiver.depth();
      int end = member.end();
      if (tokens.opensArgumentsAt(end)) {
        args = new ArrayList<>();
        depth = Math.max(depth, sequence(tokens.take(), Context.ARGUMENT, args));
        end = close(")", "`,` or `)`");
      }
      Syntax access = new Syntax.Member(receiver.syntax(), member.text(), args, first.start(), end);
      receiver = nested(access, depth, member.start());
    }
    return receiver;
  }

  private Operand list(Token open) {
    List<Syntax> items = new ArrayList<>();
    int depth = sequence(open, Context.LIST_ITEM, items);
    Syntax tail = null;
    if (tokens.accept("|")) {
      Operand rest = term(Context.LIST_ITEM);
      tail = rest.syntax();
      depth = Math.max(depth, rest.depth());
    }
    int end = close("]", tail == null ? "`,`, `|` or `]`" : "`]` after the tail of the list");
    return items.isEmpty()
        ? named(Atom.NIL, open.start(), end)
        : nested(new Syntax.Items(items, tail, open.start(), end), depth, open.start());
  }

  /** A term in parentheses or braces. */
  private Operand enclosed(Token open) {
    int start = open.start();
    enter(open);
    if (open.is("(")) {
      Operand inner = term(Context.TERM);
      return new Operand(inner.syntax(), 0, inner.depth(), start, start, close(")", "`)`"));
    }
    if (tokens.peek().is("}")) {
      return named(Atom.of("{}"), start, close("}", "`}`"));
    }
    Operand inner = term(Context.TERM);
    Syntax braces = new Syntax.Application("{}", List.of(inner.syntax()), start, close("}", "`}`"));
    return nested(braces, inner.depth(), start);
  }

  /** Adds the terms, perhaps none, that follow a bracket, and returns their greatest depth. */
  private int sequence(Token open, Context context, List<Syntax> terms) {
    enter(open);
    int depth = 0;
    if (tokens.peek().type() != Type.CLOSE) {
      do {
        Operand term = term(context);
        terms.add(term.syntax());
        depth = Math.max(depth, term.depth());
      } while (tokens.accept(","));
    }
    return depth;
  }

  private void enter(Token open) {
    if (++openBrackets > TermReader.MAX_DEPTH) {
      throw tokens.tooDeep(open.start());
    }
  }

  private int close(String bracket, String expected) {
    if (!tokens.peek().is(bracket)) {
      throw tokens.unexpected("expected " + expected + " but found " + tokens.describeNext());
    }
    openBrackets--;
    return tokens.take().end();
  }

  private Operand nested(Syntax syntax, int depthOfParts, int offset) {
    if (depthOfParts >= TermReader.MAX_DEPTH) {
      throw tokens.tooDeep(offset);
    }
    return Operand.primary(syntax, depthOfParts + 1);
  }

  private SyntaxException operatorExpected(Token found) {
    String advice =
        found.is("(")
            ? "arguments follow an atom or a method's name, with no space between"
            : Spelling.unknownOperator(found.type() == Type.NAME ? found.text() : "", operators);
    return tokens.unexpected(
        "expected an operator but found " + tokens.describeNext() + "; " + advice);
  }

  private static Operand codes(Token token) {
    int start = token.start();
    int end = token.end();
    List<Syntax> items = new ArrayList<>();
    token.text().codePoints().forEach(c -> items.add(new Syntax.Constant(Int.of(c), start, end)));
    return items.isEmpty()
        ? constant(Atom.NIL, start, end)
        : Operand.primary(new Syntax.Items(items, null, start, end), 1);
  }

  private static Operand constant(Term value, int start, int end) {
    return Operand.primary(new Syntax.Constant(value, start, end), 0);
  }

  private static Term negate(Term number) {
    return number instanceof Real real
        ? Real.of(-real.value())
        : Terms.of(number.asBigInteger().negate());
  }
}
