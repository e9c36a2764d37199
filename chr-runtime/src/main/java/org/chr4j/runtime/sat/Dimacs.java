package org.chr4j.runtime.sat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads formulas in the DIMACS CNF format: a header {@code p cnf VARIABLES CLAUSES}, then clauses
 * that each end with 0 and may span or share lines. A word that starts with {@code c} opens a
 * comment to the end of its line.
 *
 * <pre>{@code
 * SatSolver solver = new SatSolver();
 * Dimacs.read(Path.of("hole6.cnf")).loadInto(solver);
 * solver.solve();
 * }</pre>
 *
 * <p>Files may be in UTF-8, UTF-16 or UTF-32, with any line ends, a Ctrl-Z, comments in a legacy
 * code page, and SATLIB's closing {@code %} and {@code 0}. The last clause needs no 0 if the header
 * counts it. Time and memory are proportional to the input, whatever its header claims.
 */
public final class Dimacs {
  /** The most variables that a header may declare. */
  public static final int MAX_VARIABLES = 50_000_000;

  /** The most clauses that a header may declare. */
  public static final int MAX_CLAUSES = 200_000_000;

  /** The most literals in all clauses together. */
  public static final int MAX_LITERALS = 500_000_000;

  private Dimacs() {}

  /**
   * Reads a file.
   *
   * @throws DimacsException if it is malformed, disagrees with its header or passes a limit
   */
  public static Cnf read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(DimacsWords.decoding(bytes));
    }
  }

  /**
   * Reads the contents of a file.
   *
   * @throws DimacsException if they are malformed, disagree with their header or pass a limit
   */
  public static Cnf read(byte[] bytes) {
    try {
      return read(DimacsWords.decoding(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Cnf read(DimacsWords words) throws IOException {
    return new DimacsParser(words, MAX_LITERALS).parse();
  }

  /**
   * Reads text.
   *
   * @throws DimacsException if it is malformed, disagrees with its header or passes a limit
   */
  public static Cnf parse(String text) {
    try {
      return read(new DimacsWords(new StringReader(text)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
