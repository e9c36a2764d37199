% Predicates that take a closure, and the lambdas that make one.

maplist(Goal, As) :- '$maplist'(As, Goal).

'$maplist'([], _).
'$maplist'([A|As], Goal) :-
    call(Goal, A), '$maplist'(As, Goal).

maplist(Goal, As, Bs) :- '$maplist'(As, Bs, Goal).

'$maplist'([], [], _).
'$maplist'([A|As], [B|Bs], Goal) :-
    call(Goal, A, B), '$maplist'(As, Bs, Goal).

maplist(Goal, As, Bs, Cs) :- '$maplist'(As, Bs, Cs, Goal).

'$maplist'([], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C), '$maplist'(As, Bs, Cs, Goal).

maplist(Goal, As, Bs, Cs, Ds) :- '$maplist'(As, Bs, Cs, Ds, Goal).

'$maplist'([], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D), '$maplist'(As, Bs, Cs, Ds, Goal).

maplist(Goal, As, Bs, Cs, Ds, Es) :- '$maplist'(As, Bs, Cs, Ds, Es, Goal).

'$maplist'([], [], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E), '$maplist'(As, Bs, Cs, Ds, Es, Goal).

maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :- '$maplist'(As, Bs, Cs, Ds, Es, Fs, Goal).

'$maplist'([], [], [], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F), '$maplist'(As, Bs, Cs, Ds, Es, Fs, Goal).

foldl(Goal, As, Start, End) :- '$foldl'(As, Goal, Start, End).

'$foldl'([], _, End, End).
'$foldl'([A|As], Goal, Start, End) :-
    call(Goal, A, Start, Next), '$foldl'(As, Goal, Next, End).

foldl(Goal, As, Bs, Start, End) :- '$foldl'(As, Bs, Goal, Start, End).

'$foldl'([], [], _, End, End).
'$foldl'([A|As], [B|Bs], Goal, Start, End) :-
    call(Goal, A, B, Start, Next), '$foldl'(As, Bs, Goal, Next, End).

foldl(Goal, As, Bs, Cs, Start, End) :- '$foldl'(As, Bs, Cs, Goal, Start, End).

'$foldl'([], [], [], _, End, End).
'$foldl'([A|As], [B|Bs], [C|Cs], Goal, Start, End) :-
    call(Goal, A, B, C, Start, Next), '$foldl'(As, Bs, Cs, Goal, Next, End).

include(Test, List, In) :- '$partition'(List, Test, In, _).

exclude(Test, List, Out) :- '$partition'(List, Test, _, Out).

partition(Test, List, In, Out) :- '$partition'(List, Test, In, Out).

'$partition'([], _, [], []).
'$partition'([X|Xs], Test, In, Out) :-
    (   call(Test, X)
    ->  In = [X|Rest], '$partition'(Xs, Test, Rest, Out)
    ;   Out = [X|Rest], '$partition'(Xs, Test, In, Rest)
    ).

partition(Compare, List, Less, Equal, Greater) :- '$partition'(List, Compare, Less, Equal, Greater).

'$partition'([], _, [], [], []).
'$partition'([X|Xs], Compare, Less, Equal, Greater) :-
    call(Compare, X, Order),
    (   Order == (<) -> Less = [X|Rest], '$partition'(Xs, Compare, Rest, Equal, Greater)
    ;   Order == (=) -> Equal = [X|Rest], '$partition'(Xs, Compare, Less, Rest, Greater)
    ;   Order == (>) -> Greater = [X|Rest], '$partition'(Xs, Compare, Less, Equal, Rest)
    ;   '$error'(domain_error(order, Order))
    ).

convlist(Goal, List, Results) :- '$convlist'(List, Goal, Results).

'$convlist'([], _, []).
'$convlist'([X|Xs], Goal, Results) :-
    ( call(Goal, X, Y) -> Results = [Y|Rest] ; Results = Rest ), '$convlist'(Xs, Goal, Rest).

'>>'(Parameters, Body) :- '$lambda'(Parameters, Body, []).
'>>'(Parameters, Body, A) :- '$lambda'(Parameters, Body, [A]).
'>>'(Parameters, Body, A, B) :- '$lambda'(Parameters, Body, [A, B]).
'>>'(Parameters, Body, A, B, C) :- '$lambda'(Parameters, Body, [A, B, C]).
'>>'(Parameters, Body, A, B, C, D) :- '$lambda'(Parameters, Body, [A, B, C, D]).
'>>'(Parameters, Body, A, B, C, D, E) :- '$lambda'(Parameters, Body, [A, B, C, D, E]).
'>>'(Parameters, Body, A, B, C, D, E, F) :- '$lambda'(Parameters, Body, [A, B, C, D, E, F]).

% Each call works on a copy, which shares only the variables in {Free}/Parameters.
'$lambda'(Head, Body, Arguments) :-
    (   nonvar(Head), Head = Free/Parameters
    ->  '$must_be'(nonvar, Free),
        ( ( Free = {_} ; Free == {} ) -> true ; '$error'(type_error(lambda_free, Free)) )
    ;   Free = {}, Parameters = Head
    ),
    '$must_be'(list, Parameters),
    copy_term(lambda(Free, Parameters, Body), lambda(Free, Own, Goal)),
    '$pass'(Own, Arguments, Goal, Head >> (user:Body)).

'$pass'([], More, Goal, _) :- ( More == [] -> call(Goal) ; apply(Goal, More) ).
'$pass'([Parameter|Parameters], Arguments, Goal, Lambda) :-
    (   Arguments = [Argument|More]
    ->  Parameter = Argument, '$pass'(Parameters, More, Goal, Lambda)
    ;   '$error'(domain_error(lambda_parameters, Lambda))
    ).
