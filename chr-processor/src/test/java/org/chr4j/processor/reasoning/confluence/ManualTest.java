package org.chr4j.processor.reasoning.confluence;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void theFirstExampleOfTheConfluencePageIsABuildError() {
    String source =
        """
        import org.chr4j.annotations.*;

        @Confluent
        @Constraint("merge/3")
        @Rule("merge([], L, M) <=> M = L")
        @Rule("merge(L, [], M) <=> M = L")
        @Rule("left  @ merge([X|A], B, M) <=> fresh(N), M = [X|N], merge(A, B, N)")
        @Rule("right @ merge(A, [Y|B], M) <=> fresh(N), M = [Y|N], merge(A, B, N)")
        public class Merge {}
        """;
    assertThat(
            Compiler.javac()
                .withProcessors(new ChrProcessor())
                .compile(JavaFileObjects.forSourceString("Merge", source)))
        .hadErrorContaining("not confluent: the order of rules left and right matters");
  }
}
