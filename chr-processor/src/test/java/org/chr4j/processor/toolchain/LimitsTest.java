package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.processor.toolchain.Repeat.commas;
import static org.chr4j.processor.toolchain.Repeat.lines;
import static org.chr4j.processor.toolchain.Repeat.nested;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.runtime.syntax.TermReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What passes a stated limit is refused by that limit, and what stays within it compiles. */
class LimitsTest {
  private static final String DECLARATIONS = ":- chr_constraint a/1, b/1, n(+int).\n";
  private static final int FILE_BYTES = 4 << 20;

  /**
   * A text of size {@code within} is at or near the limit; one of size {@code limit + 1} is over.
   */
  record Limit(String name, int limit, int within, IntFunction<String> rules) {
    Limit(String name, int limit, IntFunction<String> rules) {
      this(name, limit, limit, rules);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path folder;

  static Stream<Limit> limits() {
    return Stream.of(
        new Limit("Arity", Sizes.ARITY, n -> ":- chr_constraint wide/" + n + "."),
        new Limit("Heads", Sizes.HEADS, n -> commas(n, "a(f(#, X))") + " <=> b(X)."),
        new Limit(
            "Match",
            Sizes.MATCH_SYMBOLS,
            Sizes.MATCH_SYMBOLS - 2,
            n -> "a(f(" + commas(n, "X") + ")) <=> true."),
        new Limit(
            "Goal",
            Sizes.GOAL_SYMBOLS,
            Sizes.GOAL_SYMBOLS - 2,
            n -> "a(X) <=> b(f(" + commas(n, "X") + "))."),
        new Limit("Body", Sizes.BODY_GOALS, n -> "a(X) <=> " + commas(n, "b(X)") + "."),
        new Limit(
            "Branches",
            Sizes.NESTING,
            n -> "n(X) <=> " + nested(n, "(X > 0 -> ", "b(X)", " ; true)") + "."),
        new Limit("Pattern", Sizes.NESTING, n -> "a([" + commas(n, "X") + "]) <=> true."),
        new Limit(
            "Constraints",
            Sizes.CONSTRAINTS,
            Sizes.CONSTRAINTS - 3,
            n -> lines(n, ":- chr_constraint c#/0.")),
        // ScaleTest compiles many rules.
        new Limit("Rules", Sizes.RULES, 1, n -> lines(n, "n(#) <=> true.")),
        new Limit(
            "Depth",
            TermReader.MAX_DEPTH,
            TermReader.MAX_DEPTH - 5,
            n -> "a(X) <=> b(" + nested(n, "f(", "X", ")") + ")."),
        new Limit(
            "Tokens",
            TermReader.MAX_TOKENS,
            TermReader.MAX_TOKENS / 2 - 10,
            n -> "a(_) <=> b([" + "0,".repeat(n) + "0])."),
        new Limit("Digits", TermReader.MAX_DIGITS, n -> "a(_) <=> b(" + "7".repeat(n) + ")."),
        new Limit("Bytes", FILE_BYTES, FILE_BYTES - 100, n -> " ".repeat(n)));
  }

  @Test
  void eachLimitIsNamedUnderASmallHeap() throws Exception {
    Project project = new Project(folder);
    List<Limit> limits = limits().toList();
    for (Limit limit : limits) {
      project.withRuleFile(limit.name + "Over", DECLARATIONS + limit.rules.apply(limit.limit + 1));
    }
    List<String> arguments = project.classPathArguments("-J-Xmx64m", "-J-Xss512k");
    String output = Jdk.CURRENT.javac(folder, arguments).refused();
    for (Limit limit : limits) {
      assertWithMessage(limit.name)
          .that(output)
          .containsMatch(limit.name + "Over.java:1: .*TOO_LARGE.*\\b" + limit.limit + "\\b");
    }
    assertWithMessage("characters printed").that(output.length()).isLessThan(20_000);
  }

  @Tag("external")
  @Test
  void textFarOverALimitIsRefusedUnderASmallHeap() throws Exception {
    Project project = new Project(folder);
    List<String> texts =
        List.of(
            "(".repeat(FILE_BYTES),
            "- ".repeat(FILE_BYTES / 2),
            "1+".repeat(FILE_BYTES / 2),
            "7".repeat(FILE_BYTES),
            "a<=>b. ".repeat(FILE_BYTES / 7),
            commas(100_000, "a(X)") + " <=> true.",
            ":- chr_constraint wide/2000000000.");
    for (int i = 0; i < texts.size(); i++) {
      project.withRuleFile("Huge" + i, texts.get(i));
    }
    String output = Jdk.CURRENT.javac(folder, project.classPathArguments("-J-Xmx64m")).refused();
    for (int i = 0; i < texts.size(); i++) {
      assertThat(output).containsMatch("Huge" + i + ".java:1: .*TOO_LARGE");
    }
  }

  @Tag("external")
  @ParameterizedTest
  @MethodSource("limits")
  void textWithinALimitCompiles(Limit limit) throws Exception {
    new Project(folder)
        .withRuleFile("Large", DECLARATIONS + limit.rules.apply(limit.within))
        .javac("-Xlint:all")
        .succeededSilently();
  }
}
