package org.chr4j.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.common.collect.Lists;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;
import org.chr4j.processor.diagnostic.Sources;
import org.junit.jupiter.api.Test;

/** Whatever word the generated code uses, a user may give it to an argument or a variable too. */
class GeneratedNamesTest {
  private static final Pattern WORD = Pattern.compile("(?<![\\w$])[a-z]\\w*");
  private static final int NAMES_PER_CLASS = 60;

  @Test
  void noArgumentOrVariableClashesWithGeneratedCode() throws IOException {
    Compilation sample = Sources.compile(sources(0, List.of("one")));
    assertThat(sample).succeeded();
    Set<String> words = new TreeSet<>(Set.of("nextBy", "nextBy1", "indexBy1"));
    for (JavaFileObject file : sample.generatedSourceFiles()) {
      String code =
          file.getCharContent(false).toString().replaceAll("(?m)^ *(import |/\\*|\\*|//).*", "");
      WORD.matcher(code)
          .results()
          .map(MatchResult::group)
          .filter(SourceVersion::isName)
          .forEach(words::add);
    }
    words.removeAll(Set.of("key", "link"));
    assertThat(words.size()).isGreaterThan(100);

    List<JavaFileObject> all = new ArrayList<>();
    for (List<String> names : Lists.partition(List.copyOf(words), NAMES_PER_CLASS)) {
      all.addAll(List.of(sources(all.size(), names)));
    }
    assertThat(Sources.compile(all.toArray(new JavaFileObject[0]))).succeeded();
  }

  private static JavaFileObject[] sources(int number, List<String> names) {
    String parameters = names.stream().map(name -> "int " + name).collect(Collectors.joining(", "));
    String variables =
        names.stream()
            .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
            .collect(Collectors.joining(", "));
    String rules =
        """
        @Constraint("row(long key, %1$s), node(long key, Term link, %1$s), go(long key), at/1")
        @Rule("go(Key), row(Key, %2$s) <=> Key > 0 | row(Key, %2$s), go(Key - 1)")
        @Rule("node(Key, Link, %2$s), go(Key), at(Link) ==> go(Key + 1), row(Key, %2$s)")
        @Rule("node(Key, Link, %2$s), go(Low) ==> Low < Key | row(Key, %2$s), at(Link)")
        """
            .formatted(parameters, variables);
    String absence =
        """
        @Rule("node(Key, Link, %1$s), absent(go(_)) ==> (at(Link) ; row(Key, %1$s))")
        """
            .formatted(variables);
    return new JavaFileObject[] {
      source("Modes" + number, "@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})" + rules),
      source("Traced" + number, "@Handler(trace = true)" + rules),
      source("Absent" + number, rules + absence)
    };
  }

  private static JavaFileObject source(String name, String annotations) {
    return JavaFileObjects.forSourceString(
        "com.acme." + name,
        "package com.acme; import org.chr4j.annotations.*;\n%s public class %s {}"
            .formatted(annotations, name));
  }
}
