package org.chr4j.processor.language;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The reserved names are a promise: they are the handlers' methods, and the published lists. */
class ReservedNamesTest {
  @ParameterizedTest
  @EnumSource
  void areTheMethodsThatAHandlerHasAnyway(Mode mode) {
    Class<?> base =
        switch (mode) {
          case PLAIN -> PlainHandler.class;
          case ADAPTIVE -> AdaptiveHandler.class;
          case SAT -> SatHandler.class;
        };
    // These two are generated, as their types depend on the rules or the options.
    Set<String> methods =
        new TreeSet<>(mode == Mode.ADAPTIVE ? Set.of("trace", "labelsOf") : Set.of("trace"));
    for (Class<?> type = base; type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())
            || Modifier.isProtected(method.getModifiers())) {
          methods.add(method.getName());
        }
      }
    }
    assertThat(ApiNames.reserved(mode)).containsExactlyElementsIn(methods);
  }

  @ParameterizedTest
  @EnumSource
  void arePublished(Mode mode) throws IOException {
    Set<String> published = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("..", "docs", "reference", "handlers.md"))) {
      if (line.matches("(?i)\\| (Methods of Object|In every mode|In " + mode + " mode) \\|.*")) {
        Pattern.compile("`(\\w+)`")
            .matcher(line)
            .results()
            .forEach(name -> published.add(name.group(1)));
      }
    }
    assertThat(published).containsExactlyElementsIn(ApiNames.reserved(mode));
  }
}
