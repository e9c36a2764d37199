package org.chr4j.runtime.prolog;

import java.util.List;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Measuring, searching and sorting lists. */
public enum ListPrimitive implements Primitive {

  /** The number of cells of a list that may be partial. */
  CELLS(Signature.function("$cells", 2)),
  /** The same, but it fails unless the list is proper. */
  LENGTH(Signature.function("$proper_length", 2)),
  /** {@code append/3} and {@code reverse/2}, which fail unless the first list is proper. */
  APPEND(Signature.function("$append", 3)),
  REVERSE(Signature.function("$reverse", 2)),
  /** What follows the cells of a list. */
  END(Signature.function("$list_end", 2)),
  /** {@code (Pattern, List, Rest)}: the first cell whose element unifies, or an unbound tail. */
  FIND(Signature.function("$find", 3)),
  /** {@code (Count, Variables)}. */
  FRESH(Signature.function("$fresh_list", 2)),
  SORT(Signature.function("sort", 4)),
  KEYSORT(Signature.function("keysort", 2)),
  /** The first of each group of identical elements. */
  DISTINCT(Signature.function("$distinct", 2));

  private static final int LONG_LIST = 1 << 12;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  ListPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public @Nullable Term apply(Machine machine, Term... in) {
    return switch (this) {
      case CELLS -> cells(in[0]);
      case LENGTH -> properLength(in[0]);
      case APPEND -> append(in[0], in[1]);
      case REVERSE -> reverse(in[0]);
      case END -> Terms.listEnd(in[0]);
      case FIND -> find(in[0], in[1], machine.trail().checksOccurs);
      case FRESH -> Builtins.makeList(in[0], machine::fresh);
      case SORT -> sort(machine, in[0], in[1], in[2]);
      case KEYSORT -> keysort(machine, in[0].asList());
      case DISTINCT -> distinct(machine, in[0].asList());
    };
  }

  private static @Nullable Term properLength(Term list) {
    long count = 0;
    Term rest = list.deref();
    for (; rest instanceof Compound cell && cell.is(Compound.CONS, 2); rest = cell.arg(1).deref()) {
      // Only a long list is worth the look for a cycle.
      if (++count == LONG_LIST && !rest.isList()) {
        return null;
      }
    }
    return rest == Atom.NIL ? Int.of(count) : null;
  }

  private static @Nullable Term append(Term front, Term back) {
    if (!(properLength(front) instanceof Int length)) {
      return null;
    }
    Term[] elements = new Term[(int) length.value()];
    int count = 0;
    for (Term rest = front.deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      elements[count++] = cell.arg(0).deref();
    }
    Term list = back.deref();
    while (count > 0) {
      list = Terms.cons(elements[--count], list);
    }
    return list;
  }

  private static @Nullable Term reverse(Term list) {
    if (properLength(list) == null) {
      return null;
    }
    Term reversed = Atom.NIL;
    for (Term rest = list.deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      reversed = Terms.cons(cell.arg(0).deref(), reversed);
    }
    return reversed;
  }

  private static Term cells(Term list) {
    Term end = Terms.listEnd(list);
    if (end != Atom.NIL && !(end instanceof Var)) {
      throw PrologException.notList(list);
    }
    long count = 0;
    for (Term rest = list.deref(); rest instanceof Compound cell; rest = cell.arg(1).deref()) {
      count++;
    }
    return Int.of(count);
  }

  private static @Nullable Term find(Term pattern, Term list, boolean checksOccurs) {
    // Brent's cycle detection, as in Terms.listEnd.
    Term rest = list.deref();
    Term landmark = rest;
    for (long steps = 1; rest instanceof Compound cell && cell.is(Compound.CONS, 2); steps++) {
      if (checksOccurs
          ? Terms.canUnifyFinitely(pattern, cell.arg(0))
          : Terms.canUnify(pattern, cell.arg(0))) {
        return cell;
      }
      rest = cell.arg(1).deref();
      if (rest == landmark) {
        break;
      }
      landmark = (steps & (steps - 1)) == 0 ? rest : landmark;
    }
    if (rest != Atom.NIL && !(rest instanceof Var)) {
      throw Faults.type("list", rest);
    }
    return rest == Atom.NIL ? null : rest;
  }

  private static Term sort(Machine machine, Term key, Term order, Term list) {
    if (!Builtins.isInteger(key)) {
      throw Faults.type("sort_key", key);
    } else if (key.asBigInteger().signum() < 0) {
      throw Faults.domain("not_less_than_one", key);
    }
    String relation = Types.check(Atom.of("atom"), order).asString();
    relation = relation.startsWith("@") ? relation.substring(1) : relation;
    if (!List.of("<", "=<", ">", ">=").contains(relation)) {
      throw Faults.domain("order", order);
    }
    List<Term> elements = list.asList();
    Term[] keys = new Term[elements.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keyOf(elements.get(i), key);
    }
    int[] places = Sorter.order(keys, relation.startsWith(">"), machine);
    boolean keepsEqual = relation.contains("=");
    Term sorted = Atom.NIL;
    for (int i = places.length - 1; i >= 0; i--) {
      if (keepsEqual || i == 0 || !Terms.identical(keys[places[i - 1]], keys[places[i]])) {
        sorted = Terms.cons(elements.get(places[i]), sorted);
      }
    }
    return sorted;
  }

  private static Term keyOf(Term element, Term key) {
    long position = key.asLong();
    if (position > 0 && position > element.asCompound().arity()) {
      throw Faults.of(Compound.of("existence_error", Atom.of("argument"), key, element));
    }
    return position == 0 ? element : element.asCompound().arg((int) position - 1);
  }

  private static Term keysort(Machine machine, List<Term> pairs) {
    Term[] keys = new Term[pairs.size()];
    for (int i = 0; i < keys.length; i++) {
      if (!(pairs.get(i) instanceof Compound pair && pair.is("-", 2))) {
        throw Faults.type("pair", pairs.get(i));
      }
      keys[i] = pair.arg(0);
    }
    int[] places = Sorter.order(keys, false, machine);
    Term sorted = Atom.NIL;
    for (int i = places.length - 1; i >= 0; i--) {
      sorted = Terms.cons(pairs.get(places[i]), sorted);
    }
    return sorted;
  }

  private static Term distinct(Machine machine, List<Term> elements) {
    Term[] keys = elements.toArray(new Term[0]);
    int[] places = Sorter.order(keys, false, machine);
    boolean[] repeated = new boolean[keys.length];
    for (int i = 1; i < places.length; i++) {
      repeated[places[i]] = Terms.identical(keys[places[i - 1]], keys[places[i]]);
    }
    Term set = Atom.NIL;
    for (int i = keys.length - 1; i >= 0; i--) {
      set = repeated[i] ? set : Terms.cons(keys[i], set);
    }
    return set;
  }
}
