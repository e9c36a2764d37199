package org.chr4j.processor.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Profile;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;

/** Prints plans for {@code -Achr.explain=true}. */
public final class PlanPrinter {
  private final StringBuilder text = new StringBuilder();
  private List<Segment> segments = List.of();

  private PlanPrinter() {}

  /** Describes how a constraint is stored and how each of its occurrences runs. */
  public static String print(StorePlan store) {
    PlanPrinter printer = new PlanPrinter();
    printer.store(store);
    return printer.text.toString().stripTrailing();
  }

  private void store(StorePlan store) {
    Profile profile = store.profile();
    line(0, store.symbol() + ": " + storage(profile));
    if (store.layout() != Layout.NODES) {
      line(1, "kept as " + store.layout().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    for (Index index : store.indexes()) {
      line(
          1,
          index.isOfUnsettled()
              ? "index of those being activated"
              : "index on " + names(store.symbol(), index.positions()));
    }
    if (profile.isStored()) {
      line(
          1,
          profile.watched().isEmpty()
              ? "never woken by a binding"
              : "woken by " + names(store.symbol(), profile.watched()));
    }
    for (Dispatch group : store.early()) {
      if (group.position() >= 0) {
        line(
            1,
            "switch on "
                + names(store.symbol(), List.of(group.position()))
                + " among "
                + group.size()
                + " occurrences");
      }
    }
    store.plans().forEach(plan -> plan(store, plan));
    profile
        .skipped()
        .forEach(
            skipped -> line(1, title(skipped.occurrence()) + " is left out: " + skipped.reason()));
  }

  private static String storage(Profile profile) {
    if (!profile.isStored()) {
      return "never stored";
    }
    return profile.storedBefore() == 0
        ? "stored at once"
        : "stored after "
            + profile.storedBefore()
            + " of "
            + profile.occurrences().size()
            + " occurrences";
  }

  private static String title(Occurrence occurrence) {
    String head =
        switch (occurrence.role()) {
          case HEAD -> "head " + occurrence.number();
          case UNBLOCK -> "removal of negated head " + occurrence.number();
          case BLOCK -> "arrival of negated head " + occurrence.number();
          case ECHO -> "waking of a negated head";
        };
    return "rule " + occurrence.rule().name() + ", " + head;
  }

  private void plan(StorePlan store, Plan plan) {
    segments = plan.body();
    line(1, title(plan.occurrence()) + ", on (" + join(plan.arguments()) + ")");
    if (plan.occurrence().is(Occurrence.Trait.DEAF) && store.profile().wakes()) {
      line(2, "skipped on waking");
    }
    int indent = steps(plan.match(), 2);
    List<Local> removed = plan.removed();
    if (plan.occurrence().role() != Occurrence.Role.BLOCK) {
      String when = plan.testsFirst() ? " if the body succeeds" : "";
      line(indent, removed.isEmpty() ? "fire" : "fire, removing " + join(removed) + when);
    }
    if (plan.replaces()) {
      line(indent, "forget the partner once nothing rests on it");
    }
    for (Segment segment : segments) {
      if (segment != segments.get(0)) {
        line(indent, label(segment) + ":");
      }
      steps(segment.steps(), indent + 1);
    }
  }

  private int steps(List<Step> steps, int start) {
    int indent = start;
    for (Step step : steps) {
      line(indent, step(step));
      for (int i = 0; i < step.blocks().size(); i++) {
        if (i > 0) {
          line(indent, step instanceof Step.If ? (i == 1 ? "then" : "else") : "or");
        }
        steps(step.blocks().get(i), indent + 1);
      }
      indent += step instanceof Scan ? 1 : 0;
    }
    return indent;
  }

  private String step(Step step) {
    if (step instanceof Scan scan) {
      Index index = scan.index();
      Symbol symbol = scan.node().symbol();
      return "for "
          + scan.node()
          + " in "
          + symbol
          + (index == null
              ? ", scanning all"
              : index.isOfUnsettled()
                  ? " being activated"
                  : " by " + names(symbol, index.positions()) + " = " + expressions(scan.inputs()));
    } else if (step instanceof Step.Test test) {
      return "test " + expression(test.condition());
    } else if (step instanceof Step.Let let) {
      return "let " + let.local() + " = " + expression(let.value());
    } else if (step instanceof Remember history) {
      return "history "
          + history.kind().name().toLowerCase(Locale.ROOT)
          + " "
          + join(history.heads());
    } else if (step instanceof Absorb absorb) {
      return "the result is absorbed by "
          + absorb.absorber()
          + (absorb.source() < 0 ? "" : ", which lists head " + (absorb.source() + 1) + " once");
    } else if (step instanceof Step.Tell tell) {
      return "tell " + tell.symbol() + " (" + expressions(tell.inputs()) + ")";
    } else if (step instanceof Update update) {
      return "update " + update.node() + " in place to (" + expressions(update.arguments()) + ")";
    } else if (step instanceof Step.Unify unify) {
      return "unify "
          + expression(unify.left())
          + (unify.positive() ? " = " : " \\= ")
          + expression(unify.right());
    } else if (step instanceof Segment.Call call) {
      return step(call.goal()) + (call.next() == null ? "" : ", then " + label(call.next()));
    } else if (step instanceof Segment.Again again) {
      return "loop with (" + expressions(again.inputs()) + ")";
    } else if (step instanceof Segment.Jump jump) {
      return "go to " + label(jump.target());
    } else if (step instanceof Segment.Fork fork) {
      return (fork.conditional() ? "attempt " : "choose ")
          + join(fork.alternatives().stream().map(this::label).toList());
    }
    return (step.getClass().getSimpleName().toLowerCase(Locale.ROOT)
            + " "
            + expressions(step.inputs()))
        .strip();
  }

  private static String expression(Expr expression) {
    if (!(expression instanceof Expr.Apply apply)) {
      return expression instanceof Expr.Read read
          ? read.local().name()
          : expression instanceof Expr.Constant constant
              ? TermWriter.abbreviate(constant.term())
              : Terms.of(((Expr.Value) expression).value()).toString();
    }
    List<Expr> operands = apply.operands();
    String name = apply.operator().name();
    return switch (apply.operator().kind()) {
      case INFIX, EQUAL -> operand(operands.get(0)) + " " + name + " " + operand(operands.get(1));
      case NOT -> "not " + operand(operands.get(0));
      case CAST -> expression(operands.get(0));
      case FIELD, AGE -> operand(operands.get(0)) + "." + name;
      case ARGUMENT -> {
        Local node = ((Expr.Read) operands.get(0)).local();
        yield node + "." + node.symbol().parameters().get(Integer.parseInt(name)).name();
      }
      case LIST ->
          "["
              + expressions(operands.subList(0, operands.size() - 1))
              + " | "
              + expression(operands.get(operands.size() - 1))
              + "]";
      case HOST -> "this";
      default -> operands.isEmpty() ? name : name + "(" + expressions(operands) + ")";
    };
  }

  private static String operand(Expr operand) {
    return operand.is(Operator.Kind.INFIX) || operand.is(Operator.Kind.EQUAL)
        ? "(" + expression(operand) + ")"
        : expression(operand);
  }

  private static String expressions(List<Expr> expressions) {
    return join(expressions.stream().map(PlanPrinter::expression).toList());
  }

  private static String names(Symbol symbol, List<Integer> positions) {
    return join(
        positions.stream().map(position -> symbol.parameters().get(position).name()).toList());
  }

  private static String join(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private String label(Segment segment) {
    return "part " + segments.indexOf(segment);
  }

  private void line(int indent, String line) {
    text.append("  ".repeat(indent)).append(line).append('\n');
  }
}
