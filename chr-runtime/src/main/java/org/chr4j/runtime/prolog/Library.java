package org.chr4j.runtime.prolog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The library that is written in Prolog. The compiler takes from it what a program reaches, and a
 * goal that is only known at run time finds the rest here, as clauses.
 */
public final class Library {
  /** The module in which its predicates call each other, whatever the program defines. */
  public static final String MODULE = "system";

  /** The libraries of SWI-Prolog that it stands in for, which are the names of modules too. */
  public static final Set<String> PARTS =
      Set.of(
          "chr",
          "lists",
          "apply",
          "apply_macros",
          "aggregate",
          "ordsets",
          "pairs",
          "yall",
          "dif",
          "assoc",
          "random");

  /** The predicates that need choice points or the engine, and that only the interpreter has. */
  public static final Set<String> NATIVE =
      Set.of(
          "catch/3",
          "dif/2",
          "clause/2",
          "retract/1",
          "retractall/1",
          "post_event/1",
          "post_event/2",
          "$listen/4");

  private static final List<String> FILES =
      List.of(
          "control",
          "solutions",
          "apply",
          "grammars",
          "terms",
          "arithmetic",
          "lists",
          "sets",
          "sorting",
          "ordsets",
          "assoc",
          "text",
          "substrings",
          "characters",
          "output",
          "listing",
          "system");

  private static final class Parsed {
    static final Map<String, Procedure> PROCEDURES = parse();

    private Parsed() {}
  }

  private Library() {}

  /** Returns the text of each file, by its name. */
  public static Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String file : FILES) {
      try (InputStream in =
          Objects.requireNonNull(Library.class.getResourceAsStream(file + ".pl"))) {
        texts.put(file + ".pl", new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return texts;
  }

  /** Returns the predicate with this {@code name/arity}, if it has one. All threads share it. */
  public static @Nullable Procedure find(String indicator) {
    return Parsed.PROCEDURES.get(indicator);
  }

  private static Map<String, Procedure> parse() {
    Map<String, Procedure> procedures = new HashMap<>();
    for (String text : texts().values()) {
      for (Term term : read(text)) {
        Clause clause = new Clause(term);
        procedures
            .computeIfAbsent(
                Clause.nameOf(clause.head) + "/" + Program.argumentsOf(clause.head).size(),
                key -> new Procedure(0, false))
            .add(clause, false);
      }
    }
    return procedures;
  }

  /** Reads clauses in the standard syntax. */
  public static List<Term> read(String text) {
    List<Term> terms = new ArrayList<>();
    TermReader reader = new TermReader(text, Operators.standard(), false);
    for (Syntax clause; (clause = reader.next()) != null; ) {
      Map<String, Var> named = new HashMap<>();
      terms.add(
          Syntax.toTerm(
              clause,
              name ->
                  name.equals("_")
                      ? new Placeholder(null)
                      : named.computeIfAbsent(name, Placeholder::new)));
    }
    return terms;
  }
}
