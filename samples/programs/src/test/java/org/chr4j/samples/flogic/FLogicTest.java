package org.chr4j.samples.flogic;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.chr4j.runtime.FailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FLogicTest {
  private static final String TYPED =
      """
      friendly..normal, aggressive..bad,
      jayne~[attitude->>friendly, attitude=>>normal],
      badguy~[attitude*->>aggressive, attitude*=>>bad]
      """;

  private static KnowledgeBase base(String program) {
    return new KnowledgeBase().tell(program);
  }

  private static void assertModel(KnowledgeBase base, String atoms) {
    assertThat(base.facts()).containsExactlyElementsIn(atoms.strip().split("\\s+"));
  }

  @Test
  void theMotivatingExampleHasThePapersModelAndAnswers() {
    KnowledgeBase crew = base(FLogic.CREW);
    assertModel(
        crew,
        """
        kaylee..goodguy simon..goodguy jayne..badguy goodguy::person badguy::person
        kaylee..person simon..person jayne..person mal..person
        person~(attitude*->>friendly) goodguy~(attitude*->>friendly) badguy~(attitude*->>aggressive)
        kaylee~(attitude->>shiny) simon~(attitude->>friendly)
        mal~(attitude->>friendly) jayne~(attitude->>aggressive)
        jayne~(likes->>jayne) kaylee~(likes->>simon) kaylee~(likes->>kaylee)
        simon~(likes->>simon) simon~(likes->>kaylee)
        """);
    assertThat(crew.ask("X~(likes->>kaylee) and X~(attitude->>Y)"))
        .containsExactly("X = kaylee, Y = shiny", "X = simon, Y = friendly");
    assertThat(crew.conflicts()).isEmpty();
    assertThat(crew.tell("kaylee~(attitude->>aggressive)").ask("kaylee~(attitude->>A)"))
        .containsExactly("A = aggressive", "A = shiny");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a~[m->>b, n->>c]            | a~(m->>b) a~(n->>c)
          [a,b]..c                    | a..c b..c
          [a,b]::c                    | a::c b::c
          a..b~(m->>c)                | a..b a~(m->>c)
          a::b~(m->>c)                | a::b a~(m->>c)
          [a,b]..c~(m->>d)            | a..c b..c a~(m->>d) b~(m->>d)
          a~(b->>[c1,c2])             | a~(b->>c1) a~(b->>c2)
          a~(b->>c~(m->>d))           | a~(b->>c) c~(m->>d)
          a~(b->>c..d)                | a~(b->>c) c..d
          a~(b->>c::d)                | a~(b->>c) c::d
          a..c~[m*->>[b1,b2], m*=>>c] | a..c a~(m*->>b1) a~(m*->>b2) a~(m*=>>c)
          a..c~[m*->>[[b1,b2]..c], m*=>>c] | a..c b1..c b2..c a~(m*->>b1) a~(m*->>b2) a~(m*=>>c)
          """)
  void moleculesDecomposeAsInTable2(String molecule, String atoms) {
    assertModel(base(molecule), atoms);
  }

  @Test
  void cyclicRulesEndInTheLeastModel() {
    assertModel(
        base("kaylee~(likes->>simon), X~(likes->>Y) <-- Y~(likes->>X)"),
        "kaylee~(likes->>simon) simon~(likes->>kaylee)");
    assertModel(base("a..b, A..B <-- A..B"), "a..b");
  }

  @Test
  void rulesMayHaveDisjunctionsAndMolecules() {
    KnowledgeBase base =
        base(
            """
            X..h~(partner->>pair(X, Y)) <-- X..b~(m->>Y) and (X..c or X..d),
            [p, q, r]..b~(m->>v), p..c, [q, s]..d
            """);
    assertThat(base.ask("X..h")).containsExactly("X = p", "X = q");
    assertThat(base.ask("_~(partner->>pair(q, Y))")).containsExactly("Y = v");
  }

  @Test
  void matchingRespectsConstantsAndRepeatedVariables() {
    KnowledgeBase base = base("jayne..badguy, kaylee..goodguy~(likes->>simon), mal..captain");
    assertThat(base.ask("X..goodguy")).containsExactly("X = kaylee");
    assertThat(base.ask("X~(likes->>X)")).isEmpty();
    assertThat(base.ask("X..captain and X..goodguy")).isEmpty();
    assertThat(base.ask("jayne..badguy")).containsExactly("true");
    assertThat(base.ask("X..badguy or X~(likes->>Y)"))
        .containsExactly("X = jayne", "X = kaylee, Y = simon");
  }

  @Test
  void aQueryInTheProgramGivesThePapersResults() {
    KnowledgeBase base =
        base(
            """
            kaylee..goodguy, simon..goodguy,
            X~(likes->>Y) <-- X..goodguy and Y..goodguy,
            ? Who~(Meth->>kaylee).
            """);
    assertThat(base.ask("Who..goodguy")).containsExactly("Who = kaylee", "Who = simon");
    assertThat(base.results())
        .containsExactly("Who = kaylee, Meth = likes", "Who = simon, Meth = likes");
  }

  @Test
  void structuralInheritanceIsNeverOverridden() {
    assertModel(
        base("o..a, a::b, b::c, c~(m*=>>t), a~(m*=>>u)"),
        """
        o..a o..b o..c a::b b::c a::c
        c~(m*=>>t) b~(m*=>>t) a~(m*=>>t) a~(m*=>>u) o~(m=>>t) o~(m=>>u)
        """);
  }

  @Test
  void aLaterFactOverridesWhatWasInherited() {
    String kept = "kaylee..goodguy kaylee..person goodguy::person person~(attitude*->>friendly) ";
    KnowledgeBase base = base("kaylee..goodguy, goodguy::person, person~(attitude*->>friendly)");
    assertModel(base, kept + "goodguy~(attitude*->>friendly) kaylee~(attitude->>friendly)");
    base.tell("goodguy~(attitude*->>shiny)");
    assertModel(base, kept + "goodguy~(attitude*->>shiny) kaylee~(attitude->>shiny)");
  }

  @Test
  void theMoreSpecificClassWinsInEveryOrderOfTheFacts() {
    List<String> facts =
        Arrays.asList(
            "mal..goodguy",
            "mal..badguy",
            "[goodguy,badguy]::person",
            "badguy~(attitude*->>aggressive)",
            "person~(attitude*->>friendly)");
    Random random = new Random(0);
    for (int round = 0; round < 30; round++) {
      KnowledgeBase base = base(String.join(", ", facts));
      assertThat(base.ask("goodguy~(attitude*->>A)")).containsExactly("A = friendly");
      assertThat(base.ask("mal~(attitude->>A)")).containsExactly("A = aggressive");
      assertThat(base.conflicts()).isEmpty();

      base.tell("goodguy~(attitude*->>friendly)");
      assertThat(base.ask("mal~(attitude->>A)"))
          .isAnyOf(List.of("A = aggressive"), List.of("A = friendly"));
      assertThat(base.conflicts()).hasSize(1);
      Collections.shuffle(facts, random);
    }
  }

  @Test
  void aMembershipDeducedDuringInheritanceStillTakesTheMoreSpecificValues() {
    KnowledgeBase base =
        base("c::d, d~(m*->>far), c~(m*->>[a, b]), o..e, e~(n*->>v), o..c <-- o~(n->>v)");
    assertThat(base.ask("o~(m->>V)")).containsExactly("V = a", "V = b");
  }

  @Test
  void typeCheckingFailsOnceJayneIsABadGuy() {
    KnowledgeBase base = base(TYPED + ", typecheck");
    assertThat(base.typeErrors()).isEmpty();
    base.tell("jayne..badguy");
    assertThat(base.typeErrors()).containsExactly("friendly..bad");
    assertThat(assertThrows(FailureException.class, () -> base.tell("typecheck")).rule())
        .isEqualTo("typeError");
    assertThat(base.tell("friendly..bad, typecheck").typeErrors()).isEmpty();
  }

  @Test
  void figure1ARuleChangesTheSuperclass() {
    assertModel(
        base("c1::c2, c2~(m*->>a), c2~(m*->>b) <-- c1~(m*->>a), inheritance."),
        "c1::c2 c2~(m*->>a) c1~(m*->>a) c2~(m*->>b) c1~(m*->>b)");
  }

  @Test
  void figure2ARuleChangesTheSubclass() {
    assertModel(
        base("c1::c2, c2~(m*->>a), c1~(m*->>b) <-- c1~(m*->>a)."),
        "c1::c2 c2~(m*->>a) c1~(m*->>a) c1~(m*->>b)");
  }

  @Test
  void figure3ARuleChangesTheHierarchy() {
    assertModel(
        base("c1::c2, c3::c2, c2~(m*->>a), c3~(m*->>b), c1::c3 <-- c1~(m*->>a)."),
        "c1::c2 c3::c2 c2~(m*->>a) c3~(m*->>b) c1~(m*->>a) c1::c3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a..b, likes(a, b)   | not an F-molecule: likes(a, b)
          a..b, a~(m = v)     | not an F-molecule: a~(m = v)
          a..b, a~E           | not an F-molecule: a~E
          a..b or a..c        | not an F-molecule: a..b or a..c
          a..b, X..b          | a fact must be ground: X..b
          a..b, X..Y <-- X..b | a fact must be ground: a..Y
          """)
  void aFaultyProgramIsRefusedAndAddsNothing(String program, String message) {
    KnowledgeBase base = new KnowledgeBase();
    assertThat(assertThrows(IllegalArgumentException.class, () -> base.tell(program)))
        .hasMessageThat()
        .isEqualTo(message);
    assertThat(base.facts()).isEmpty();
  }
}
