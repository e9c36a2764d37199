package org.chr4j.runtime.term;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies a term with its bindings substituted, keeping its sharing and its cycles. */
final class Resolver {
  private Resolver() {}

  static Term resolve(Compound root) {
    return Objects.requireNonNull(resolve(root, true, variable -> variable));
  }

  /** Returns null if the term is cyclic. */
  static @Nullable Term resolveFinite(Compound root) {
    return resolve(root, false, variable -> variable);
  }

  /** Also replaces each unbound variable by a fresh one. */
  static Term copy(Compound root, Supplier<? extends Var> fresh) {
    IdentityHashMap<Var, Var> renamed = new IdentityHashMap<>();
    return Objects.requireNonNull(
        resolve(root, true, variable -> renamed.computeIfAbsent(variable, key -> fresh.get())));
  }

  private static @Nullable Term resolve(
      Compound root, boolean mayCycle, UnaryOperator<Var> rename) {
    IdentityHashMap<Compound, Copy> copies = new IdentityHashMap<>(4);
    Copy current = new Copy(root, null);
    copies.put(root, current);
    while (true) {
      if (current.filled == current.args.length) {
        Term result = current.finish();
        if (current.parent == null) {
          return result;
        }
        current = current.parent;
        current.add(result);
        continue;
      }
      Term arg = current.source.args[current.filled].deref();
      if (arg instanceof Compound inner && inner.hasVariables()) {
        Copy known = copies.get(inner);
        if (known == null) {
          current = new Copy(inner, current);
          copies.put(inner, current);
        } else if (!mayCycle && known.filled < known.args.length) {
          return null;
        } else {
          current.add(known.reference());
        }
      } else {
        current.add(arg instanceof Var variable ? rename.apply(variable) : arg);
      }
    }
  }

  /** The copy of one compound, under way or finished. */
  private static final class Copy {
    final Compound source;
    final @Nullable Copy parent;
    final Term[] args;
    int filled;
    private boolean changed;
    private @Nullable Term result;

    Copy(Compound source, @Nullable Copy parent) {
      this.source = source;
      this.parent = parent;
      this.args = new Term[source.arity()];
    }

    void add(Term arg) {
      changed |= arg != source.args[filled];
      args[filled++] = arg;
    }

    /** The finished copy, or a knot that will be bound to it. */
    Term reference() {
      if (result == null) {
        result = new Knot();
      }
      return result;
    }

    Term finish() {
      Term copy = changed ? Compound.trusted(source.name(), args) : source;
      if (result instanceof Knot knot) {
        knot.link = copy;
      }
      result = copy;
      return copy;
    }
  }

  /** Closes a cycle. No trail knows it, so nothing ever unbinds it. */
  private static final class Knot extends Var {
    Knot() {
      super(null, -1);
    }
  }
}
