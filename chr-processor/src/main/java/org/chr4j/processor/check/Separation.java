package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.view.Groups;
import org.chr4j.runtime.view.Reading;
import org.chr4j.runtime.view.ViewValues;

/**
 * Sorts the steps of an aggregate by what they depend on, so that its matches can be kept once for
 * all readers. Those on the members alone go into the view, and those on the reader alone before
 * the reading. Of the rest, equations become the key, bounds the window, and all else a filter.
 */
final class Separation {

  private static final Expr NONE = Exprs.nullOf(JavaType.OBJECT);

  private final int number;
  private final Set<Local> outer;
  private final Predicate<Integer> needsOwnHeads;
  private final Set<Local> inner = new HashSet<>();

  /** What stands for a local: a head's own variable for a key, or a constant for its name. */
  private final Map<Local, Expr> replacements = new HashMap<>();

  private final List<Head> heads = new ArrayList<>();
  private final List<Step> ofMembers = new ArrayList<>();
  private final List<Step> ofReader = new ArrayList<>();
  private final List<Step> filter = new ArrayList<>();
  private final List<Expr> memberKey = new ArrayList<>();
  private final List<Expr> readerKey = new ArrayList<>();
  private final List<Expr> given = new ArrayList<>();
  private final Window window = new Window(this::isInner, this::isOuter);
  private int keyKnownAt;
  private int rankKnownAt;

  /** Whether a step on the members alone is in the filter, which may be there to protect it. */
  private boolean deferring;

  /**
   * Starts on the view with the number, given the locals that its reader has.
   *
   * @param needsOwnHeads the views that would give another answer beside the reader's heads
   */
  Separation(int number, Set<Local> outer, Predicate<Integer> needsOwnHeads) {
    this.number = number;
    this.needsOwnHeads = needsOwnHeads;
    this.outer = new HashSet<>(outer);
  }

  /** Returns a term as it is now, which later bindings and rollbacks leave alone. */
  static Expr snapshot(Expr term) {
    return Exprs.library(
        Terms.class, "resolve", JavaType.TERM, Operator.Reads.EVERYTHING, Operator.Risk.NONE, term);
  }

  void separate(List<Head> written, List<Step> steps, Expr value) {
    List<Step> shared = new ArrayList<>();
    Map<Local, Local> own = new HashMap<>();
    for (Head head : written) {
      List<Pattern> patterns = new ArrayList<>();
      for (Pattern argument : head.arguments()) {
        patterns.add(closed(argument, head.symbol().type(patterns.size()), own, shared));
      }
      heads.add(head.with(patterns));
      inner.addAll(heads.get(heads.size() - 1).variables());
    }
    shared.forEach(this::sort);
    own.forEach(
        (theirs, mine) -> {
          if (theirs.type().equals(mine.type())) {
            replacements.put(theirs, mine.read());
          }
        });
    steps.forEach(step -> sort(replaced(step)));
    finish(replaced(new Step.Effect(value)).inputs().get(0));
  }

  View view(String text, RuleSyntax owner, Expr fold) {
    int flags =
        window.flags()
            | (filter.isEmpty() ? 0 : Groups.FILTERED)
            | (View.readBy(filter).isEmpty() ? 0 : Groups.FILTER_READS);
    Rule members =
        new Rule(
            -1, owner.name(), owner.place(), List.copyOf(heads), List.of(), List.of(), List.of());
    return new View(number, text, members.withGuard(ofMembers), fold, flags, List.copyOf(filter));
  }

