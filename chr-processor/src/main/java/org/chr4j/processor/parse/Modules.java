package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The Prolog in a handler's sources: its predicates by module, and its directives that are goals.
 * Constraints and dynamic predicates are in no module. What one module exports, all can see.
 */
public final class Modules {
  /** The module of the sources that the class names itself, whatever they call it. */
  public static final String USER = "user";

  private static final Set<String> ASSERTING =
      Set.of("assert/1", "asserta/1", "assertz/1", "retractall/1");

  /**
   * A predicate with clauses.
   *
   * @param name its name at run time, which has its module in front if that is needed
   */
  public record Definition(String module, String name, int arity, List<Clause> clauses) {}

  private record Key(String module, String indicator) {}

  private static final class Standard {
    static final Modules LIBRARY = ProgramParser.parseLibrary();

    private Standard() {}
  }

  final Map<Source, String> moduleOf = new HashMap<>();
  final Map<String, String> exporters = new LinkedHashMap<>();
  final Set<String> dynamic = new LinkedHashSet<>();
  final List<Clause> directives = new ArrayList<>();
  final List<Clause> initialization = new ArrayList<>();
  final Set<String> missing = new LinkedHashSet<>();
  DoubleQuotes doubleQuotes = DoubleQuotes.STRING;
  boolean hasInterface;

  private final Map<Key, List<Clause>> clauses = new LinkedHashMap<>();
  private final Set<String> asserted = new HashSet<>();

  /** Makes one with nothing in it. */
  public Modules() {}

  /** Returns the library, which is read when it is first needed. */
  public static Modules library() {
    return Standard.LIBRARY;
  }

  public String moduleOf(Source source) {
    return moduleOf.getOrDefault(source, USER);
  }

  /** Returns what {@code name/arity} means in a module, if it has clauses there or is imported. */
  public @Nullable Definition find(String module, String indicator) {
    if (Library.PARTS.contains(module) && !moduleOf.containsValue(module)) {
      return null;
    }
    return Stream.of(module, USER, exporters.getOrDefault(indicator, USER))
        .map(owner -> new Key(owner, indicator))
        .filter(clauses::containsKey)
        .findFirst()
        .map(this::definition)
        .orElse(null);
  }

  public List<Definition> definitions() {
    return clauses.keySet().stream().map(this::definition).toList();
  }

  /**
   * Returns whether a predicate is declared dynamic, or has no clauses and is asserted somewhere.
   */
  public boolean isDynamic(String module, String indicator) {
    return dynamic.contains(indicator)
        || (asserted.contains(indicator) && find(module, indicator) == null);
  }

  /** Returns the {@code name/arity} of each predicate that is declared dynamic. */
  public Set<String> dynamic() {
    return dynamic;
  }

  /** Returns the goals to run when a handler is made, as the bodies of clauses. */
  public List<Clause> goals() {
    return Stream.concat(directives.stream(), initialization.stream()).toList();
  }

  /** Returns the predicates of the first module's interface, or without one, all of its own. */
  public List<String> exported() {
    return Stream.concat(
            clauses.keySet().stream().filter(key -> key.module().equals(USER)).map(Key::indicator),
            dynamic.stream())
        .distinct()
        .filter(indicator -> !indicator.startsWith("$"))
        .filter(indicator -> !hasInterface || USER.equals(exporters.get(indicator)))
        .toList();
  }

  /** Returns whether there is no clause, no dynamic predicate and no goal. */
  public boolean isEmpty() {
    return clauses.isEmpty() && dynamic.isEmpty() && goals().isEmpty();
  }

  public DoubleQuotes doubleQuotes() {
    return doubleQuotes;
  }

  /** Adds to the problem of an unknown name that it may be from a module that is not there. */
  public Problem explain(Problem problem) {
    return missing.isEmpty()
        ? problem
        : problem.and(
            "it may need " + String.join(" or ", missing) + ", which chr4j does not have");
  }

  void add(Clause clause) {
    Key key = new Key(moduleOf(clause.place().source()), Trees.indicator(clause.head()));
    clauses.computeIfAbsent(key, unused -> new ArrayList<>()).add(clause);
  }

  /** Notes the predicates that a rule, a clause or a directive adds to. */
  void noteAssertions(Syntax tree) {
    for (Syntax node : Trees.nodes(tree)) {
      if (ASSERTING.contains(Trees.indicator(node))) {
        Syntax head = Trees.argument(node, 0);
        while (Trees.is(head, ":-", 2) || Trees.is(head, ":", 2)) {
          head = Trees.argument(head, Trees.is(head, ":", 2) ? 1 : 0);
        }
        asserted.add(Trees.indicator(head));
      }
    }
  }

  private Definition definition(Key key) {
    List<Clause> all = Objects.requireNonNull(clauses.get(key));
    Syntax head = all.get(0).head();
    boolean isGlobal =
        key.module().equals(USER)
            || dynamic.contains(key.indicator())
            || (key.module().equals(exporters.get(key.indicator()))
                && !clauses.containsKey(new Key(USER, key.indicator())));
    return new Definition(
        key.module(),
        (isGlobal ? "" : key.module() + ":") + Trees.name(head),
        Trees.arguments(head).size(),
        all);
  }
}
