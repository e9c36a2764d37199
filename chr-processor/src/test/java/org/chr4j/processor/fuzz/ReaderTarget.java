package org.chr4j.processor.fuzz;

import java.util.List;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;

/** Any bytes, as a rule file, a rule or a declaration, are parsed or get printable diagnostics. */
public final class ReaderTarget {
  private ReaderTarget() {}

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text;
    try {
      text = SourceText.decode(input);
    } catch (SyntaxException undecodable) {
      return;
    }
    Source annotation = new Source(text, null, 0);
    List<Source> rules = List.of(annotation, new Source(text, "fuzz.chr", 1));
    Problems problems = new Problems();
    ProgramParser.parse(new HandlerText(List.of(annotation), List.of(), rules), problems);
    for (Problem problem : problems.inOrder()) {
      if (problem.render().isBlank()) {
        throw new AssertionError(problem.message() + " says nothing");
      }
    }
  }
}
