package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chr4j.runtime.engine.Engine;

/** Makes a sequence of calls for one handler. A few are long, and fill its stores unevenly. */
final class SessionGenerator {
  private final Dice dice;
  private final RandomProgram program;
  private final Literals literals;
  private final List<String> variables;
  private final List<RandomProgram.Symbol> symbols;
  private final boolean fills;
  private final int checkpointPercent;
  private int open;

  private SessionGenerator(Dice dice, Style style, RandomProgram program) {
    this.dice = dice;
    this.program = program;
    fills = dice.percent(20);
    literals = new Literals(dice, style, dice.pick(List.of(3, fills ? 12 : 3, 6)), true);
    variables = Call.VARIABLES.subList(0, 2 + dice.below(Call.VARIABLES.size() - 1));
    checkpointPercent = dice.pick(List.of(0, 4, 4, 15));
    symbols = new ArrayList<>(program.symbols());
    symbols.remove(ProgramGenerator.DIVE);
    if (fills || dice.percent(60)) {
      favourHeadsOf(dice.pick(program.rules()));
    }
  }

  static List<Call> generate(Dice dice, Style style, RandomProgram program) {
    SessionGenerator generator = new SessionGenerator(dice, style, program);
    int length = generator.fills ? 30 + dice.below(40) : 6 + dice.below(12);
    return Stream.generate(generator::call).limit(length).toList();
  }

  private void favourHeadsOf(RandomProgram.Rule rule) {
    int all = symbols.size();
    Stream.concat(rule.heads().stream(), rule.absences().stream().flatMap(a -> a.heads().stream()))
        .map(head -> Objects.requireNonNull(program.symbol(head.pattern().split("\\(", -1)[0])))
        .filter(symbols::contains)
        .forEach(one -> symbols.addAll(Collections.nCopies(all * (dice.percent(40) ? 4 : 1), one)));
  }

  private Call call() {
    if (dice.percent(checkpointPercent)) {
      open++;
      return new Call(Call.Kind.CHECKPOINT, "true", 0);
    }
    if (open > 0 && dice.percent(fills ? 12 : 22)) {
      boolean outer = open > 1 && dice.percent(20);
      open -= outer ? 2 : 1;
      Call.Kind rollback = outer ? Call.Kind.ROLLBACK_OUTER : Call.Kind.ROLLBACK;
      Call.Kind commit = outer ? Call.Kind.COMMIT_OUTER : Call.Kind.COMMIT;
      return new Call(dice.percent(60) ? rollback : commit, "true", 0);
    }
    long steps = !program.countsExactly() ? 1_000_000 : dice.percent(8) ? dice.below(6) : 1500;
    return dice.percent(fills ? 80 : 52)
        ? new Call(Call.Kind.METHOD, constraint(), steps)
        : new Call(dice.percent(12) ? Call.Kind.ENUMERATE : Call.Kind.TELL, query(2), steps);
  }

  private String query(int depth) {
    int roll = dice.below(100);
    if (roll < (depth == 2 ? 20 : 62) || (depth == 0 && roll >= 82)) {
      return constraint();
    } else if (roll < (depth == 2 ? 58 : 78)) {
      return dice.pick(variables) + " = " + literals.term(variables, 50);
    } else if (roll < (depth == 2 ? 66 : 82) && literals.style().dives()) {
      return "dive(" + (Engine.MAX_DEPTH + 2 - dice.below(10)) + ")";
    } else if (depth == 0) {
      return constraint();
    }
    String shape =
        dice.pick(
            "%s, %s",
            "%s, %s",
            "%s, %s, %s",
            "(%s ; %s), %s",
            "(%s, %s, fail ; %s)",
            "(%s -> %s ; %s)",
            "\\+ \\+ (%s), %s");
    return "(" + shape.formatted(query(depth - 1), query(depth - 1), query(depth - 1)) + ")";
  }

  private String constraint() {
    RandomProgram.Symbol symbol = dice.pick(symbols);
    return symbol.apply(i -> argument(symbol, symbol.types().get(i)));
  }

  private String argument(RandomProgram.Symbol symbol, ArgumentType type) {
    if (type != ArgumentType.TERM) {
      return literals.of(type);
    }
    return Idiom.comparesNumbers(symbol) && dice.percent(80)
        ? literals.number()
        : literals.term(variables, 58);
  }
}
