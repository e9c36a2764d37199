package org.chr4j.processor.ir;

import java.util.List;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.runtime.builtin.Builtins;

/** Compiles a pattern to tests, for heads and for {@code =} in guards alike. */
public final class Matching {
  private Matching() {}

  /** Appends the steps that match the subject, and adds the locals that they set to those bound. */
  public static void match(Expr subject, Pattern pattern, Set<Local> bound, List<Step> steps) {
    if (pattern instanceof Pattern.Named named) {
      bind(subject, named.local(), bound, steps);
      match(subject, named.pattern(), bound, steps);
    } else if (pattern instanceof Pattern.Same same) {
      require(Exprs.equal(subject, same.value()), steps);
    } else if (pattern instanceof Pattern.Variable variable) {
      if (bound.contains(variable.local())) {
        require(Exprs.equal(subject, variable.local().read()), steps);
      } else {
        bind(subject, variable.local(), bound, steps);
      }
    } else if (pattern instanceof Pattern.Structure structure) {
      takeApart(Exprs.toTerm(subject), structure, bound, steps);
    }
  }

  private static void takeApart(
      Expr subject, Pattern.Structure structure, Set<Local> bound, List<Step> steps) {
    Expr term = subject;
    if (!(subject instanceof Expr.Read)) {
      Local local = new Local("term", JavaType.TERM);
      bind(subject, local, bound, steps);
      term = local.read();
    }
    List<Pattern> arguments = structure.arguments();
    require(
        Exprs.test(
            Builtins.class,
            "hasFunctor",
            Operator.Reads.OUTERMOST,
            term,
            new Expr.Value(structure.name(), JavaType.STRING),
            Exprs.integer(arguments.size(), Primitive.INT)),
        steps);
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument =
          Exprs.library(
              Builtins.class,
              "argument",
              JavaType.TERM,
              Operator.Reads.NOTHING,
              Operator.Risk.NONE,
              term,
              Exprs.integer(i, Primitive.INT));
      match(argument, arguments.get(i), bound, steps);
    }
  }

  private static void bind(Expr subject, Local local, Set<Local> bound, List<Step> steps) {
    Expr value;
    if (local.type().isTerm()) {
      value = Exprs.toTerm(subject);
    } else if (subject.type().isTerm()) {
      require(Exprs.holdsA(subject, local.type()), steps);
      value = Exprs.fromTerm(subject, local.type(), Operator.Risk.NONE);
    } else {
      value = Exprs.cast(subject, local.type());
    }
    steps.add(new Step.Let(local, value));
    bound.add(local);
  }

  private static void require(Expr condition, List<Step> steps) {
    if (!condition.equals(Exprs.TRUE)) {
      steps.add(new Step.Test(condition, true));
    }
  }
}
