package org.chr4j.processor.random.strata;

import com.google.common.base.Throwables;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.Saved;

/**
 * Calls a handler's generated methods with the oracle's values, and translates what they return.
 */
final class Driver {
  ChrHandler handler;
  List<Var> holes;
  private final Map<String, Method> methods = new HashMap<>();

  Driver(ChrHandler handler) {
    this.handler = handler;
    this.holes = IntStream.range(0, Hole.COUNT).mapToObj(i -> handler.newVar("H" + i)).toList();
  }

  /** Goes on with a new handler, restored from the present one. */
  void moveTo(ChrHandler next) {
    Map<String, Var> named = Saved.move(handler, next);
    holes = holes.stream().map(Var::name).map(named::get).toList();
    handler = next;
    methods.clear();
  }

  Object call(String name, Object... arguments) {
    return callOn(handler, name, List.of(arguments));
  }

  /** Calls a method, and returns its result or else the target. A fact is passed as its record. */
  Object callOn(Object target, String name, List<?> arguments) {
    Method method = method(target, name, arguments.size());
    try {
      return Objects.requireNonNullElse(
          method.invoke(target, converted(arguments, method.getParameterTypes())), target);
    } catch (ReflectiveOperationException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new LinkageError(name, e);
    }
  }

  List<?> records(Relation relation) {
    return (List<?>) call(relation.name() + "Constraints");
  }

  /** Returns the same as {@link Store#picture}. */
  Multiset<Fact> picture(List<Relation> relations) {
    Multiset<Fact> picture = HashMultiset.create();
    for (Relation relation : relations) {
      records(relation)
          .forEach(
              record -> picture.add(new Fact(relation, List.copyOf(components(record).values()))));
    }
    holes.forEach(
        hole ->
            picture.add(
                new Fact(Relation.EQUAL, List.of(new Hole(holes.indexOf(hole)), plain(hole)))));
    return picture;
  }

  Map<String, Object> components(Object record) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      values.put(component.getName(), plain(callOn(record, component.getName(), List.of())));
    }
    return values;
  }

  /** Returns the record that the handler has for a fact. */
  Object record(Fact fact) {
    Class<?> type =
        method(handler, "replace" + fact.relation().capitalised(), 2).getParameterTypes()[0];
    try {
      var constructor = type.getConstructors()[0];
      return constructor.newInstance(converted(fact.values(), constructor.getParameterTypes()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  Term term(Object value) {
    return value instanceof Hole hole ? holes.get(hole.index()) : Terms.of(value);
  }

  private Method method(Object target, String name, int arity) {
    return methods.computeIfAbsent(
        target.getClass().getName() + "." + name + "/" + arity,
        key ->
            Stream.of(target.getClass().getMethods())
                .filter(one -> one.getName().equals(name) && one.getParameterCount() == arity)
                .min(
                    Comparator.comparing(one -> arity > 0 && one.getParameterTypes()[0].isRecord()))
                .orElseThrow(() -> new LinkageError(key)));
  }

  private Object[] converted(List<?> values, Class<?>[] types) {
    Object[] converted = values.toArray();
    for (int i = 0; i < types.length; i++) {
      if (converted[i] instanceof Fact fact) {
        converted[i] = record(fact);
      } else if (types[i] == Term.class) {
        converted[i] = term(converted[i]);
      } else if (types[i] == int.class) {
        converted[i] = ((Number) converted[i]).intValue();
      }
    }
    return converted;
  }

  private Object plain(Object value) {
    if (value instanceof Term term) {
      return term.isUnbound()
          ? new Hole(Iterables.indexOf(holes, hole -> hole.sameAs(term)))
          : term.isList() ? plain(term.asList()) : (Object) term.asLong();
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().map(this::plain).toList();
    }
    return value instanceof Integer small ? (Object) small.longValue() : value;
  }
}
