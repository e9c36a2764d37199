package org.chr4j.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.StepKind;
import org.junit.jupiter.api.Test;

/** Keeps rule text flowing one way through the compiler. */
class ArchitectureTest {
  private static final String ROOT = "org.chr4j.processor";

  /** Each rests only on those before it. {@code read} hands on records that {@code parse} owns. */
  private static final List<String> LAYERS =
      Stream.of("diagnostic", "host", "parse", "ir", "analyse", "normalise", "plan", "optimise")
          .map(n -> ROOT + "." + n)
          .toList();

  /** No stage calls these, so each meets the others through plain data alone. */
  private static final List<String> ENDS =
      Stream.of("read", "check", "reasoning..", "emit..").map(n -> ROOT + "." + n).toList();

  private static final JavaClasses PROCESSOR =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.chr4j.(**)").should().beFreeOfCycles().check(PROCESSOR);
  }

  @Test
  void everyPackageHasItsPlace() {
    String[] known =
        Stream.of(List.of(ROOT), LAYERS, ENDS).flatMap(List::stream).toArray(String[]::new);
    classes().should().resideInAnyPackage(known).check(PROCESSOR);
  }

  @Test
  void noLayerKnowsALaterOne() {
    for (int i = 0; i < LAYERS.size(); i++) {
      forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
    }
  }

  @Test
  void earlyStagesKnowNothingOfLaterResults() {
    forbid(ROOT + ".read", LAYERS.subList(LAYERS.indexOf(ROOT + ".ir"), LAYERS.size()));
    forbid(ROOT + ".check", LAYERS.subList(LAYERS.indexOf(ROOT + ".analyse"), LAYERS.size()));
  }

  @Test
  void theReasoningToolsStartFromCheckedRules() {
    forbid(ROOT + ".reasoning..", List.of(ROOT + ".parse", ROOT + ".analyse", ROOT + ".plan"));
  }

  @Test
  void onlyTheRootJoinsTheStages() {
    for (String end : ENDS) {
      classes()
          .that()
          .resideInAPackage(end)
          .should()
          .onlyHaveDependentClassesThat()
          .resideInAnyPackage(ROOT, end)
          .check(PROCESSOR);
    }
  }

  @Test
  void onlyReadAndTheRootKnowTheJavaCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".read")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "javax.lang.model..",
                    "javax.annotation.processing..",
                    "javax.tools..",
                    "com.sun.source..")
                // JavaPoet's builders take this enum.
                .and(not(belongToAnyOf(Modifier.class))))
        .check(PROCESSOR);
  }

  @Test
  void onlyEmitKnowsJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".emit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..javapoet..")
        .check(PROCESSOR);
  }

  @Test
  void afterCheckAtMostThreeFilesKnowTheMode() {
    List<String> later = List.of("normalise", "analyse", "plan", "optimise", "emit");
    Set<String> knowing = new TreeSet<>();
    for (JavaClass type : PROCESSOR) {
      boolean isLater =
          later.stream().anyMatch(stage -> type.getName().startsWith(ROOT + "." + stage + "."));
      if (isLater
          && type.getAccessesFromSelf().stream()
              .anyMatch(access -> access.getTargetOwner().isEquivalentTo(Mode.class))) {
        knowing.add(type.getName().replaceAll(".*\\.|\\$.*", ""));
      }
    }
    assertThat(knowing).containsExactly("Pipeline", "Emitter", "ApiNames");
  }

  @Test
  void everyKindOfStepHasItsConstant() {
    long records =
        PROCESSOR.stream()
            .filter(type -> type.isAssignableTo(Step.class) && !type.isInterface())
            .count();
    assertThat(StepKind.values()).hasLength((int) records);
  }

  private static void forbid(String from, List<String> targets) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets.toArray(String[]::new))
        .check(PROCESSOR);
  }
}
