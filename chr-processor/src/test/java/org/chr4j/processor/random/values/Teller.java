package org.chr4j.processor.random.values;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Hands facts to a handler, and remembers the open ends of their lists. */
final class Teller {
  private final ChrHandler handler;
  private final ListMultimap<Long, Term> ends = ArrayListMultimap.create();
  private final ListMultimap<Long, Term> rests = ArrayListMultimap.create();

  Teller(ChrHandler handler) {
    this.handler = handler;
  }

  /** Calls the generated method of a handler or an assumption, and returns its result. */
  @Nullable Object call(Object target, Fact fact) {
    Object[] arguments =
        arguments(fact).stream().map(one -> one.equals(Type.NULL) ? null : one).toArray();
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(one -> one.getName().equals(fact.relation().name()))
            .filter(one -> one.getParameterCount() == arguments.length)
            .findAny()
            .orElseThrow();
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError("telling " + fact, e.getCause() == null ? e : e.getCause());
    }
  }

  Term goal(Fact fact) {
    return Terms.compound(fact.relation().name(), arguments(fact).toArray());
  }

  /** Returns the open ends of a fact that was told, as one term. */
  Term ends(Fact fact) {
    return Terms.list(ends.get(fact.id()));
  }

  /** Returns what those ends stand for. */
  Term rests(Fact fact) {
    return Terms.list(rests.get(fact.id()));
  }

  private List<Object> arguments(Fact fact) {
    List<Object> arguments = new ArrayList<>(List.of(fact.id()));
    for (int i = 0; i < fact.arguments().size(); i++) {
      Object value = fact.arguments().get(i);
      boolean isTerm = fact.relation().types().get(i) == Type.TERM;
      arguments.add(value instanceof Row row ? list(fact, row) : isTerm ? Terms.of(value) : value);
    }
    return arguments;
  }

  private Term list(Fact fact, Row row) {
    if (row.closed()) {
      return Terms.list(row.elements());
    }
    Term end = handler.newVar();
    ends.put(fact.id(), end);
    rests.put(fact.id(), Terms.list(row.rest()));
    return Terms.listWithTail(row.start().stream().map(Terms::of).toList(), end);
  }
}
