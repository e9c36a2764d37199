package org.chr4j.runtime.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Terms read from text that share variables, and one-way matching of constraints against them. */
final class Patterns {
  private final Map<String, Slot> named = new LinkedHashMap<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Slot> filled = new ArrayList<>();

  Patterns(List<String> texts, Operators operators) {
    for (String text : texts) {
      terms.add(
          TermReader.parse(
              text,
              operators,
              name -> name.equals("_") ? new Slot(name) : named.computeIfAbsent(name, Slot::new)));
    }
  }

  /** Returns a pattern; its variables are bound to what they have matched so far. */
  Term get(int index) {
    return terms.get(index);
  }

  /** Returns whether the constraints of a store have the name, arity and sign of a pattern. */
  boolean suits(int index, ConstraintStore<?> store) {
    Term pattern = terms.get(index);
    if (store.isNegative()) {
      if (!(pattern instanceof Compound negation && negation.is("not", 1))) {
        return false;
      }
      pattern = negation.arg(0);
    }
    return pattern instanceof Compound compound
        ? compound.name().equals(store.name()) && compound.arity() == store.arity()
        : pattern instanceof Atom atom && atom.name().equals(store.name()) && store.arity() == 0;
  }

  /** Matches a constraint. Whatever the outcome, variables stay bound until {@link #release}. */
  boolean match(int index, Term constraint) {
    Deque<Term> pairs = new ArrayDeque<>();
    pairs.push(constraint);
    pairs.push(terms.get(index));
    while (!pairs.isEmpty()) {
      Term pattern = pairs.pop();
      Term value = pairs.pop().deref();
      if (pattern instanceof Slot slot && !slot.isBound()) {
        slot.set(value);
        filled.add(slot);
      } else if (pattern instanceof Compound compound) {
        if (!(value instanceof Compound other && other.is(compound.name(), compound.arity()))) {
          return false;
        }
        for (int i = 0; i < compound.arity(); i++) {
          pairs.push(other.arg(i));
          pairs.push(compound.arg(i));
        }
      } else if (!pattern.sameAs(value) && !namesConstant(pattern, value)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a mark for {@link #release}. */
  int mark() {
    return filled.size();
  }

  /** Unbinds the variables that were bound since the mark. */
  void release(int mark) {
    while (filled.size() > mark) {
      filled.remove(filled.size() - 1).set(null);
    }
  }

  /** Returns the text of what each named variable has matched. */
  Map<String, String> values(Operators operators) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Slot slot : named.values()) {
      if (slot.isBound()) {
        values.put(slot.name(), TermText.of(slot, operators));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Returns whether each named variable has matched an unbound variable of its own name. */
  boolean matchedNamesakes() {
    return named.values().stream()
        .allMatch(slot -> slot.binding() instanceof Var other && other.name().equals(slot.name()));
  }

  private static boolean namesConstant(Term pattern, Term value) {
    return pattern instanceof Atom atom
        && value instanceof JavaObject object
        && object.value() instanceof Enum<?> constant
        && (constant.name().equals(atom.name())
            || constant.name().equals(atom.name().toUpperCase(Locale.ROOT)));
  }

  private static final class Slot extends Var {
    Slot(String name) {
      super(name, 0);
    }

    void set(@Nullable Term matched) {
      setBinding(matched);
    }
  }
}
