package org.chr4j.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finds rule files on a real disk. */
class RuleFileTest {
  @TempDir Path root;

  @Test
  void theClassOutputComesFirst() throws IOException {
    declareIn("out", "sources", "library");
    assertThat(handler("a.chr")).contains("void out()");
  }

  @Test
  void theSourcePathComesSecond() throws IOException {
    declareIn("sources", "library");
    assertThat(handler("a.chr")).contains("void sources()");
  }

  @Test
  void theClassPathComesLast() throws IOException {
    declareIn("library");
    assertThat(handler("a.chr")).contains("void library()");
  }

  @Test
  void aLeadingSlashStartsFromTheRoot() throws IOException {
    write("sources/shared/a.chr", ":- chr_constraint shared/0.");
    assertThat(handler("/shared/a.chr")).contains("void shared()");
  }

  @Test
  void aFileFromWindowsIsRead() throws IOException {
    write("sources/p/a.chr", "\uFEFF% note\r\n:- chr_constraint c/1.\r\nc(0) <=> true.\r\n");
    assertThat(handler("a.chr")).contains("void c(Term arg1)");
  }

  @Test
  void modesAndTypesBecomeJavaTypes() throws IOException {
    write(
        "sources/p/a.chr",
        """
        :- module(a, [c/6]).
        :- use_module(library(chr)).
        :- chr_option(debug, off).
        :- chr_type colour ---> red ; green.
        :- chr_type count == int.
        :- chr_constraint c(+int, +float, ?int, -any, +colour, +count).
        """);
    assertThat(handler("a.chr").replaceAll("\\s+", " "))
        .contains("void c(long arg1, double arg2, Term arg3, Term arg4, Term arg5, long arg6)");
  }

  @Test
  void problemsCarryTheLineAndColumnInTheFile() throws IOException {
    write("sources/p/a.chr", ":- chr_constraint c/1.\n\nc(0).\nc(X) <=> d(X).\n");
    List<String> problems = compile("a.chr");
    assertThat(problems).hasSize(2);
    assertThat(problems.get(0)).startsWith("2: a.chr:3:1: [BAD_CLAUSE]");
    assertThat(problems.get(1)).startsWith("2: a.chr:4:10: [UNKNOWN_GOAL]");
  }

  @Test
  void aWarningInTheFileIsSilencedOnTheClass() throws IOException {
    write("sources/p/a.chr", ":- chr_constraint c(+int).\nc(N) <=> M = N + 1, c(M).\n");
    assertThat(compile("a.chr").toString()).startsWith("[2: a.chr:2:23: [UNEVALUATED_TERM]");
    assertThat(compile("a.chr", "@SuppressWarnings(\"chr:UNEVALUATED_TERM\")")).isEmpty();
  }

  @Test
  void anUndefinedPredicateIsAnErrorUnlessTheFileIsLenient() throws IOException {
    write("sources/p/a.chr", ":- include(b).\n");
    write("sources/p/b.pl", "\nmain :- missing(1).\n");
    assertThat(compile("a.chr").toString()).startsWith("[2: b.pl:2:9: [UNKNOWN_GOAL]");
    assertThat(root.resolve("out/p/a/AHandler.java").toFile().exists()).isFalse();
    assertThat(compileWith("value = \"a.chr\", lenient = true", "").toString())
        .startsWith("[2: b.pl:2:9: [UNDEFINED_PREDICATE] missing/1");
    assertThat(Files.readString(root.resolve("out/p/a/AHandler.java"))).contains("Goal mainGoal()");
  }

  @Test
  void aMissingLibraryIsNamedOnceSomethingOfItIsNeeded() throws IOException {
    String use = ":- use_module(library(clpfd)).\n";
    write("sources/p/a.chr", use + "main.\n");
    assertThat(compile("a.chr")).isEmpty();
    for (String goal : List.of("label([])", "1 #= 1")) {
      write("sources/p/a.chr", use + "main :- " + goal + ".\n");
      assertThat(compile("a.chr").get(0)).contains("it may need library(clpfd)");
    }
  }

  @Test
  void aFileThatIsMissingOrIncludesItselfIsReportedWhereItIsNamed() throws IOException {
    write("sources/p/a.chr", ":- include(sub/b).\n");
    write("sources/p/sub/b.pl", ":- consult(c).\n:- include(b).\n");
    List<String> problems = compile("a.chr");
    assertThat(problems.get(0)).startsWith("2: sub/b.pl:1:12: [RULE_FILE_NOT_FOUND]");
    assertThat(problems.get(1)).startsWith("2: sub/b.pl:2:12: [BAD_DIRECTIVE]");
  }

  @Test
  void conditionsMustBeClosedAndKnownAtBuildTime() throws IOException {
    for (String text :
        List.of(
            ":- if(true).",
            ":- endif.",
            ":- if(true). :- else. :- else. :- endif.",
            ":- if(1 < 2). :- endif.")) {
      write("sources/p/a.chr", text + " main.");
      assertThat(compile("a.chr")).hasSize(1);
      assertThat(compile("a.chr").get(0)).contains("[BAD_DIRECTIVE]");
    }
  }

  private void declareIn(String... folders) throws IOException {
    for (String folder : folders) {
      write(folder + "/p/a.chr", ":- chr_constraint " + folder + "/0.");
    }
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private String handler(String ruleFile) throws IOException {
    assertThat(compile(ruleFile)).isEmpty();
    return Files.readString(root.resolve("out/p/a/AHandler.java"));
  }

  private List<String> compile(String ruleFile) throws IOException {
    return compile(ruleFile, "");
  }

  private List<String> compile(String ruleFile, String annotation) throws IOException {
    return compileWith('"' + ruleFile + '"', annotation);
  }

  private List<String> compileWith(String members, String annotation) throws IOException {
    Path source =
        write(
            "sources/p/A.java",
            "package p;\n@org.chr4j.annotations.RuleFile("
                + members
                + ")\n"
                + annotation
                + " public class A {}");
    List<String> options =
        List.of(
            "-proc:only",
            "-d",
            Files.createDirectories(root.resolve("out")).toString(),
            "-sourcepath",
            root.resolve("sources").toString(),
            "-cp",
            root.resolve("library") + File.pathSeparator + System.getProperty("java.class.path"));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      var task =
          javac.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(new ChrProcessor()));
      task.call();
    }
    return diagnostics.getDiagnostics().stream()
        .map(each -> each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
        .toList();
  }
}
