package org.chr4j.processor.random.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** The variables and accessors that have a value at some place in a rule. */
final class Scope {
  private final List<Expression> known;
  private final Set<Expression> narrowed = new HashSet<>();
  private final AtomicInteger names;

  Scope() {
    this(List.of(), new AtomicInteger());
  }

  private Scope(List<Expression> known, AtomicInteger names) {
    this.known = new ArrayList<>(known);
    this.names = names;
  }

  /** Returns a scope whose additions stay in it. */
  Scope inner() {
    Scope inner = new Scope(known, names);
    inner.narrowAs(this);
    return inner;
  }

  String newName(String prefix) {
    return prefix + names.getAndIncrement();
  }

  Expression declare(Type type) {
    String name = newName(type.name().substring(0, 2));
    Expression variable = new Expression(name, type, frame -> frame.variables.get(name));
    add(variable);
    return variable;
  }

  void add(Expression value) {
    known.add(value);
  }

  /** Notes that a value is known to be of one record, so that a test for another is an error. */
  void narrow(Expression value) {
    narrowed.add(value);
  }

  void narrowAs(Scope branch) {
    narrowed.addAll(branch.narrowed);
  }

  /** Returns the values that a test may ask about. */
  List<Expression> subjects() {
    return values(type -> type != Type.ROW).stream()
        .filter(one -> !narrowed.contains(one))
        .toList();
  }

  List<Expression> values(Predicate<Type> wanted) {
    return known.stream().filter(one -> wanted.test(one.type())).toList();
  }

  List<Expression> variables(Predicate<Type> wanted) {
    return values(wanted).stream().filter(Expression::isVariable).toList();
  }
}
