% Lists.

member(X, [First|Rest]) :- '$member'(Rest, X, First).

% Looking one element ahead leaves no choice point at the last.
'$member'(_, X, X).
'$member'([Next|Rest], X, _) :- '$member'(Rest, X, Next).

append(Front, Back, List) :-
    (   var(List), '$append'(Front, Back, Joined)
    ->  List = Joined
    ;   '$split_list'(Front, Back, List)
    ).

'$split_list'([], List, List).
'$split_list'([X|Front], Back, [X|List]) :- '$split_list'(Front, Back, List).

select(X, [First|List], Rest) :- '$select'(List, First, X, Rest).

'$select'(List, X, X, List).
'$select'([Next|List], Other, X, [Other|Rest]) :- '$select'(List, Next, X, Rest).

append(Lists, List) :- '$must_be'(list, Lists), '$append_all'(Lists, List).

'$append_all'([], []).
'$append_all'([Front|Lists], List) :- append(Front, Back, List), '$append_all'(Lists, Back).

prefix(Front, List) :- append(Front, _, List).

memberchk(X, List) :- '$find'(X, List, Found), Found = [X|_].

length(List, Length) :-
    '$must_be'(size_or_var, Length),
    (   '$proper_length'(List, Known)
    ->  Length = Known
    ;   '$cells'(List, Front), '$list_end'(List, End), '$complete'(End, Front, Length)
    ).

'$complete'(End, Known, Length) :-
    (   nonvar(Length)
    ->  More is Length - Known, More >= 0, '$fresh_list'(More, End)
    ;   End \== Length, '$lengthen'(End, Known, Length)
    ).

'$lengthen'([], Length, Length).
'$lengthen'([_|Rest], Known, Length) :- Next is Known + 1, '$lengthen'(Rest, Next, Length).

proper_length(List, Length) :- '$proper_length'(List, Length).

same_length([], []).
same_length([_|As], [_|Bs]) :- same_length(As, Bs).

reverse(List, Reversed) :-
    (   '$reverse'(List, Found)
    ->  Reversed = Found
    ;   same_length(List, Reversed), '$reverse'(List, Reversed)
    ).

selectchk(X, List, Rest) :- ( select(X, List, Found) -> Rest = Found ).

select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Other|Xs], Y, [Other|Ys]) :- select(X, Xs, Y, Ys).

permutation(List, Permuted) :-
    '$must_be_open_list'(List), '$must_be_open_list'(Permuted),
    same_length(List, Permuted), '$permute'(List, Permuted).

'$must_be_open_list'(List) :- '$cells'(List, _).

'$permute'([], []).
'$permute'([X|Xs], [First|Permuted]) :- select(First, [X|Xs], Rest), '$permute'(Rest, Permuted).

nth0(Index, List, X) :- '$nth'(Index, 0, List, X).

nth1(Index, List, X) :- '$nth'(Index, 1, List, X).

'$nth'(Index, Base, List, X) :-
    (   var(Index)
    ->  List = [First|Rest], '$each_nth'(Rest, First, X, Base, Index)
    ;   '$must_be'(integer, Index), Skip is Index - Base, Skip >= 0, '$after'(Skip, List, X)
    ).

'$after'(Skip, [First|Rest], X) :-
    ( Skip =:= 0 -> X = First ; Next is Skip - 1, '$after'(Next, Rest, X) ).

'$each_nth'(_, X, X, Index, Index).
'$each_nth'([First|Rest], _, X, At, Index) :-
    Next is At + 1, '$each_nth'(Rest, First, X, Next, Index).

nth0(Index, List, X, Rest) :- '$nth'(Index, 0, List, X, Rest).

nth1(Index, List, X, Rest) :- '$nth'(Index, 1, List, X, Rest).

'$nth'(Index, Base, List, X, Rest) :-
    (   var(Index)
    ->  '$select_nth'(List, X, Rest, Base, Index)
    ;   ( Base =:= 0 -> '$must_be'(nonneg, Index) ; '$must_be'(positive_integer, Index) ),
        '$select_nth'(List, X, Rest, Base, Index)
    ).

'$select_nth'([First|List], X, Rest, At, Index) :-
    (   At == Index
    ->  X = First, Rest = List
    ;   Index = At, X = First, Rest = List
    ;   Rest = [First|Others], Next is At + 1, '$select_nth'(List, X, Others, Next, Index)
    ).

last([First|Rest], Last) :- '$last'(Rest, First, Last).

'$last'([], Last, Last).
'$last'([Next|Rest], _, Last) :- '$last'(Rest, Next, Last).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

flatten(Nested, Flat) :- '$flatten'(Nested, Found, []), Flat = Found.

'$flatten'(X, Flat, Tail) :-
    (   X == [] -> Flat = Tail
    ;   nonvar(X), X = [First|Rest]
    ->  '$flatten'(First, Flat, Middle), '$flatten'(Rest, Middle, Tail)
    ;   Flat = [X|Tail]
    ).

clumped([], []).
clumped([X|Xs], [X-Count|Pairs]) :- '$run'(Xs, X, 1, Count, Rest), clumped(Rest, Pairs).

'$run'(List, X, Seen, Count, Rest) :-
    (   List = [Y|Ys], X == Y
    ->  Next is Seen + 1, '$run'(Ys, X, Next, Count, Rest)
    ;   Count = Seen, Rest = List
    ).
