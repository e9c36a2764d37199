package org.chr4j.released;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.released.atoms.AtomsHandler;
import org.chr4j.released.choices.ChoicesHandler;
import org.chr4j.released.opaque.OpaqueHandler;
import org.chr4j.released.variables.VariablesHandler;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Test;

/** Text that built a term still builds it, and a variable stays a variable. */
public class OwnTermsTest {
  @Constraint("in/1, out/1")
  @Rule(
      """
      in(null)             <=> out(null), out(new), out(each), out(instanceof), out(batch).
      in(sum(X, line(X)))  <=> out(count(line(X))), out(min(X, 1)), out(avg(X, X)), out(list(X, set)).
      in(each(X, Xs))      <=> T = member(X, Xs), out(T), out(format("~w", Xs)), out(copy_term(X, X)).
      in(new(X))           <=> X == null | out(new(money(X))), out(instanceof(X, 'Percent')).
      in('Percent'(P))     <=> out('Flat'(P)), out({P}), out(P : e), out(pi + inf).
      """)
  public static class Atoms {}

  @Test
  void atomsAndFunctors() {
    assertThat(after("null"))
        .isEqualTo("{out(null), out(new), out(each), out(instanceof), out(batch)}");
    assertThat(after("sum(2, line(2))"))
        .isEqualTo("{out(count(line(2))), out(min(2, 1)), out(avg(2, 2)), out(list(2, set))}");
    assertThat(after("each(a, [b])"))
        .isEqualTo("{out(member(a, [b])), out(format(\"~w\", [b])), out(copy_term(a, a))}");
    assertThat(after("new(null)"))
        .isEqualTo("{out(new(money(null))), out(instanceof(null, 'Percent'))}");
    assertThat(after("'Percent'(5)"))
        .isEqualTo("{out('Flat'(5)), out({5}), out(5:e), out(pi+inf)}");
  }

  private static String after(String term) {
    var handler = new AtomsHandler();
    handler.in(handler.parseTerm(term));
    return handler.toString();
  }

  @Constraint("pick(Kind kind), picked(Kind kind, String word)")
  @Rule(
      """
      pick(null) <=> picked(new, "was null").
      pick(new)  <=> picked(sum, "was new").
      pick(K)    <=> K == Kind.SUM | picked(null, "was sum").
      """)
  public static class Choices {
    public enum Kind {
      NULL,
      NEW,
      SUM
    }
  }

  @Test
  void enumConstants() {
    var handler = new ChoicesHandler();
    List.of(Choices.Kind.values()).forEach(handler::pick);
    assertThat(handler.pickedConstraints().stream().map(it -> it.kind() + " " + it.word()))
        .containsExactly("NEW was null", "SUM was new", "NULL was sum")
        .inOrder();
  }

  @Constraint(
      "offer(Percent deal, long price), note(String text, java.util.List<String> words), out(long value)")
  @Rule(
      """
      offer(Percent, BigDecimal) <=> Flat is BigDecimal * (100 - Percent.off()) // 100, out(Flat).
      note(Duration, List)       <=> Instant is Duration.length() + List.size(), out(Instant).
      """)
  public static class Variables {
    public record Percent(int off) {}

    public record Flat(long off) {}
  }

  @Test
  void variablesThatAreSpeltLikeClasses() {
    var handler = new VariablesHandler();
    handler.offer(new Variables.Percent(20), 250);
    handler.note("four", List.of("a", "b"));
    assertThat(handler.toString()).isEqualTo("{out(200), out(6)}");
  }

  @Constraint("look/1, out/1")
  @Rule("look([_ | _]) <=> out(list)")
  @Rule("look(_) <=> out(opaque)")
  public static class Opaque {}

  @Test
  void aJavaListInATermIsNoListTerm() {
    var handler = new OpaqueHandler();
    handler.look(Terms.of(List.of(1, 2)));
    handler.look(handler.parseTerm("[1, 2]"));
    assertThat(handler.toString()).isEqualTo("{out(opaque), out(list)}");
  }
}
