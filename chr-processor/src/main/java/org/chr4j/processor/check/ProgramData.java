package org.chr4j.processor.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Clause;
import org.chr4j.processor.parse.Modules;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Writes what the interpreter loads when a handler is made, as the text of terms. */
final class ProgramData {
  private final Checker checker;
  private final StringBuilder text = new StringBuilder();

  ProgramData(Checker checker) {
    this.checker = checker;
  }

  static Symbol symbolOf(String indicator) {
    int slash = indicator.lastIndexOf('/');
    return Symbol.predicate(
        indicator.substring(0, slash), Integer.parseInt(indicator.substring(slash + 1)));
  }

  String text() {
    return text.toString();
  }

  void addDynamic(String indicator) {
    Symbol symbol = symbolOf(indicator);
    if (checker.declarations().find(indicator) == null) {
      add(
          Compound.of(
              "dynamic", goal(symbol.name(), Collections.nCopies(symbol.arity(), Atom.NIL))));
    }
  }

  void addClauses(Modules.Definition definition, boolean isDynamic) {
    for (Clause clause : definition.clauses()) {
      Map<String, Var> named = new HashMap<>();
      Function<String, Var> variables =
          name ->
              named.computeIfAbsent(
                  name.equals("_") ? "_ " + named.size() : name,
                  key -> new Placeholder("V" + named.size()));
      try {
        Term head =
            goal(definition.name(), Program.argumentsOf(Syntax.toTerm(clause.head(), variables)));
        Term body = Syntax.toTerm(clause.body(), variables);
        if (!clause.isFact() && !definition.module().equals(Modules.USER)) {
          body = Compound.of(":", Atom.of(definition.module()), body);
        }
        add(
            isDynamic
                ? Compound.of("clause", Compound.of(":-", head, body))
                : Compound.of("fact", head));
      } catch (SyntaxException notATerm) {
        checker
            .problems()
            .add(
                Message.BAD_CLAUSE.at(
                    clause.place(),
                    "a dynamic predicate or a large table is data, and cannot use Java"));
      }
    }
  }

  void addDirective(Symbol goal, Place place) {
    String written = place.source().text().substring(place.start(), place.end());
    add(Compound.of("run", Atom.of(goal.name()), Terms.of(written)));
  }

  private static Term goal(String name, List<? extends Term> arguments) {
    return arguments.isEmpty() ? Atom.of(name) : Compound.of(name, arguments.toArray(new Term[0]));
  }

  private void add(Term line) {
    text.append(TermPrinter.print(line, Operators.standard(), Var::name)).append(".\n");
  }
}