  /** Returns the steps that set a local to the view's value. */
  List<Step> reading(Local result) {
    List<Step> steps = new ArrayList<>(ofReader);
    Expr low = window.low == null ? NONE : rank(Window.unlimited(window.low.lesser()), steps);
    Expr high = window.high == null ? NONE : rank(Window.unlimited(window.high.greater()), steps);
    Expr values = given.isEmpty() ? Exprs.nullOf(View.GIVEN.type()) : array(given);
    boolean certain =
        View.readBy(steps).isEmpty() && steps.stream().allMatch(Step.Let.class::isInstance);
    steps.add(
        new Step.Let(result, call("read", View.READER.read(), key(readerKey), low, high, values)));
    // A test that fails for the reader fails for every member.
    List<Step> nothing = List.of(new Step.Let(result, call("readNothing")));
    return certain ? steps : List.of(new Step.Any(List.of(steps, nothing), List.of(result)));
  }

  /**
   * Returns a pattern that has none of the reader's values, and adds the tests that say the rest.
   */
  private Pattern closed(Pattern pattern, JavaType type, Map<Local, Local> own, List<Step> tests) {
    if (pattern instanceof Pattern.Structure structure) {
      return new Pattern.Structure(
          structure.name(),
          structure.arguments().stream().map(part -> closed(part, type, own, tests)).toList());
    }
    Expr value =
        pattern instanceof Pattern.Variable variable
            ? variable.local().read()
            : pattern instanceof Pattern.Same same ? same.value() : Exprs.TRUE;
    if (Collections.disjoint(value.locals(), outer)) {
      return pattern;
    }
    Local earlier = value instanceof Expr.Read read ? own.get(read.local()) : null;
    if (earlier != null && earlier.type().equals(type)) {
      return new Pattern.Variable(earlier);
    }
    Local local = new Local(value instanceof Expr.Read read ? read.local().name() : "value", type);
    tests.add(
        new Step.Test(Exprs.equal(local.read(), earlier == null ? value : earlier.read()), true));
    if (value instanceof Expr.Read read) {
      own.putIfAbsent(read.local(), local);
    }
    return new Pattern.Variable(local);
  }

  private Step replaced(Step step) {
    return Rewriting.expressions(
            List.of(step),
            part ->
                part instanceof Expr.Read read
                    ? replacements.getOrDefault(read.local(), part)
                    : part)
        .get(0);
  }

  private void sort(Step step) {
    List<Step> alone = List.of(step);
    Set<Local> read = Steps.freeLocals(alone);
    boolean reads = read.remove(View.READER);
    boolean stays =
        step instanceof Step.Each || View.readBy(alone).stream().anyMatch(needsOwnHeads);
    if (step instanceof Step.Let let && read.isEmpty() && !reads && isConstant(let.value())) {
      replacements.put(let.local(), let.value());
    } else if (!read.isEmpty() && outer.containsAll(read) && !stays) {
      ofReader.add(step);
      outer.addAll(step.outputs());
    } else if (inner.containsAll(read)) {
      deferring |= !filter.isEmpty() && Steps.risk(alone) != Operator.Risk.NONE;
      (deferring ? filter : ofMembers).add(step);
      inner.addAll(deferring ? List.of() : step.outputs());
    } else if (deferring || !(step instanceof Step.Test test && narrows(test.condition()))) {
      filter.add(step);
    }
  }

  private static boolean isConstant(Expr value) {
    return value.parts().stream().noneMatch(part -> part.is(Operator.Kind.ENGINE));
  }

  /** Takes a test as a part of the key or of the window, if it is one. */
  private boolean narrows(Expr condition) {
    for (int side = 0; side < 2 && condition.is(Operator.Kind.EQUAL); side++) {
      List<Expr> sides = condition.operands();
      if (isInner(sides.get(side)) && isOuter(sides.get(1 - side))) {
        memberKey.add(sides.get(side));
        readerKey.add(sides.get(1 - side));
        keyKnownAt = ofMembers.size();
        return true;
      }
    }
    boolean first = window.rank == null;
    rankKnownAt = first ? ofMembers.size() : rankKnownAt;
    return window.take(condition);
  }

