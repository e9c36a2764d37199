package org.chr4j.processor.random.values;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;

/**
 * A random program on Java values. Its propagations come before its removals. In plain mode {@code
 * drop(Id)} removes a fact, and a fact of the last relation goes when it has tried all rules.
 */
final class ValueProgram {
  private static final List<Type> THEMES =
      List.of(
          Type.DECIMAL,
          Type.DECIMAL,
          Type.DECIMAL,
          Type.TEXT,
          Type.DATE,
          Type.INSTANT,
          Type.TIER,
          Type.SHAPE,
          Type.SHAPE,
          Type.MAYBE,
          Type.MAYBE,
          Type.SHAPES,
          Type.SHAPES,
          Type.LONGS,
          Type.LONGS,
          Type.OBJECT,
          Type.TERM,
          Type.ROW,
          Type.ROW);

  final Mode mode;
  final List<Relation> relations = new ArrayList<>();
  final List<ValueRule> rules = new ArrayList<>();
  private final Dice dice;
  private final List<Type> results = new ArrayList<>();

  ValueProgram(Dice dice, Mode mode) {
    this.dice = dice;
    this.mode = mode;
    // With few types, variables are shared and compared more often.
    List<Type> types = List.of(Type.LONG, dice.pick(THEMES), dice.pick(THEMES), dice.pick(THEMES));
    for (int i = 0; i < 4; i++) {
      List<Type> own = Stream.generate(() -> dice.pick(types)).limit(1 + dice.below(3)).toList();
      relations.add(new Relation("c" + i, own, dice.percent(50)));
    }
    types.forEach(type -> results.add(type == Type.ROW ? Type.TERM : type));
    for (int n = 3 + dice.below(3); n > 0; n--) {
      addPropagation();
    }
    for (int n = dice.below(3); n > 0; n--) {
      addRemoval();
    }
    // Rules on one head, which differ in their patterns, can be chosen by a dispatch.
    for (int n = dice.percent(35) ? 4 : 0; n > 0; n--) {
      add(List.of(Iterables.getLast(relations)), 0, List.of());
    }
  }

  boolean isTransient(Relation relation) {
    return mode == Mode.PLAIN && relation.equals(Iterables.getLast(relations));
  }

  String source(String name) {
    List<String> lines = new ArrayList<>();
    rules.forEach(rule -> lines.add(rule.text()));
    for (Relation relation : mode == Mode.PLAIN ? relations : List.<Relation>of()) {
      String format =
          isTransient(relation) ? "%s{id: _} <=> true." : "drop(I), %s{id: I} <=> true.";
      lines.add(format.formatted(relation.name()));
    }
    String out =
        IntStream.range(0, results.size())
            .mapToObj(i -> ", " + results.get(i).declared + " p" + i)
            .collect(Collectors.joining("", "out(int rule, Term ids", ")"));
    return """
        package batch;
        import java.math.BigDecimal;
        import java.time.*;
        import java.util.List;
        import org.chr4j.annotations.*;
        import org.chr4j.processor.random.Tier;
        import org.chr4j.processor.random.values.Shape;
        import org.chr4j.runtime.term.Term;
        import org.jspecify.annotations.Nullable;
        @Handler(modes = Mode.%s, imports = {Shape.class, Tier.class, Shape.Dot.class,
            Shape.Tag.class, Shape.Pair.class, Shape.Box.class})
        %s%spublic class %s {
        %s}
        """
        .formatted(
            mode,
            declarations(false),
            Batch.annotations(List.of(out, "drop(long id)"), String.join("\n", lines)),
            name,
            declarations(true));
  }

  private String declarations(boolean records) {
    return relations.stream()
        .filter(relation -> relation.isRecord() == records)
        .map(relation -> relation.declaration() + "\n")
        .collect(Collectors.joining());
  }

  private void addPropagation() {
    int count = dice.pick(List.of(1, 2, 2, 2, 3, 3));
    add(pick(relations, count), count, relations.subList(0, 3));
  }

