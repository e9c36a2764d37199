package org.chr4j.runtime.handler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.engine.Access;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A running instance of a set of rules, in any mode.
 *
 * <p>A handler serves one thread at a time. A call from a second thread while one is running, or
 * from a Java method that a rule called, is refused with an {@link IllegalStateException}.
 */
public abstract class ChrHandler {
  final Program program;

  protected ChrHandler(Program program) {
    this.program = program;
  }

  /** Makes an unbound variable that prints under the given name. */
  public final Var newVar(String name) {
    return variable(Objects.requireNonNull(name, "name"));
  }

  /** Makes an unbound variable without a name. */
  public final Var newVar() {
    return variable(null);
  }

  /**
   * Reads a term with the operators of the rules. A variable in the text is the given variable of
   * that name, or else a new one.
   *
   * @throws org.chr4j.runtime.syntax.SyntaxException if the text is not one term
   */
  public final Term parseTerm(String text, Var... variables) {
    Map<String, Var> byName = new HashMap<>();
    for (Var variable : variables) {
      program.engine().admit(variable);
      byName.put(variable.name(), variable);
    }
    return parseTerm(text, byName);
  }

  /**
   * Reads a term with the operators of the rules. A variable in the text is looked up in the map;
   * if it is missing, it is made and put there.
   *
   * @throws org.chr4j.runtime.syntax.SyntaxException if the text is not one term
   */
  public final Term parseTerm(String text, Map<String, Var> variables) {
    Term term =
        TermReader.parse(
            text,
            program.operators(),
            name -> name.equals("_") ? newVar() : variables.computeIfAbsent(name, this::newVar));
    return program.doubleQuotes().readAll(term);
  }

  /** Writes a term with the operators of the rules, so that {@link #parseTerm} reads it back. */
  public final String printTerm(Term term) {
    return TermPrinter.print(term, program.operators(), Var::name);
  }

  /** Returns all stored constraints as terms: in the order of declaration, then oldest first. */
  public final List<Term> storedTerms() {
    Access access = program.engine().access;
    boolean nested = access.enterToRead();
    try {
      List<Term> terms = new ArrayList<>();
      for (ConstraintStore<?> store : program.stores()) {
        for (Term term : program.engine().visibleTerms(store)) {
          terms.add(Terms.resolve(term));
        }
      }
      return Collections.unmodifiableList(terms);
    } finally {
      access.leaveAfterReading(nested);
    }
  }

  /** Returns the bounds on each call. */
  public final Limits currentLimits() {
    return program.engine().limits();
  }

  /** Bounds each later call, also on the handlers that share this one's context. */
  public final void setLimits(Limits limits) {
    Objects.requireNonNull(limits, "limits");
    Engine engine = program.engine();
    engine.access.enter();
    engine.setLimits(limits);
    engine.access.leave();
  }

  /** Returns the stored constraints as people write them, such as <code>{leq(A, B)}</code>. */
  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Term term : storedTerms()) {
      text.add(printTerm(term));
    }
    return text.toString();
  }

  private Var variable(@Nullable String name) {
    Engine engine = program.engine();
    boolean nested = engine.access.enterToRead();
    Var variable = engine.trail.externalCell(name);
    engine.access.leaveAfterReading(nested);
    return variable;
  }
}
