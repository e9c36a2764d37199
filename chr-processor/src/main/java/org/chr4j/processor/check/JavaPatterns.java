package org.chr4j.processor.check;

import java.util.List;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.JavaLists;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Lowers the matching of Java's own values to tests: records, lists, null, {@code instanceof} and
 * {@code each}. So a pattern is planned and indexed as the same tests in a guard would be.
 */
record JavaPatterns(Block block) {
  /** Returns whether a tree takes a Java value apart, given the value that it is set beside. */
  boolean takesApart(Syntax tree, JavaType subject) {
    return hasRecord(tree) || (Trees.isList(tree) && types().isList(subject));
  }

  static boolean hasRecord(Syntax tree) {
    return Trees.nodes(tree).stream().anyMatch(Trees::isRecordPattern);
  }

  /**
   * Matches a value that is cheap to repeat.
   *
   * @param nullable whether it is a component for which null may be written
   */
  void match(Expr subject, boolean nullable, Syntax tree) {
    Expr value = Nulls.unchecked(subject);
    JavaType type = subject.type();
    if (block.isNew(tree)) {
      block.define(((Syntax.Variable) tree).name(), subject);
    } else if (nullable && Nulls.isLiteral(tree, type, block.context)) {
      block.require(Exprs.not(Exprs.isPresent(value)));
    } else if (Trees.isRecordPattern(tree)) {
      record(value, (Syntax.Typed) tree);
    } else if (Trees.isList(tree) && types().isList(type)) {
      requirePresent(subject);
      list(value, tree);
    } else if (type.isTerm() && !(tree instanceof Syntax.Variable)) {
      new Patterns(block).match(subject, tree);
    } else if (tree instanceof Syntax.Application || tree instanceof Syntax.Items) {
      throw block.context.error(
          Message.BAD_PATTERN,
          tree,
          block.context.textOf(tree)
              + " cannot match a value of type "
              + type
              + "; put a variable here and test it");
    } else {
      same(subject, tree);
    }
  }

  /** Lowers {@code X instanceof Foo}, and gives the variable that type if the test is to hold. */
  void instanceOf(Syntax goal, boolean holds) {
    Syntax left = Trees.argument(goal, 0);
    Expr value = block.name("value", Nulls.unchecked(new Values(block).natural(left)));
    Syntax.Typed name = (Syntax.Typed) Trees.argument(goal, 1);
    JavaType.Declared type = types().within(block.context.classOf(name), value.type());
    Expr test = typeTest(value, type, name);
    boolean stable = block.isGuard || block.isFixed(value);
    if (!stable) {
      block.context.noteUnstable(goal);
    }
    block.add(new Step.Test(holds ? test : Exprs.not(test), stable));
    if (holds && left instanceof Syntax.Variable variable) {
      block.define(variable.name(), narrowed(value, type));
    }
  }

  /** Lowers {@code each(X, Items)}. */
  void each(Syntax walk) {
    Syntax source = Trees.argument(walk, 1);
    Expr items = block.name("items", new Values(block).evaluated(source));
    JavaType element = items.type().isTerm() ? JavaType.TERM : types().elementOf(items.type());
    if (element == null) {
      throw block.context.error(
          Message.TYPE_MISMATCH,
          source,
          "an Iterable or a list",
          block.context.textOf(source) + " of type " + items.type());
    }
    if (items.type().isTerm()) {
      block.require(Exprs.test(Builtins.class, "isList", Reads.EVERYTHING, items));
    }
    String method = items.type().isTerm() ? "elementsOfTerm" : "elements";
    Expr list =
        block.name(
            "elements",
            Exprs.library(
                JavaLists.class, method, JavaTypes.ANY_LIST, Reads.EVERYTHING, Risk.NONE, items));
    Local position = new Local("position", Primitive.INT);
    block.add(new Step.Each(position, size(list)));
    Expr value = get(list, position.read(), element);
    Syntax pattern = Trees.argument(walk, 0);
    if (items.type().isTerm()) {
      Local term = new Local("element", JavaType.TERM);
      block.add(new Step.Let(term, value));
      if (block.isFixed(items)) {
        block.noteGround(term.read());
      }
      match(term.read(), false, pattern);
    } else {
      part(
          value,
          new Component("an element of " + block.context.textOf(source), element, false),
          pattern);
    }
  }

  /** Lowers the {@code X} of {@code X = order(...)}, given the values of the head's arguments. */
  void whole(Syntax.Variable variable, Symbol symbol, List<Expr> arguments) {
    JavaType.Declared record = symbol.record();
    Expr[] parts = arguments.stream().map(Nulls::unchecked).toArray(Expr[]::new);
    Expr value =
        record == null
            ? Exprs.total(Kind.RECORD, symbol.indicator(), JavaType.OBJECT, parts)
            : Exprs.ofClass(Kind.NEW, record, record.simpleName(), record, parts);
    if (block.isNew(variable)) {
      if (!variable.name().equals("_")) {
        block.alias(variable.name(), value);
      }
    } else if (record == null) {
      same(value, variable);
    } else {
      // Component by component, so that either head can be looked up from the other.
      Expr known = block.name("value", Nulls.unchecked(block.read(variable)));
      block.require(typeTest(known, record, variable));
      Expr typed = known.type().isTerm() ? block.name("value", narrowed(known, record)) : known;
      for (int i = 0; i < parts.length; i++) {
        Component part = symbol.parameters().get(i);
        Expr component = component(typed, record, part);
        block.require(
            part.type() instanceof Primitive
                ? Exprs.equal(component, parts[i])
                : Exprs.equalOrBothNull(component, parts[i]));
      }
    }
  }

  static Expr size(Expr list) {
    return Exprs.ofClass(Kind.CALL, JavaTypes.ANY_LIST, "size", Primitive.INT, list);
  }

