package org.chr4j.runtime.sat;

import java.io.IOException;

/** The grammar of DIMACS CNF. The header's numbers are checked, and never size an allocation. */
final class DimacsParser {
  private static final String HEADER = "the header 'p cnf VARIABLES CLAUSES'";

  private final DimacsWords words;
  private final int maxLiterals;
  private final IntList literals = new IntList();
  private final IntList bounds = IntList.of(0);
  private int variables;
  private int clauses;

  DimacsParser(DimacsWords words, int maxLiterals) {
    this.words = words;
    this.maxLiterals = maxLiterals;
  }

  Cnf parse() throws IOException {
    readHeader();
    long headerLine = words.line;
    while (words.next() && !words.is("%")) {
      readLiteral();
    }
    if (literals.size > bounds.get(bounds.size - 1)) {
      bounds.add(literals.size);
    }
    if (words.is("%")) {
      readTrailer();
    }
    if (clausesRead() < clauses) {
      throw new DimacsException(
          headerLine,
          "the header's clause count is "
              + clauses
              + ", but the input ends on line "
              + words.line
              + " after "
              + clausesRead()
              + "; it may be cut short, or a clause may lack its 0");
    }
    return new Cnf(variables, literals.toArray(), bounds.toArray());
  }

  private void readHeader() throws IOException {
    if (!words.next() || !words.is("p")) {
      throw expected(HEADER);
    }
    if (!words.nextOnLine() || !words.is("cnf")) {
      throw expected("'cnf' in " + HEADER);
    }
    variables = readCount("variables", Dimacs.MAX_VARIABLES);
    clauses = readCount("clauses", Dimacs.MAX_CLAUSES);
  }

  private int readCount(String things, int limit) throws IOException {
    long count = words.nextOnLine() ? digitsFrom(0) : -1;
    if (count < 0) {
      throw expected("the number of " + things + " in " + HEADER);
    }
    if (count > limit) {
      throw words.error(
          "the header declares " + words.word + " " + things + ", but the limit is " + limit);
    }
    return (int) count;
  }

  private void readLiteral() {
    boolean negative = words.word.charAt(0) == '-';
    long variable = digitsFrom(negative ? 1 : 0);
    if (words.is("p")) {
      throw words.error("a second header; the input must hold one formula");
    } else if (variable < 0 || (negative && variable == 0)) {
      throw expected("a literal or the 0 that ends a clause");
    } else if (clausesRead() == clauses) {
      throw words.error("the header's clause count is " + clauses + ", but another starts here");
    } else if (variable > variables) {
      throw words.error(
          "the literal " + words.word + " is beyond the header's variable count of " + variables);
    } else if (variable == 0) {
      bounds.add(literals.size);
    } else if (literals.size == maxLiterals) {
      throw words.error("the clauses pass the limit of " + maxLiterals + " literals");
    } else {
      literals.add((int) (negative ? -variable : variable));
    }
  }

  /** The 0 that SATLIB puts after its % is not an empty clause. */
  private void readTrailer() throws IOException {
    if (words.next() && (!words.is("0") || words.next())) {
      throw expected("at most a 0 after the % that ends the formula");
    }
  }

  /** Returns the rest of the word as a number, capped above all limits, or -1 if it is none. */
  private long digitsFrom(int start) {
    long value = 0;
    for (int i = start; i < words.word.length(); i++) {
      int digit = words.word.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = Math.min(Integer.MAX_VALUE, 10 * value + digit);
    }
    return start < words.word.length() ? value : -1;
  }

  private int clausesRead() {
    return bounds.size - 1;
  }

  private DimacsException expected(String what) {
    String found = words.is("") ? "nothing" : "'" + words.word + "'";
    return words.error("expected " + what + ", but found " + found);
  }
}
