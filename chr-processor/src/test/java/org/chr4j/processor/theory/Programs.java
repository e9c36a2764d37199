package org.chr4j.processor.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.processor.parse.RuleSyntax;

/** Parses the programs of tests. */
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

  /** Parses invariants. */
  public static List<RuleSyntax> invariants(ParsedProgram program, String text) {
    Problems problems = new Problems();
    List<RuleSyntax> rules =
        ProgramParser.parseRules(List.of(new Source(text, "invariants.chr", 2)), program, problems);
    assertEquals(List.of(), problems.inOrder().stream().map(Problem::render).toList());
    return rules;
  }
}
