% Sorting, and pairs.

predsort(Compare, List, Sorted) :-
    length(List, Length), ( '$predsort'(Length, Compare, List, _, Found) -> Sorted = Found ).

% Sorts so many elements from the front of a list.
'$predsort'(Length, Compare, List, Rest, Sorted) :-
    (   Length =:= 0 -> Rest = List, Sorted = []
    ;   Length =:= 1 -> List = [X|Rest], Sorted = [X]
    ;   Half is Length // 2, Other is Length - Half,
        '$predsort'(Half, Compare, List, Middle, As),
        '$predsort'(Other, Compare, Middle, Rest, Bs),
        '$predmerge'(As, Bs, Compare, Sorted)
    ).

'$predmerge'([], Bs, _, Bs).
'$predmerge'([A|As], Others, Compare, Merged) :-
    (   Others = [B|Bs]
    ->  call(Compare, Order, A, B), !,
        (   Order = (<) -> Merged = [A|Rest], '$predmerge'(As, Others, Compare, Rest)
        ;   Order = (>) -> Merged = [B|Rest], '$predmerge'([A|As], Bs, Compare, Rest)
        ;   Order = (=), '$predmerge'([A|As], Bs, Compare, Merged)
        )
    ;   Merged = [A|As]
    ).

merge([], Bs, Bs) :- !.
merge(As, [], As) :- !.
merge([A|As], [B|Bs], [First|Rest]) :-
    ( A @=< B -> First = A, merge(As, [B|Bs], Rest) ; First = B, merge([A|As], Bs, Rest) ).

max_member(Max, List) :- '$must_be'(list, List), List = [X|Xs], '$extreme'(Xs, >, X, Max).

min_member(Min, List) :- '$must_be'(list, List), List = [X|Xs], '$extreme'(Xs, <, X, Min).

'$extreme'([], _, Best, Best).
'$extreme'([X|Xs], Better, Old, Best) :-
    (   compare(Better, X, Old)
    ->  '$extreme'(Xs, Better, X, Best)
    ;   '$extreme'(Xs, Better, Old, Best)
    ).

pairs_keys_values(Pairs, Keys, Values) :-
    (   nonvar(Pairs) -> '$unzip'(Pairs, Keys, Values)
    ;   nonvar(Keys) -> '$zip'(Keys, Values, Pairs)
    ;   same_length(Values, Keys), '$zip'(Keys, Values, Pairs)
    ).

'$unzip'([], [], []).
'$unzip'([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- '$unzip'(Pairs, Keys, Values).

'$zip'([], [], []).
'$zip'([Key|Keys], [Value|Values], [Key-Value|Pairs]) :- '$zip'(Keys, Values, Pairs).

pairs_keys(Pairs, Keys) :- '$unzip'(Pairs, Keys, _).

pairs_values(Pairs, Values) :- '$unzip'(Pairs, _, Values).

transpose_pairs(Pairs, Transposed) :-
    '$unzip'(Pairs, Keys, Values), '$zip'(Values, Keys, Flipped), keysort(Flipped, Transposed).

map_list_to_pairs(Goal, Values, Pairs) :- maplist(Goal, Values, Keys), '$zip'(Keys, Values, Pairs).

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    '$values_of'(Pairs, Key, Values, Rest), group_pairs_by_key(Rest, Groups).

'$values_of'(Pairs, Key, Values, Rest) :-
    (   Pairs = [Other-Value|More], Other == Key
    ->  Values = [Value|Later], '$values_of'(More, Key, Later, Rest)
    ;   Values = [], Rest = Pairs
    ).