  private void finish(Expr value) {
    Expr kept = boxed(value);
    if (!filter.isEmpty() || !inner.containsAll(value.locals())) {
      JavaType reading = JavaType.of(Reading.class);
      filter.add(
          new Step.Effect(
              Exprs.ofClass(
                  Operator.Kind.CALL,
                  reading,
                  "accept",
                  JavaType.Primitive.VOID,
                  Exprs.cast(View.READER.read(), reading),
                  kept)));
      kept = array(passToFilter());
    }
    ofMembers.add(new Step.Effect(call("add", View.READER.read(), kept)));
    if (window.rank != null) {
      List<Step> ranking = new ArrayList<>();
      ranking.add(new Step.Effect(call("rank", rank(window.rank, ranking))));
      ofMembers.addAll(Math.max(keyKnownAt, rankKnownAt), ranking);
    }
    ofMembers.add(keyKnownAt, new Step.Effect(call("key", key(memberKey))));
  }

  /** Has the filter start by unpacking what it reads, and returns the member's share of that. */
  private List<Expr> passToFilter() {
    List<Expr> own = new ArrayList<>();
    Set<Local> read = Steps.freeLocals(filter);
    read.remove(View.READER);
    for (Local local : read) {
      List<Expr> values = inner.contains(local) ? own : given;
      Expr packed =
          library(
              "at",
              JavaType.OBJECT,
              (inner.contains(local) ? View.OWN : View.GIVEN).read(),
              Exprs.integer(values.size(), JavaType.Primitive.INT));
      if (local.type() instanceof JavaType.Primitive primitive) {
        packed = Exprs.cast(packed, primitive.boxed());
      }
      filter.add(0, new Step.Let(local, Exprs.cast(packed, local.type())));
      values.add(
          local.type().isTerm() && !inner.contains(local) ? snapshot(local.read()) : local.read());
    }
    return own;
  }

  private boolean isInner(Expr value) {
    return !value.locals().isEmpty() && inner.containsAll(value.locals());
  }

  private boolean isOuter(Expr value) {
    return outer.containsAll(value.locals());
  }

  /** Returns a rank or a bound as an object, and adds the steps that turn NaN away. */
  private static Expr rank(Expr value, List<Step> steps) {
    if (value.type() != JavaType.Primitive.DOUBLE && !value.type().isTerm()) {
      return boxed(value);
    }
    Local rank = new Local("rank", JavaType.OBJECT);
    steps.add(new Step.Let(rank, boxed(value)));
    steps.add(new Step.Test(library("isOrdered", JavaType.Primitive.BOOLEAN, rank.read()), true));
    return rank.read();
  }

  private static Expr key(List<Expr> values) {
    List<Expr> parts = values.stream().map(Separation::keyPart).toList();
    return parts.size() > 1
        ? library("key", JavaType.OBJECT, array(parts))
        : parts.isEmpty() ? NONE : parts.get(0);
  }

  private static Expr keyPart(Expr value) {
    if (value.type().isTerm()) {
      return Exprs.library(
          ViewValues.class,
          "key",
          JavaType.OBJECT,
          Operator.Reads.EVERYTHING,
          Operator.Risk.NONE,
          value);
    }
    JavaType widest =
        value.type() instanceof JavaType.Primitive primitive && primitive.isNumeric()
            ? (primitive.isInteger() ? JavaType.Primitive.LONG : JavaType.Primitive.DOUBLE)
            : value.type();
    return boxed(Exprs.cast(value, widest));
  }

  private static Expr boxed(Expr value) {
    return Exprs.cast(value, JavaType.OBJECT);
  }

  private static Expr array(List<Expr> values) {
    return Exprs.total(Operator.Kind.ARRAY, "", View.OWN.type(), values.toArray(Expr[]::new));
  }

  private static Expr library(String method, JavaType type, Expr... operands) {
    return Exprs.library(
        ViewValues.class, method, type, Operator.Reads.NOTHING, Operator.Risk.NONE, operands);
  }

  private Expr call(String method, Expr... arguments) {
    return View.call(Operator.Kind.VIEW, number, method, JavaType.OBJECT, arguments);
  }
}