  /** Only the first relation is negated, and never removed, so that removals do not nest. */
  private void addRemoval() {
    List<Relation> heads = new ArrayList<>(pick(relations, dice.below(2)));
    int kept = heads.size();
    heads.addAll(pick(relations.subList(1, 4), dice.percent(25) ? 2 : 1));
    if (dice.percent(60) && !heads.contains(Iterables.getLast(relations))) {
      heads.add(Iterables.getLast(relations));
    }
    add(heads, kept, relations.subList(0, 1));
  }

  private List<Relation> pick(List<Relation> from, int count) {
    return Stream.generate(() -> dice.pick(from)).limit(count).toList();
  }

  private void add(List<Relation> matched, int kept, List<Relation> negatable) {
    Scope scope = new Scope();
    Heads heads = new Heads(dice, scope);
    List<String> ids = new ArrayList<>();
    List<Condition> parts = new ArrayList<>();
    for (Relation relation : matched) {
      ids.add("I" + ids.size());
      Condition head = heads.constraint(relation, Iterables.getLast(ids));
      boolean firstRemoved = kept > 0 && ids.size() == kept + 1;
      parts.add(firstRemoved ? parts.remove(parts.size() - 1).then(" \\ ", head) : head);
      parts.addAll(heads.walks(60));
    }
    if (mode == Mode.PLAIN && !negatable.isEmpty() && dice.percent(30)) {
      parts.add(heads.absence(negatable));
    }
    String arrow = kept < matched.size() ? " <=> " : " ==> ";
    boolean guarded = dice.percent(matched.size() == 2 ? 80 : 60);
    Condition left = Condition.all(parts);
    Condition condition = guarded ? left.then(arrow, new Guards(dice, scope).guard()) : left;
    Body body = body(scope, ids);
    String text =
        "r%d @ %s%s%s.".formatted(rules.size(), condition, guarded ? " | " : arrow, body.text());
    rules.add(new ValueRule(rules.size(), text, matched.size(), kept, condition, body.result()));
  }

  private record Body(String text, Function<Frame, List<Object>> result) {}

  private Body body(Scope scope, List<String> ids) {
    Body body = dice.percent(20) ? conditional(scope, ids) : tell(scope, ids);
    if (mode != Mode.PLAIN || !dice.percent(ids.size() > 2 ? 70 : 30)) {
      return body;
    }
    // A choice suspends the loops over the heads, which must then go on where they were.
    String format =
        dice.pick("%s, (fail ; true)", "(fail ; true), %s", "(%s ; fail)", "(%1$s, fail ; %1$s)");
    return new Body(format.formatted(body.text()), body.result());
  }

  private Body conditional(Scope scope, List<String> ids) {
    Scope inner = scope.inner();
    if (mode == Mode.SAT) {
      // A body cannot wait for a term, so this mode refuses to ask about one there.
      inner.values(Type.TERM::equals).forEach(inner::narrow);
    }
    Condition test = new Guards(dice, inner).test(0);
    Body then = tell(inner, ids);
    Body otherwise = tell(scope, ids);
    return new Body(
        "(%s -> %s ; %s)".formatted(test, then.text(), otherwise.text()),
        frame -> (test.holds(frame) ? then : otherwise).result().apply(frame));
  }

  private Body tell(Scope scope, List<String> ids) {
    Expressions expressions = new Expressions(dice, scope);
    List<Expression> values = results.stream().map(type -> expressions.argument(type, 2)).toList();
    String format =
        dice.percent(25)
            ? "out{p1: %4$s, rule: %1$d, p3: %6$s, p0: %3$s, ids: %2$s, p2: %5$s}"
            : "out(%d, %s, %s, %s, %s, %s)";
    Object[] arguments = Stream.concat(Stream.of(rules.size(), ids), values.stream()).toArray();
    return new Body(format.formatted(arguments), frame -> Expression.values(values, frame));
  }
}
