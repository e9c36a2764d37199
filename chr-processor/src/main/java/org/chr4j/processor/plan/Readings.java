package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.View;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.Memo;
import org.chr4j.runtime.view.Reader;

/** Adds to the guard of a rule that reads views what remembers the instance, and its history. */
final class Readings {
  private static final JavaType MEMO = JavaType.of(Memo.class);

  private Readings() {}

  /**
   * Returns the guard with a visit to the instance ahead of its first walk or reading.
   *
   * @param withMemo whether the instance is to keep the propagation history itself
   */
  static List<Step> visiting(Rule rule, List<Local> heads, boolean withMemo) {
    List<Step> steps = new ArrayList<>();
    Expr memo = null;
    for (Step step : rule.guardSteps()) {
      boolean reads = !View.readBy(List.of(step)).isEmpty();
      if (memo == null && (reads || step instanceof Step.Each)) {
        Expr[] nodes = heads.stream().map(Local::read).toArray(Expr[]::new);
        steps.add(
            new Step.Let(
                View.READER,
                View.call(
                    Operator.Kind.INSTANCES, rule.index(), "visit", View.READER.type(), nodes)));
        memo = call(Exprs.cast(View.READER.read(), JavaType.of(Instance.class)), "memo", MEMO);
      }
      steps.add(step);
      if (withMemo && memo != null && (reads || step instanceof Step.Each)) {
        Local next = new Local("memo", MEMO);
        steps.add(
            new Step.Let(
                next, call(memo, reads ? "after" : "at", MEMO, step.outputs().get(0).read())));
        memo = next.read();
      }
    }
    if (withMemo) {
      steps.add(
          new Step.Test(
              call(Objects.requireNonNull(memo), "admit", JavaType.Primitive.BOOLEAN), true));
    }
    return steps;
  }

  /** Returns the guard of a query, with a reader ahead of its first reading. */
  static List<Step> passingThrough(Rule rule, List<Local> heads) {
    List<Step> steps = new ArrayList<>(rule.guardSteps());
    int first =
        (int) steps.stream().takeWhile(step -> View.readBy(List.of(step)).isEmpty()).count();
    steps.add(first, passing(heads));
    return steps;
  }

  /** Returns the step that lets a query or an explanation read without leaving a trace. */
  private static Step passing(List<Local> heads) {
    return new Step.Let(
        View.READER,
        Exprs.library(
            Reader.class,
            "passing",
            View.READER.type(),
            Operator.Reads.NOTHING,
            Operator.Risk.THROWS,
            heads.stream().map(Local::read).toArray(Expr[]::new)));
  }

  private static Expr call(Expr receiver, String method, JavaType type, Expr... arguments) {
    Operator operator =
        new Operator(
            Operator.Kind.CALL,
            method,
            receiver.type(),
            Operator.Reads.NOTHING,
            Operator.Risk.THROWS);
    return new Expr.Apply(
        operator, Stream.concat(Stream.of(receiver), Stream.of(arguments)).toList(), type);
  }
}
