% Grammar bodies that are only known at run time.

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :-
    '$must_be_input'(List), '$must_be_input'(Rest), '$must_be'(nonvar, Body),
    '$grammar_goal'(Body, Start, End, Goal),
    Start = List, End = Rest,
    call(Goal).

% Only the first cell is looked at, so that a call takes constant time.
'$must_be_input'(List) :-
    ( ( var(List) ; List == [] ; List = [_|_] ) -> true ; '$error'(type_error(list, List)) ).

'$grammar_goal'(Body, S0, S, Goal) :- var(Body), !, Goal = system:phrase(Body, S0, S).
'$grammar_goal'((A, B), S0, S, (GoalA, GoalB)) :- !,
    '$grammar_goal'(A, S0, S1, GoalA), '$grammar_goal'(B, S1, S, GoalB).
'$grammar_goal'((A ; B), S0, S, (GoalA ; GoalB)) :- !,
    '$grammar_goal'(A, S0, S, GoalA), '$grammar_goal'(B, S0, S, GoalB).
'$grammar_goal'('|'(A, B), S0, S, Goal) :- !, '$grammar_goal'((A ; B), S0, S, Goal).
'$grammar_goal'((A -> B), S0, S, (GoalA -> GoalB)) :- !,
    '$grammar_goal'(A, S0, S1, GoalA), '$grammar_goal'(B, S1, S, GoalB).
'$grammar_goal'((A *-> B), S0, S, (GoalA *-> GoalB)) :- !,
    '$grammar_goal'(A, S0, S1, GoalA), '$grammar_goal'(B, S1, S, GoalB).
'$grammar_goal'(\+ A, S0, S, (\+ Goal, S = S0)) :- !, '$grammar_goal'(A, S0, _, Goal).
'$grammar_goal'(Module:A, S0, S, Module:Goal) :- !, '$grammar_goal'(A, S0, S, Goal).
'$grammar_goal'({Goal}, S0, S, (Goal, S = S0)) :- !.
'$grammar_goal'({}, S0, S, S = S0) :- !.
'$grammar_goal'(!, S0, S, (!, S = S0)) :- !.
'$grammar_goal'([], S0, S, S0 = S) :- !.
'$grammar_goal'([X|Xs], S0, S, Goal) :- !,
    '$must_be'(list_or_partial_list, [X|Xs]),
    (   is_list(Xs)
    ->  append([X|Xs], S, List), Goal = (S0 = List)
    ;   Goal = system:append([X|Xs], S, S0)
    ).
'$grammar_goal'(Text, S0, S, S0 = List) :- '$string'(Text), !,
    '$text'(codes, Text, Codes), append(Codes, S, List).
'$grammar_goal'(Nonterminal, S0, S, Goal) :-
    '$must_be'(callable, Nonterminal),
    Nonterminal =.. Parts, append(Parts, [S0, S], All), Goal =.. All.
