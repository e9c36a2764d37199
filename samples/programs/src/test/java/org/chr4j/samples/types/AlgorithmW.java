package org.chr4j.samples.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The oracle: inference with a substitution and quantified schemes, and without rules or terms. An
 * unknown name may have any type, and an expression that is not enforced adds no equation.
 */
final class AlgorithmW {
  private sealed interface Type {}

  private record Unknown(int id) implements Type {}

  private record Known(String name, List<Type> parts) implements Type {}

  private record Scheme(Set<Type> quantified, Type type) {}

  private static final Type INT = new Known("int", List.of());
  private static final Type BOOL = new Known("bool", List.of());

  private final Predicate<Span> enforced;
  private final Map<Type, Type> substitution = new HashMap<>();
  private final List<Type> lineTypes = new ArrayList<>();
  private final List<Span> unknownNames = new ArrayList<>();
  private int unknowns;
  private boolean clashed;

  AlgorithmW(Collection<Line> lines, Predicate<Span> enforced) {
    this.enforced = enforced;
    Map<String, Scheme> environment = new HashMap<>();
    for (Line line : lines) {
      Scheme scheme = generalise(infer(line.value(), environment), environment);
      line.name().ifPresent(name -> environment.put(name, scheme));
      lineTypes.add(scheme.type());
    }
  }

  boolean clashed() {
    return clashed;
  }

  List<Span> unknownNames() {
    return unknownNames;
  }

  Optional<List<String>> types() {
    return clashed || !unknownNames.isEmpty()
        ? Optional.empty()
        : Optional.of(lineTypes.stream().map(type -> write(type, new ArrayList<>())).toList());
  }

  private Type infer(Expr expr, Map<String, Scheme> environment) {
    if (expr instanceof Expr.Let let) {
      Scheme scheme = generalise(infer(let.value(), environment), environment);
      return infer(let.body(), with(environment, let.name(), scheme));
    }
    Type result = fresh();
    if (expr instanceof Expr.Name name) {
      Scheme scheme = environment.get(name.name());
      if (scheme == null) {
        unknownNames.add(name.at());
      } else {
        demand(expr, result, instantiate(scheme));
      }
    } else if (expr instanceof Expr.Lambda lambda) {
      Type parameter = fresh();
      var inner = with(environment, lambda.parameter(), new Scheme(Set.of(), parameter));
      demand(expr, result, known("->", parameter, infer(lambda.body(), inner)));
    } else if (expr instanceof Expr.Apply apply) {
      Type function = infer(apply.function(), environment);
      demand(expr, function, known("->", infer(apply.argument(), environment), result));
    } else if (expr instanceof Expr.If branch) {
      demand(expr, infer(branch.test(), environment), BOOL);
      demand(expr, infer(branch.yes(), environment), result);
      demand(expr, infer(branch.no(), environment), result);
    } else if (expr instanceof Expr.Sum sum) {
      demand(expr, infer(sum.left(), environment), INT);
      demand(expr, infer(sum.right(), environment), INT);
      demand(expr, result, INT);
    } else if (expr instanceof Expr.Pair pair) {
      Type left = infer(pair.left(), environment);
      demand(expr, result, known(",", left, infer(pair.right(), environment)));
    } else {
      demand(expr, result, expr instanceof Expr.Bool ? BOOL : INT);
    }
    return result;
  }

  private Scheme generalise(Type type, Map<String, Scheme> environment) {
    Set<Type> quantified = free(type);
    environment.values().forEach(scheme -> quantified.removeAll(free(scheme.type())));
    return new Scheme(quantified, substitute(type, substitution));
  }

  private Type instantiate(Scheme scheme) {
    Map<Type, Type> renaming = new HashMap<>();
    scheme.quantified().forEach(unknown -> renaming.put(unknown, fresh()));
    return substitute(scheme.type(), renaming);
  }

  private void demand(Expr expr, Type left, Type right) {
    if (enforced.test(expr.at()) && !unify(left, right)) {
      clashed = true;
    }
  }

  private boolean unify(Type left, Type right) {
    Type a = substitute(left, substitution);
    Type b = substitute(right, substitution);
    if (a.equals(b)) {
      return true;
    }
    if (a instanceof Known x && b instanceof Known y) {
      return x.name().equals(y.name())
          && unify(x.parts().get(0), y.parts().get(0))
          && unify(x.parts().get(1), y.parts().get(1));
    }
    if (a instanceof Known) {
      return unify(b, a);
    }
    if (free(b).contains(a)) {
      return false;
    }
    substitution.put(a, b);
    return true;
  }

  private Set<Type> free(Type type) {
    Set<Type> found = new HashSet<>();
    Type current = substitute(type, substitution);
    if (current instanceof Known known) {
      known.parts().forEach(part -> found.addAll(free(part)));
    } else {
      found.add(current);
    }
    return found;
  }

  private Type fresh() {
    return new Unknown(unknowns++);
  }

  private static Type substitute(Type type, Map<Type, Type> values) {
    if (type instanceof Known known) {
      return new Known(
          known.name(), known.parts().stream().map(part -> substitute(part, values)).toList());
    }
    return values.containsKey(type) ? substitute(values.get(type), values) : type;
  }

  private static Type known(String name, Type left, Type right) {
    return new Known(name, List.of(left, right));
  }

  private static Map<String, Scheme> with(Map<String, Scheme> outer, String name, Scheme scheme) {
    Map<String, Scheme> inner = new HashMap<>(outer);
    inner.put(name, scheme);
    return inner;
  }

  private static String write(Type type, List<Type> seen) {
    if (!(type instanceof Known known)) {
      if (!seen.contains(type)) {
        seen.add(type);
      }
      int index = seen.indexOf(type);
      return Character.toString('a' + index % 26) + (index < 26 ? "" : index / 26);
    }
    if (known.parts().isEmpty()) {
      return known.name();
    }
    Type left = known.parts().get(0);
    boolean nested = left instanceof Known inner && inner.name().equals("->");
    String format = known.name().equals(",") ? "(%s, %s)" : nested ? "(%s) -> %s" : "%s -> %s";
    return format.formatted(write(left, seen), write(known.parts().get(1), seen));
  }
}
