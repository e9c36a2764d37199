package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Conjunction;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;

/** Lowers heads, and the trees that guards match. */
final class Patterns {
  final Block block;

  /** The Java types that variables get from the typed arguments they stand in. */
  private final Map<String, JavaType> types = new HashMap<>();

  /** What is matched once all plain variables have their values, as it would be in a guard. */
  private record Deferred(Syntax tree, Runnable match) {}

  private final List<Deferred> deferred = new ArrayList<>();

  Patterns(Block block) {
    this.block = block;
  }

  /** Lowers a conjunction of heads, and declares their variables. */
  List<Head> heads(List<RuleSyntax.Head> heads) {
    IdentityHashMap<RuleSyntax.Head, Symbol> symbols = new IdentityHashMap<>();
    for (RuleSyntax.Head head : heads) {
      block.attempt(head.constraint(), () -> symbols.put(head, typed(head)));
    }
    List<Head> lowered = new ArrayList<>();
    for (RuleSyntax.Head head : heads) {
      Symbol symbol = symbols.get(head);
      if (symbol != null) {
        block.attempt(head.constraint(), () -> lowered.add(head(head, symbol)));
      }
    }
    return List.copyOf(lowered);
  }

  /**
   * Returns the tests that the heads do not make themselves, and then those of the walks and the
   * aggregates.
   */
  List<Rule.Condition> leftOver(Conjunction syntax) {
    List<Rule.Condition> conditions = new ArrayList<>();
    if (!block.steps().isEmpty()) {
      conditions.add(new Rule.Condition("the heads' shared variables agree", block.takeSteps()));
    }
    Stream.concat(
            syntax.walks().stream()
                .map(walk -> new Deferred(walk, () -> new JavaPatterns(block).each(walk))),
            syntax.aggregates().stream()
                .map(
                    one ->
                        new Deferred(one.over().whole(), () -> new Aggregates(block).lower(one))))
        .sorted(Comparator.comparingInt(part -> part.tree().start()))
        .forEachOrdered(deferred::add);
    for (Deferred part : deferred) {
      block.attempt(part.tree(), part.match());
      if (!block.steps().isEmpty()) {
        conditions.add(new Rule.Condition(block.context.textOf(part.tree()), block.takeSteps()));
      }
    }
    return conditions;
  }

  /** Matches a term that a local holds, and gives values to the new variables of the tree. */
  void match(Expr subject, Syntax tree) {
    Set<Local> bound = new HashSet<>();
    block
        .variableNames()
        .forEach(name -> bound.addAll(Objects.requireNonNull(block.valueOf(name)).locals()));
    List<Step> steps = new ArrayList<>();
    Matching.match(subject, pattern(tree), bound, steps);
    steps.forEach(block::add);
    if (block.isFixed(subject)) {
      steps.forEach(step -> step.outputs().forEach(local -> block.noteGround(local.read())));
    }
    deferred.forEach(part -> part.match().run());
  }

  private Symbol typed(RuleSyntax.Head head) {
    Symbol symbol = symbol(head);
    List<Syntax> arguments = Trees.arguments(head.constraint());
    for (int i = 0; i < arguments.size(); i++) {
      JavaType type = symbol.type(i);
      if (arguments.get(i) instanceof Syntax.Variable variable) {
        block.context.inHeads.merge(
            variable.name(), type, (first, next) -> first.isTerm() ? next : first);
      }
      if (arguments.get(i) instanceof Syntax.Variable variable
          && !variable.name().equals("_")
          && !type.isTerm()
          && !symbol.parameters().get(i).nullable()) {
        if (type.equals(JavaType.BIG_DECIMAL)
            && (types.containsKey(variable.name()) || !block.isNew(variable))) {
          block.context.report(Message.DECIMAL_EQUALS, variable, variable.name());
        }
        JavaType earlier = types.getOrDefault(variable.name(), type);
        JavaType common = new Values(block).commonType(earlier, type);
        if (common == null) {
          throw block.context.error(
              Message.TYPE_MISMATCH, variable, type, variable.name() + " of type " + earlier);
        }
        types.put(variable.name(), common);
      }
    }
    return symbol;
  }

