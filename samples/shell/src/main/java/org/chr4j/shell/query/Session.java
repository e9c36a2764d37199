package org.chr4j.shell.query;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.shell.compile.CompiledRules;

/** One handler, and the variables that goals have named. Each mode has a subclass. */
public abstract sealed class Session permits PlainSession, AdaptiveSession, SatSession {
  private final CompiledRules rules;
  private final ChrHandler handler;
  private final SessionOptions options;
  private final Map<String, Var> variables = new LinkedHashMap<>();

  Session(CompiledRules rules, ChrHandler handler, SessionOptions options) {
    this.rules = rules;
    this.handler = handler;
    this.options = options;
  }

  /** Starts on an empty store. */
  public static Session open(CompiledRules rules, SessionOptions options) {
    ChrHandler handler = rules.newHandler();
    return switch (rules.options().mode()) {
      case PLAIN -> new PlainSession(rules, (PlainHandler) handler, options);
      case ADAPTIVE -> new AdaptiveSession(rules, (AdaptiveHandler) handler, options);
      case SAT -> new SatSession(rules, (SatHandler) handler, options);
    };
  }

  /** Reads a goal. A variable's name means the same as in this session's earlier goals. */
  public final Term read(Query query) {
    return handler.parseTerm(query.goal(), variables);
  }

  /** Returns warnings about what a goal almost surely does not mean. */
  public List<String> warnings(Term goal) {
    return List.of();
  }

  /** Runs a goal to its first answer, and stays there. */
  public List<String> firstAnswer(Term goal) {
    List<String> answer = answers(goal).next();
    return answer == null ? noAnswer() : answer;
  }

  /** Returns all answers to a goal. */
  public abstract Answers answers(Term goal);

  /** Returns what to say about a goal that has no solution. */
  public List<String> noAnswer() {
    return List.of("false");
  }

  /** Returns the present state as the lines of an answer. */
  public List<String> state() {
    List<String> lines = bindingsAndStore();
    return lines.isEmpty() ? List.of("true") : lines;
  }

  /** Gives what follows the full allowance of steps and time. */
  public final void startClock() {
    Limits limits = Limits.none().withSteps(options.maxSteps());
    handler.setLimits(
        options.timeout() == null
            ? limits
            : limits.withDeadline(Instant.now().plus(options.timeout())));
  }

  /** Returns the names of the variables. Removing one frees it for a new variable. */
  public final Set<String> variableNames() {
    return variables.keySet();
  }

  /** Returns the trace, if the rules were compiled with one. */
  public final Trace trace() {
    return rules.traceOf(handler);
  }

  final String print(Term term) {
    return TermPrinter.print(term, rules.operators(), Var::name);
  }

  final List<String> bindingsAndStore() {
    return options.notation().write(variables, handler.storedTerms(), rules.operators());
  }
}
