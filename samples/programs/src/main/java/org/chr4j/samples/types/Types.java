package org.chr4j.samples.types;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Infers types, says which parts of a program conflict, and checks it again after each edit. */
public final class Types {
  private static final String HELP =
      """
      Enter 'name = EXPR' or 'EXPR' to add a line, 'N: ...' to replace line N, 'N:' to remove it.
      EXPR is one of: 1  true  x  \\x. E  E E  E + E  (E, E)  let x = E in E  if E then E else E""";

  private static final Pattern NUMBERED = Pattern.compile("\\s*([1-9][0-9]{0,5}):\\s*(.*)");

  private static final List<String> EXPRESSIONS =
      List.of("\\f. \\g. \\x. f (g x)", "let id = \\x. x in (id 1, id true)", "\\x. x x");

  private static final List<String> EDITS =
      List.of(
          "1: twice = \\f. \\x. f (f x)",
          "2: step = \\n. n + 1",
          "3: both = (twice step 0, step true)",
          "2: step = \\n. n");

  private Types() {}

  /**
   * Prints the type of each argument, or with {@code -i} reads edits from standard input. Without
   * arguments it shows some of each.
   */
  public static void main(String[] args) {
    var document = new Document();
    if (args.length == 0) {
      EXPRESSIONS.forEach(text -> show(text, infer(text)));
      EDITS.forEach(command -> show(command, answer(document, command)));
    } else if (List.of(args).equals(List.of("-i"))) {
      System.out.println(HELP);
      new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()))
          .lines()
          .forEach(command -> answer(document, command).forEach(System.out::println));
    } else {
      List.of(args).forEach(text -> infer(text).forEach(System.out::println));
    }
  }

  /** Plain mode finds a type; only adaptive mode can say why there is none. */
  static List<String> infer(String text) {
    return Inference.typeOf(Parser.parse(1, text).value())
        .map(List::of)
        .orElseGet(() -> answer(new Document(), text));
  }

  static List<String> answer(Document document, String command) {
    Matcher numbered = NUMBERED.matcher(command);
    try {
      if (numbered.matches()) {
        document.edit(Integer.parseInt(numbered.group(1)), numbered.group(2));
      } else {
        document.edit(document.nextNumber(), command);
      }
    } catch (IllegalArgumentException refused) {
      return List.of("Nothing changed. " + refused.getMessage());
    }
    return document.report();
  }

  private static void show(String input, List<String> output) {
    System.out.println("> " + input);
    output.forEach(System.out::println);
  }
}
