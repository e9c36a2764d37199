package org.chr4j.processor.check;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.Conjunction;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.Aggregator;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.view.Fold;
import org.jspecify.annotations.Nullable;

/** Lowers an aggregate, or an absence that is tracked, to a view and the steps that read it. */
record Aggregates(Block block) {
  private static final List<String> BUILT_IN =
      List.of("count", "sum", "avg", "min", "max", "list", "set");
  private static final JavaType FOLD = JavaType.of(Fold.class);

  /** What an aggregate folds and how, with the type of its result and whether there may be none. */
  private record Kind(Expr value, Expr fold, JavaType result, boolean partial) {}

  void lower(Conjunction.Aggregate aggregate) {
    Syntax whole = aggregate.over().whole();
    block.context.requireMode(whole, "an aggregate", Mode.PLAIN, Mode.ADAPTIVE);
    Block inside = block.branch();
    Conjunctions.Lowered over = members(aggregate.over(), inside);
    Kind kind = kind(aggregate, inside);
    Expr raw = read(aggregate.over(), block.context.textOf(whole), over, inside, kind);
    if (kind.partial()) {
      block.require(Exprs.isPresent(raw));
    }
    Expr result =
        kind.result() instanceof JavaType.Primitive primitive
            ? Exprs.cast(Exprs.cast(raw, primitive.boxed()), primitive)
            : Exprs.cast(raw, kind.result());
    boolean isUsersTerm = kind.result().isTerm() && !kind.fold().type().equals(FOLD);
    new Equations(block)
        .give(aggregate.result(), isUsersTerm ? JavaCalls.admitted(result) : result);
  }

  void absence(Conjunction absence, String text) {
    Block inside = block.branch();
    Conjunctions.Lowered over = members(absence, inside);
    Kind kind = new Kind(Exprs.TRUE, fold("absence"), JavaType.Primitive.BOOLEAN, false);
    Expr raw = read(absence, text, over, inside, kind);
    block.require(
        Exprs.cast(
            Exprs.cast(raw, JavaType.Primitive.BOOLEAN.boxed()), JavaType.Primitive.BOOLEAN));
  }

  private static Conjunctions.Lowered members(Conjunction syntax, Block inside) {
    inside.context.openViews++;
    Conjunctions.Lowered members = Conjunctions.lower(inside, syntax, nested -> true);
    inside.context.openViews--;
    return members;
  }

  private Expr read(
      Conjunction syntax, String text, Conjunctions.Lowered over, Block inside, Kind kind) {
    RuleContext context = block.context;
    List<Step> steps = Steps.concat(over.steps(), inside.steps());
    if (context.isAbandoned) {
      throw Rejection.silently();
    } else if (Steps.expressions(steps).anyMatch(part -> part.is(Operator.Kind.ASK))) {
      throw context.error(
          Message.BAD_AGGREGATE,
          syntax.whole(),
          "a used handler cannot be asked in an aggregate, nor in an absent beside one");
    }
    Set<Local> outer =
        block.variableNames().stream()
            .flatMap(name -> Objects.requireNonNull(block.valueOf(name)).locals().stream())
            .collect(Collectors.toSet());
    Separation parts =
        new Separation(
            context.views.size(), outer, view -> mayMissAHead(context.views.get(view), syntax));
    parts.separate(over.heads(), steps, kind.value());
    context.views.add(parts.view(text, context.rule, kind.fold()));
    Local raw = new Local("found", JavaType.OBJECT);
    parts.reading(raw).forEach(block::add);
    return raw.read();
  }

  /**
   * An absence overlooks the heads that it stands beside. Returns whether a view is one that could
   * meet a head of the conjunction, or of one around it.
   */
  private boolean mayMissAHead(View view, Conjunction inner) {
    Set<String> missed =
        view.members().heads().stream()
            .map(head -> head.symbol().name())
            .collect(Collectors.toSet());
    return view.fold().equals(fold("absence"))
        && block
            .context
            .rule
            .match()
            .nested()
            .filter(around -> around.nested().anyMatch(inner::equals))
            .flatMap(around -> around.heads().stream())
            .anyMatch(head -> missed.contains(Trees.name(head.constraint())));
  }

  private Kind kind(Conjunction.Aggregate aggregate, Block inside) {
    Syntax expression = aggregate.expression();
    String name = Objects.requireNonNull(Trees.name(aggregate.call()));
    if (expression == null) {
      return new Kind(Exprs.TRUE, fold("count"), JavaType.Primitive.LONG, false);
    }
    List<String> own = usersAggregates();
    if (own.contains(name)) {
      return users(aggregate.call(), name, expression, inside);
    }
    return switch (name) {
      case "sum", "avg" -> sum(expression, name.equals("avg"), inside);
      case "min", "max" -> extreme(expression, name.equals("max"), inside);
      case "list", "set" -> collection(expression, name.equals("set"), inside);
      default ->
          throw Message.UNKNOWN_METHOD
              .at(block.context.at(aggregate.call()), "or aggregate " + name)
              .and(
                  "your own is a public static method that takes nothing and returns an Aggregator")
              .suggesting(name, Stream.concat(BUILT_IN.stream(), own.stream()).toList())
              .reject();
    };
  }

