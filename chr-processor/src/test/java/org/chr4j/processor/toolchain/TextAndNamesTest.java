package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that a rule says is taken for Java. */
class TextAndNamesTest {
  private static final List<String> TEXTS =
      List.of(
          "*/ int x; /*",
          "$L $T $$ $> $[ $W $",
          "\" + 1 + \"",
          "\"\"\" it's",
          "\\u000a \\u0022 \\uZZZZ \\\\u002a/ \\",
          "one\ntwo\r\nthree\r",
          "\\\u00e9 \u2028 \u202e \ud83d\ude00",
          "\0\t\u001a\u007f",
          "{@link <b> &amp; @deprecated %s {0}");

  @TempDir Path folder;

  @Test
  void textInStringsAtomsNamesAndCommentsStaysText() throws Exception {
    StringBuilder rules = new StringBuilder(":- chr_constraint say(+int), said/2.\n");
    for (int i = 0; i < TEXTS.size(); i++) {
      String text = TEXTS.get(i);
      String atom = quote(text, "'");
      rules.append(":- chr_constraint " + atom + "/1.\n");
      rules.append(atom + " @ say(" + i + ") <=> % " + text.replaceAll("[\r\n]", " ") + "\n");
      rules.append("  " + atom + "(" + atom + "(" + quote(text, "\"") + ")).\n");
      rules.append(atom + "(" + atom + "(S)) <=> S == " + quote(text, "\"") + " | ");
      rules.append("said(S, " + atom + "), hear(S).\n");
    }
    Project project =
        new Project(folder)
            .with("texts.chr", rules.toString())
            .with(
                "Texts.java",
                """
                @RuleFile("texts.chr")
                public class Texts {
                  static final java.util.List<String> HEARD = new java.util.ArrayList<>();
                  public static void hear(String text) { HEARD.add(text); }
                }
                """)
            .withMain(
                "var h = new com.acme.texts.TextsHandler();"
                    + ("for (int i = 0; i < " + TEXTS.size() + "; i++) { h.say(i); }")
                    + "return Texts.HEARD;");

    project.javac("-Xlint:all", "-Xdoclint:all,-missing").succeededSilently();
    assertThat(project.run()).isEqualTo(TEXTS);
  }

  @Test
  void keywordsClashesAndCaseKeepConstraintsApart() throws Exception {
    List<String> names =
        List.of(
            "class",
            "class_",
            "null",
            "record",
            "yield",
            "toString",
            "newVar",
            "ab",
            "aB",
            "Ab",
            "abConstraints",
            "+",
            "plus",
            "java",
            "object",
            "names");
    List<String> atoms = new ArrayList<>(names.stream().map(name -> quote(name, "'")).toList());
    atoms.add(0, "start");
    atoms.add("end");
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < atoms.size(); i++) {
      rules.append(":- chr_constraint " + atoms.get(i) + "(+int).\n");
      if (i > 0) {
        rules.append(i % 2 == 0 ? "int @ " : "'Int' @ ");
        rules.append(atoms.get(i - 1) + "(This) <=> THIS is This + 1, Int is THIS, ");
        rules.append(atoms.get(i) + "(Int).\n");
      }
    }
    Project project =
        new Project(folder)
            .withRuleFile("Names", rules.toString())
            .withMain(
                "var h = new com.acme.names.NamesHandler(); h.start(0); return h.toString();");

    project.javac("-Xlint:all").succeededSilently();
    assertThat(project.run()).isEqualTo("{end(" + (names.size() + 1) + ")}");
    // Some file systems ignore case.
    assertThat(
            Project.files(project.classes()).stream()
                .map(file -> file.toString().toLowerCase(Locale.ROOT))
                .toList())
        .containsNoDuplicates();
  }

  private static String quote(String text, String mark) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || c == 127
                    ? "\\x" + Integer.toHexString(c) + "\\"
                    : (c == '\\' || c == mark.charAt(0) ? "\\" : "") + Character.toString(c))
        .collect(Collectors.joining("", mark, mark));
  }
}
