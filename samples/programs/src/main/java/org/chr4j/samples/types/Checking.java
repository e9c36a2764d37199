package org.chr4j.samples.types;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * Infers the same types as {@link Inference}, by rules that may fire in any order, as they do after
 * a deletion in adaptive mode.
 *
 * <p>Each expression but a {@code let} makes one {@code demand}: an equation that holds while its
 * span is {@code enforced}. Every span is enforced under a label of its own, so the explanation of
 * a failure is a set of source positions.
 *
 * <p>{@code copy_term} would miss the bindings that come after it. Here {@code copy} is a
 * constraint that follows them. It ends because nothing outside a definition, which is a line or
 * the value of a {@code let}, binds a variable of its types: a definition has its own type for each
 * outer lambda's parameter, and each use copies those too and passes them on.
 */
@Handler(modes = Mode.ADAPTIVE, occursCheck = true)
@Constraint("define(Expr value, Scope scope), named(String name, Span definition)")
@Constraint("enforced(Span at), demand(Span at, Term left, Term right)")
@Constraint("walk(Expr expression, Scope scope, Span within, Term type)")
@Constraint("resolve(String name, Span at, Scope scope, Span within, Term type)")
@Constraint("typed(Span definition, Term type)")
@Constraint("parameter(Span within, Span lambda, Span home, Term type)")
@Constraint("use(Span at, Span definition, Span within, Term type)")
@Constraint("copy(Span use, Term original, Term duplicate)")
@Rule(
    """
    define  @ define(Value, S) <=> fresh(T), walk(Value, S, Value.at(), T), typed(Value.at(), T).
    enforce @ enforced(At) \\ demand(At, Left, Right) <=> Left = Right.

    numeral @ walk(Numeral(At, _), _, _, T) <=> demand(At, T, int).
    bool    @ walk(Bool(At, _), _, _, T) <=> demand(At, T, bool).
    name    @ walk(Name(At, X), S, In, T) <=> fresh(A), resolve(X, At, S, In, A), demand(At, T, A).
    lambda  @ walk(Lambda(At, X, Body), S, In, T) <=>
                fresh(A, B), parameter(In, At, In, A),
                walk(Body, new Parameter(X, At, In, S), In, B), demand(At, T, fn(A, B)).
    apply   @ walk(Apply(At, Function, Argument), S, In, T) <=>
                fresh(F, A), walk(Function, S, In, F), walk(Argument, S, In, A),
                demand(At, F, fn(A, T)).
    branch  @ walk(If(At, Test, Yes, No), S, In, T) <=>
                fresh(A, B, C), walk(Test, S, In, A), walk(Yes, S, In, B), walk(No, S, In, C),
                demand(At, [A, B, C], [bool, T, T]).
    sum     @ walk(Sum(At, Left, Right), S, In, T) <=>
                fresh(A, B), walk(Left, S, In, A), walk(Right, S, In, B),
                demand(At, [A, B, T], [int, int, int]).
    pair    @ walk(Pair(At, Left, Right), S, In, T) <=>
                fresh(A, B), walk(Left, S, In, A), walk(Right, S, In, B),
                demand(At, T, pair(A, B)).
    % A let counts as a use, since a value that is never used still constrains outer parameters.
    let     @ walk(Let(At, X, Value, Body), S, In, T) <=>
                define(Value, S), fresh(A), use(At, Value.at(), In, A),
                walk(Body, new Local(X, Value.at(), S), In, T).

    bound   @ resolve(X, _, Parameter(X, Lambda, Home, _), In, T) <=>
                parameter(In, Lambda, Home, T).
    local   @ resolve(X, At, Local(X, Definition, _), In, T) <=> use(At, Definition, In, T).
    global  @ named(X, Definition) \\ resolve(X, At, Top(), In, T) <=>
                Definition.line() < At.line() | use(At, Definition, In, T).
    outer   @ resolve(X, At, Parameter(Y, _, _, S), In, T) <=>
                X != Y | resolve(X, At, S, In, T).
    earlier @ resolve(X, At, Local(Y, _, S), In, T) <=> X != Y | resolve(X, At, S, In, T).

    monomorphic @ parameter(In, Lambda, _, A) \\ parameter(In, Lambda, _, B) <=> A = B.
    instantiate @ use(At, Definition, _, T), typed(Definition, Type) ==> copy(At, Type, T).
    passOn      @ use(At, Definition, In, _), parameter(Definition, Lambda, Home, Type) ==>
                    Home != Definition |
                    fresh(T), copy(At, Type, T), parameter(In, Lambda, Home, T).

    copyOnce @ copy(Use, Type, A) \\ copy(Use, Type, B) <=> A = B.
    copyInt  @ copy(_, int, T) <=> T = int.
    copyBool @ copy(_, bool, T) <=> T = bool.
    copyFn   @ copy(Use, fn(A, B), T) ==>
                 fresh(C, D), T = fn(C, D), copy(Use, A, C), copy(Use, B, D).
    copyPair @ copy(Use, pair(A, B), T) ==>
                 fresh(C, D), T = pair(C, D), copy(Use, A, C), copy(Use, B, D).
    """)
public final class Checking {
  private Checking() {}
}
