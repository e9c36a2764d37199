package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clones the last commit, installs it, and uses the jars as a newcomer would. */
@Tag("external")
class InstalledJarsTest {
  private static final String QUICKSTART_OUTPUT =
      """
      A <= B and B <= C give {leq(A, B), leq(B, C), leq(A, C)}
      C <= A then leaves {}
      A, B and C are equal: true\
      """;

  @TempDir static Path shared;
  private static Maven maven;

  @TempDir Path folder;

  @BeforeAll
  static void installFromAClone() throws Exception {
    assumeTrue(Files.exists(Locations.CHECKOUT.resolve(".git")), "this is not a git checkout");
    maven = Maven.withScratchRepository(shared.resolve("repository"));
    String url = Locations.CHECKOUT.toUri().toString();
    Outcome.of(shared, Map.of(), List.of("git", "clone", "--depth=1", url, "clone")).succeeded();
    maven.run(
        Jdk.CURRENT,
        shared.resolve("clone"),
        "-q install -Prelease -Dquick -Dmaven.test.skip -pl samples/solvers -am".split(" "));
  }

  @AfterAll
  static void unlink() throws IOException {
    if (maven != null) {
      maven.unlink();
    }
  }

  @Test
  void eachJarComesWithSourcesAndJavadoc() throws IOException {
    for (var sample :
        Map.of(
                "chr-annotations", "org/chr4j/annotations/Rule",
                "chr-runtime", "org/chr4j/runtime/term/Var",
                "chr-processor", "org/chr4j/processor/ChrProcessor",
                "chr-solvers", "org/chr4j/solvers/bool/BoolHandler")
            .entrySet()) {
      assertThat(entries(sample.getKey(), "")).contains(sample.getValue() + ".class");
      assertThat(entries(sample.getKey(), "-sources")).contains(sample.getValue() + ".java");
      assertThat(String.join("\n", entries(sample.getKey(), "-javadoc")))
          .contains(sample.getValue() + ".html");
    }
  }

  @Test
  void aModuleCanUseTheSolvers() throws Exception {
    Project project =
        new Project(folder)
            .with(
                "Gate.java",
                "@Handler(uses = org.chr4j.solvers.Bool.class) @Constraint(\"on/1\") @Rule(\"on(X) <=> and(X, X, 1)\") class Gate {}")
            .withMain(
                "var h = new com.acme.gate.GateHandler(); var x = h.newVar(); h.on(x); return x;");
    Project.write(
        project.sources().resolve("module-info.java"),
        Examples.MODULE.replace("org.chr4j.runtime", "org.chr4j.solvers"));
    String toRun = Locations.join(maven.jar("chr-runtime", ""), maven.jar("chr-solvers", ""));
    String libraries = Locations.join(maven.jar("chr-annotations", ""), toRun);
    String all = Locations.join(maven.jar("chr-processor", ""), libraries);

    Jdk.CURRENT
        .javac(folder, project.arguments("-processorpath", all, "-p", libraries))
        .succeededSilently();
    List<String> run =
        List.of("-p", Locations.join(project.classes(), toRun), "-m", "com.acme/com.acme.Main");
    assertThat(Jdk.CURRENT.java(folder, run).succeeded()).isEqualTo("1");
  }

  @Test
  void theProcessorJarHasItsMetadataAndNoForeignPackage() throws IOException {
    List<String> entries = entries("chr-processor", "");
    assertThat(entries)
        .containsAtLeast(
            "META-INF/services/javax.annotation.processing.Processor",
            "META-INF/gradle/incremental.annotation.processors");
    assertThat(entries.stream().filter(e -> e.endsWith(".class") && !e.startsWith("org/chr4j/")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void plainJavacNeedsOnlyTheThreeJars(int release) throws Exception {
    Jdk jdk = Jdk.find(release);
    Project project = new Project(folder);
    copy(quickstart().resolve("src/main/java"), project.sources());
    Path runtime = maven.jar("chr-runtime", "");
    String libraries = Locations.join(maven.jar("chr-annotations", ""), runtime);
    String all = Locations.join(maven.jar("chr-processor", ""), libraries);

    jdk.javac(
            folder,
            project.arguments("-Xlint:all", "-Werror", "-processorpath", all, "-cp", libraries))
        .succeededSilently();
    List<String> run = List.of("-cp", Locations.join(project.classes(), runtime), "com.acme.Main");
    assertThat(jdk.java(folder, run).succeeded()).isEqualTo(QUICKSTART_OUTPUT);

    Project module = Examples.shop(folder.resolve("module"));
    Project.write(module.sources().resolve("module-info.java"), Examples.MODULE);
    jdk.javac(
            folder,
            module.arguments("-Xlint:all", "-Werror", "-processorpath", all, "-p", libraries))
        .succeededSilently();
    run = List.of("-p", Locations.join(module.classes(), runtime), "-m", "com.acme/com.acme.Main");
    assertThat(jdk.java(folder, run).succeeded()).isEqualTo(Examples.SHOP_RESULT);
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void aCopyOfTheQuickstartBuildsAndRuns(int release) throws Exception {
    Jdk jdk = Jdk.find(release);
    copy(quickstart(), folder);
    String log = maven.run(jdk, folder, "compile", "exec:java");
    assertThat(log).contains(QUICKSTART_OUTPUT);
    assertThat(log).doesNotContainMatch("\\[.*WARNING.*]");
  }

  @Test
  void mavenNoticesARuleRemovedFromAFile() throws Exception {
    Files.copy(quickstart().resolve("pom.xml"), folder.resolve("pom.xml"));
    Path java = folder.resolve("src/main/java");
    Project.write(
        java.resolve("module-info.java"), Examples.MODULE.replace("}", "exports com.acme; }"));
    Project.write(
        java.resolve("com/acme/Main.java"),
        """
        package com.acme;
        @org.chr4j.annotations.RuleFile("steps.chr")
        public class Main {
          public static void main(String[] args) {
            var handler = new com.acme.main.MainHandler();
            handler.a();
            System.out.println(handler);
          }
        }
        """);
    Path rules = folder.resolve("src/main/resources/com/acme/steps.chr");
    String kept = ":- chr_constraint a/0, c/0.\n last @ a ==> c.\n";
    Project.write(rules, kept + ":- chr_constraint d/0.\n doomed @ a ==> d.\n");
    assertThat(maven.run(Jdk.CURRENT, folder, "compile", "exec:java")).contains("{a, c, d}");
    assertThat(Project.files(folder.resolve("target")).toString()).contains("Doomed");

    Project.write(rules, kept);
    assertThat(maven.run(Jdk.CURRENT, folder, "compile", "exec:java")).contains("{a, c}");
    assertThat(Project.files(folder.resolve("target")).toString()).doesNotContain("Doomed");

    Project.write(rules, ":- chr_constraint a/0, e/1.\n:- include(facts).\na <=> fact(X), e(X).\n");
    for (String value : List.of("old", "new")) {
      Project.write(rules.resolveSibling("facts.pl"), "fact(" + value + ").\n");
      assertThat(maven.run(Jdk.CURRENT, folder, "compile", "exec:java")).contains("e(" + value);
    }
  }

  private static Path quickstart() {
    return shared.resolve("clone/samples/quickstart");
  }

  private static List<String> entries(String artifact, String suffix) throws IOException {
    try (ZipFile jar = new ZipFile(maven.jar(artifact, suffix).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : Project.files(from)) {
      Project.write(to.resolve(from.relativize(file)), Files.readString(file));
    }
  }
}
