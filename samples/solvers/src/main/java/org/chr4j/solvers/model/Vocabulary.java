package org.chr4j.solvers.model;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.function.Supplier;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.solvers.bounds.BoundsSatHandler;
import org.chr4j.solvers.domain.DomainSatHandler;

/** The constraints that the two integer solvers share; their handlers have no common type. */
record Vocabulary(
    Propagation propagation,
    SatHandler handler,
    Unary atLeast,
    Unary value,
    Interval range,
    Interval track,
    Binary gap,
    Binary offset,
    Sum plus,
    Multiple times,
    Supplier<Map<Term, Long>> values) {

  interface Unary {
    Formula of(Term x, long constant);
  }

  interface Interval {
    Formula of(Term x, long min, long max);
  }

  interface Binary {
    Formula of(Term x, Term y, long distance);
  }

  interface Sum {
    Formula of(Term x, Term y, Term z);
  }

  interface Multiple {
    Formula of(Term x, long factor, Term y);
  }

  static Vocabulary of(Propagation propagation) {
    return switch (propagation) {
      case BOUNDS -> of(new BoundsSatHandler());
      case DOMAIN -> of(new DomainSatHandler());
    };
  }

  private static Vocabulary of(BoundsSatHandler solver) {
    return new Vocabulary(
        Propagation.BOUNDS,
        solver,
        solver::atLeast,
        solver::value,
        solver::range,
        (x, min, max) -> Formula.TRUE,
        solver::gap,
        solver::offset,
        solver::plus,
        solver::times,
        () -> solver.valueConstraints().stream().collect(toMap(c -> c.x(), c -> c.value())));
  }

  private static Vocabulary of(DomainSatHandler solver) {
    return new Vocabulary(
        Propagation.DOMAIN,
        solver,
        solver::atLeast,
        solver::value,
        solver::range,
        solver::track,
        solver::gap,
        solver::offset,
        solver::plus,
        solver::times,
        () -> solver.valueConstraints().stream().collect(toMap(c -> c.x(), c -> c.value())));
  }
}
