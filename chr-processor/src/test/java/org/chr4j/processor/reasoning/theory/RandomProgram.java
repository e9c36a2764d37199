package org.chr4j.processor.reasoning.theory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes small programs and goals. The programs terminate in every rule order, as a body adds only
 * constraints that come later in the alphabet than all its heads.
 */
public final class RandomProgram {
  private static final List<String> NAMES = List.of("p", "q", "r", "s");
  private static final List<String> COMPARISONS = List.of("<", "=<", ">", ">=", "=:=", "=\\=");

  private final Random random;
  private final boolean typed;
  private final int[] arities = new int[NAMES.size()];
  private final List<String> variables = new ArrayList<>();

  /** Uses terms and equations for an even seed, and integers and comparisons for an odd one. */
  public RandomProgram(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    typed = seed % 2 == 1;
    for (int i = 0; i < arities.length; i++) {
      arities[i] = List.of(0, 1, 1, 1, 2).get(random.nextInt(5));
    }
  }

  /** Returns the text of a rule file. */
  public String program() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < arities.length; i++) {
      text.append(":- chr_constraint ")
          .append(
              arities[i] == 0 ? NAMES.get(i) + "/0" : constraint(i, () -> typed ? "+int" : "?any"))
          .append(".\n");
    }
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      text.append(rule()).append(".\n");
    }
    for (int i = 0; i < arities.length; i++) {
      if (random.nextInt(4) == 0) {
        Deque<String> names = new ArrayDeque<>(List.of("X", "Y"));
        String copy = constraint(i, names::pop);
        text.append(copy).append(" \\ ").append(copy).append(" <=> true.\n");
      }
    }
    return text.toString();
  }

  /** Returns a goal of some constraints, and now and then an equation. */
  public String goal(int size) {
    List<String> goals = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      goals.add(
          constraint(
              headSymbol(),
              () -> typed ? pick("0", "1", "2", "-1") : pick("A", "B", "C", "a", "b", "f(A)")));
    }
    if (!typed && random.nextInt(5) == 0) {
      goals.add(pick("A = B", "A = a", "B = b"));
    }
    return String.join(", ", goals);
  }

  /** Returns some invariants: exclusions, and dependencies where there are variables. */
  public String invariants() {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      variables.clear();
      text.append(constraint(headSymbol(), this::pattern))
          .append(", ")
          .append(constraint(headSymbol(), this::pattern));
      text.append(" ==> ")
          .append(random.nextInt(3) == 0 ? value() + (typed ? " =:= " : " == ") + value() : "false")
          .append(".\n");
    }
    return text.toString();
  }

  private String rule() {
    variables.clear();
    List<String> heads = new ArrayList<>();
    int last = 0;
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      int symbol = headSymbol();
      last = Math.max(last, symbol);
      heads.add(constraint(symbol, this::pattern));
    }
    List<String> body = new ArrayList<>();
    for (int count = random.nextInt(3); count > 0; count--) {
      body.add(
          random.nextInt(3) == 0
              ? builtin()
              : constraint(last + 1 + random.nextInt(NAMES.size() - last - 1), this::value));
    }
    int kind = random.nextInt(3);
    return String.join(kind == 1 ? " \\ " : ", ", heads)
        + (kind == 0 ? " ==> " : " <=> ")
        + (random.nextInt(typed ? 2 : 5) == 0 ? guard() + " | " : "")
        + (body.isEmpty() ? "true" : String.join(", ", body));
  }

  private int headSymbol() {
    return List.of(0, 0, 0, 1, 1, 2).get(random.nextInt(6));
  }

  private String pattern() {
    if (random.nextInt(5) == 0) {
      return constant();
    }
    String variable = pick("X", "Y", "Z");
    variables.add(variable);
    return !typed && random.nextInt(8) == 0 ? "f(" + variable + ")" : variable;
  }

  private String guard() {
    if (typed) {
      return value() + " " + COMPARISONS.get(random.nextInt(COMPARISONS.size())) + " " + value();
    }
    return pick(
        value() + " == " + value(),
        value() + " \\= " + value(),
        "nonvar(" + value() + ")",
        "atom(" + value() + ")");
  }

  private String builtin() {
    if (random.nextInt(6) == 0) {
      return "fail";
    }
    return typed ? guard() : value() + " = " + value();
  }

  private String value() {
    if (variables.isEmpty() || random.nextInt(4) == 0) {
      return constant();
    }
    String variable = variables.get(random.nextInt(variables.size()));
    return typed && random.nextInt(5) == 0 ? variable + " + " + value() : variable;
  }

  private String constant() {
    return typed ? pick("0", "1") : pick("a", "a", "b");
  }

  private String constraint(int symbol, Supplier<String> argument) {
    return NAMES.get(symbol)
        + (arities[symbol] == 0
            ? ""
            : Stream.generate(argument)
                .limit(arities[symbol])
                .collect(Collectors.joining(", ", "(", ")")));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
