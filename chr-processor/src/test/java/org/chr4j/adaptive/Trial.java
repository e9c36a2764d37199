package org.chr4j.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.Saved;

/** Makes calls on an adaptive handler, and holds each result against plain runs from scratch. */
final class Trial {
  /** Far more than any call needs; it turns a run that would not end into a failed test. */
  private static final Limits AMPLE = Limits.none().withSteps(10_000);

  private record Scratch(PlainHandler handler, List<Var> variables, boolean consistent) {}

  int interrupted;
  int inconsistent;

  private final Workload workload;
  private AdaptiveHandler handler;
  private List<Var> variables;
  private final List<Call.Tell> standing = new ArrayList<>();

  Trial(Workload workload) {
    this.workload = workload;
    this.handler = workload.adaptive.get();
    this.variables = variablesOf(handler);
  }

  void check(Call call) {
    List<Object> before = observable();
    boolean limited = call.mishap() == Call.Mishap.STEP_LIMIT;
    handler.setLimits(limited ? Limits.none().withSteps(call.after()) : AMPLE);
    if (call.mishap() == Call.Mishap.EXCEPTION) {
      Fuse.blowAfter(call.after());
    }
    try {
      perform(call.action());
    } catch (LimitExceededException | Fuse.Blown mishap) {
      assertEquals(limited, mishap instanceof LimitExceededException, "the call does not end");
      assertEquals(before, observable(), "the state after a call that threw");
      interrupted++;
    } finally {
      Fuse.disarm();
      handler.setLimits(AMPLE);
    }
    compareWithScratch();
  }

  /** Goes on with a new handler, restored from the present one. */
  void restart() {
    AdaptiveHandler next = workload.adaptive.get();
    variables = Workload.VARIABLES.stream().map(Saved.move(handler, next)::get).toList();
    handler = next;
  }

  private void perform(Call.Action action) {
    if (action instanceof Call.Tell tell) {
      tell(tell);
      standing.add(tell);
    } else if (action instanceof Call.Delete delete) {
      handler.delete(delete.labels());
      standing.removeIf(tell -> tell.label() != null && delete.labels().contains(tell.label()));
    } else if (action instanceof Call.Repair repair) {
      List<Integer> blamed = List.copyOf(handler.explanation());
      if (!blamed.isEmpty()) {
        perform(new Call.Delete(List.of(blamed.get(repair.pick() % blamed.size()))));
      }
    } else {
      handler.minimalExplanation();
    }
  }

  private void tell(Call.Tell tell) {
    Object target = tell.label() == null ? handler : handler.assume(tell.label());
    Compound goal = handler.parseTerm(tell.goal(), variables.toArray(Var[]::new)).asCompound();
    String name = tell.asTerm() ? "tellTerm" : goal.name().equals("=") ? "equal" : goal.name();
    Object[] arguments = tell.asTerm() ? new Object[] {goal} : goal.args().toArray(new Object[0]);
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.length)
            .filter(m -> !m.getParameterTypes()[0].isRecord())
            .findAny()
            .orElseThrow();
    for (int i = 0; i < arguments.length; i++) {
      if (method.getParameterTypes()[i] == long.class) {
        arguments[i] = goal.arg(i).asLong();
      }
    }
    try {
      method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void compareWithScratch() {
    Set<Integer> labels =
        standing.stream()
            .map(Call.Tell::label)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    assertEquals(labels, handler.assumedLabels(), "labels in use");
    Scratch scratch = scratch(labels);
    assertEquals(scratch.consistent(), handler.isConsistent(), "consistency");
    if (scratch.consistent()) {
      assertEquals(
          Picture.of(scratch.handler(), scratch.variables()).unordered(),
          Picture.of(handler, variables).unordered());
      assertEquals(Set.of(), handler.explanation());
      checkLabelsOfValue(standing.size() % variables.size());
    } else {
      inconsistent++;
      checkExplanations(labels);
    }
  }

  private void checkLabelsOfValue(int index) {
    Var variable = variables.get(index);
    if (variable.isBound()) {
      Set<Integer> support = handler.labelsOf(variable);
      assertEquals(
          Picture.of(scratch(support).variables().get(index)),
          Picture.of(variable),
          "the value of " + variable.name() + " from " + support + " alone");
    }
  }

  private void checkExplanations(Set<Integer> labels) {
    Set<Integer> explanation = handler.explanation();
    assertTrue(labels.containsAll(explanation), explanation + " names a label not in use");
    assertFalse(scratch(explanation).consistent(), explanation + " does not fail alone");
    List<Object> before = observable();
    Set<Integer> minimal = handler.minimalExplanation();
    assertEquals(before, observable(), "the state after minimising");
    assertTrue(explanation.containsAll(minimal), minimal + " is not within " + explanation);
    assertFalse(scratch(minimal).consistent(), "the minimal " + minimal + " does not fail alone");
    for (Integer label : minimal) {
      Set<Integer> fewer = new TreeSet<>(minimal);
      fewer.remove(label);
      assertTrue(scratch(fewer).consistent(), minimal + " fails without " + label);
    }
  }

  List<Object> observable() {
    return List.of(
        Picture.of(handler, variables),
        handler.isConsistent(),
        handler.explanation(),
        handler.assumedLabels(),
        variables.stream().map(handler::labelsOf).toList());
  }

  private Scratch scratch(Set<Integer> labels) {
    PlainHandler plain = workload.plain.get();
    plain.setLimits(AMPLE);
    List<Var> own = variablesOf(plain);
    try {
      for (Call.Tell tell : standing) {
        if (tell.label() == null || labels.contains(tell.label())) {
          plain.tellGoal(plain.parseGoal(tell.goal(), own.toArray(Var[]::new)));
        }
      }
      return new Scratch(plain, own, true);
    } catch (FailureException e) {
      return new Scratch(plain, own, false);
    }
  }

  private static List<Var> variablesOf(ChrHandler handler) {
    return Workload.VARIABLES.stream().map(handler::newVar).toList();
  }
}
