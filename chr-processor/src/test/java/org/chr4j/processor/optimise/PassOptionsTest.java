package org.chr4j.processor.optimise;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.util.List;
import java.util.Locale;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.processor.diagnostic.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that name a pass. */
class PassOptionsTest {
  private static final String INDEX = "index on n";
  private static final String AGES = ".id < self.id";

  @Test
  void explainShowsThePlanAsAPassLeavesIt() {
    String plain = plan("-Achr.explain=Lower");
    assertThat(plain).contains("history record");
    assertThat(plain).doesNotContain(AGES);
    String between = plan("-Achr.explain=Ages");
    assertThat(between).contains(AGES);
    assertThat(between).doesNotContain(INDEX);
    assertThat(plan("-Achr.explain=Indexes")).contains(INDEX);
  }

  @Test
  void skipTakesSeveralNames() {
    String plan = plan("-Achr.explain=true", "-Achr.skip=Ages,Indexes");
    assertThat(plan).doesNotContain(AGES);
    assertThat(plan).doesNotContain(INDEX);
    assertThat(plan).contains("never woken");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Achr.explain", "-Achr.skip"})
  void anUnknownNameIsAnsweredWithTheKnownOnes(String option) {
    Compilation compilation = compile(option + "=Indices");
    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation).hadErrorContainingMatch(option + " takes .*, Indexes, .*, not Indices");
  }

  private static String plan(String... options) {
    Compilation compilation = compile(options);
    assertThat(compilation).hadNoteCount(1);
    return compilation.notes().get(0).getMessage(Locale.ROOT);
  }

  private static Compilation compile(String... options) {
    return Sources.javac(List.of(new ChrProcessor()), options)
        .compile(
            Sources.file(
                "p.A",
                """
                @Constraint("a(long n), b(long n), c(long n)")
                @Rule("a(N), b(N) ==> c(N)")
                public class A {}
                """));
  }
}
