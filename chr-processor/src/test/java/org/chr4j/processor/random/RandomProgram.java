package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The text of a program, in the pieces that both the compiler and the interpreter start from. */
record RandomProgram(List<Symbol> symbols, List<Rule> rules) {
  /**
   * A kind of constraint.
   *
   * @param unordered whether no rule can tell in which order they came, so that it is not checked
   */
  record Symbol(String name, List<ArgumentType> types, boolean unordered) {
    Symbol(String name, ArgumentType... types) {
      this(name, List.of(types), false);
    }

    String apply(IntFunction<String> argument) {
      return types.isEmpty()
          ? name
          : IntStream.range(0, types.size())
              .mapToObj(argument)
              .collect(Collectors.joining(", ", name + "(", ")"));
    }

    String declaration() {
      return types.isEmpty() ? name + "/0" : apply(i -> types.get(i).declared() + " p" + i);
    }

    /** Returns what the arguments of a goal become when it is told. */
    List<Value> convert(List<Term> arguments) {
      List<Value> values = new ArrayList<>();
      for (ArgumentType type : types) {
        Term argument = arguments.get(values.size());
        values.add(
            (type == ArgumentType.TERM ? Value.of(argument) : Value.passed(argument)).as(type));
      }
      return values;
    }
  }

  record Head(String pattern, boolean removed, boolean passive) {
    @Override
    public String toString() {
      return passive ? pattern + " # passive" : pattern;
    }
  }

  record Absence(List<Head> heads, String guard) {
    @Override
    public String toString() {
      return "absent(" + joined(heads.stream()) + (guard.equals("true") ? "" : " | " + guard) + ")";
    }
  }

  /** Kept heads come first. */
  record Rule(List<Head> heads, List<Absence> absences, String guard, String body) {
    boolean isSilent() {
      return !body.contains("note(");
    }

    @Override
    public String toString() {
      String kept = joined(heads.stream().filter(head -> !head.removed()));
      String removed = joined(heads.stream().filter(Head::removed));
      String left = kept + (kept.isEmpty() || removed.isEmpty() ? "" : " \\ ") + removed;
      return joined(Stream.concat(Stream.of(left), absences.stream()))
          + (removed.isEmpty() ? " ==> " : " <=> ")
          + (guard.equals("true") ? "" : guard + " | ")
          + body;
    }
  }

  @Nullable Symbol symbol(String name) {
    for (Symbol symbol : symbols) {
      if (symbol.name().equals(name)) {
        return symbol;
      }
    }
    return null;
  }

  /**
   * Returns whether a compiled handler must count just as many firings as the semantics does. It
   * may repeat a propagation if nothing shows that.
   */
  boolean countsExactly() {
    return rules.stream()
        .noneMatch(rule -> rule.isSilent() && rule.heads().stream().noneMatch(Head::removed));
  }

  /** Returns the numbers of the rules whose firing cannot be seen from a note. */
  List<String> silentRules() {
    return IntStream.range(0, rules.size())
        .filter(i -> rules.get(i).isSilent())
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

  private static String joined(Stream<?> parts) {
    return parts.map(Object::toString).collect(Collectors.joining(", "));
  }
}
