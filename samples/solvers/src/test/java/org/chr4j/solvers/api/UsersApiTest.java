package org.chr4j.solvers.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Keeps the promise that released programs keep compiling: nothing in the signature file may go or
 * change. It is in this module because that is the first to see all that is promised.
 */
class UsersApiTest {
  private static final Path RECORDED = Path.of("src/test/resources/users-api.txt");
  private static final String UPDATE = "api.update";

  private static final List<Path> SOURCES =
      Stream.of(
              "../../chr-annotations/src/main/java",
              "../../chr-runtime/src/main/java",
              "src/main/java",
              "target/generated-sources/annotations",
              "target/generated-test-sources/test-annotations/org/chr4j/solvers/api")
          .map(Path::of)
          .toList();

  private static final String SAMPLE =
      """
      package org.chr4j.sample;
      public interface Sample<T> extends Cloneable {
        int SIZE = 1;
        java.util.List<T> all(String... names);
        record Pair(int left, int right) {}
        enum Colour { RED, BLUE }
        @interface Option { int level() default 1; }
        class Base { }
        class Open extends Base { public void run() {} /** For generated code. */ public void hook() {} }
      }
      """;

  @TempDir Path folder;

  @Test
  void nothingThatIsRecordedGoesOrChanges() throws IOException {
    Api recorded = Api.parse(Files.readString(RECORDED));
    Api present = Api.ofSources(SOURCES);

    assertThat(recorded.linesByType()).isNotEmpty();
    assertWithMessage("gone or changed, though users' programs may rely on it; see %s", RECORDED)
        .that(recorded.missingFrom(present))
        .isEmpty();
    int additions = present.missingFrom(recorded).size();
    if (System.getProperty(UPDATE) != null) {
      Files.writeString(RECORDED, present.text());
    } else if (additions > 0) {
      System.out.printf(
          "The users' API has %d new lines. To promise them, run UsersApiTest with -D%s.%n",
          additions, UPDATE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void run        | void run
          public void run        | public final void run
          public void run        | public static void run
          public void run        | /** Not for users. */ public void run
          run()                  | run() throws Exception
          String... names        | String[] names
          List<T>                | List<?>
          SIZE = 1               | SIZE = 2
          int left, int right    | int right, int left
          RED, BLUE              | RED
          default 1              | default 2
          int level()            | int needed(); int level()
          int SIZE               | void needed(); int SIZE
          extends Cloneable      | ''
          class Open             | final class Open
          class Base { }         | class Base { protected Base() {} }
          """)
  void aBreakingChangeIsNoticed(String before, String after) throws IOException {
    assertThat(api(SAMPLE).missingFrom(api(SAMPLE.replace(before, after)))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int SIZE               | default void extra() {} int SIZE
          int level()            | int extra() default 0; int level()
          RED, BLUE              | RED, BLUE, GREEN
          extends Cloneable      | extends Cloneable, java.io.Serializable
          class Base { }         | class Base { public void extra() {} }
          """)
  void anAdditionPassesAndIsCounted(String before, String after) throws IOException {
    Api changed = api(SAMPLE.replace(before, after));
    assertThat(api(SAMPLE).missingFrom(changed)).isEmpty();
    assertThat(changed.missingFrom(api(SAMPLE))).isNotEmpty();
  }

  @Test
  void aMemberMayMoveUpAndOneForGeneratedCodeMayGo() throws IOException {
    String changed =
        SAMPLE
            .replace("public void run() {}", "")
            .replace("class Base { }", "class Base { public void run() {} }")
            .replace("hook()", "other()");
    assertThat(api(SAMPLE).missingFrom(api(changed))).isEmpty();
  }

  private Api api(String source) throws IOException {
    Files.writeString(folder.resolve("Sample.java"), source);
    return Api.parse(Api.ofSources(List.of(folder)).text());
  }
}
