package org.chr4j.shell.query;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;

/**
 * A goal as the user wrote it.
 *
 * @param goal the text with its {@code ?-} or {@code ?*} blanked out, so that columns stay right
 * @param wantsAll whether it asks for all solutions
 * @param echo the query on one line
 * @param origin the name of the input
 * @param line where it starts there, from 1
 */
public record Query(String goal, boolean wantsAll, String echo, String origin, int line) {
  private static final Pattern PROMPT = Pattern.compile("^([\\s\\h]*+)\\?([-*])");

  /** Reads a query whose {@code ?-} and period may be left out. */
  public static Query of(String text, String origin, int line) {
    Matcher prompt = PROMPT.matcher(text);
    boolean prompted = prompt.lookingAt();
    boolean wantsAll = prompted && prompt.group(2).equals("*");
    String echo = (prompted ? "" : "?- ") + QueryScanner.onOneLine(text);
    return new Query(prompt.replaceFirst("$1  "), wantsAll, echo, origin, line);
  }

  static boolean startsOne(String line) {
    return PROMPT.matcher(line).lookingAt();
  }

  /** Returns a diagnostic about the query as a whole. */
  public String describe(String problem) {
    return origin + ":" + line + ": " + problem;
  }

  /** Returns a diagnostic for what running the query threw. */
  public String describe(Throwable thrown) {
    if (thrown instanceof SyntaxException error) {
      int errorLine = line + SourceText.line(goal, error.offset()) - 1;
      int column = SourceText.column(goal, error.offset());
      return origin + ":" + errorLine + ":" + column + ": syntax error: " + error.reason();
    }
    if (thrown instanceof OutOfMemoryError) {
      return describe("error: out of memory; if the goal ends, raise -Xmx in CHR_JAVA_OPTS");
    }
    // The class says nothing about the runtime's own exceptions, but much about a Java method's.
    boolean ours = thrown.getClass().getName().startsWith("org.chr4j.");
    return describe("error: " + (ours ? thrown.getMessage() : thrown));
  }
}
