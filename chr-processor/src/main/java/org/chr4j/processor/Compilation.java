package org.chr4j.processor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.check.Checker;
import org.chr4j.processor.check.Declarations;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.emit.Emitter;
import org.chr4j.processor.emit.SourceFile;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.ir.HandlerOptions;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.optimise.Pipeline;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.processor.plan.PlanPrinter;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.read.AnnotatedClass;
import org.chr4j.processor.reasoning.confluence.ConfluenceCheck;
import org.chr4j.processor.reasoning.confluence.Verdict;

/** Takes one class through all the stages. */
record Compilation(
    AnnotatedClass source, Settings settings, Problems problems, ChrProcessor.Observer observer) {
  static String packageOf(AnnotatedClass source) {
    return source.packageName().isEmpty()
        ? ApiNames.defaultPackage(source.name())
        : source.packageName();
  }

  /** Returns the files to write; none if there is an error. */
  List<SourceFile> run() {
    HandlerText text = source.text(problems);
    if (text == null) {
      return List.of();
    }
    HandlerOptions options = options();
    Host host = source.host(options.packageName());
    ParsedProgram program = ProgramParser.parse(text, problems);
    Declarations declarations = new Declarations(program, host, problems);
    problems.attempt(() -> checkOptions(options, program, host));
    Checker checker =
        new Checker(options, program, declarations, UsedHandlers.of(source), host, problems);
    List<RuleSet> modes = options.modes().stream().map(checker::check).toList();
    if (problems.hasErrors()) {
      return List.of();
    }
    observer.checked(modes.get(0), checker);
    checkConfluence(modes, checker);
    List<ProgramPlan> plans = modes.stream().map(this::plan).toList();
    return problems.hasErrors() ? List.of() : Emitter.emit(plans, this::plan);
  }

  private HandlerOptions options() {
    return new HandlerOptions(
        source.name(),
        packageOf(source),
        source.modes(),
        source.flag("complete"),
        source.flag("trace"),
        source.flag("occursCheck"),
        source.flag("sharedHeads"),
        Set.copyOf(source.entailmentCounts()));
  }

  private void checkOptions(HandlerOptions options, ParsedProgram program, Host host) {
    if (options.modes().isEmpty()) {
      throw Message.BAD_HANDLER_OPTION
          .at(source.place(), "a handler needs at least one mode")
          .reject();
    }
    if (host.findType(options.packageName()) != null && options.packageName().contains(".")) {
      throw Message.BAD_HANDLER_OPTION
          .at(
              source.place(),
              "the package "
                  + options.packageName()
                  + " would have the name of a class; give a packageName in @Handler")
          .reject();
    }
    List<String> declared = program.declarations().stream().map(Declaration::indicator).toList();
    for (String indicator : source.entailmentCounts()) {
      if (!declared.contains(indicator) && program.isWhole()) {
        throw Message.UNKNOWN_CONSTRAINT
            .at(source.place(), indicator + " in entailmentCounts, which takes name/arity")
            .suggesting(indicator.replaceFirst("/.*", ""), declared)
            .reject();
      }
    }
  }

  private ProgramPlan plan(RuleSet rules) {
    Pipeline pipeline = Pipeline.of(rules.mode());
    pipeline.reportDeadRules(rules, problems);
    ProgramPlan plan = pipeline.plan(rules, settings.skipped(), this::explain);
    explain("true", plan);
    return plan;
  }

  private void explain(String stage, ProgramPlan plan) {
    if (settings.explain().equals(stage)) {
      String handler = ApiNames.handler(source.name(), plan.rules().mode());
      problems.add(Message.PLAN.at(source.place(), handler + "\n" + PlanPrinter.print(plan)));
    }
  }

  private void checkConfluence(List<RuleSet> modes, Checker checker) {
    AnnotatedClass.ConfluenceRequest request = source.confluence();
    if (request == null) {
      return;
    }
    if (request.maxSteps() < 1) {
      throw Message.BAD_HANDLER_OPTION.at(request.place(), "maxSteps must be positive").reject();
    }
    if (modes.get(0).options().occursCheck()) {
      problems.add(
          Message.CONFLUENCE_UNDECIDED.at(
              request.place(), "cannot decide confluence under the occurs check"));
      return;
    }
    List<Rule> invariants = checker.invariants(request.invariants(), problems);
    if (!problems.hasErrors()) {
      // Plain mode, where there is one, reads the rules as the theory does.
      RuleSet rules = Collections.min(modes, Comparator.comparing(RuleSet::mode));
      Verdict verdict =
          ConfluenceCheck.run(rules, invariants, request.observable(), request.maxSteps());
      Message message =
          switch (verdict.kind()) {
            case CONFLUENT -> Message.CONFLUENT;
            case COUNTER_EXAMPLE -> Message.NOT_CONFLUENT;
            case UNDECIDED -> Message.CONFLUENCE_UNDECIDED;
          };
      Place rule = verdict.place();
      problems.add(
          message.at(rule == null ? request.place() : rule.source().whole(), verdict.text()));
    }
  }
}
