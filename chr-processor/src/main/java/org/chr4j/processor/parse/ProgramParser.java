package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.smchr.SatEngine;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;

/** Reads the clauses of a handler's sources, and sorts them into declarations, rules and Prolog. */
public final class ProgramParser {
  private static final int MOST_SYNTAX_ERRORS = 100;

  /** A text with one of these outermost is meant as a rule, and is no fact. */
  private static final Set<String> RULE_LIKE =
      Set.of(
          "<=>/2",
          "==>/2",
          "@/2",
          "pragma/2",
          ",/2",
          ";/2",
          "|/2",
          "\\/2",
          "\\\\/2",
          "->/2",
          "=>/2",
          "");

  private record Written(Source source, Syntax tree) {}

  private final Problems problems;
  private final Directives directives = new Directives();
  private final List<Written> clauses = new ArrayList<>();
  private final Modules modules = new Modules();
  private final ActionRules actionRules = new ActionRules();
  private final PrologDirectives prolog;
  private boolean takesClauses = true;
  private boolean whole = true;

  private ProgramParser(Problems problems, HandlerText.Loader loader) {
    this.problems = problems;
    this.prolog = new PrologDirectives(modules, loader, this::read);
  }

  /** Parses a handler. What has an error is reported and left out. */
  public static ParsedProgram parse(HandlerText text, Problems problems) {
    ProgramParser parser = new ProgramParser(problems, text.loader());
    text.rules().forEach(parser.prolog::noteRead);
    List<Declaration> declarations = new ArrayList<>();
    for (Source source : text.declarations()) {
      parser.whole &= problems.attempt(() -> declarations.addAll(DeclarationParser.parse(source)));
    }
    declarations.addAll(text.records());
    text.rules().forEach(parser::read);
    parser.actionRules.finish(parser.modules);
    declarations.addAll(parser.directives.declarations());
    List<RuleSyntax> rules = parser.parseClauses(declarations, RuleParser::parse);
    rules.stream()
        .filter(RuleSyntax::hasEquation)
        .findFirst()
        .ifPresent(
            rule ->
                declarations.add(
                    Declaration.of(
                        SatEngine.EQUATION, List.of(JavaType.TERM, JavaType.TERM), rule.place())));
    parser.takesClauses = false;
    text.queries().forEach(parser::read);
    return new ParsedProgram(
        List.copyOf(declarations),
        rules,
        parser.parseClauses(declarations, RuleParser::parseQuery),
        parser.modules,
        parser.directives.operators(),
        parser.whole);
  }

  /** Parses further rules about a program's constraints, such as its invariants. */
  public static List<RuleSyntax> parseRules(
      List<Source> sources, ParsedProgram program, Problems problems) {
    ProgramParser parser = new ProgramParser(problems, (from, name) -> null);
    parser.takesClauses = false;
    program.operators().forEach(parser.directives::define);
    sources.forEach(parser::read);
    return parser.parseClauses(program.declarations(), RuleParser::parse);
  }

  /** Reads the library that is written in Prolog. */
  static Modules parseLibrary() {
    Problems problems = new Problems();
    ProgramParser parser = new ProgramParser(problems, (from, name) -> null);
    Library.texts()
        .forEach(
            (name, text) -> {
              Source source = new Source(text, name, 0);
              parser.modules.moduleOf.put(source, Library.MODULE);
              parser.read(source);
            });
    if (problems.hasErrors()) {
      throw new IllegalStateException(problems.inOrder().get(0).render());
    }
    return parser.modules;
  }

  private void read(Source source) {
    int errors = 0;
    int count = 0;
    TermReader reader = null;
    Conditions conditions = new Conditions(source, modules);
    while (errors < MOST_SYNTAX_ERRORS) {
      try {
        if (reader == null) {
          reader = new TermReader(source.text(), directives.table(), !source.isFile());
        }
        Syntax clause = reader.next();
        if (clause == null) {
          break;
        }
        count++;
        if (Conditions.isDirective(clause)) {
          whole &= problems.attempt(() -> conditions.run(Trees.argument(clause, 0)));
        } else if (!conditions.skips()) {
          take(source, clause);
        }
      } catch (SyntaxException error) {
        if (conditions.skips() && error.kind() != SyntaxException.Kind.LIMIT) {
          continue;
        }
        errors += reader == null || clauses.size() > Sizes.RULES ? MOST_SYNTAX_ERRORS : 1;
        whole &= !source.text().contains("chr_constraint");
        problems.add(modules.explain(problem(source, error)));
      }
      if (!problems.attempt(
          () -> Sizes.check(clauses.size(), Sizes.RULES, "rules", source.whole()))) {
        clauses.clear();
        return;
      }
    }
    whole &= problems.attempt(conditions::finish);
    if (count + errors == 0 && !source.isFile()) {
      problems.add(Message.NOT_A_RULE.at(new Place(source, 0, 0)));
    }
  }

  private void take(Source source, Syntax written) {
    Syntax clause =
        modules.doubleQuotes == DoubleQuotes.STRING || !source.isFile()
            ? written
            : Trees.readStrings(written, modules.doubleQuotes);
    modules.noteAssertions(clause);
    if (Trees.is(clause, ":-", 1) || Trees.is(clause, "?-", 1)) {
      whole &= problems.attempt(() -> direct(source, Trees.argument(clause, 0)));
    } else if (Trees.is(clause, "constraints", 1)) {
      whole &= problems.attempt(() -> directives.run(source, clause));
    } else if (takesClauses && source.isFile() && Trees.is(clause, "=>", 2)) {
      whole &= problems.attempt(() -> actionRules.add(source, clause, modules));
    } else if (!takesClauses || RULE_LIKE.contains(Trees.indicator(clause))) {
      clauses.add(new Written(source, clause));
    } else if (!source.isFile()
        || !Set.of("handler/1", "option/2", "rules/1").contains(Trees.indicator(clause))) {
      whole &= problems.attempt(() -> modules.add(Clause.of(source, clause)));
    }
  }

  /** What declares nothing is a goal, and stays whole so that its parts can share variables. */
  private void direct(Source source, Syntax directive) {
    Syntax goal = null;
    for (Syntax part : Trees.conjuncts(directive)) {
      boolean known = directives.run(source, part);
      if (!prolog.run(source, part) && !known) {
        goal = goal == null ? part : Trees.apply(",", directive, goal, part);
      }
    }
    if (goal != null) {
      modules.directives.add(PrologDirectives.goal(source, goal));
    }
  }

  /** Rules are taken apart last, as a declared {@code not/1} or {@code absent/1} changes how. */
  private List<RuleSyntax> parseClauses(
      List<Declaration> declarations, BiFunction<RuleParser, Syntax, RuleSyntax> parse) {
    Set<String> declared =
        declarations.stream().map(Declaration::indicator).collect(Collectors.toSet());
    List<RuleSyntax> rules = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      Written clause = clauses.get(i);
      RuleParser parser = new RuleParser(clause.source(), declared, "rule" + (i + 1));
      problems.attempt(() -> rules.add(parse.apply(parser, clause.tree())));
    }
    clauses.clear();
    return List.copyOf(rules);
  }

  private static Problem problem(Source source, SyntaxException error) {
    Message message =
        switch (error.kind()) {
          case MALFORMED -> Message.SYNTAX;
          case PERCENT_AFTER_OPERAND -> Message.PERCENT_IS_COMMENT;
          case LIMIT -> Message.TOO_LARGE;
        };
    String reason = message == Message.SYNTAX ? "syntax error: " + error.reason() : error.reason();
    return message.at(new Place(source, error.offset(), error.offset()), reason);
  }
}
