package org.chr4j.processor.emit.code;

import com.palantir.javapoet.ClassName;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.UsedHandler;

/** The names that users' code depends on. Nothing here may change from release to release. */
public final class ApiNames {
  private static final Set<String> IN_EVERY_MODE =
      Set.of(
          "currentLimits",
          "equal",
          "newVar",
          "parseTerm",
          "printTerm",
          "setLimits",
          "storedTerms",
          "trace");
  private static final Map<Mode, Set<String>> BY_MODE =
      Map.of(
          Mode.PLAIN,
          Set.of(
              "entails",
              "newCheckpoint",
              "onBound",
              "parseGoal",
              "solutions",
              "tellGoal",
              "tellTerm",
              "termGoal",
              "usedHandler"),
          Mode.ADAPTIVE,
          Set.of(
              "assume",
              "assumedLabels",
              "delete",
              "explanation",
              "isConsistent",
              "labelsOf",
              "minimalExplanation",
              "tellTerm"),
          Mode.SAT,
          Set.of(
              "add",
              "currentModel",
              "newBoolean",
              "onProgress",
              "parseFormula",
              "setProofLog",
              "setSeed",
              "solutions",
              "solve",
              "solverStatistics",
              "stopReason",
              "termFormula",
              "unsatCore"));

  private static final List<String> YIELDING =
      List.of(
          "batch",
          "conflict",
          "conflicts",
          "factsOf",
          "minimalConflict",
          "newCheckpoint",
          "onBound",
          "setOutput",
          "usedHandler");

  /** The methods that a handler has for a constraint, besides the one that tells it. */
  public enum Derived {
    SNAPSHOT("%sConstraints"),
    NEGATIVE_SNAPSHOT("not%sConstraints"),
    GOAL("%sGoal"),
    ON_ADDED("on%sAdded"),
    ON_REMOVED("on%sRemoved"),
    INSERT("insert%s"),
    REMOVE("remove%s"),
    REPLACE("replace%s");

    private final String pattern;

    Derived(String pattern) {
      this.pattern = pattern;
    }
  }

  private final Map<Symbol, String> stems = new HashMap<>();
  private final Map<Symbol, String> methods = new HashMap<>();
  private final Map<List<Object>, String> derived = new HashMap<>();

  /** Of queries, and of the methods that give way to every name of the user's. */
  private final Map<String, String> queries = new HashMap<>();

  private final Map<String, String> yielding = new HashMap<>();

  ApiNames(List<Symbol> symbols, List<Query> asked, List<Symbol> predicates, Mode mode) {
    Map<String, Long> arities =
        symbols.stream().collect(Collectors.groupingBy(Symbol::name, Collectors.counting()));
    Identifiers scope = new Identifiers(false, reserved(mode));
    Map<String, String> byName = new HashMap<>();
    // A name that needs no change keeps it, whatever the others turn into.
    for (boolean unchanged : new boolean[] {true, false}) {
      for (Symbol symbol : symbols) {
        String spelt = Identifiers.spell(symbol.name());
        if (unchanged
            == (spelt.equals(symbol.name())
                && !Identifiers.isKeyword(spelt)
                && !reserved(mode).contains(spelt))) {
          methods.put(symbol, byName.computeIfAbsent(symbol.name(), name -> scope.claim(spelt)));
          stems.put(
              symbol, arities.getOrDefault(symbol.name(), 1L) > 1 ? spelt + symbol.arity() : spelt);
        }
      }
    }
    // Older names are claimed first, so that a newer one never takes theirs.
    derive(symbols, EnumSet.range(Derived.SNAPSHOT, Derived.ON_REMOVED), scope);
    for (Query query : asked) {
      String spelt = Identifiers.spell(query.rule().name());
      queries.put(query.rule().name(), methods.containsValue(spelt) ? spelt : scope.claim(spelt));
    }
    derive(symbols, EnumSet.range(Derived.INSERT, Derived.REPLACE), scope);
    YIELDING.forEach(name -> yielding.put(name, scope.claim(name)));
    Map<String, String> goals = new HashMap<>();
    for (Symbol predicate : predicates) {
      derived.put(
          List.of(predicate, Derived.GOAL),
          goals.computeIfAbsent(
              predicate.name(), name -> scope.claim(Identifiers.spell(name) + "Goal")));
    }
  }

  private void derive(List<Symbol> symbols, Set<Derived> kinds, Identifiers scope) {
    for (Symbol symbol : symbols) {
      for (Derived kind : kinds) {
        String stem =
            kind.pattern.startsWith("%s") ? stem(symbol) : Identifiers.capitalise(stem(symbol));
        derived.put(List.of(symbol, kind), scope.claim(kind.pattern.replace("%s", stem)));
      }
    }
  }

  /** Returns the names of a plain handler, after which the records are named too. */
  public static ApiNames ofPlain(List<Symbol> symbols) {
    return new ApiNames(symbols, List.of(), List.of(), Mode.PLAIN);
  }

  /** Returns the simple names of a class's handlers, be they generated or not. */
  public static List<String> handlers(JavaType.Declared source) {
    return Arrays.stream(Mode.values()).map(mode -> handler(source, mode)).toList();
  }

  public static ClassName usedHandler(UsedHandler used, Mode mode) {
    return ClassName.get(used.packageName(), handler(used.source(), mode));
  }

  /** Returns the names that a constraint's method cannot have, apart from Java's keywords. */
  public static Set<String> reserved(Mode mode) {
    Set<String> names = new TreeSet<>(IN_EVERY_MODE);
    names.addAll(Objects.requireNonNull(BY_MODE.get(mode)));
    names.addAll(Identifiers.OBJECT_METHODS);
    return names;
  }

  /** Returns the package that a class generates, unless it names one. */
  public static String defaultPackage(JavaType.Declared source) {
    String name = source.simpleName().toLowerCase(Locale.ROOT);
    return source.packageName().isEmpty()
        ? ""
        : source.packageName() + "." + name + (Identifiers.isKeyword(name) ? "_" : "");
  }

  /** Returns the simple name of a handler. */
  public static String handler(JavaType.Declared source, Mode mode) {
    return source.simpleName() + infix(mode) + "Handler";
  }

  static String infix(Mode mode) {
    return switch (mode) {
      case PLAIN -> "";
      case ADAPTIVE -> "Adaptive";
      case SAT -> "Sat";
    };
  }

  /**
   * Returns the names of a constraint's record components, which are also its method's parameters.
   */
  public static List<String> components(Symbol symbol) {
    Identifiers scope = new Identifiers(false, Identifiers.OBJECT_METHODS);
    return symbol.parameters().stream()
        .map(parameter -> scope.claim(Identifiers.spell(parameter.name())))
        .toList();
  }

  /** Returns what the other names start from: the name, and its arity if it has several. */
  public String stem(Symbol symbol) {
    return Objects.requireNonNull(stems.get(symbol.as(Symbol.Variant.POSITIVE)));
  }

  public String method(Symbol symbol) {
    return Objects.requireNonNull(methods.get(symbol));
  }

  public String method(Symbol symbol, Derived kind) {
    return Objects.requireNonNull(derived.get(List.of(symbol, kind)));
  }

  public String method(Query query) {
    return Objects.requireNonNull(queries.get(query.rule().name()));
  }

  /** Returns what a method of the handler's own is called, if its name is not reserved. */
  public String yielding(String name) {
    return Objects.requireNonNull(yielding.get(name));
  }
}
