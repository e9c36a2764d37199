% Sets as lists in any order.

delete([], _, []).
delete([X|Xs], Pattern, Kept) :-
    ( X \= Pattern -> Kept = [X|Rest] ; Kept = Rest ), delete(Xs, Pattern, Rest).

subtract([], _, []).
subtract([X|Xs], Others, Kept) :-
    ( memberchk(X, Others) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Others, Rest).

intersection([], _, []).
intersection([X|Xs], Others, Both) :-
    ( memberchk(X, Others) -> Both = [X|Rest] ; Both = Rest ), intersection(Xs, Others, Rest).

union([], Others, Others).
union([X|Xs], Others, All) :-
    ( memberchk(X, Others) -> All = Rest ; All = [X|Rest] ), union(Xs, Others, Rest).

subset([], _).
subset([X|Xs], Set) :- memberchk(X, Set), subset(Xs, Set).

list_to_set(List, Set) :- '$distinct'(List, Set).

is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).
