package org.chr4j.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random program of clauses and rules, with queries. It ends, as each definition calls only
 * earlier ones, and no answer depends on the order of partners or of waking.
 */
final class RandomClauses {
  private static final int TESTS = 6;
  private static final int ROUNDS = 4;
  private static final int MOST_SOLUTIONS = 150;
  private static final int QUERIES_EACH = 3;

  private static final String PRELUDE =
      """
      :- use_module(library(chr)).
      :- style_check(-singleton).
      :- chr_constraint note/1, left/1, right/1, pair/3, token/1, copy/2.
      copy(X, Y) <=> nonvar(X) | Y = X.
      say(X) :- b_getval(loud, true) -> write(X) ; true.
      """;

  /** Something to call, with a bound on the number of its solutions. */
  private record Callee(String name, int arity, int solutions, boolean needsKey) {}

  private final Random random;
  private final StringBuilder text = new StringBuilder(PRELUDE);
  private final List<String> queries = new ArrayList<>();
  private final List<Callee> callees = new ArrayList<>();

  /**
   * SWI-Prolog copies a variable's constraints with it, so such programs copy ground terms only.
   */
  private final boolean waits;

  /** Whether goals may tell, write and throw, which the predicates for guards do not. */
  private boolean acts;

  private int solutions;

  RandomClauses(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    waits = seed % 2 == 0;
    for (int i = 0; i < TESTS; i++) {
      predicate("test" + i);
    }
    joins();
    acts = true;
    for (int i = 0; i < ROUNDS; i++) {
      predicate("p" + i);
      constraint("c" + i);
      predicate("q" + i);
    }
  }

  String text() {
    return text.toString();
  }

  List<String> queries() {
    return queries.stream().map(query -> query + ".").toList();
  }

  private void predicate(String name) {
    int arity = 1 + random.nextInt(3);
    int clauses = 1 + random.nextInt(5);
    if (random.nextInt(5) == 0) {
      text.append(":- dynamic %s/%d.\n".formatted(name, arity));
    }
    int total = 0;
    for (int i = 0; i < clauses; i++) {
      solutions = 1;
      String head = call(name, arity, () -> term(2));
      text.append(head).append(random.nextInt(4) == 0 ? "" : " :- " + goals(2)).append(".\n");
      total += solutions;
    }
    define(new Callee(name, arity, total, false));
  }

