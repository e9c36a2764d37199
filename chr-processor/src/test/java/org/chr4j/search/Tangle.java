package org.chr4j.search;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/**
 * Rules that give undo and redo as much to get wrong as possible: aliasing, indexes on variables
 * and on numbers, histories, absence, and choices inside partner loops whose partners come and go.
 *
 * <p>With a {@code script} in the store the choices follow it, so a path can be run with no search.
 */
@Constraint("script/1")
@Constraint("fuel(int left)")
@Constraint("choice(int kind, Term x, Term y)")
@Constraint("option(int number, Term x, Term y)")
@Constraint("leq/2")
@Constraint("differ/2")
@Constraint("left/1")
@Constraint("right/1")
@Constraint("token/1")
@Constraint("seen/2")
@Constraint("lonely/1")
@Constraint("erase/1")
@Constraint("tally(int key, long count)")
@Rule(
    """
    fuel(0) \\ choice(_, _, _) <=> true.
    script([]) \\ fuel(_), choice(_, _, _) <=> runOut().
    script([I | Rest]), fuel(N), choice(K, X, Y) <=> script(Rest), option(3 * K + I, X, Y), fuel(N - 1).
    fuel(N), choice(K, X, Y) <=>
        (option(3 * K, X, Y) ; option(3 * K + 1, X, Y) ; option(3 * K + 2, X, Y)), fuel(N - 1).

    option(N, _, _) ==> effect(), tally(N mod 4, 1).
    option(0, X, Y) <=> leq(X, Y).
    option(1, X, Y) <=> X = Y.
    option(2, X, Y) <=> erase(Y), token(X).
    option(3, X, Y) <=> fresh(Z), leq(X, Z), right(Z), seen(Z, Y).
    option(4, X, Y) <=> (X = a -> token(Y) ; differ(X, Y)).
    option(5, X, Y) <=> leq(Y, X), left(Y).
    option(6, X, Y) <=> fresh(Z), X = f(Z), leq(Z, Y).
    option(7, X, Y) <=> erase(X), differ(X, Y).
    option(8, X, Y) <=> Y = b, right(X).

    tally(K, A), tally(K, B) <=> tally(K, A + B).

    leq(X, X) <=> true.
    leq(X, Y), leq(Y, X) <=> effect(), X = Y.
    leq(X, Y) \\ leq(X, Y) <=> true.
    leq(X, Y), leq(Y, Z) ==> effect(), leq(X, Z).
    differ(X, X) <=> effect(), fail.

    erase(X) \\ right(X) <=> effect().
    erase(X) \\ seen(_, X) <=> effect().
    erase(_) <=> true.

    left(X), right(Y) ==> choice(0, X, Y), effect(), seen(X, Y).
    token(X), left(Y), seen(Y, X) ==> effect(), choice(2, X, Y).
    right(X) \\ token(X) <=> choice(1, X, X), effect().
    left(X), leq(X, Y) \\ token(Y) <=> choice(1, Y, X), effect().
    left(X), absent(seen(X, _)) ==> effect(), lonely(X).
    seen(f(X), Y) ==> effect(), leq(X, Y).
    """)
public final class Tangle {
  /** The script ended before the choices did. */
  static final class ScriptEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ScriptEnded() {
      super(null, null, false, false);
    }
  }

  long effects;

  public void effect() {
    effects++;
  }

  public void runOut() {
    throw new ScriptEnded();
  }
}
