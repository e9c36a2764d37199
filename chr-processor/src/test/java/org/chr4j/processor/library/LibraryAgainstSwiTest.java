package org.chr4j.processor.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random calls of the library, in every mode, must do what they do in SWI-Prolog. */
@Tag("external")
class LibraryAgainstSwiTest {
  private static final long SEED = Long.getLong("chr4j.library.seed", 1);
  private static final int CALLS_OF_EACH = Integer.getInteger("chr4j.library.calls", 80);

  /** Loading a library counts as inferences, so that comes first. */
  private static final String DRIVER =
      """
      :- use_module(library(lists)), use_module(library(apply)), use_module(library(aggregate)),
         use_module(library(ordsets)), use_module(library(assoc)), use_module(library(yall)),
         use_module(library(pairs)), use_module(library(solution_sequences)), use_module(library(dif)),
         use_module(library(sort)), use_module(library(backcomp)), use_module(library(error)),
         use_module(library(listing)), use_module(library(random)), use_module(library(gensym)).
      main :-
          set_stream(user_input, encoding(utf8)), set_stream(user_output, encoding(utf8)),
          repeat,
          read_line_to_string(user_input, Line),
          (   Line == end_of_file -> !
          ;   catch(answer(Line), _, write(skip)), nl, fail
          ).
      answer(Line) :-
          term_string(Goal, Line),
          with_output_to(string(Text), call_with_inference_limit(Goal, 100000, Outcome)),
          ( Outcome \\== inference_limit_exceeded, acyclic_term(Goal) -> write(Text) ; write(skip) ).
      """;

  private static final List<String> CALLS = new RandomCalls(SEED).calls(CALLS_OF_EACH);
  private static List<String> answers = List.of();

  @BeforeAll
  static void askOnce(@TempDir Path folder) throws Exception {
    answers = askSwi(CALLS, folder).stream().map(Prolog::normal).toList();
    assertEquals(CALLS.size(), answers.size());
    assertTrue(
        Collections.frequency(answers, "skip") < CALLS.size() / 25, "too many endless calls");
  }

  @Test
  void theInterpretedLibraryAgrees() {
    compare(Prolog::new);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCompiledLibraryAgrees(boolean optimised, @TempDir Path folder) throws Exception {
    try (CompiledLibrary library = new CompiledLibrary(folder, optimised)) {
      compare(library::start);
    }
  }

  private static void compare(Supplier<Prolog> fresh) {
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < CALLS.size(); i++) {
      String expected = answers.get(i);
      String found = expected.equals("skip") ? expected : fresh.get().answer(CALLS.get(i));
      if (!found.equals(expected)) {
        differences.add(CALLS.get(i) + "   SWI: " + expected + "   here: " + found);
      }
    }
    assertTrue(
        differences.isEmpty(),
        () ->
            differences.size()
                + " of "
                + CALLS.size()
                + " differ:\n"
                + String.join("\n", differences));
  }

  private static List<String> askSwi(List<String> calls, Path folder) throws Exception {
    Path driver = Files.writeString(folder.resolve("driver.pl"), DRIVER);
    Path questions =
        Files.write(
            folder.resolve("calls"),
            calls.stream().map(call -> Prolog.report(call.replace("system:", ""))).toList());
    Path answers = folder.resolve("answers");
    ProcessBuilder command =
        new ProcessBuilder("swipl", "-q", "-g", "main", "-t", "halt", driver.toString())
            .redirectInput(questions.toFile())
            .redirectOutput(answers.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("LC_ALL", "C.UTF-8");
    Process swipl = command.start();
    try {
      assertTrue(swipl.waitFor(2, TimeUnit.MINUTES), "swipl did not finish");
    } finally {
      swipl.destroyForcibly();
    }
    return Files.readAllLines(answers);
  }
}
