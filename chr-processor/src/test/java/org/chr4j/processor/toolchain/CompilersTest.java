package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One program through javac and Eclipse's compiler, on the class path and the module path. */
class CompilersTest {
  @TempDir Path folder;

  @Test
  void javacAndEclipseGenerateTheSameWorkingCodeWithoutAWarning() throws Exception {
    Project javac = Examples.shop(folder.resolve("with javac"));
    javac.javac("-Xlint:all", "-Achr.optimize=true", "-Achr.explain=false").succeededSilently();
    assertThat(javac.run()).isEqualTo(Examples.SHOP_RESULT);

    Project eclipse = Examples.shop(folder.resolve("with ecj"));
    Outcome outcome = eclipse.ecj("-Achr.optimize=true");
    outcome.succeeded();
    assertThat(eclipse.run()).isEqualTo(Examples.SHOP_RESULT);
    assertThat(eclipse.generatedSources()).isEqualTo(javac.generatedSources());
    outcome.succeededSilently();
  }

  @Test
  void javacShowsAnErrorOnItsOwnAnnotation() throws Exception {
    assertThat(Examples.faulty(folder).javac().refused())
        .containsMatch("Faulty.java:3: .*not range-restricted");
  }

  @Test
  void eclipseShowsAnErrorWithItsRule() throws Exception {
    String output = Examples.faulty(folder).ecj().refused();
    assertThat(output).contains("Faulty.java");
    assertThat(output).contains("not range-restricted");
    assertThat(output).contains("leq(X, Y) ==> leq(Y, Z), leq(Z, X)");
  }

  @Test
  void eclipseReportsAMissingRuleFile() throws Exception {
    Project project =
        new Project(folder).with("Lost.java", "@RuleFile(\"lost.chr\") public class Lost {}");
    assertThat(project.ecj().refused()).contains("cannot find the rule file com/acme/lost.chr");
  }

  @Test
  void aModuleNeedsOnlyTheRuntimeToRun() throws Exception {
    Project project = Examples.shop(folder);
    Project.write(project.sources().resolve("module-info.java"), Examples.MODULE);
    Project.javac(
            project.arguments(
                "-Xlint:all", "-p", Locations.LIBRARIES, "-processorpath", Locations.PROCESSOR))
        .succeededSilently();

    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(
                ModuleFinder.of(project.classes(), Locations.RUNTIME),
                ModuleFinder.of(),
                Set.of("com.acme"));
    ModuleLayer.Controller controller =
        ModuleLayer.defineModulesWithOneLoader(
            modules, List.of(ModuleLayer.boot()), ClassLoader.getPlatformClassLoader());
    Module module = controller.layer().findModule("com.acme").orElseThrow();
    controller.addExports(module, "com.acme", getClass().getModule());
    assertThat(Class.forName(module, "com.acme.Main").getMethod("result").invoke(null))
        .isEqualTo(Examples.SHOP_RESULT);
  }

  @Tag("external")
  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void bothCompilersOnEachJdkGenerateTheSameCode(int release) throws Exception {
    Jdk jdk = Jdk.find(release);
    Project expected = Examples.shop(folder.resolve("expected"));
    expected.javac("-proc:only").succeededSilently();

    Project javac = Examples.shop(folder.resolve("javac"));
    jdk.javac(folder, javac.classPathArguments("-Xlint:all")).succeededSilently();
    assertThat(javac.generatedSources()).isEqualTo(expected.generatedSources());

    Project eclipse = Examples.shop(folder.resolve("ecj"));
    String ecj = Locations.of(BatchCompiler.class).toString();
    List<String> arguments = eclipse.classPathArguments("-" + release, "-warn:-unusedImport");
    arguments.addAll(0, List.of("-jar", ecj));
    jdk.java(folder, arguments).succeededSilently();
    assertThat(eclipse.generatedSources()).isEqualTo(expected.generatedSources());

    for (Project project : List.of(javac, eclipse)) {
      String path = Locations.join(project.classes(), Locations.RUNTIME);
      assertThat(jdk.java(folder, List.of("-cp", path, "com.acme.Main")).succeeded())
          .isEqualTo(Examples.SHOP_RESULT);
    }
  }
}
