package org.chr4j.shell.repl;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.annotations.Mode;
import org.chr4j.shell.compile.CompilerOptions;
import org.chr4j.shell.compile.RuleCompiler;
import org.chr4j.shell.compile.RuleText;
import org.chr4j.shell.query.Notation;
import org.chr4j.shell.query.ProgramOutput;
import org.chr4j.shell.query.ProgressLine;
import org.chr4j.shell.query.SessionOptions;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.junit.jupiter.api.Test;

final class ConversationTest {
  private static final String SALES =
      """
      :- chr_constraint order(+int), stock(+int), sold(+int).
      sell @ order(N), stock(M) ==> M >= N | sold(N).
      """;

  private final List<String> printed = new ArrayList<>();
  private String rules = ":- chr_constraint lt/2.\nlt(X, Y), lt(Y, X) ==> false.\n";
  private Conversation conversation;

  @Test
  void theStoreLastsAndGoalsAreTakenBackInTurn() {
    start(Mode.PLAIN);
    assertThat(say("lt(A, B).")).isEqualTo("lt(A,B)");
    assertThat(say("A = 1 ; A = 2.")).isEqualTo("A = 1|lt(1,B)");
    assertThat(say("lt(B, A).")).isEqualTo("false");
    assertThat(say("B = 3, X is a.")).startsWith("<input>:1: error: ");
    assertThat(say("?* B = 3 ; B = 4.")).isEqualTo("A = 1|B = 3|lt(1,3)|;|A = 1|B = 4|lt(1,4)");
    assertThat(say(";")).isEqualTo("A = 2|lt(2,B)");
    assertThat(say(":next")).startsWith("no more solutions");
    assertThat(say(":store")).isEqualTo("lt(A,B)");
    assertThat(say(":undo")).isEqualTo("true");
    assertThat(say(":undo")).isEqualTo("there is nothing to undo");
    assertThat(conversation.respond(":quit")).isFalse();
  }

  @Test
  void anInterruptUndoesTheGoalAndABadReloadKeepsTheStore() {
    start(Mode.PLAIN);
    say("lt(A, B).");
    Thread.currentThread().interrupt();
    String stopped = say("lt(B, C).");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).contains("interrupted");
    rules = ":- chr_constraint gt/2.\ngt(X, X) <=> 1.";
    assertThat(say(":reload")).startsWith("rules.chr:2:14: error: ");
    assertThat(say(":store")).isEqualTo("lt(A,B)");
    rules = ":- chr_constraint gt/2.";
    say(":reload");
    assertThat(say("gt(1, 2).")).isEqualTo("gt(1,2)");

    ParsedLine line = new GoalLines().parse("\\+ f(a),g", 9, ParseContext.COMPLETE);
    List<Candidate> candidates = new ArrayList<>();
    new Names(conversation).complete(null, line, candidates);
    assertThat(line.word()).isEqualTo("g");
    assertThat(((CompletingParsedLine) line).escape("gt(", false).toString()).isEqualTo("gt(");
    assertThat(candidates.stream().map(Candidate::value).toList())
        .containsExactly("gt(", "entails(");
  }

  @Test
  void adaptiveGoalsAreUndoneWhole() {
    start(Mode.ADAPTIVE);
    say("assume(1, lt(A, B)).");
    assertThat(say("assume(2, lt(B, A)).")).isEqualTo("false|because [1,2]");
    assertThat(say("retract(2), nonesuch.")).contains("unknown constraint");
    assertThat(say("retract(1).")).isEqualTo("lt(B,A)");
    assertThat(say(":undo")).isEqualTo("false|because [1,2]");
  }

  @Test
  void anUnsatisfiableFormulaIsNotKept() {
    start(Mode.SAT);
    assertThat(say("lt(A, B).")).isEqualTo("UNKNOWN|lt(A,B)");
    assertThat(say("lt(B, A).")).isEqualTo("UNSAT");
    assertThat(say("not lt(B, C).")).isEqualTo("UNKNOWN|lt(A,B)|not(lt(B,C))");
  }

  @Test
  void arithmeticInAFormulaDrawsOneWarning() {
    start(Mode.SAT);
    assertThat(say("X = Y + 1.")).startsWith("<input>:1: warning: Y+1 in an equation");
    assertThat(say("Y = 2, X = 3.")).isEqualTo("UNSAT");
    assertThat(say(":store")).doesNotContain("warning");
  }

  @Test
  void whyAndWhyNotExplainTheAnswerThatStands() {
    rules = SALES;
    start(Mode.PLAIN);
    say("stock(5).");
    say("order(9) ; order(2).");
    rules = "no longer what was loaded";
    assertThat(say(":whynot sell")).contains("M >= N fails with N = 9, M = 5");
    assertThat(say(":why sold(_)")).isEqualTo("sold(_) is neither in the store nor in the trace.");
    say(";");
    assertThat(say(":why sold(_)."))
        .containsMatch("^sold\\(2\\) #\\d+  by sell.*order\\(2\\).*stock\\(5\\)");
    assertThat(say(":undo")).isEqualTo("stock(5)");
    assertThat(say(":whynot sell")).contains("missing order(N)");

    assertThat(say(":why")).isEqualTo(":why needs a constraint");
    assertThat(say(":whynot")).isEqualTo(":whynot needs the name of a rule");
    assertThat(say(":whynot buy")).isEqualTo("no rule is named buy; the rules are [sell]");
    assertThat(say(":why sold(")).contains("syntax error");
    assertThat(say(":store")).isEqualTo("stock(5)");
  }

  @Test
  void whyWorksInTheOtherModes() {
    rules = SALES;
    for (Mode mode : List.of(Mode.ADAPTIVE, Mode.SAT)) {
      start(mode);
      say("stock(5), order(2).");
      assertThat(say(":why sold(2)")).contains("by sell");
    }
  }

  @Test
  void enterEndsOnlyAWholeGoal() {
    GoalLines lines = new GoalLines();
    assertThrows(EOFError.class, () -> lines.parse("a('.'),", 7, ParseContext.ACCEPT_LINE));
    for (String whole : List.of("a,\nb.", ":undo", ";", "a('\n", "")) {
      assertThat(lines.parse(whole, whole.length(), ParseContext.ACCEPT_LINE).line())
          .isEqualTo(whole);
    }
  }

  private void start(Mode mode) {
    RuleCompiler compiler =
        new RuleCompiler(new CompilerOptions(mode, false, false, true, List.of()), printed::add);
    ProgressLine silent = new ProgressLine(new PrintWriter(Writer.nullWriter()), false);
    conversation =
        new Conversation(
            () -> compiler.compile(new RuleText("rules.chr", rules)),
            new SessionOptions(
                Notation.CANONICAL,
                Long.MAX_VALUE,
                null,
                silent,
                new ProgramOutput(new PrintWriter(Writer.nullWriter()))),
            printed::addAll,
            printed::add);
  }

  private String say(String input) {
    printed.clear();
    assertThat(conversation.respond(input)).isTrue();
    return String.join("|", printed);
  }
}
