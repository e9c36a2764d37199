package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses a handler that is already compiled, and whose rule file may be out of reach. */
class CompiledLibraryTest {
  private static final String LIBRARY_MODULE =
      """
      module lib {
        requires static org.chr4j.annotations;
        requires transitive org.chr4j.runtime;
        exports lib;
        exports lib.stock;
      }
      """;

  /** Declares in every way. Names that clash make the methods depend on the order. */
  private static final String STOCK =
      """
      package lib;
      import org.chr4j.annotations.*;
      @Constraint("label(java.util.Map<String, Long> all)")
      @RuleFile("stock.chr")
      @Rule(":- chr_constraint seen/1. X holds _ ==> seen(X).")
      public class Stock {
        @Constraint public record Item(String name) {}
      }
      """;

  private static final String RULES =
      """
      :- op(700, xfx, holds).
      :- chr_constraint (holds)/2, 'a(b, c'(+int, +float), 'a b'/0, 'a  b'/0.
      'a(b, c'(N, _) ==> N > 1 | item("many").
      """;

  private static final String RESULT =
      "['a  b', 'a(b, c'(2,0.5), holds(box,1), item(\"many\"), item(\"pen\"), seen(box)]";

  @TempDir Path folder;
  private Project library;
  private Project user;
  private Path ruleFile;

  @BeforeEach
  void writeSources() throws IOException {
    library = new Project(folder.resolve("library"));
    ruleFile = library.classes().resolve("lib/stock.chr");
    Project.write(library.sources().resolve("lib/Stock.java"), STOCK);
    Project.write(ruleFile, RULES);
    user =
        new Project(folder.resolve("user"))
            .with(
                "Shop.java",
                """
                @Handler(uses = lib.Stock.class)
                @Constraint("open/0")
                @Rule("open <=> item(\\"pen\\"), holds(box, 1), 'a(b, c'(2, 0.5), 'a  b'")
                public class Shop {}
                """)
            .withMain(
                """
                var shop = new com.acme.shop.ShopHandler();
                shop.open();
                return shop.usedHandler(lib.stock.StockHandler.class).storedTerms().stream()
                    .map(Object::toString).sorted().toList().toString();
                """);
  }

  @Test
  void fromClassesWithoutResources() throws Exception {
    library.javac().succeededSilently();
    Files.delete(ruleFile);
    onTheClassPath().succeededSilently();
    assertWorks();
  }

  @Test
  void byEclipseFromClassesWithoutResources() throws Exception {
    library.javac().succeededSilently();
    Files.delete(ruleFile);
    for (Path file : Project.files(library.classes())) {
      Path copy = user.classes().resolve(library.classes().relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    user.ecj().succeeded();
    assertWorks();
  }

  @Test
  void anotherRuleFileOfTheSameNameIsNotTakenForIt() throws Exception {
    library.javac().succeededSilently();
    Project.write(user.classes().resolve("lib/stock.chr"), ":- chr_constraint other/0.");
    onTheClassPath().succeededSilently();
    assertWorks();
  }

  @Test
  void fromTheModulePath() throws Exception {
    onTheModulePath(LIBRARY_MODULE).succeededSilently();
    assertWorks();
  }

  @Test
  void aPackageThatIsNotExportedIsNamed() throws Exception {
    assertThat(onTheModulePath(LIBRARY_MODULE.replace("exports lib.stock;", "")).refused())
        .contains("[BAD_USES] cannot use Stock: its module does not export the package lib.stock");
  }

  /** The first release listed no declarations on its handlers. */
  @Test
  void aHandlerWithoutItsListNeedsItsRuleFile() throws Exception {
    library.javac("-proc:only").succeededSilently();
    Path handler = library.generated().resolve("lib/stock/StockHandler.java");
    String unlisted = Files.readString(handler).replaceFirst("(?s)@Declares\\(.*?\"}\\)", "");
    assertThat(unlisted).doesNotContain("@Declares");
    Files.writeString(handler, unlisted);
    List<String> arguments = library.classPathArguments("-proc:none");
    Project.files(library.generated()).forEach(file -> arguments.add(file.toString()));
    Project.javac(arguments).succeededSilently();

    onTheClassPath().succeededSilently();
    assertWorks();

    Files.delete(ruleFile);
    assertThat(onTheClassPath().refused())
        .containsMatch("cannot find the rule file lib/stock.chr.*build it with this version");
  }

  @Test
  void aHandlerThatNeedsAnInstanceIsRefused() throws Exception {
    Project.write(
        library.sources().resolve("lib/Stock.java"),
        STOCK.replace("Stock {", "Stock { public Stock(int size) {} public void ring() {}"));
    Project.write(ruleFile, RULES + "item(_) ==> ring.");
    library.javac().succeededSilently();
    Files.delete(ruleFile);
    assertThat(onTheClassPath().refused()).contains("needs a public constructor");
  }

  @Test
  void aHandlerThatIsOlderThanItsClassIsRefused() throws Exception {
    library.javac().succeededSilently();
    Project.write(library.sources().resolve("lib/Stock.java"), STOCK.replace("label(", "tag("));
    library.javac("-proc:none").succeededSilently();
    assertThat(onTheClassPath().refused()).contains("generated from other declarations");
  }

  @Test
  void aClassThatIsCompiledAlongIsReadAfresh() throws Exception {
    Project both =
        new Project(folder.resolve("both"))
            .withRuleFile("Used", ":- chr_constraint old/0.")
            .withMain("return new com.acme.used.UsedHandler().toString();");
    both.javac().succeededSilently();
    both.withRuleFile("Used", ":- chr_constraint fresh/0.")
        .with(
            "User.java",
            "@Handler(uses = Used.class) @Constraint(\"go/0\") @Rule(\"go <=> fresh\") class User {}")
        .withMain(
            """
            var user = new com.acme.user.UserHandler();
            user.go();
            return user.usedHandler(com.acme.used.UsedHandler.class).toString();
            """)
        .javac()
        .succeededSilently();
    assertThat(both.run()).isEqualTo("{fresh}");
  }

  private Outcome onTheClassPath() throws IOException {
    String path = Locations.join(library.classes(), Locations.LIBRARIES);
    return Project.javac(user.arguments("-cp", path, "-processorpath", Locations.PROCESSOR));
  }

  private Outcome onTheModulePath(String libraryModule) throws IOException {
    Project.write(library.sources().resolve("module-info.java"), libraryModule);
    Project.javac(
            library.arguments("-p", Locations.LIBRARIES, "-processorpath", Locations.PROCESSOR))
        .succeededSilently();
    Project.write(
        user.sources().resolve("module-info.java"),
        Examples.MODULE.replace("}", "requires lib; }"));
    String path = Locations.join(library.classes(), Locations.LIBRARIES);
    return Project.javac(user.arguments("-p", path, "-processorpath", Locations.PROCESSOR));
  }

  private void assertWorks() throws Exception {
    URL[] path = {user.classes().toUri().toURL(), library.classes().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      assertThat(loader.loadClass("com.acme.Main").getMethod("result").invoke(null))
          .isEqualTo(RESULT);
    }
  }
}
