package org.chr4j.samples.configurator;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Takes a bicycle order, says why it cannot be built, and lets any choice be withdrawn. */
public final class Configurator {
  private static final String HELP =
      "Say: add PART, drop PART, why PART or budget AMOUNT. Parts: " + List.of(Part.values());

  private static final String DEMONSTRATION =
      """
      add carbon frame
      add motor
      why battery
      add child seat
      add lights
      drop carbon frame
      budget 1500
      drop motor
      """;

  private final Order order = new Order();

  Configurator() {}

  /** Plays a short dialogue or, with {@code -i}, reads commands from standard input. */
  public static void main(String[] args) {
    Configurator configurator = new Configurator();
    if (List.of(args).equals(List.of("-i"))) {
      System.out.println(HELP);
      new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()))
          .lines()
          .forEach(line -> System.out.println(configurator.answer(line)));
    } else {
      DEMONSTRATION
          .lines()
          .forEach(line -> System.out.printf("> %s%n%s%n", line, configurator.answer(line)));
    }
  }

  String answer(String command) {
    String[] words = command.strip().split("\\s+", 2);
    String argument = words.length == 2 ? words[1] : "";
    Optional<Part> part =
        Arrays.stream(Part.values()).filter(p -> p.toString().equalsIgnoreCase(argument)).findAny();
    if (words[0].equals("budget") && argument.matches("[0-9]{1,9}")) {
      order.setBudget(Integer.parseInt(argument));
    } else if (words[0].equals("add") && part.isPresent()) {
      order.choose(part.get());
    } else if (words[0].equals("drop") && part.isPresent()) {
      order.withdraw(part.get());
    } else if (words[0].equals("why") && part.isPresent()) {
      return order.parts().contains(part.get())
          ? "Because " + String.join(", and ", order.reasonsFor(part.get())) + "."
          : "It is not fitted.";
    } else {
      return "Cannot read \"" + command + "\". " + HELP;
    }
    List<String> conflict = order.conflict();
    return conflict.isEmpty()
        ? order.parts() + " for " + order.price()
        : "Not possible: " + String.join("; ", conflict) + ". Withdraw one of these choices.";
  }
}
