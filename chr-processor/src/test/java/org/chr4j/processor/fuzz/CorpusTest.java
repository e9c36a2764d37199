package org.chr4j.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chr4j.processor.fuzz.CheckerTarget.Candidate;
import org.junit.jupiter.api.Test;

/** Runs the fuzz targets, without a fuzzer, over their seeds and over what fuzzing has found. */
class CorpusTest {
  static final Path CORPUS = Path.of("src/test/resources/org/chr4j/processor/fuzz");

  @Test
  void reader() throws IOException {
    replay("ReaderTarget", ReaderTarget::fuzzerTestOneInput);
  }

  @Test
  void dimacs() throws IOException {
    replay("DimacsTarget", DimacsTarget::fuzzerTestOneInput);
  }

  /** Findings are kept as text, since bytes would change their meaning with the grammar. */
  @Test
  void checkerFindings() throws IOException {
    List<Candidate> findings =
        Files.readAllLines(CORPUS.resolve("checker-findings.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" :: ", 2))
            .map(parts -> new Candidate(parts[0], parts[1]))
            .toList();
    assertThat(CheckerTarget.check(findings)).isGreaterThan(0);
  }

  @Test
  void theGrammarReachesBothDiagnosticsAndCode() {
    int accepted = CheckerTarget.check(candidates(1, 8));
    assertThat(accepted).isGreaterThan(0);
    assertThat(accepted).isLessThan(8);
  }

  static List<Candidate> candidates(long seed, int count) {
    Random random = new Random(seed);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] choices = new byte[8 + random.nextInt(50)];
      random.nextBytes(choices);
      candidates.add(new RuleGrammar(choices).candidate());
    }
    return candidates;
  }

  /** Every prefix is tried, as text that ends too soon is what readers most often get wrong. */
  private static void replay(String folder, Consumer<byte[]> target) throws IOException {
    List<Path> files;
    try (Stream<Path> entries = Files.list(CORPUS.resolve(folder))) {
      files = entries.sorted().toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      byte[] input = Files.readAllBytes(file);
      for (int length = 0; length <= input.length; length++) {
        try {
          target.accept(Arrays.copyOf(input, length));
        } catch (RuntimeException | AssertionError fault) {
          throw new AssertionError("the first " + length + " bytes of " + file, fault);
        }
      }
    }
  }
}
