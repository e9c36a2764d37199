package org.chr4j.samples.lmntal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.lmntal.membranes.MembranesHandler;

/**
 * Nested multisets. A cell is named by a variable: {@code in(C, A)} puts an atom in it, {@code
 * cell(C, P)} puts it in a parent, and {@code local(C, R)} gives it the rules named R.
 *
 * <p>So moving a cell replaces one constraint, and dissolving it is one unification: after {@code C
 * = P} all that was in C is in P, and wakes up to meet the rules there.
 */
@Constraint("in(Term cell, Term atom)")
@Constraint("cell(Term id, Term parent)")
@Constraint("local(Term cell, Term name)")
@Constraint("load(Term cell, Term process)")
@Rule(
    """
    % Reads a process such as a, {b, c, local(pair)}. A cell is filled before it is put in place.
    load(M, (P, Q)) <=> load(M, P), load(M, Q).
    load(M, {P}) <=> fresh(C), load(C, P), cell(C, M).
    load(M, {}) <=> fresh(C), cell(C, M).
    load(M, local(R)) <=> local(M, R).
    load(M, A) <=> in(M, A).

    pair    @ local(M, pair) \\ in(M, 1), in(M, 1) <=> in(M, 2).
    product @ local(M, product) \\ in(M, n(A)), in(M, n(B)) <=> C is A * B, in(M, n(C)).
    max     @ local(M, max), in(M, n(B)) \\ in(M, n(A)) <=> A =< B | true.

    % A cell that holds out dissolves. One that holds enter(N) moves into its sibling named N.
    out     @ local(M, out) \\ cell(C, M), in(C, out) <=> C = M.
    enter   @ local(M, enter), cell(D, M), in(D, name(N)) \\ cell(C, M), in(C, enter(N)) <=>
                cell(C, D).
    """)
@Rule(
    """
    % The asynchronous pi-calculus. A name is a cell, with +L for each link L that refers to it and
    % m(L) for each message. The process that follows get(Channel, Z, K) waits in the cell with +K,
    % out of the rules' reach.
    snd @ local(M, pi), cell(N, M) \\ in(M, snd(Y, X)), in(N, +Y) <=> in(N, m(X)).
    get @ local(M, pi), cell(N, M) \\
            in(M, get(Y, Z, K)), in(N, +Y), in(N, m(X)), cell(Body, M), in(Body, +K) <=>
            Z = X, Body = M.

    % A link has two ends, so a name that is used twice is copied, and an unused one removed.
    cp  @ local(M, pi), cell(N, M) \\ in(M, cp(A, B, Z)), in(N, +Z) <=> in(N, +A), in(N, +B).
    rm  @ local(M, pi), cell(N, M) \\ in(M, rm(Z)), in(N, +Z) <=> true.
    """)
public final class Membranes {
  private Membranes() {}

  /** Runs a process, and returns what it becomes, with the contents of each cell sorted. */
  public static String run(String process) {
    MembranesHandler handler = new MembranesHandler();
    Var top = handler.newVar();
    handler.load(top, handler.parseTerm(process));
    return contents(handler, top);
  }

  private static String contents(MembranesHandler handler, Term cell) {
    Stream<String> atoms =
        handler.inConstraints().stream()
            .filter(in -> in.cell().sameAs(cell))
            .map(in -> TermPrinter.print(in.atom(), Operators.standard(), Var::name));
    Stream<String> rules =
        handler.localConstraints().stream()
            .filter(local -> local.cell().sameAs(cell))
            .map(local -> "local(" + local.name() + ")");
    Stream<String> cells =
        handler.cellConstraints().stream()
            .filter(child -> child.parent().sameAs(cell))
            .map(child -> "{" + contents(handler, child.id()) + "}");
    return Stream.of(atoms, cells, rules).flatMap(Stream::sorted).collect(Collectors.joining(", "));
  }
}