  private static Kind sum(Syntax expression, boolean averages, Block inside) {
    Expr value = number(expression, inside);
    JavaType type = value.type();
    if (JavaArithmetic.isObject(value)
        && !type.equals(JavaType.BIG_DECIMAL)
        && !type.equals(JavaType.of(Duration.class))) {
      throw Arithmetic.notANumber(inside, expression, type);
    }
    JavaType result =
        averages && !JavaArithmetic.isObject(value) ? JavaType.Primitive.DOUBLE : type;
    return new Kind(
        value, fold("sum", Exprs.classOf(boxed(type)), truth(averages)), result, averages);
  }

  private static Kind extreme(Syntax expression, boolean greatest, Block inside) {
    Expr value = value(expression, inside);
    if (!isOrdered(value.type(), inside)) {
      throw inside.context.error(
          Message.TYPE_MISMATCH,
          expression,
          "a Comparable",
          inside.context.textOf(expression) + " of type " + value.type());
    }
    return new Kind(value, fold("extreme", truth(greatest)), value.type(), true);
  }

  private static Kind collection(Syntax expression, boolean distinct, Block inside) {
    Expr value = value(expression, inside);
    JavaType type = value.type();
    Expr fold =
        fold("collect", truth(type.isTerm()), truth(isOrdered(type, inside)), truth(distinct));
    JavaType collection =
        new JavaType.Declared(
            "java.util", List.of(distinct ? "Set" : "List"), List.of(boxed(type)));
    return new Kind(value, fold, type.isTerm() ? type : collection, false);
  }

  private Kind users(Syntax call, String name, Syntax expression, Block inside) {
    Expr maker =
        new JavaCalls(block.branch())
            .value(new Syntax.Application(name, List.of(), call.start(), call.end()));
    JavaType taken = null;
    JavaType result = null;
    // Of a class's own methods, the most specific are those that implement the interface's.
    for (JavaMember method : block.context.host().methods((JavaType.Declared) maker.type())) {
      if (method.name().equals("remove") && method.parameters().size() == 1) {
        taken = narrower(taken, method.parameters().get(0));
      } else if (method.name().equals("result") && method.parameters().isEmpty()) {
        result = narrower(result, method.type());
      }
    }
    JavaType type = Objects.requireNonNull(taken);
    Expr value = new Values(inside).passed(expression, type);
    JavaType given = Objects.requireNonNull(result);
    return new Kind(
        type.isTerm() ? Separation.snapshot(value) : value,
        maker,
        block.context.host().isAssignable(given, JavaType.TERM)
            ? JavaType.TERM
            : Objects.requireNonNullElse(given.unboxed(), given),
        true);
  }

  private JavaType narrower(@Nullable JavaType known, JavaType other) {
    return other instanceof JavaType.Primitive
            || (known != null && !block.context.host().isAssignable(other, known))
        ? Objects.requireNonNullElse(known, boxed(other))
        : other;
  }

  private List<String> usersAggregates() {
    return new JavaCalls(block)
        .hostMethods().stream()
            .filter(
                method ->
                    method.isStatic()
                        && method.parameters().isEmpty()
                        && method.type() instanceof JavaType.Declared
                        && block
                            .context
                            .host()
                            .isAssignable(method.type().erased(), JavaType.of(Aggregator.class)))
            .map(JavaMember::name)
            .toList();
  }

  private static Expr number(Syntax expression, Block inside) {
    Expr value = new Arithmetic(inside).number(expression);
    return value instanceof Expr.Constant
        ? new Coercion(inside).convert(value, Numerics.kind(value), expression)
        : value;
  }

  /** Arithmetic is evaluated and a method is called; anything else is taken as it is. */
  private static Expr value(Syntax expression, Block inside) {
    if (Arithmetic.isFunction(expression)) {
      return number(expression, inside);
    }
    JavaCalls calls = new JavaCalls(inside);
    Expr value =
        expression instanceof Syntax.Application && calls.isHostMethod(expression)
            ? calls.value(expression)
            : new Values(inside).natural(expression);
    return value.type().isTerm() ? Separation.snapshot(value) : value;
  }

  private static boolean isOrdered(JavaType type, Block block) {
    return type.isTerm() || new JavaTypes(block.context.host()).isComparable(boxed(type));
  }

  private static JavaType boxed(JavaType type) {
    return type instanceof JavaType.Primitive primitive ? primitive.boxed() : type;
  }

  private static Expr truth(boolean value) {
    return value ? Exprs.TRUE : Exprs.FALSE;
  }

  private static Expr fold(String name, Expr... arguments) {
    return Exprs.library(
        Fold.class, name, FOLD, Operator.Reads.NOTHING, Operator.Risk.NONE, arguments);
  }
}
