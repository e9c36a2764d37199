% Relations between numbers, and lists of numbers.

between(Low, High, X) :-
    '$must_be'(integer, Low),
    (   ( High == inf ; High == infinite )
    ->  ( var(X) -> '$from'(Low, X) ; '$must_be'(integer, X), X >= Low )
    ;   '$must_be'(integer, High),
        (   var(X)
        ->  Low =< High, '$between'(Low, High, X)
        ;   '$must_be'(integer, X), X >= Low, X =< High
        )
    ).

'$between'(Low, High, X) :-
    ( Low < High -> ( X = Low ; Next is Low + 1, '$between'(Next, High, X) ) ; X = Low ).

'$from'(Low, X) :- ( X = Low ; Next is Low + 1, '$from'(Next, X) ).

succ(X, Y) :-
    (   integer(X), X >= 0, var(Y)
    ->  Y is X + 1
    ;   var(X)
    ->  '$must_be'(size, Y), Y > 0, X is Y - 1
    ;   '$must_be'(size, X), '$must_be'(size_or_var, Y), Y is X + 1
    ).

plus(X, Y, Z) :-
    '$must_be'(integer_or_var, X), '$must_be'(integer_or_var, Y), '$must_be'(integer_or_var, Z),
    ( var(X) -> X is Z - Y ; var(Y) -> Y is Z - X ; Z is X + Y ).

abs(X, Y) :- Y is abs(X).

divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.

numlist(Low, High, List) :-
    '$must_be'(integer, Low), '$must_be'(integer, High), Low =< High,
    '$count_down'(High, Low, [], List).

'$count_down'(N, Low, Done, List) :-
    ( N < Low -> List = Done ; Next is N - 1, '$count_down'(Next, Low, [N|Done], List) ).

sum_list(List, Sum) :- '$must_be'(list, List), '$sum'(List, 0, Sum).

sumlist(List, Sum) :- sum_list(List, Sum).

'$sum'([], Sum, Sum).
'$sum'([X|Xs], Old, Sum) :- New is Old + X, '$sum'(Xs, New, Sum).

max_list(List, Max) :- '$must_be'(list, List), List = [X|Xs], '$max'(Xs, X, Max).

'$max'([], Max, Max).
'$max'([X|Xs], Old, Max) :- New is max(Old, X), '$max'(Xs, New, Max).

min_list(List, Min) :- '$must_be'(list, List), List = [X|Xs], '$min'(Xs, X, Min).

'$min'([], Min, Min).
'$min'([X|Xs], Old, Min) :- New is min(Old, X), '$min'(Xs, New, Min).
