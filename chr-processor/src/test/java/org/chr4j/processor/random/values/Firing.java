package org.chr4j.processor.random.values;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** What a rule tells as {@code out}: its number, the ids of its heads, and values as terms. */
record Firing(int rule, List<Long> ids, List<Term> values) {
  static List<Firing> storedIn(ChrHandler handler) {
    return stored(handler).filter(one -> one.name().equals("out")).map(Firing::read).toList();
  }

  /** Returns the ids of the facts in a handler's store. */
  static List<Long> factsIn(ChrHandler handler) {
    return stored(handler)
        .filter(one -> !one.name().equals("out"))
        .map(one -> one.arg(0).asLong())
        .sorted()
        .toList();
  }

  private static Stream<Compound> stored(ChrHandler handler) {
    return handler.storedTerms().stream().map(Term::asCompound);
  }

  private static Firing read(Compound out) {
    return new Firing(
        out.arg(0).asInt(),
        out.arg(1).asList().stream().map(Term::asLong).toList(),
        out.args().stream().skip(2).map(Terms::resolve).toList());
  }

  @Override
  public String toString() {
    return "r" + rule + " on " + ids + values.stream().map(Firing::show).toList();
  }

  private static Object show(Term value) {
    return value instanceof JavaObject object ? object.value() : value;
  }
}
