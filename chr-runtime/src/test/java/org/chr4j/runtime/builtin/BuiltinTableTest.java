package org.chr4j.runtime.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Generated code calls the method that a row names, and a parsed goal the one that it holds. */
class BuiltinTableTest {
  private static final Var UNBOUND = new Placeholder("X", 1);
  private static final Supplier<Var> FRESH = () -> UNBOUND;
  private static final List<Term> SAMPLES =
      List.of(
          UNBOUND,
          Int.of(1),
          Int.of(2),
          Real.of(0.5),
          Atom.of("f"),
          Atom.NIL,
          Compound.of("g", Int.of(2), UNBOUND),
          Terms.list(Atom.of("f"), Int.of(2), Int.of(1), Int.of(2)),
          Terms.cons(Int.of(1), UNBOUND));

  @Test
  void eachRowNamesTheMethodsThatItRuns() throws Exception {
    Random random = new Random(1);
    for (Builtin row : BuiltinTable.rows().values()) {
      if (row.kind() != Builtin.Kind.GENERAL && row.kind() != Builtin.Kind.TYPE_TEST) {
        continue;
      }
      int answered = 0;
      for (int round = 0; round < 300; round++) {
        Term[] args =
            Stream.generate(() -> SAMPLES.get(random.nextInt(SAMPLES.size())))
                .limit(row.arity())
                .toArray(Term[]::new);
        Term goal = Compound.of(row.name(), args);
        String expected = outcome(() -> byName(row, args));
        assertEquals(expected, outcome(() -> row.reduce(goal, FRESH).arg(1)), goal::toString);
        answered += expected.equals("error") || expected.equals("false") ? 0 : 1;
      }
      assertTrue(answered > 0, row.name());
    }
  }

  @Test
  void eachFunctionNamesTheMethodThatItRuns() throws Exception {
    for (Evaluable function : Evaluable.values()) {
      for (Term first : List.of(Int.of(-13), Int.of(22), Real.of(2.5))) {
        Term[] operands = Arrays.copyOf(new Term[] {first, Int.of(4)}, function.arity());
        Class<?>[] types =
            Collections.nCopies(operands.length, Term.class).toArray(Class<?>[]::new);
        assertEquals(
            outcome(
                () ->
                    function == Evaluable.PLUS
                        ? first
                        : Numbers.class
                            .getMethod(function.method(), types)
                            .invoke(null, (Object[]) operands)),
            outcome(() -> Evaluator.apply(function.symbol(), operands)),
            function::toString);
      }
    }
  }

  private static Object byName(Builtin row, Term[] args) throws ReflectiveOperationException {
    Builtin.Direction direction =
        row.backwards() != null && args[0].isUnbound() ? row.backwards() : row.forwards();
    List<Term> inputs = direction.inputs().stream().map(i -> args[i]).toList();
    if (direction.test() != null && !(Boolean) call(direction.test(), inputs)) {
      return false;
    }
    List<Term> values = new ArrayList<>();
    for (Builtin.Method<Term> result : direction.results()) {
      values.add((Term) call(result, inputs));
    }
    return switch (values.size()) {
      case 0 -> Atom.TRUE;
      case 1 -> values.get(0);
      default -> Terms.listWithTail(values, Atom.NIL);
    };
  }

  private static Object call(Builtin.Method<?> method, List<Term> inputs)
      throws ReflectiveOperationException {
    List<Object> operands = new ArrayList<>(inputs.subList(0, method.inputs()));
    List<Class<?>> types = new ArrayList<>(Collections.nCopies(method.inputs(), Term.class));
    if (method.makesVariables()) {
      operands.add(FRESH);
      types.add(Supplier.class);
    }
    return Builtins.class
        .getMethod(method.name(), types.toArray(Class<?>[]::new))
        .invoke(null, operands.toArray());
  }

  private static String outcome(Callable<Object> run) throws Exception {
    try {
      return String.valueOf(run.call());
    } catch (EvaluationException | InvocationTargetException error) {
      return "error";
    }
  }
}
