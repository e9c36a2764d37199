package org.chr4j.processor.reasoning.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.processor.check.Checker;
import org.chr4j.processor.check.Declarations;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.reasoning.explore.Explorer;

/** Parses and checks the programs of tests. */
public final class Programs {
  /** The less-or-equal solver. */
  public static final String LEQ =
      """
      :- op(700, xfx, leq).
      :- chr_constraint (leq)/2.
      rfl @ X leq Y <=> X = Y | true.
      asx @ X leq Y, Y leq X <=> X = Y.
      trs @ X leq Y, Y leq Z ==> X leq Z.
      idp @ X leq Y \\ X leq Y <=> true.
      """;

  private static final String HOST =
      """
      package shop;

      @org.chr4j.annotations.Constraint("p/0")
      public class Shop {
        public enum Colour { RED, GREEN }
        public record Customer(String name) {}
        public static boolean isVip(Object customer) { return true; }
        public static boolean ready() { return true; }
        public static long limit() { return 1; }
      }
      """;

  private static final Checker TEMPLATE = template();

  private Programs() {}

  /** Parses a rule file, with further declarations as {@code @Constraint} takes them. */
  public static ParsedProgram parse(String text, String... declarations) {
    Source file = new Source(text, "test.chr", 0);
    Problems problems = new Problems();
    List<Source> declared = Stream.of(declarations).map(one -> new Source(one, null, 1)).toList();
    ParsedProgram program =
        ProgramParser.parse(new HandlerText(declared, List.of(), List.of(file)), problems);
    assertEquals(List.of(), problems.inOrder().stream().map(Problem::render).toList());
    return program;
  }

  /** Checks a program, in SAT mode if it needs that, as the rules of the class above. */
  public static synchronized RuleSet check(ParsedProgram program) {
    boolean negates =
        program.rules().stream()
            .flatMap(rule -> rule.heads().stream())
            .anyMatch(RuleSyntax.Head::negated);
    Problems problems = new Problems();
    RuleSet rules = checker(program, problems).check(negates ? Mode.SAT : Mode.PLAIN);
    assertFalse(problems.hasErrors(), () -> problems.inOrder().toString());
    return rules;
  }

  /** Checks invariants, and throws the first error in them. */
  public static synchronized List<Rule> invariants(ParsedProgram program, String text) {
    Problems problems = new Problems();
    List<Rule> rules =
        checker(program, problems)
            .invariants(List.of(new Source(text, "invariants.chr", 2)), problems);
    if (problems.hasErrors()) {
      throw problems.inOrder().get(0).reject();
    }
    return rules;
  }

  /** Returns an explorer for a program. */
  public static Explorer explorer(ParsedProgram program) {
    return new Explorer(check(program));
  }

  private static Checker checker(ParsedProgram program, Problems problems) {
    Host host = TEMPLATE.host();
    Declarations declarations = new Declarations(program, host, problems);
    return new Checker(TEMPLATE.options(), program, declarations, List.of(), host, problems);
  }

  /** Stops javac before it cleans up, so that one run serves hundreds of programs. */
  private static Checker template() {
    List<Checker> seen = new ArrayList<>();
    List<String> flags = List.of("-proc:only", "-s", scratch().toString());
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    null,
                    flags,
                    null,
                    List.of(JavaFileObjects.forSourceString("shop.Shop", HOST)));
    task.setProcessors(List.of(new ChrProcessor((rules, checker) -> seen.add(checker))));
    try {
      task.analyze();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return seen.get(0);
  }

  private static Path scratch() {
    try {
      return Files.createTempDirectory(Path.of("target"), "reasoning");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
