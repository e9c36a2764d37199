package org.chr4j.runtime;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the arrows between the runtime's packages running one way. */
class ArchitectureTest {
  private static final String ROOT = "org.chr4j.runtime";
  private static final String SAT = ROOT + ".sat";
  private static final String INTEGER = ROOT + ".integer";
  private static final String PERSIST = ROOT + ".persist";
  private static final String LABELLING = ROOT + ".labelling";

  /** Each rests only on those before it. */
  private static final List<String> LAYERS =
      packages(
          "",
          ".term",
          ".syntax",
          ".builtin",
          ".store",
          ".engine",
          ".view",
          ".prolog",
          ".image",
          ".handler");

  /** These rest on the layers, and not on each other. */
  private static final List<String> TOPS = packages(".search", ".adaptive", ".smchr", ".trace");

  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.chr4j.(**)").should().beFreeOfCycles().check(RUNTIME);
  }

  @Test
  void everyPackageHasItsPlace() {
    classes()
        .should()
        .resideInAnyPackage(
            Stream.of(LAYERS, TOPS, List.of(SAT, INTEGER, LABELLING, PERSIST))
                .flatMap(List::stream)
                .toArray(String[]::new))
        .check(RUNTIME);
  }

  @Test
  void layersRestOnThoseBeforeThem() {
    for (int i = 0; i < LAYERS.size(); i++) {
      checkRestsOn(LAYERS.get(i), LAYERS.subList(0, i));
    }
  }

  @Test
  void modesAndTracingKeepApart() {
    for (String top : TOPS) {
      List<String> allowed = new ArrayList<>(LAYERS);
      if (top.endsWith(".smchr")) {
        allowed.addAll(List.of(SAT, INTEGER));
      }
      if (top.endsWith(".adaptive")) {
        // For the class of checkpoints.
        allowed.add(ROOT + ".search");
      }
      checkRestsOn(top, allowed);
    }
  }

  @Test
  void labellingRestsOnAdaptiveModeAlone() {
    List<String> allowed = new ArrayList<>(LAYERS);
    allowed.add(ROOT + ".adaptive");
    checkRestsOn(LABELLING, allowed);
  }

  @Test
  void persistenceRestsOnTheModesThatItSaves() {
    List<String> allowed = new ArrayList<>(LAYERS);
    allowed.addAll(packages(".search", ".adaptive"));
    checkRestsOn(PERSIST, allowed);
  }

  @Test
  void theSatCoreKnowsNothingOfChr() {
    checkRestsOn(SAT, List.of());
  }

  @Test
  void theIntegerTheoryKnowsTermsButNoRules() {
    checkRestsOn(INTEGER, List.of(SAT, ROOT + ".term"));
  }

  /** Beyond the given packages, only the JDK and JSpecify are allowed. */
  private static void checkRestsOn(String name, List<String> others) {
    Stream<String> always = Stream.of(name, "java..", "org.jspecify.annotations");
    DescribedPredicate<JavaClass> allowed =
        resideInAnyPackage(Stream.concat(always, others.stream()).toArray(String[]::new));
    classes()
        .that()
        .resideInAPackage(name)
        .should()
        .onlyDependOnClassesThat(allowed)
        .allowEmptyShould(true)
        .check(RUNTIME);
  }

  private static List<String> packages(String... suffixes) {
    return Stream.of(suffixes).map(suffix -> ROOT + suffix).toList();
  }
}
