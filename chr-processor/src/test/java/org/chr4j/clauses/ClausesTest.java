package org.chr4j.clauses;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.clauses.Answers.store;
import static org.chr4j.clauses.Answers.values;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.annotations.RuleFile;
import org.chr4j.clauses.family.FamilyHandler;
import org.chr4j.clauses.orchard.OrchardHandler;
import org.chr4j.clauses.words.WordsHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Clauses in annotations and files, and how Java reaches them. */
public class ClausesTest {
  @Constraint("visit(Term person)")
  @Constraint("invite(Term person)")
  @Rule("parent(ann, bob). parent(bob, cy).")
  @Rule("ancestor(X, Y) :- parent(X, Y)")
  @Rule("ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z)")
  @Rule("visit(P) <=> findall(A, ancestor(A, P), All), maplist(invite, All)")
  @Rule("greet(P) :- format('Hello, ~w!~n', [P])")
  static class Family {}

  @Constraint("size(long n)")
  @Rule("measure(Word) :- N is letters(Word), size(N)")
  public static class Words {
    public static int letters(String word) {
      return word.length();
    }
  }

  @RuleFile("orchard.chr")
  static class Orchard {}

  private final FamilyHandler family = new FamilyHandler();

  @Test
  void aRuleCallsClausesThatTell() {
    family.visit(Terms.atom("cy"));
    assertThat(family.toString()).isEqualTo("{invite(bob), invite(ann)}");
  }

  @Test
  void aPredicateIsAGoal() {
    Var who = family.newVar();
    try (Stream<Solution> all = family.solutions(family.ancestorGoal(Terms.atom("ann"), who))) {
      List<Term> found = all.map(solution -> solution.valueOf(who)).toList();
      assertThat(found).containsExactly(Terms.atom("bob"), Terms.atom("cy")).inOrder();
    }
  }

  @Test
  void outputGoesToTheHandlersOwnWriter() {
    StringWriter text = new StringWriter();
    family.setOutput(text);
    family.tellGoal(family.greetGoal(Terms.atom("ann")));
    assertThat(text.toString()).isEqualTo("Hello, ann!\n");

    var other = new FamilyHandler();
    other.setOutput(new StringWriter());
    store(other, "greet(bob)");
    assertThat(text.toString()).doesNotContain("bob");
  }

  @Test
  void aClauseCallsJava() {
    assertThat(store(new WordsHandler(), "measure(\"four\")")).isEqualTo("{size(4)}");
  }

  @Test
  void textReachesNeitherJavaNorFilesNorProcesses() {
    var words = new WordsHandler();
    for (String goal :
        List.of("letters(a)", "open(f, read, _)", "consult(f)", "include(f)", "shell(ls)")) {
      PrologException error = assertThrows(PrologException.class, () -> store(words, goal));
      assertThat(words.printTerm(error.ball())).startsWith("error(existence_error(procedure,");
    }
    assertThrows(PrologException.class, () -> store(words, "_ is letters(\"a\")"));
  }

  @Test
  void filesAreIncludedAndModulesKeepTheirOwnPredicates() {
    var orchard = new OrchardHandler();
    assertThat(store(orchard, "harvest(plum)")).isEqualTo("{basket(plum, 50)}");
    assertThat(values(orchard, "unit(X)")).containsExactly("metric");
    assertThat(values(orchard, "weights:unit(X)")).containsExactly("50");
    assertThat(values(orchard, "phrase(fruit(X), [a, apple])")).containsExactly("apple");
  }

  @Test
  void onlyAModulesExportsHaveMethods() {
    assertThat(
            Stream.of(OrchardHandler.class.getDeclaredMethods())
                .map(Method::getName)
                .filter(name -> name.endsWith("Goal")))
        .containsExactly("harvestGoal", "fruitGoal", "basketGoal");
  }

  @Test
  void directivesRunForEachHandlerAndEachHasItsDatabase() {
    var orchard = new OrchardHandler();
    store(orchard, "assertz(picked(plum))");
    assertThat(values(orchard, "picked(X)")).containsExactly("nothing", "plum").inOrder();
    assertThat(values(new OrchardHandler(), "picked(X)")).containsExactly("nothing");
  }
}
