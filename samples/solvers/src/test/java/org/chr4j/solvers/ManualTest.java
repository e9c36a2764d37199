package org.chr4j.solvers;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;
import org.chr4j.runtime.sat.SatSolver;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.Preferences;
import org.chr4j.runtime.term.Var;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;
import org.chr4j.solvers.model.IntSolution;
import org.chr4j.solvers.model.IntVar;
import org.chr4j.solvers.theories.paperlt.PaperLtSatHandler;
import org.junit.jupiter.api.Test;

/** The examples of the manual's page on SAT mode. */
class ManualTest {
  @Test
  void solvesAFormula() {
    var h = new PaperLtSatHandler();
    Var a = h.newVar("A"), b = h.newVar("B"), c = h.newVar("C");
    h.add(h.lt(a, b).or(h.lt(b, a)));
    h.add(h.parseFormula("lt(B, C), not lt(A, C)", a, b, c));
    Status status = h.solve(); // UNKNOWN: the rules found no contradiction
    boolean below = h.currentModel().isTrue(h.lt(b, a)); // true
    assertThat(status).isEqualTo(Status.UNKNOWN);
    assertThat(below).isTrue();

    Formula harmless = h.lt(c, a);
    Formula fatal = h.equal(a, b);
    h.solve(harmless, fatal); // UNSAT
    List<Formula> core = h.unsatCore(); // [fatal]
    long ways = h.solutions(List.of(harmless)).count(); // 2
    assertThat(core).containsExactly(fatal);
    assertThat(ways).isEqualTo(2);
  }

  @Test
  void optimises() {
    IntModel model = new IntModel();
    IntVar chairs = model.intVar("chairs", 0, 100);
    IntVar tables = model.intVar("tables", 0, 100);
    model.add(chairs.times(3).plus(tables.times(8)).le(100));
    model.add(tables.eq(0).or(chairs.ge(tables.times(4))));
    IntExpr profit = chairs.times(10).plus(tables.times(35));
    IntSolution best = model.maximize(profit).orElseThrow(); // {chairs=20, tables=5}
    assertThat(best.toString()).isEqualTo("{chairs=20, tables=5}");
  }

  @Test
  void countsAndPrefers() {
    var h = new PaperLtSatHandler();
    Var a = h.newVar("A"), b = h.newVar("B"), c = h.newVar("C");
    h.add(Formula.atLeast(2, List.of(h.lt(a, b), h.lt(b, c), h.lt(c, a))));
    Preferences wishes = new Preferences(h);
    wishes.prefer(h.lt(a, b), 5);
    wishes.prefer(h.lt(b, c), 3);
    wishes.prefer(h.lt(c, a), 4);
    wishes.solve();
    long cost = wishes.cost(h.currentModel()); // 3: the rules forbid the cycle
    assertThat(cost).isEqualTo(3);
  }

  @Test
  void namesAConflict() {
    IntModel model = new IntModel();
    IntVar start = model.intVar("start", 0, 24);
    model.add("after lunch", start.ge(13));
    model.add("not at three", start.ne(15));
    model.add("two hours before noon", start.plus(2).le(12));
    List<String> names = model.conflict().orElseThrow(); // [after lunch, two hours before noon]
    assertThat(names).containsExactly("after lunch", "two hours before noon").inOrder();
  }

  @Test
  void sharesASearch() {
    var h = new PaperLtSatHandler();
    Var a = h.newVar("A"), b = h.newVar("B");
    IntModel model = new IntModel(h);
    IntVar price = model.intVar("price", 0, 100);
    model.add(h.lt(a, b).or(price.ge(30)));
    model.add(h.lt(b, a).or(price.ge(20)));
    long least = model.minimize(price).orElseThrow().get(price); // 20
    boolean below = h.currentModel().isTrue(h.lt(a, b)); // true
    assertThat(least).isEqualTo(20);
    assertThat(below).isTrue();
  }

  @Test
  void usesTheCoreAlone() {
    Cnf cnf = Dimacs.parse("p cnf 2 2\n1 2 0\n-1 2 0\n");
    SatSolver solver = new SatSolver();
    cnf.loadInto(solver);
    solver.solve(); // SAT
    boolean checked = cnf.isSatisfiedBy(solver::isTrue); // true
    solver.addClause(-2, 3);
    solver.solve(4, -3); // UNSAT
    int[] core = solver.unsatCore(); // {-3}
    assertThat(checked).isTrue();
    assertThat(core).asList().containsExactly(-3);
  }
}
