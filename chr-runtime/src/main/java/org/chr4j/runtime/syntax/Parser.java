package org.chr4j.runtime.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.chr4j.runtime.syntax.Token.Type;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Parses one clause without recursion: an opening bracket pushes a {@link Level} that says what to
 * do with the term inside. Recursive descent took a kilobyte of stack per bracket once compiled.
 */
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

  /** A term that is being read, and what follows once it has ended. */
  private record Level(Context context, OperatorStack stack, Consumer<Operand> then) {}

  private final ClauseTokens tokens;
  private final Operators operators;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** A term that becomes the next operand of the innermost level, unless a member follows it. */
  private @Nullable Operand primary;

  Parser(ClauseTokens tokens, Operators operators) {
    this.tokens = tokens;
    this.operators = operators;
  }

  Syntax clause() {
    List<Operand> clause = new ArrayList<>(1);
    term(Context.TERM, clause::add);
    while (!levels.isEmpty()) {
      step(levels.getFirst());
    }
    if (!tokens.peek().endsClause()) {
      throw tokens.unexpected(tokens.describeNext() + " closes no bracket");
    }
    return clause.get(0).syntax();
  }

  private void term(Context context, Consumer<Operand> then) {
    levels.push(new Level(context, new OperatorStack(tokens, operators), then));
  }

  private void step(Level level) {
    Token next = tokens.peek();
    Operand finished = primary;
    primary = null;
    if (finished != null && next.type() == Type.MEMBER) {
      member(finished, tokens.take());
    } else if (finished != null) {
      level.stack().pushOperand(finished);
    } else if (level.stack().needsOperand() && next.startsTerm()) {
      operandOrPrefix(level.stack());
    } else {
      operatorOrEnd(level, next);
    }
  }

  private void operatorOrEnd(Level level, Token next) {
    OperatorStack stack = level.stack();
    stack.dispenseWithOperand();
    if (stack.needsOperand()) {
      String advice =
          next.is("|") ? "a bar follows a guard, and \"or\" is written `;`" : tokens.javaAdvice();
      throw tokens.unexpected(
          "expected a term but found "
              + tokens.describeNext()
              + (advice == null ? "" : "; " + advice));
    }
    if (level.context().isEndedBy(next)) {
      levels.pop().then().accept(stack.finish());
      return;
    }
    Operator operator = afterOperand(next);
    if (operator == null) {
      throw operatorExpected(next);
    }
    stack.pushOperator(operator, tokens.take());
  }

  private void operandOrPrefix(OperatorStack stack) {
    Token token = tokens.take();
    if (token.type() == Type.NAME && !tokens.opensArgumentsAt(token.end())) {
      Token next = tokens.peek();
      if (token.is("-") && next.type() == Type.NUMBER && next.start() == token.end()) {
        stack.pushOperand(
            Operand.constant(negate(tokens.take().value()), token.start(), next.end()));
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
    startPrimary(token);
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

  private void startPrimary(Token token) {
    int start = token.start();
    int end = token.end();
    switch (token.type()) {
      case VARIABLE -> primary = Operand.primary(new Syntax.Variable(token.text(), start, end), 0);
      case NUMBER, STRING -> primary = Operand.constant(token.value(), start, end);
      case CODES -> primary = Operand.codes(token);
      case OPEN -> bracketed(token);
      default -> named(Atom.of(token.text()), start, end);
    }
  }

  private void bracketed(Token open) {
    int start = open.start();
    checkNesting(open);
    if (open.is("(")) {
      term(Context.TERM, inner -> primary = inner.parenthesized(start, close(")", "`)`")));
    } else if (open.is("{") && tokens.peek().is("}")) {
      named(Atom.of("{}"), start, tokens.take().end());
    } else if (open.is("{")) {
      term(Context.TERM, inner -> apply("{}", List.of(inner), start, close("}", "`}`")));
    } else if (tokens.peek().is("]")) {
      named(Atom.NIL, start, tokens.take().end());
    } else {
      sequence(Context.LIST_ITEM, new ArrayList<>(), items -> listTail(items, start));
    }
  }

  private void named(Atom name, int start, int nameEnd) {
    if (tokens.opensArgumentsAt(nameEnd)) {
      arguments(args -> apply(name.name(), args, start, closeArguments()));
    } else {
      primary = Operand.constant(name, start, nameEnd);
    }
  }

  private void apply(String name, List<Operand> args, int start, int end) {
    Syntax application = new Syntax.Application(name, Operand.trees(args), start, end);
    finish(application, Operand.deepest(args), start);
  }

  private void member(Operand receiver, Token member) {
    Syntax target = receiver.syntax();
    String name = member.text();
    if (!tokens.opensArgumentsAt(member.end())) {
      Syntax field = new Syntax.Member(target, name, null, receiver.start(), member.end());
      finish(field, receiver.depth(), member.start());
      return;
    }
    arguments(
        args -> {
          int end = closeArguments();
          Syntax call = new Syntax.Member(target, name, Operand.trees(args), receiver.start(), end);
          finish(call, Math.max(receiver.depth(), Operand.deepest(args)), member.start());
        });
  }

  private void listTail(List<Operand> items, int start) {
    List<Syntax> trees = Operand.trees(items);
    int depth = Operand.deepest(items);
    if (!tokens.accept("|")) {
      finish(new Syntax.Items(trees, null, start, close("]", "`,`, `|` or `]`")), depth, start);
      return;
    }
    term(
        Context.LIST_ITEM,
        tail -> {
          int end = close("]", "`]` after the tail of the list");
          Syntax list = new Syntax.Items(trees, tail.syntax(), start, end);
          finish(list, Math.max(depth, tail.depth()), start);
        });
  }

  private void arguments(Consumer<List<Operand>> then) {
    checkNesting(tokens.take());
    if (tokens.peek().is(")")) {
      then.accept(List.of());
    } else {
      sequence(Context.ARGUMENT, new ArrayList<>(), then);
    }
  }

  /** Reads one or more terms with commas between them. */
  private void sequence(Context context, List<Operand> terms, Consumer<List<Operand>> then) {
    term(
        context,
        term -> {
          terms.add(term);
          if (tokens.accept(",")) {
            sequence(context, terms, then);
          } else {
            then.accept(terms);
          }
        });
  }

  private void checkNesting(Token open) {
    if (levels.size() > TermReader.MAX_DEPTH) {
      throw tokens.tooDeep(open.start());
    }
  }

  private int closeArguments() {
    return close(")", "`,` or `)`");
  }

  private int close(String bracket, String expected) {
    if (!tokens.peek().is(bracket)) {
      throw tokens.unexpected("expected " + expected + " but found " + tokens.describeNext());
    }
    return tokens.take().end();
  }

  private void finish(Syntax syntax, int depthOfParts, int offset) {
    if (depthOfParts >= TermReader.MAX_DEPTH) {
      throw tokens.tooDeep(offset);
    }
    primary = Operand.primary(syntax, depthOfParts + 1);
  }

  private SyntaxException operatorExpected(Token found) {
    String advice = tokens.javaAdvice();
    if (advice == null) {
      advice =
          found.is("(")
              ? "arguments follow an atom or a method's name, with no space between"
              : Spelling.unknownOperator(found.type() == Type.NAME ? found.text() : "", operators);
    }
    return tokens.unexpected(
        "expected an operator but found " + tokens.describeNext() + "; " + advice);
  }

  private static Term negate(Term number) {
    return number instanceof Real real
        ? Real.of(-real.value())
        : Terms.of(number.asBigInteger().negate());
  }
}