  private Symbol symbol(RuleSyntax.Head head) {
    RuleContext context = block.context;
    Syntax constraint = head.constraint();
    Declarations declarations = context.checker.declarations();
    String indicator = Trees.indicator(constraint);
    Symbol symbol = declarations.find(indicator);
    if (symbol == null) {
      if (new Goals(context).usedBy(indicator) != null) {
        throw context.error(
            Message.BAD_HEAD,
            constraint,
            indicator + " belongs to a used handler; ask it in the guard");
      }
      context.rejectWrongArity(constraint);
      Problem unknown = Message.UNKNOWN_CONSTRAINT.at(context.at(constraint), indicator);
      throw Habits.explain(unknown, constraint, declarations.indicators(), List.of()).reject();
    }
    if (head.negated()) {
      context.requireClassicalNegation(constraint, constraint);
    }
    return head.negated() ? symbol.as(Symbol.Variant.NEGATIVE) : symbol;
  }

  private Head head(RuleSyntax.Head head, Symbol symbol) {
    List<Pattern> patterns = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Syntax argument : Trees.arguments(head.constraint())) {
      Component parameter = symbol.parameters().get(patterns.size());
      JavaType type = parameter.type();
      rejectCalls(argument, type);
      boolean isWildcard =
          argument instanceof Syntax.Variable variable && variable.name().equals("_");
      if (head.whole() != null || (!isWildcard && isDeferred(argument, parameter))) {
        String name =
            argument instanceof Syntax.Variable variable && !isWildcard
                ? variable.name()
                : parameter.name().toLowerCase(Locale.ROOT);
        Local local = new Local(name, type);
        String owner = symbol.record() == null ? symbol.name() : symbol.record().simpleName();
        Expr value =
            parameter.nullable()
                ? Exprs.required(local.read(), owner + "." + parameter.name())
                : local.read();
        deferred.add(
            new Deferred(
                argument,
                () -> new JavaPatterns(block).match(value, parameter.nullable(), argument)));
        patterns.add(new Pattern.Variable(local));
        values.add(value);
      } else if (type.isTerm()) {
        patterns.add(apart(pattern(argument)));
      } else {
        patterns.add(
            argument instanceof Syntax.Variable ? pattern(argument) : literal(argument, type));
      }
    }
    Syntax.Variable whole = head.whole();
    if (whole != null) {
      deferred.add(new Deferred(whole, () -> new JavaPatterns(block).whole(whole, symbol, values)));
    }
    return new Head(symbol, List.copyOf(patterns), head.removed(), head.passive());
  }

  private void rejectCalls(Syntax argument, JavaType type) {
    for (Syntax node : Trees.nodes(argument)) {
      boolean isCall =
          node instanceof Syntax.Member member
              ? member.args() != null
              : node instanceof Syntax.Application call
                  ? call.args().isEmpty() || (!type.isTerm() && node == argument)
                  : node instanceof Syntax.Typed && !Trees.isRecordPattern(node);
      if (isCall) {
        throw block.context.error(
            Message.BAD_HEAD,
            node,
            "a head only matches; put a variable here and test it in the guard");
      }
    }
  }

  private boolean isDeferred(Syntax argument, Component parameter) {
    return parameter.nullable()
        || Trees.isRecordPattern(argument)
        || isComputed(argument)
        || (Trees.isList(argument) && new JavaTypes(block.context.host()).isList(parameter.type()));
  }

  /** Holds of a variable that may be null, or that stands for a head's record. */
  private boolean isComputed(Syntax tree) {
    return tree instanceof Syntax.Variable variable
        && block.valueOf(variable.name()) instanceof Expr.Apply;
  }

  /**
   * The term 1 stands for an Integer and for a Long, so it cannot give an Object variable its
   * value. Such a variable's place in a term gets its own, and a test compares the two as terms.
   */
  private Pattern apart(Pattern pattern) {
    if (pattern instanceof Pattern.Structure structure) {
      return new Pattern.Structure(
          structure.name(), structure.arguments().stream().map(this::apart).toList());
    }
    if (!(pattern instanceof Pattern.Variable variable)
        || !holdsAnyBox(variable.local().type(), block)) {
      return pattern;
    }
    Local term = new Local(variable.local().name(), JavaType.TERM);
    block.require(Exprs.equal(term.read(), variable.local().read()));
    return new Pattern.Variable(term);
  }

  static boolean holdsAnyBox(JavaType type, Block block) {
    return type.unboxed() == null
        && block.context.host().isAssignable(JavaType.Primitive.LONG.boxed(), type.erased());
  }

  private Pattern literal(Syntax syntax, JavaType type) {
    if (syntax instanceof Syntax.Items
        && new JavaTypes(block.context.host()).elementOf(type) != null) {
      throw block.context.error(
          Message.BAD_PATTERN,
          syntax,
          "a list pattern cannot match a value of type "
              + type
              + "; declare it as a List, or walk it with each(X, Items)");
    }
    Expr value = constant(syntax);
    Expr converted = new Coercion(block).convert(value, type, syntax);
    return new Pattern.Same(Values.isBoxedLoosely(value, type) ? value : converted);
  }

  private Expr constant(Syntax syntax) {
    for (Syntax node : Trees.nodes(syntax)) {
      if (node instanceof Syntax.Variable variable && !block.isNew(variable)) {
        throw block.context.error(
            Message.BAD_HEAD, syntax, "a head only matches; test this in the guard");
      }
    }
    Block scratch = block.branch();
    Expr value = new Values(scratch).natural(syntax);
    if (!scratch.steps().isEmpty()) {
      throw block.context.error(
          Message.BAD_HEAD, syntax, "a head only matches; test this in the guard");
    }
    return value;
  }

  /** Lowers a tree that a term must match, and declares its new variables. */
  private Pattern pattern(Syntax syntax) {
    if (Trees.isRecordPattern(syntax) || isComputed(syntax)) {
      Local part = new Local("part", JavaType.TERM);
      deferred.add(
          new Deferred(syntax, () -> new JavaPatterns(block).match(part.read(), false, syntax)));
      return new Pattern.Variable(part);
    }
    if (syntax instanceof Syntax.Variable variable) {
      return variable(variable.name());
    }
    if (Values.isGround(syntax)) {
      return new Pattern.Same(new Values(block).natural(syntax));
    }
    if (syntax instanceof Syntax.Items list) {
      Sizes.check(
          list.items().size(), Sizes.NESTING, "elements in a list pattern", block.context.at(list));
      List<Pattern> items = list.items().stream().map(this::pattern).toList();
      Syntax tail = list.tail();
      Pattern rest = tail == null ? new Pattern.Same(new Expr.Constant(Atom.NIL)) : pattern(tail);
      for (int i = items.size() - 1; i >= 0; i--) {
        rest = new Pattern.Structure(Compound.CONS, List.of(items.get(i), rest));
      }
      return rest;
    }
    if (syntax instanceof Syntax.Application application && !application.args().isEmpty()) {
      List<Pattern> arguments = new ArrayList<>();
      for (Syntax argument : application.args()) {
        arguments.add(pattern(argument));
      }
      return new Pattern.Structure(application.name(), List.copyOf(arguments));
    }
    return new Pattern.Same(constant(syntax));
  }

  private Pattern variable(String name) {
    if (name.equals("_")) {
      return new Pattern.Wildcard();
    }
    Expr value = block.valueOf(name);
    if (value == null) {
      Local local = new Local(name, types.getOrDefault(name, JavaType.TERM));
      block.declare(local);
      return new Pattern.Variable(local);
    }
    return value instanceof Expr.Read read
        ? new Pattern.Variable(read.local())
        : new Pattern.Same(value);
  }
}
