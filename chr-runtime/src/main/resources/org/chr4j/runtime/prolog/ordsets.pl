% Sets as lists in the standard order, without duplicates.

list_to_ord_set(List, Set) :- sort(List, Set).

is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Set == Sorted.

ord_empty([]).

ord_memberchk(X, [Y|Ys]) :- ( X == Y -> true ; X @> Y, ord_memberchk(X, Ys) ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

ord_selectchk(X, Set, Smaller) :- ord_memberchk(X, Set), ord_subtract(Set, [X], Smaller).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

ord_union([], Bs, Bs).
ord_union([A|As], Others, Union) :-
    (   Others = [B|Bs]
    ->  (   A @< B -> Union = [A|Rest], ord_union(As, Others, Rest)
        ;   A == B -> Union = [A|Rest], ord_union(As, Bs, Rest)
        ;   Union = [B|Rest], ord_union(Bs, [A|As], Rest)
        )
    ;   Others = [], Union = [A|As]
    ).

ord_union(As, Bs, Union, New) :- ord_union(As, Bs, Union), ord_subtract(Bs, As, New).

ord_intersection([], _, []).
ord_intersection([A|As], Others, Both) :-
    (   Others = [B|Bs]
    ->  (   A @< B -> ord_intersection(As, Others, Both)
        ;   A == B -> Both = [A|Rest], ord_intersection(As, Bs, Rest)
        ;   ord_intersection(Bs, [A|As], Both)
        )
    ;   Others = [], Both = []
    ).

ord_intersect(As, Bs, Both) :- ord_intersection(As, Bs, Both).

ord_intersect(As, Bs) :- ord_intersection(As, Bs, [_|_]).

ord_disjoint(As, Bs) :- ord_intersection(As, Bs, []).

ord_subtract([], _, []).
ord_subtract([A|As], Others, Kept) :-
    (   Others = [B|Bs]
    ->  (   A @< B -> Kept = [A|Rest], ord_subtract(As, Others, Rest)
        ;   A == B -> ord_subtract(As, Bs, Kept)
        ;   ord_subtract([A|As], Bs, Kept)
        )
    ;   Others = [], Kept = [A|As]
    ).

ord_symdiff(As, Bs, Either) :-
    ord_subtract(As, Bs, OnlyA), ord_subtract(Bs, As, OnlyB), ord_union(OnlyA, OnlyB, Either).

ord_subset([], _).
ord_subset([A|As], [B|Bs]) :- ( A == B -> ord_subset(As, Bs) ; A @> B, ord_subset([A|As], Bs) ).

ord_seteq(As, Bs) :- As == Bs.
