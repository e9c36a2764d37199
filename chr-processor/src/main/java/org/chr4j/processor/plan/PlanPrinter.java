package org.chr4j.processor.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Estimates;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Segment;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;

/** Prints plans for {@code -Achr.explain=true}. */
public final class PlanPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Usage usage;
  private final Estimates estimates;
  private List<Segment> segments = List.of();

  private PlanPrinter(ProgramPlan program) {
    this.usage = new Usage(program);
    this.estimates = program.analysis().estimates();
  }

  /** Describes how each constraint is stored and how each of its occurrences runs. */
  public static String print(ProgramPlan program) {
    PlanPrinter printer = new PlanPrinter(program);
    program.stores().values().forEach(printer::store);
    program.rules().views().forEach(view -> printer.view(view, program));
    for (Plan routine : program.routines()) {
      if (!routine.occurrence().role().onlyLooks() || routine.occurrence().position() < 0) {
        printer.plan(routine, false);
      }
    }
    return printer.text.toString().stripTrailing();
  }

  private void store(StorePlan store) {

    line(0, store.symbol() + ": " + storage(store));
    if (store.layout() != Layout.NODES) {
      line(1, "kept as " + words(store.layout()));
    }
    for (Index index : usage.indexes(store.symbol())) {
      line(
          1,
          index.isOfUnsettled()
              ? "index of those being activated"
              : "index on "
                  + keys(store.symbol(), index.keys())
                  + (index.lazy() ? ", once there are many" : ""));
    }
    for (Range.Ordering ordering : usage.orderings(store.symbol())) {
      List<Expr> values =
          Stream.concat(Stream.of(ordering.rank()), Stream.ofNullable(ordering.reach())).toList();
      line(
          1,
          "ordered index on "
              + keys(store.symbol(), values)
              + (ordering.keys().isEmpty()
                  ? ""
                  : " for each " + keys(store.symbol(), ordering.keys())));
    }
    if (store.isStored()) {
      line(
          1,
          store.watched().isEmpty()
              ? "never woken by a binding"
              : "woken by " + names(store.symbol(), store.watched()));
    }
    for (StorePlan.Switch run : store.switches()) {
      line(
          1,
          "switch on "
              + names(store.symbol(), List.of(run.position()))
              + " among "
              + run.hashes().size()
              + " occurrences");
    }
    store.plans().forEach(plan -> plan(plan, store.wakes()));
    store
        .skipped()
        .forEach(
            skipped -> line(1, title(skipped.occurrence()) + " is left out: " + skipped.reason()));
  }

  private void view(View view, ProgramPlan program) {
    line(0, "view " + view.number() + ": " + view.text());
    for (Occurrence.Role role : List.of(Occurrence.Role.JOIN, Occurrence.Role.EVALUATE)) {
      program.routines(role, view.number()).forEach(routine -> plan(routine, false));
    }
    if (!view.filter().isEmpty()) {
      line(1, "filter, which each reader runs on each member of its group (!)");
      steps(view.filter(), 2);
    }
  }

  private static String storage(StorePlan store) {
    if (!store.isStored()) {
      return "never stored";
    }
    return store.storedBefore() == 0
        ? "stored at once"
        : "stored after " + store.storedBefore() + " of " + store.plans().size() + " occurrences";
  }

  private static String title(Occurrence occurrence) {
    String head =
        switch (occurrence.role()) {
          case HEAD -> "head " + occurrence.number();
          case UNBLOCK -> "removal of negated head " + occurrence.number();
          case BLOCK -> "arrival of negated head " + occurrence.number();
          case REBOUND -> "waking of a negated head";
          case CHANGE -> "change of what it reads";
          case RETRY -> "another try";
          case JOIN -> "partners of head " + (occurrence.position() + 1);
          case EVALUATE -> "each match";
          case QUERY -> "all matches";
          case CALL -> "its clauses";
        };
    return (occurrence.role() == Occurrence.Role.QUERY ? "query " : "rule ")
        + occurrence.rule().name()
        + ", "
        + head;
  }

  private void plan(Plan plan, boolean wakes) {
    segments = plan.body();
    line(1, title(plan.occurrence()) + ", on (" + join(plan.arguments()) + ")");
    if (plan.is(Plan.Trait.SKIPPED_ON_WAKING) && wakes) {
      line(2, "skipped on waking");
    }
    int indent = steps(plan.match(), 2);

    List<Local> removed = plan.removed();
    if (plan.occurrence().role() != Occurrence.Role.BLOCK
        && !plan.occurrence().role().onlyLooks()) {
      String when = plan.is(Plan.Trait.TESTS_FIRST) ? " if the body succeeds" : "";
      line(indent, removed.isEmpty() ? "fire" : "fire, removing " + join(removed) + when);
    }
    if (plan.is(Plan.Trait.REPLACES)) {
      line(indent, "forget the partner once nothing rests on it");
    }
    for (Segment segment : segments) {
      if (segment != segments.get(0)) {
        line(indent, label(segment) + ":");
      }
      steps(segment.steps(), indent + 1);
    }
    if (plan.rival() != null) {
      plan.steps(MatchStep.Race.class).forEach(race -> line(2, step(race)));
      line(steps(plan.rival().match(), 3), "fire as above");
    }
  }

  private int steps(List<Step> steps, int start) {
    int indent = start;
    for (Step step : steps) {
      if (step instanceof MatchStep.Race) {
        // It is shown where it leads.
        continue;
      }
      line(indent, step(step));
      for (int i = 0; i < step.blocks().size(); i++) {
        if (i > 0) {
          line(indent, step instanceof Step.If ? (i == 1 ? "then" : "else") : "or");
        }
        steps(step.blocks().get(i), indent + 1);
      }
      indent += step instanceof MatchStep.Scan ? 1 : 0;
    }
    return indent;
  }

  private String step(Step step) {
    String inputs = expressions(step.inputs());
    return switch (step.kind()) {
      case TEST, ANY, NONE, IF, CHOICE, CUT, RUN, EFFECT, RETURN, EVICT ->
          (words(step.kind()) + " " + inputs).strip();
      case EACH -> "for " + step.outputs().get(0) + " below " + inputs;
      case LET -> "let " + step.outputs().get(0) + " = " + inputs;
      case TELL -> "tell " + ((Step.Tell) step).symbol() + " (" + inputs + ")";
      case UNIFY ->
          "unify "
              + expression(step.inputs().get(0))
              + (((Step.Unify) step).positive() ? " = " : " \\= ")
              + expression(step.inputs().get(1));
      case SCAN ->
          "for "
              + step.outputs().get(0)
              + " in "
              + scan((MatchStep.Scan) step)
              + advice((MatchStep.Scan) step);
      case LEAVE ->
          "leave the loop of "
              + ((MatchStep.Leave) step).node()
              + (((MatchStep.Leave) step).sorted() ? " if it is in order" : "");
      case RACE ->
          "or, if " + ((MatchStep.Race) step).own().node() + " has fewer candidates in this order:";
      case REMEMBER -> "history " + words(((MatchStep.Remember) step).use()) + " " + inputs;
      case ABSORB -> {
        int source = ((MatchStep.Absorb) step).source();
        yield "the result is absorbed by "
            + inputs
            + (source < 0 ? "" : ", which lists head " + (source + 1) + " once");
      }
      case UPDATE ->
          "update "
              + expression(step.inputs().get(0))
              + " in place to ("
              + expressions(((BodyStep.Update) step).arguments())
              + ")";
      case AGAIN -> "loop with (" + inputs + ")";
      case JUMP -> "go to " + label(((BodyStep.Jump) step).target());
      case CALL -> {
        BodyStep.Call call = (BodyStep.Call) step;
        yield step(call.goal()) + (call.next() == null ? "" : ", then " + label(call.next()));
      }
      case FORK -> {
        BodyStep.Fork fork = (BodyStep.Fork) step;
        yield (fork.conditional() ? "attempt " : "choose ")
            + (fork.viable() == null ? "" : "by " + expression(fork.viable()) + " among ")
            + join(fork.alternatives().stream().map(this::label).toList());
      }
    };
  }

  private static String scan(MatchStep.Scan scan) {
    Index index = scan.index();
    Range range = scan.range();
    Symbol symbol = scan.node().symbol();
    String chain =
        index == null
            ? (range == null ? ", scanning all" : "")
            : index.isOfUnsettled()
                ? " being activated"
                : " by " + keys(symbol, index.keys()) + " = " + expressions(scan.key());
    return symbol + chain + (range == null ? "" : range(range));
  }

  private static String range(Range range) {
    Range.Ordering ordering = range.ordering();
    return (range.ascending() ? ", up " : ", down ")
        + keys(ordering.symbol(), List.of(ordering.rank()))
        + (Range.isOpen(range.low(), Range.LOWEST) ? "" : " >= " + expression(range.low()))
        + (Range.isOpen(range.high(), Range.HIGHEST) ? "" : " <= " + expression(range.high()))
        + (ordering.reach() == null
            ? ""
            : " with "
                + keys(ordering.symbol(), List.of(ordering.reach()))
                + " >= "
                + expression(range.leastReach()));
  }

  /** Marks a loop over a whole store that is not known to be small, and says how to narrow it. */
  private String advice(MatchStep.Scan scan) {
    Symbol symbol = scan.node().symbol();
    if (scan.index() != null
        || scan.range() != null
        || symbol.arity() == 0
        || estimates.isPassing(symbol)
        || estimates.certainKeys(symbol).contains(List.<Integer>of())) {
      return "";
    }
    return " (! for an index, share "
        + names(symbol, IntStream.range(0, symbol.arity()).boxed().toList())
            .replaceFirst(", ([^,]*)$", " or $1")
        + " with an earlier head, or test it with ==, =:=, < or > ahead of any test that can throw)";
  }

  private static String keys(Symbol symbol, List<Expr> keys) {
    List<String> names = symbol.parameters().stream().map(Component::name).toList();
    return expressions(keys.stream().map(key -> Index.reading(key, names)).toList());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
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
      case VIEW, INSTANCES ->
          (apply.is(Operator.Kind.VIEW) ? "view" + View.numberOf(apply) : "instances")
              + "."
              + name
              + "("
              + expressions(operands.subList(1, operands.size()))
              + ")";
      case INSTANCE_OF -> operand(operands.get(0)) + " instanceof " + apply.operator().owner();
      case COMPONENT -> operand(operands.get(0)) + (name.isEmpty() ? "" : "." + name);
      case NEW -> "new " + name + "(" + expressions(operands) + ")";
      case CALL ->
          operand(operands.get(0))
              + "."
              + name
              + "("
              + expressions(operands.subList(1, operands.size()))
              + ")";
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
