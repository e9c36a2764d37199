package org.chr4j.processor.language;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import javax.tools.JavaFileObject;
import org.chr4j.processor.diagnostic.Sources;
import org.junit.jupiter.api.Test;

/** Where the generated classes go, and which of them users can see. */
class PackagesTest {
  private static final String RULES = "@Constraint(\"c/1\") @Rule(\"drop @ c(0) <=> true\") ";

  @Test
  void thePackageIsTheClassInLowerCase() {
    assertGenerates("com.acme.unionfind.UnionFindHandler", handler("com.acme.UnionFind"));
  }

  @Test
  void aKeywordGetsAnUnderscore() {
    assertGenerates("p.switch_.SwitchHandler", handler("p.Switch"));
  }

  @Test
  void aNestedClassCountsByItsSimpleName() {
    assertGenerates(
        "p.inner.InnerHandler",
        Sources.file("p.A", "class A { " + RULES + "static class Inner {} }"));
  }

  @Test
  void classesOfTheUnnamedPackageGenerateBesideThemselves() {
    assertGenerates(
        "AHandler",
        handler("A"),
        Sources.file("B", "@Constraint(\"d/1\") class B { BHandler b; }"));
  }

  @Test
  void classesOfTheUnnamedPackageClashOverARecord() {
    assertThat(Sources.compile(handler("A"), handler("B")))
        .hadErrorContaining("[PACKAGE_CLASH] A and B would both generate CConstraint");
  }

  @Test
  void packageNameOverridesTheDefault() {
    assertGenerates(
        "q.rules.AHandler",
        Sources.file("p.A", "@Handler(packageName = \"q.rules\") " + RULES + "class A {}"));
  }

  @Test
  void aHandlerCanGoIntoItsOwnPackage() {
    assertGenerates(
        "p.AHandler", Sources.file("p.A", "@Handler(packageName = \"p\") " + RULES + "class A {}"));
  }

  @Test
  void namesThatDifferInCaseClash() {
    assertThat(Sources.compile(handler("p.Leq"), handler("p.LEQ")))
        .hadErrorContaining("[PACKAGE_CLASH]");
  }

  @Test
  void matchersAreNamedAfterTheirRuleAndHidden() {
    assertThat(
            Sources.compile(
                handler("p.A"), Sources.file("p.Use", "class Use { p.a.DropHead1 matcher; }")))
        .hadErrorContaining("is not public in p.a");
  }

  private static JavaFileObject handler(String name) {
    return Sources.file(name, RULES + "public class " + name.replaceFirst(".*\\.", "") + " {}");
  }

  private static void assertGenerates(String handler, JavaFileObject... files) {
    Compilation compilation = Sources.compile(files);
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile(handler);
  }
}
