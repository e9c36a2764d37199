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

  /** It is in no table, so that the word stays a plain atom wherever else it stands. */
  private static final Operator INSTANCEOF =
      new Operator("instanceof", Operator.Fixity.INFIX, 700, 699, 699);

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
    if (operator == null && next.is(INSTANCEOF.name())) {
      stack.pushOperator(INSTANCEOF, tokens.take());
      Token type = className();
      stack.pushOperand(
          Operand.primary(
              new Syntax.Typed(
                  Syntax.Typed.Use.TEST, type.text(), List.of(), type.start(), type.end()),
              0));
      return;
    }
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
      case VARIABLE -> {
        if (tokens.opensArgumentsAt(end)) {
          typed(Syntax.Typed.Use.PATTERN, token, start);
        } else {
          primary = Operand.primary(new Syntax.Variable(token.text(), start, end), 0);
        }
      }
      case NUMBER, STRING -> primary = Operand.constant(token.value(), start, end);
      case CODES -> primary = Operand.codes(token);
      case OPEN -> bracketed(token);
      default -> {
        Token next = tokens.peek();
        if (token.is("new") && isWord(next) && afterOperand(next) == null) {
          typed(Syntax.Typed.Use.NEW, className(), start);
        } else if (next.is("{") && next.start() == end) {
          checkNesting(tokens.take());
          fields(token, new ArrayList<>(), new ArrayList<>());
        } else {
          named(Atom.of(token.text()), start, end);
        }
      }
    }
  }

  private static boolean isWord(Token token) {
    return token.type() == Type.VARIABLE
        || (token.type() == Type.NAME && Chars.startsWord(token.text().codePointAt(0)));
  }

  /** Reads a name that may be qualified, as one token. */
  private Token className() {
    if (!isWord(tokens.peek())) {
      throw tokens.unexpected("expected the name of a class but found " + tokens.describeNext());
    }
    Token name = tokens.take();
    while (tokens.peek().type() == Type.MEMBER) {
      Token part = tokens.take();
      name = new Token(Type.NAME, name.text() + "." + part.text(), name.start(), part.end());
    }
    return name;
  }

  private void typed(Syntax.Typed.Use use, Token type, int start) {
    if (!tokens.opensArgumentsAt(type.end())) {
      throw tokens.unexpected("expected `(` right after the class's name, without type arguments");
    }
    arguments(
        args -> {
          Syntax typed =
              new Syntax.Typed(use, type.text(), Operand.trees(args), start, closeArguments());
          finish(typed, Operand.deepest(args), start);
        });
  }

  /** Reads on after the opening brace, or after a value, of <code>order{id: O}</code>. */
  private void fields(Token name, List<String> keys, List<Operand> values) {
    if (values.isEmpty() ? tokens.peek().is("}") : !tokens.accept(",")) {
      int end = close("}", "`,` or `}`");
      Syntax fields =
          new Syntax.Fields(name.text(), keys, Operand.trees(values), name.start(), end);
      finish(fields, Operand.deepest(values), name.start());
      return;
    }
    if (!isWord(tokens.peek()) && tokens.peek().type() != Type.QUOTED_NAME) {
      throw tokens.unexpected(
          "expected the name of an argument but found " + tokens.describeNext());
    }
    keys.add(tokens.take().text());
    close(":", "`:` and a space");
    term(
        Context.ARGUMENT,
        value -> {
          values.add(value);
          fields(name, keys, values);
        });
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
