package org.chr4j.samples.flogic;

import java.util.List;
import java.util.stream.Stream;

/** Runs an F-logic program. Read {@code frames.chr} first, then {@link KnowledgeBase}. */
public final class FLogic {
  /** The paper's motivating example. */
  static final String CREW =
      """
      [kaylee, simon]..goodguy, jayne..badguy, mal..person, [goodguy, badguy]::person,
      person~(attitude*->>friendly), badguy~(attitude*->>aggressive), kaylee~(attitude->>shiny),
      X~(likes->>X) <-- X..badguy,
      X~(likes->>Y) <-- X..goodguy and Y..goodguy
      """;

  private FLogic() {}

  private static void show(String title, List<String> lines) {
    System.out.println(title);
    (lines.isEmpty() ? List.of("none") : lines).forEach(line -> System.out.println("  " + line));
  }

  /** Takes queries to the paper's example, such as {@code "X~(attitude->>friendly)"}. */
  public static void main(String[] args) {
    KnowledgeBase crew = new KnowledgeBase().tell(CREW);
    show("The program:", CREW.lines().toList());
    if (args.length > 0) {
      Stream.of(args).forEach(query -> show("? " + query, crew.ask(query)));
      return;
    }
    show("Its model:", crew.facts());
    String query = "X~(likes->>kaylee) and X~(attitude->>Y)";
    show("? " + query, crew.ask(query));
    String override = "goodguy~(attitude*->>brave)";
    show("The same after " + override, crew.tell(override).ask(query));
    String types = "person~(attitude*=>>mood), [friendly, brave, shiny]..mood";
    show("Missing for type correctness after " + types, crew.tell(types).typeErrors());
  }
}
