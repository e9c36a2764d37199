package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles again where javac can see the records of the last build, which would crash it. */
class EarlierRecordsTest {
  private static final String IMPORT = "import com.acme.leq.LeqConstraint;";

  /** Where the earlier build is. */
  enum Layout {
    CLASSES_ON_THE_CLASS_PATH,
    SOURCES_BESIDE_THE_CLASSES,
    ONLY_SOURCES_ON_THE_SOURCE_PATH,
    MODULE
  }

  private interface Compiler {
    Outcome run(List<String> arguments) throws IOException, InterruptedException;
  }

  @TempDir Path folder;
  private Compiler javac = Project::javac;

  @ParameterizedTest
  @EnumSource(Layout.class)
  void recordsCanStayChangeAndShrink(Layout layout) throws Exception {
    expect(layout, "", "Term a, Term b", "[a, b]");
    expect(layout, "", "Term a, Term b", "[a, b]");
    expect(layout, "", "long x, String y, Term z", "[x, y, z]");
    expect(layout, "", "long x", "[x]");
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void anImportedRecordCanStayAndIsCuredByCompilingAgainIfItShrinks(Layout layout)
      throws Exception {
    String components = "java.util.Map<String, ? extends Number> a, int b";
    expect(layout, IMPORT, components, "[a, b]");
    expect(layout, IMPORT, components, "[a, b]");

    assertThat(compile(layout, leq(IMPORT, "long x")).refused())
        .containsMatch("\\[EARLIER_RECORD] .* com.acme.leq.LeqConstraint .* compile again");
    expect(layout, IMPORT, "long x", "[x]");
  }

  @Tag("external")
  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void onEachJdk(int release) throws Exception {
    Jdk jdk = Jdk.find(release);
    Path root = folder;
    javac =
        arguments -> {
          arguments.addAll(0, List.of("--release", "17"));
          return jdk.javac(root, arguments);
        };
    for (Layout layout : Layout.values()) {
      folder = root.resolve(layout.name());
      recordsCanStayChangeAndShrink(layout);
      folder = root.resolve(layout + " imported");
      anImportedRecordCanStayAndIsCuredByCompilingAgainIfItShrinks(layout);
    }
  }

  @Test
  void anImportedRecordCanStayThoughItsSourceIsGone() throws Exception {
    expect(Layout.CLASSES_ON_THE_CLASS_PATH, IMPORT, "Term a, Term b", "[a, b]");
    Files.delete(new Project(folder).generated().resolve("com/acme/leq/LeqConstraint.java"));
    expect(Layout.CLASSES_ON_THE_CLASS_PATH, IMPORT, "Term a, Term b", "[a, b]");
  }

  @Test
  void aBuildThatWritesNoClassesLeavesTheEarlierOnes() throws Exception {
    expect(Layout.CLASSES_ON_THE_CLASS_PATH, "", "Term a, Term b", "[a, b]");
    Project project = leq("", "long x");
    project.javac("-proc:only").succeededSilently();
    assertThat(project.run()).isEqualTo("[a, b]");
  }

  @Test
  void aRecordElsewhereOnTheClassPathIsAnErrorWithItsCure() throws Exception {
    Project earlier = leq("", "Term a, Term b");
    earlier.javac().succeededSilently();
    folder = folder.resolve("later");
    String path = Locations.join(earlier.classes(), Locations.LIBRARIES);

    for (String components : List.of("Term a", "Term a, Term b")) {
      List<String> arguments =
          leq("", components).arguments("-cp", path, "-processorpath", Locations.PROCESSOR);
      Outcome outcome = Project.javac(arguments);
      if (Runtime.version().feature() < 23 || components.equals("Term a")) {
        assertThat(outcome.refused()).contains("take that build off the class path");
      } else {
        outcome.succeededSilently();
      }
    }
    Project.javac(
            new Project(folder)
                .arguments("-proc:only", "-cp", path, "-processorpath", Locations.PROCESSOR))
        .succeededSilently();
    assertThat(earlier.run()).isEqualTo("[a, b]");
  }

  @Test
  void allModesAndTheUsersOwnRecordsCompileAgainTogetherAndOneByOne() throws Exception {
    Project project = Examples.shop(folder);
    project.javac().succeededSilently();
    project.javac().succeededSilently();
    for (Path source : Project.files(project.sources())) {
      List<String> arguments = project.classPathArguments();
      arguments.removeIf(word -> word.endsWith(".java") && !word.equals(source.toString()));
      Project.javac(arguments).succeededSilently();
      assertThat(project.run()).isEqualTo(Examples.SHOP_RESULT);
    }
  }

  private void expect(Layout layout, String imports, String components, String names)
      throws Exception {
    Project project = leq(imports, components);
    compile(layout, project).succeededSilently();
    assertThat(project.run()).isEqualTo(names);
  }

  private Project leq(String imports, String components) throws IOException {
    return new Project(folder)
        .with("Leq.java", "@Constraint(\"leq(" + components + ")\") public class Leq {}")
        .with(
            "Main.java",
            imports
                + """
                public class Main {
                  public static Object result() {
                    return java.util.Arrays
                        .stream(com.acme.leq.LeqConstraint.class.getRecordComponents())
                        .map(component -> component.getName()).toList().toString();
                  }
                }
                """);
  }

  private Outcome compile(Layout layout, Project project) throws Exception {
    List<String> arguments = new ArrayList<>(project.classPathArguments());
    switch (layout) {
      case CLASSES_ON_THE_CLASS_PATH -> {}
      case SOURCES_BESIDE_THE_CLASSES ->
          arguments.set(arguments.indexOf("-s") + 1, project.classes().toString());
      case ONLY_SOURCES_ON_THE_SOURCE_PATH -> {
        for (Path classFile : Project.files(project.classes())) {
          Files.delete(classFile);
        }
        arguments.addAll(0, List.of("-sourcepath", project.generated().toString()));
      }
      case MODULE -> {
        Project.write(project.sources().resolve("module-info.java"), Examples.MODULE);
        arguments =
            project.arguments("-p", Locations.LIBRARIES, "-processorpath", Locations.PROCESSOR);
      }
    }
    // Otherwise javac warns when it reads a generated source that is newer than its class.
    arguments.add(0, "-implicit:class");
    return javac.run(arguments);
  }
}