  private void record(Expr value, Syntax.Typed pattern) {
    RuleContext context = block.context;
    JavaType.Declared type = types().within(context.classOf(pattern), value.type());
    List<Component> components = context.host().components(type);
    if (components == null) {
      throw context.error(
          Message.BAD_PATTERN,
          pattern,
          type.simpleName() + " is not a record; test for it with instanceof in the guard");
    } else if (components.size() != pattern.args().size()) {
      throw context.wrongArity(
          pattern, type.simpleName(), List.of(components.size()), pattern.args().size());
    }
    block.require(typeTest(value, type, pattern));
    Expr typed = value.type().isTerm() ? block.name("value", narrowed(value, type)) : value;
    for (int i = 0; i < components.size(); i++) {
      Component part = components.get(i);
      Component named =
          new Component(type.simpleName() + "." + part.name(), part.type(), part.nullable());
      part(component(typed, type, part), named, pattern.args().get(i));
    }
  }

  private void list(Expr list, Syntax tree) {
    JavaType element = Objects.requireNonNull(types().elementOf(list.type()));
    List<Syntax> items = tree instanceof Syntax.Items written ? written.items() : List.of();
    Syntax tail = tree instanceof Syntax.Items written ? written.tail() : null;
    Expr count = Exprs.integer(items.size(), Primitive.INT);
    block.require(
        tail == null
            ? Exprs.equal(size(list), count)
            : Exprs.infix(size(list), ">=", count, Primitive.BOOLEAN));
    Component part = new Component("an element of " + block.context.textOf(tree), element, false);
    for (int i = 0; i < items.size(); i++) {
      part(get(list, Exprs.integer(i, Primitive.INT), element), part, items.get(i));
    }
    if (tail != null) {
      Expr rest =
          Exprs.library(
              JavaLists.class, "drop", JavaTypes.ANY_LIST, Reads.NOTHING, Risk.NONE, list, count);
      JavaType type =
          list.type().erased().equals(JavaTypes.ANY_LIST.erased())
              ? list.type()
              : new JavaType.Declared("java.util", List.of("List"), List.of(element));
      match(block.name("rest", Exprs.cast(rest, type)), false, tail);
    }
  }

  /** Matches what has been taken out of a Java value, where nothing rules out null. */
  private void part(Expr value, Component part, Syntax tree) {
    if (tree instanceof Syntax.Variable variable && variable.name().equals("_")) {
      return;
    }
    JavaType hidden = block.context.host().hiddenPart(part.type());
    if (hidden != null) {
      throw block.context.error(Message.NOT_PUBLIC, tree, hidden);
    }
    String name = block.isNew(tree) ? ((Syntax.Variable) tree).name() : "part";
    if (part.type() instanceof Primitive) {
      match(block.name(name, value), false, tree);
    } else if (block.context.host().isAssignable(part.type(), JavaType.TERM)) {
      match(block.name(name, JavaCalls.admitted(Exprs.required(value, part.name()))), false, tree);
    } else {
      match(Exprs.required(block.name(name, value), part.name()), part.nullable(), tree);
    }
  }

  private void same(Expr subject, Syntax tree) {
    Expr other = new Values(block).beside(tree, Nulls.unchecked(subject));
    if (tree instanceof Syntax.Variable variable
        && subject.type().equals(JavaType.BIG_DECIMAL)
        && other.type().equals(JavaType.BIG_DECIMAL)) {
      block.context.report(Message.DECIMAL_EQUALS, tree, variable.name());
    }
    if (!Nulls.mayBeNull(subject) && !Nulls.mayBeNull(other)) {
      block.require(Exprs.equal(subject, other));
    } else if (Exprs.hashAlike(subject.type(), other.type())) {
      block.require(Exprs.equalOrBothNull(Nulls.unchecked(subject), Nulls.unchecked(other)));
    } else {
      requirePresent(subject);
      requirePresent(other);
      block.require(Exprs.equal(subject, other));
    }
  }

  private void requirePresent(Expr value) {
    if (Nulls.mayBeNull(value)) {
      block.require(Exprs.isPresent(Nulls.unchecked(value)));
    }
  }

  private Expr typeTest(Expr value, JavaType type, Syntax where) {
    if (value.type().isTerm() && !block.context.host().isAssignable(type, JavaType.TERM)) {
      block.await(Builtins.class, "isNonvar", Reads.OUTERMOST, value);
      return Exprs.holdsA(value, type);
    } else if (value.type().isTerm() || !block.context.host().mayOverlap(value.type(), type)) {
      throw block.context.error(
          Message.BAD_PATTERN,
          where,
          "a value of type " + value.type() + " cannot be tested for " + type);
    }
    String name = block.context.host().components(type) == null ? "" : Operator.OF_RECORD;
    return Exprs.ofClass(Kind.INSTANCE_OF, type, name, Primitive.BOOLEAN, value);
  }

  private Expr narrowed(Expr value, JavaType type) {
    if (value.type().isTerm()) {
      return Exprs.fromTerm(value, type, Risk.NONE);
    }
    return block.context.host().isAssignable(value.type(), type)
        ? value
        : Exprs.ofClass(Kind.COMPONENT, type, "", type, value);
  }

  private static Expr component(Expr value, JavaType record, Component part) {
    return Exprs.ofClass(Kind.COMPONENT, record, part.name(), part.type(), value);
  }

  private static Expr get(Expr list, Expr position, JavaType element) {
    return Exprs.cast(
        Exprs.ofClass(Kind.CALL, JavaTypes.ANY_LIST, "get", JavaType.OBJECT, list, position),
        element);
  }

  private JavaTypes types() {
    return new JavaTypes(block.context.host());
  }
}
