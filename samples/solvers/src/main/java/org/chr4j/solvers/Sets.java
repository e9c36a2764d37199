package org.chr4j.solvers;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/**
 * Finite sets of the integers from 0 up to a limit.
 *
 * <table>
 *   <caption>Constraints</caption>
 *   <tr><td>{@code universe(n)}<td>all elements are from 0 to n - 1; state it exactly once
 *   <tr><td>{@code set(S)}<td>the search decides every element of S
 *   <tr><td>{@code member(e, S)}<td>e ∈ S
 *   <tr><td>{@code subset(S, T)}<td>S ⊆ T
 *   <tr><td>{@code disjoint(S, T)}<td>S ∩ T = ∅
 *   <tr><td>{@code union(R, S, T)}<td>R = S ∪ T
 *   <tr><td>{@code intersection(R, S, T)}<td>R = S ∩ T
 *   <tr><td>{@code difference(R, S, T)}<td>R = S \ T
 *   <tr><td>{@code minSize(S, k)}<td>S has k elements or more
 *   <tr><td>{@code size(S, k)}<td>S has exactly k elements
 * </table>
 *
 * <p>All but the first two may be negated. If each variable is declared a {@code set}, or defined
 * from such by an operation, an answer of UNKNOWN is a solution, and the store lists its members.
 * The constraints {@code decide}, {@code escapes}, {@code meets} and {@code count} are the rules'
 * own; each speaks of the elements below its argument {@code limit}.
 */
@Handler(modes = Mode.SAT)
@Constraint("universe(long size)")
@Constraint("set(Term set)")
@Constraint("member(long element, Term set)")
@Constraint("subset(Term part, Term whole)")
@Constraint("disjoint(Term left, Term right)")
@Constraint("union(Term result, Term left, Term right)")
@Constraint("intersection(Term result, Term left, Term right)")
@Constraint("difference(Term result, Term left, Term right)")
@Constraint("minSize(Term set, long size)")
@Constraint("size(Term set, long size)")
@Constraint("decide(Term set, long limit)")
@Constraint("escapes(Term part, Term whole, long limit)")
@Constraint("meets(Term left, Term right, long limit)")
@Constraint("count(Term set, long limit, long atLeast)")
@Rule(
    """
    one_universe @ universe(_), universe(_) ==> false.
    stranger     @ universe(N), member(E, _) ==> (E < 0 ; E >= N) | false.
    declare      @ universe(N), set(S) ==> decide(S, N).
    decide       @ decide(S, I) ==> I > 0
                     | decide(S, I - 1), (not member(I - 1, S) ; member(I - 1, S)).

    subset_in    @ subset(S, T), member(E, S) ==> member(E, T).
    subset_out   @ subset(S, T), not member(E, T) ==> not member(E, S).
    apart_left   @ disjoint(S, T), member(E, T) ==> not member(E, S).
    apart_right  @ disjoint(S, T), member(E, S) ==> not member(E, T).

    union        @ union(R, S, T) ==> subset(S, R), subset(T, R).
    union_self   @ union(R, S, S) ==> subset(R, S).
    union_out    @ union(R, S, T), not member(E, S), not member(E, T) ==> not member(E, R).
    union_left   @ union(R, S, T), member(E, R), not member(E, T) ==> member(E, S).
    union_right  @ union(R, S, T), member(E, R), not member(E, S) ==> member(E, T).

    common       @ intersection(R, S, T) ==> subset(R, S), subset(R, T).
    common_self  @ intersection(R, S, S) ==> subset(S, R).
    common_in    @ intersection(R, S, T), member(E, S), member(E, T) ==> member(E, R).
    common_left  @ intersection(R, S, T), not member(E, R), member(E, T) ==> not member(E, S).
    common_right @ intersection(R, S, T), not member(E, R), member(E, S) ==> not member(E, T).

    rest         @ difference(R, S, T) ==> subset(R, S), disjoint(R, T).
    rest_in      @ difference(R, S, T), member(E, S), not member(E, T) ==> member(E, R).
    rest_left    @ difference(R, S, T), not member(E, R), not member(E, T) ==> not member(E, S).
    rest_right   @ difference(R, S, T), not member(E, R), member(E, S) ==> member(E, T).

    /* A negation needs a witness. A term such as or(S, T) names the true result. */
    not_subset   @ universe(N), not subset(S, T) ==> escapes(S, T, N).
    escapes      @ escapes(S, T, I)
                     ==> I > 0, (member(I - 1, S), not member(I - 1, T) ; escapes(S, T, I - 1)).
    not_disjoint @ universe(N), not disjoint(S, T) ==> meets(S, T, N).
    meets        @ meets(S, T, I)
                     ==> I > 0, (member(I - 1, S), member(I - 1, T) ; meets(S, T, I - 1)).
    not_union    @ not union(R, S, T) ==> union(or(S, T), S, T),
                     (not subset(R, or(S, T)) ; not subset(or(S, T), R)).
    not_common   @ not intersection(R, S, T) ==> intersection(and(S, T), S, T),
                     (not subset(R, and(S, T)) ; not subset(and(S, T), R)).
    not_rest     @ not difference(R, S, T) ==> difference(minus(S, T), S, T),
                     (not subset(R, minus(S, T)) ; not subset(minus(S, T), R)).

    /* Sizes are a sequential counter (Sinz), propagated in both directions. */
    size         @ size(S, K) ==> minSize(S, K), not minSize(S, K + 1).
    not_size     @ not size(S, K) ==> not minSize(S, K) ; minSize(S, K + 1).
    large        @ universe(N), minSize(S, K) ==> count(S, N, K), not count(S, 0, 1).
    small        @ universe(N), not minSize(S, K) ==> not count(S, N, K), count(S, 0, 0).
    too_many     @ count(_, I, K) ==> K > I | false.
    too_few      @ not count(_, _, K) ==> K =< 0 | false.
    many_before  @ count(S, I, K) ==> K > 0 | count(S, I - 1, K - 1).
    few_before   @ not count(S, I, K) ==> K =< I | not count(S, I - 1, K).
    many_after   @ universe(N), count(S, I, K) ==> I < N | count(S, I + 1, K).
    few_after    @ universe(N), not count(S, I, K) ==> I < N | not count(S, I + 1, K + 1).
    in_after     @ member(E, S), count(S, E, K) ==> count(S, E + 1, K + 1).
    out_after    @ not member(E, S), not count(S, E, K) ==> not count(S, E + 1, K).
    in_before    @ member(E, S), not count(S, I, K) ==> I =:= E + 1 | not count(S, E, K - 1).
    out_before   @ not member(E, S), count(S, I, K) ==> I =:= E + 1, K > 0 | count(S, E, K).
    must_join    @ count(S, I, K), not count(S, E, K) ==> I =:= E + 1 | member(E, S).
    must_leave   @ not count(S, I, K), count(S, E, J) ==> I =:= E + 1, K =:= J + 1
                     | not member(E, S).
    """)
public final class Sets {
  private Sets() {}
}
