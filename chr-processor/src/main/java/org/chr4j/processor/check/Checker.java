package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.ir.HandlerOptions;
import org.chr4j.processor.ir.Prolog;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.UsedHandler;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.processor.parse.RuleSyntax;

/** Checks the rules of one handler, once for each of its modes. */
public record Checker(
    HandlerOptions options,
    ParsedProgram program,
    Declarations declarations,
    List<UsedHandler> used,
    Host host,
    Problems problems) {
  /** Returns the rules that have no error. */
  public RuleSet check(Mode mode) {
    List<Rule> rules = new ArrayList<>();
    List<View> views = new ArrayList<>();
    Predicates predicates = new Predicates(this, false);
    for (RuleSyntax written : program.rules()) {
      problems.attempt(
          () -> {
            for (RuleSyntax syntax :
                mode == Mode.SAT ? new SatVariants(this).of(written) : List.of(written)) {
              rules.add(
                  new RuleChecker(new RuleContext(predicates, mode, syntax, views))
                      .check(rules.size()));
            }
          });
    }
    List<Query> queries = new ArrayList<>();
    for (RuleSyntax syntax : program.queries()) {
      if (mode != Mode.SAT) {
        problems.attempt(
            () ->
                queries.add(
                    new QueryChecker(this, predicates, mode, syntax).check(views, queries)));
      } else if (options.modes().size() == 1) {
        problems.add(Message.WRONG_MODE.at(syntax.place(), "a query", "SAT", "plain or adaptive"));
      }
    }
    RuleSet checked =
        new RuleSet(
            options,
            mode,
            declarations.symbols(),
            List.copyOf(rules),
            List.copyOf(views),
            List.copyOf(queries),
            predicates.finish(mode == Mode.PLAIN),
            used,
            program.operators(),
            host.isConstructible(host.self()),
            List.of());
    return checked.withDataTypes(DataTypes.of(host, checked));
  }

  /** Reads invariants about the constraints, and returns those that have no error. */
  public List<Rule> invariants(List<Source> texts, Problems found) {
    Checker checker = reportingTo(found);
    List<Rule> rules = new ArrayList<>();
    for (RuleSyntax syntax : ProgramParser.parseRules(texts, program, found)) {
      found.attempt(
          () ->
              rules.add(
                  new InvariantChecker(
                          new RuleContext(
                              new Predicates(checker, false), Mode.PLAIN, syntax, List.of()))
                      .check()));
    }
    return rules;
  }

  Checker reportingTo(Problems others) {
    return new Checker(options, program, declarations, used, host, others);
  }

  /** Returns a plain program that has nothing but predicates. */
  RuleSet withoutRules(Prolog prolog) {
    HandlerOptions untraced =
        new HandlerOptions(
            options.source(),
            options.packageName(),
            List.of(Mode.PLAIN),
            false,
            false,
            options.occursCheck(),
            false,
            Set.of());
    return new RuleSet(
        untraced,
        Mode.PLAIN,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        prolog,
        List.of(),
        program.operators(),
        true,
        List.of());
  }
}