  /** Its first argument is ground, and is all that the guards see. */
  private void constraint(String name) {
    text.append(":- chr_constraint %s/2.\n".formatted(name));
    int most = 1;
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      solutions = 1;
      text.append("%s(K, A) <=> %s | %s.\n".formatted(name, guard("K", "K", "B", "C"), goals(2)));
      most = Math.max(most, solutions);
    }
    text.append("%s(K, _) <=> note(K).\n".formatted(name));
    define(new Callee(name, 2, most, true));
  }

  private void joins() {
    text.append(
        "left(X), right(Y) ==> %s, ground(Z) | pair(X, Y, Z).\n"
            .formatted(guard("X", "Y", "Z", "Z") + ", member(Z, [X, Y])"));
    text.append("left(X) \\ token(Y) <=> %s | note(Y).\n".formatted(guard("X", "Y", "Z", "_")));
    for (int i = 0; i < 2 * QUERIES_EACH; i++) {
      queries.add("?- " + several(8, () -> pick("left", "right", "token") + "(" + key() + ")"));
    }
  }

  private String guard(String... variables) {
    Supplier<String> test =
        () -> {
          Callee callee = callees.get(random.nextInt(TESTS));
          return call(callee.name(), callee.arity(), () -> pick(variables));
        };
    return switch (random.nextInt(6)) {
      case 0 -> "\\+ " + test.get();
      case 1 -> test.get() + ", " + test.get();
      case 2 -> "(" + test.get() + " ; " + test.get() + ")";
      case 3 -> test.get() + ", " + pick(variables) + " \\== " + key();
      default -> test.get();
    };
  }

  private void define(Callee callee) {
    callees.add(callee);
    for (int i = 0; i < QUERIES_EACH; i++) {
      String goal = call(callee, i == 0 ? this::variable : () -> term(1));
      String safe = "catch(%s, _Ball, (_Ball = error(E, _) -> true ; E = _Ball))".formatted(goal);
      queries.add("?* b_setval(loud, false), " + safe);
      queries.add("?- b_setval(loud, true), with_output_to(string(Log), \\+ (" + safe + ", fail))");
    }
  }

  private String goals(int depth) {
    return several(1 + random.nextInt(depth + 1), () -> goal(depth));
  }

  private String goal(int depth) {
    if (depth == 0 || random.nextInt(5) < 3) {
      return acts && random.nextInt(3) == 0 ? action() : simpleGoal();
    }
    Supplier<String> inner = () -> "(" + goals(depth - 1) + ")";
    return switch (random.nextInt(acts ? 13 : 10)) {
      case 0, 1 -> branches(2, "(%s ; %s)".formatted(inner.get(), inner.get()));
      case 2, 3 -> "(%s -> %s ; %s)".formatted(inner.get(), inner.get(), inner.get());
      case 4 -> "(%s *-> %s ; %s)".formatted(inner.get(), inner.get(), inner.get());
      case 5 -> pick("\\+ ", "\\+ \\+ ") + inner.get();
      case 6 -> pick("call", "once", "ignore") + "(" + inner.get() + ")";
      case 7 -> "forall(%s, %s)".formatted(inner.get(), inner.get());
      case 8 -> {
        String template = term(1);
        String filter = waits ? "ground(" + template + ")" : "true";
        yield "findall(%s, (%s, %s), %s)".formatted(template, inner.get(), filter, variable());
      }
      case 9 -> "G%1$d = %2$s, call(G%1$d)".formatted(random.nextInt(1 << 20), inner.get());
      default ->
          "catch(%s, %s, %s)"
              .formatted(inner.get(), pick("_", "oops(" + term(0) + ")"), inner.get());
    };
  }

  private String simpleGoal() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> "!";
      case 2, 3 -> variable() + " = " + term(2);
      case 4 -> variable() + pick(" == ", " \\== ", " \\= ") + term(1);
      case 5 -> pick("var", "nonvar", "atom", "integer", "compound") + "(" + variable() + ")";
      case 6 -> branches(2, "member(%s, [%s, %s])".formatted(variable(), term(1), term(1)));
      default -> {
        Callee callee = callees.isEmpty() ? null : callees.get(random.nextInt(callees.size()));
        yield callee == null
            ? "true"
            : branches(callee.solutions(), call(callee, () -> term(random.nextInt(2))));
      }
    };
  }

  private String action() {
    return switch (random.nextInt(8)) {
      case 0 -> "throw(oops(" + key() + "))";
      case 1 -> "(atomic(%1$s) -> %2$s is %1$s + 1 ; true)".formatted(variable(), variable());
      case 2, 3 -> pick("note", "left", "right", "token") + "(" + key() + ")";
      case 4, 5 -> waits ? "copy(" + variable() + ", " + variable() + ")" : "true";
      default -> "say(" + random.nextInt(10) + ")";
    };
  }

  /** Leaves a goal out if it could make the solutions too many. */
  private String branches(int factor, String goal) {
    if (solutions * factor > MOST_SOLUTIONS) {
      return "true";
    }
    solutions *= factor;
    return goal;
  }

  private String call(Callee callee, Supplier<String> argument) {
    return callee.needsKey()
        ? callee.name() + "(" + key() + ", " + argument.get() + ")"
        : call(callee.name(), callee.arity(), argument);
  }

  private static String call(String name, int arity, Supplier<String> argument) {
    return name + "(" + several(arity, argument) + ")";
  }

  private static String several(int count, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(", "));
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0, 1 -> key();
      case 2 -> "_";
      case 7 -> "f(" + term(depth - 1) + ")";
      case 8 -> "[" + term(depth - 1) + "|" + term(depth - 1) + "]";
      case 9 -> "g(" + term(depth - 1) + ", " + term(depth - 1) + ")";
      default -> variable();
    };
  }

  private String key() {
    return pick("a", "a", "b", "1", "1", "2", "[]", "f(a)");
  }

  private String variable() {
    return pick("A", "B", "C", "D", "F");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
