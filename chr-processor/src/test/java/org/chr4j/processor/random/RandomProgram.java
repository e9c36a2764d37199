package org.chr4j.processor.random;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a program, in the pieces that both the compiler and the interpreter start from. */
record RandomProgram(List<Symbol> symbols, List<Rule> rules) {
  /** A kind of constraint; a type is {@code long}, {@code int} or {@code Term}. */
  record Symbol(String name, List<String> types) {
    boolean isTyped(int position) {
      return !types.get(position).equals("Term");
    }

    String apply(IntFunction<String> argument) {
      return types.isEmpty()
          ? name
          : IntStream.range(0, types.size())
              .mapToObj(argument)
              .collect(Collectors.joining(", ", name + "(", ")"));
    }

    String declaration() {
      return types.isEmpty() ? name + "/0" : apply(i -> types.get(i) + " p" + i);
    }
  }

  record Head(String pattern, boolean removed, boolean passive) {
    @Override
    public String toString() {
      return passive ? pattern + " # passive" : pattern;
    }
  }

  /** Kept heads come first. */
  record Rule(List<Head> heads, String guard, String body) {
    @Override
    public String toString() {
      String kept = side(false);
      String removed = side(true);
      String left =
          removed.isEmpty()
              ? kept + " ==> "
              : (kept.isEmpty() ? "" : kept + " \\ ") + removed + " <=> ";
      return left + (guard.equals("true") ? "" : guard + " | ") + body;
    }

    private String side(boolean removed) {
      return heads.stream()
          .filter(head -> head.removed() == removed)
          .map(Head::toString)
          .collect(Collectors.joining(", "));
    }
  }

  /** Returns whether a compiled handler must count just as many firings as the semantics does. */
  boolean countsExactly() {
    return !symbols.containsAll(Idiom.CLOSURE.symbols());
  }

  /** Returns the numbers of the rules whose firing cannot be seen from a note. */
  List<String> silentRules() {
    return IntStream.range(0, rules.size())
        .filter(i -> !rules.get(i).body().contains("note("))
        .mapToObj(Integer::toString)
        .toList();
  }

  String annotations() {
    return Batch.annotations(
        symbols.stream().map(Symbol::declaration).toList(),
        IntStream.range(0, rules.size())
            .mapToObj(i -> "r" + i + " @ " + rules.get(i) + ".")
            .collect(Collectors.joining("\n")));
  }
}
