package org.chr4j.runtime.term;

/** SWI-Prolog's standard order of terms, with Java objects between atoms and compounds. */
final class StandardOrder {
  private StandardOrder() {}

  /** Compares two dereferenced terms. */
  static int compare(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      return Long.compare(x.value(), y.value());
    }
    if (a == b) {
      return 0;
    }
    return Integer.signum(
        a instanceof Compound x && b instanceof Compound y ? compounds(x, y) : roots(a, b));
  }

  private static int compounds(Compound a, Compound b) {
    int order = roots(a, b);
    // Flat terms, such as the pairs of a sort, are decided without allocating.
    for (int i = 0; order == 0 && i < a.args.length; i++) {
      Term x = a.args[i].deref();
      Term y = b.args[i].deref();
      if (x != y) {
        order = roots(x, y);
        if (order == 0 && x instanceof Compound) {
          return walk(a, b);
        }
      }
    }
    return order;
  }

  private static int walk(Compound a, Compound b) {
    PairWalk walk = new PairWalk(a, b);
    do {
      Term x = walk.left.deref();
      Term y = walk.right.deref();
      if (x != y) {
        int order = roots(x, y);
        if (order != 0) {
          return order;
        }
        if (x instanceof Compound p) {
          walk.descend(p, (Compound) y);
        }
      }
    } while (walk.advance());
    return 0;
  }

  /** Compares two distinct objects, leaving out the arguments of compounds. */
  private static int roots(Term a, Term b) {
    int order = rank(a) - rank(b);
    if (order != 0) {
      return order;
    }
    if (a instanceof Compound x) {
      Compound y = (Compound) b;
      return x.arity() != y.arity() ? x.arity() - y.arity() : strings(x.name(), y.name());
    }
    if (a instanceof Atom || a instanceof Text) {
      return strings(a.asString(), b.asString());
    }
    if (a instanceof Var x) {
      return variables(x, (Var) b);
    }
    if (a instanceof JavaObject x) {
      return objects(x.value(), ((JavaObject) b).value());
    }
    return numbers(a, b);
  }

  private static int rank(Term term) {
    if (term instanceof Compound) {
      return 6;
    }
    if (term instanceof JavaObject) {
      return 5;
    }
    if (term instanceof Atom atom) {
      return atom.isNil() ? 3 : 4;
    }
    if (term instanceof Text) {
      return 2;
    }
    return term instanceof Var ? 0 : 1;
  }

  private static int variables(Var a, Var b) {
    if (a.id() != b.id()) {
      return Long.compare(a.id(), b.id());
    }
    // Only variables of different origins share an age.
    int order = strings(a.name(), b.name());
    return order != 0 ? order : byIdentity(a, b);
  }

  private static int numbers(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      return Long.compare(x.value(), y.value());
    }
    if (a instanceof Real x) {
      return realWithNumber(x.value(), b);
    }
    if (b instanceof Real y) {
      return -realWithNumber(y.value(), a);
    }
    return a.asBigInteger().compareTo(b.asBigInteger());
  }

  /**
   * NaN comes first. An integer is compared as a double, and follows a double that it ties with.
   */
  private static int realWithNumber(double a, Term b) {
    if (b instanceof Real real) {
      return Double.isNaN(a) || Double.isNaN(real.value())
          ? Double.compare(real.value(), a)
          : Double.compare(a, real.value());
    }
    double rounded = b instanceof BigInt big ? big.value().doubleValue() : b.asDouble();
    return a > rounded ? 1 : -1;
  }

  /** Compares by code point, where {@link String#compareTo} would compare UTF-16 units. */
  private static int strings(String a, String b) {
    if (a.equals(b)) {
      return 0;
    }
    for (int i = 0, end = Math.min(a.length(), b.length()); i < end; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return weight(a.charAt(i)) - weight(b.charAt(i));
      }
    }
    return a.length() - b.length();
  }

  private static int weight(char unit) {
    return Character.isSurrogate(unit) ? unit + Character.MIN_SUPPLEMENTARY_CODE_POINT : unit;
  }

  /** By class name, then natural order if there is one, then text, then hash. */
  @SuppressWarnings("unchecked") // An instance of a Comparable class compares with its own class.
  private static int objects(Object a, Object b) {
    if (a.equals(b)) {
      return 0;
    }
    int order = typeOf(a).getName().compareTo(typeOf(b).getName());
    if (order == 0 && typeOf(a) == typeOf(b) && a instanceof Comparable<?>) {
      order = Integer.signum(((Comparable<Object>) a).compareTo(b));
    }
    if (order == 0) {
      order = strings(String.valueOf(a), String.valueOf(b));
    }
    if (order == 0) {
      order = Integer.compare(a.hashCode(), b.hashCode());
    }
    return order != 0 ? order : byIdentity(a, b);
  }

  private static Class<?> typeOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  /** The last resort, never zero: sort/2 must not drop one of two things that differ. */
  private static int byIdentity(Object a, Object b) {
    return System.identityHashCode(a) < System.identityHashCode(b) ? -1 : 1;
  }
}
