% Maps as AVL trees: t, or t(Key, Value, Height, Left, Right).

empty_assoc(t).

get_assoc(Key, Tree, Value) :- '$must_be_assoc'(Tree), '$lookup'(Tree, Key, Value).

'$must_be_assoc'(Tree) :-
    '$must_be'(nonvar, Tree), ( '$height'(Tree, _) -> true ; '$error'(type_error(assoc, Tree)) ).

'$lookup'(t(K, V, _, Left, Right), Key, Value) :-
    compare(Order, Key, K),
    (   Order == (=)
    ->  Value = V
    ;   Order == (<)
    ->  '$lookup'(Left, Key, Value)
    ;   '$lookup'(Right, Key, Value)
    ).

put_assoc(Key, Tree, Value, New) :- '$must_be_assoc'(Tree), '$insert'(Tree, Key, Value, New).

'$insert'(t, Key, Value, t(Key, Value, 1, t, t)).
'$insert'(t(K, V, Height, Left, Right), Key, Value, New) :-
    compare(Order, Key, K),
    (   Order == (=) -> New = t(K, Value, Height, Left, Right)
    ;   Order == (<) -> '$insert'(Left, Key, Value, Side), '$balance'(K, V, Side, Right, New)
    ;   '$insert'(Right, Key, Value, Side), '$balance'(K, V, Left, Side, New)
    ).

del_assoc(Key, t(K, V, _, Left, Right), Value, New) :-
    compare(Order, Key, K),
    (   Order == (<) -> del_assoc(Key, Left, Value, Side), '$balance'(K, V, Side, Right, New)
    ;   Order == (>) -> del_assoc(Key, Right, Value, Side), '$balance'(K, V, Left, Side, New)
    ;   Value = V,
        (   del_min_assoc(Right, NextK, NextV, Side)
        ->  '$balance'(NextK, NextV, Left, Side, New)
        ;   New = Left
        )
    ).

del_min_assoc(Tree, Key, Value, New) :- min_assoc(Tree, Key, Value), '$without_first'(Tree, New).

'$without_first'(t(K, V, _, Left, Right), New) :-
    ( Left == t -> New = Right ; '$without_first'(Left, Side), '$balance'(K, V, Side, Right, New) ).

del_max_assoc(Tree, Key, Value, New) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, New).

min_assoc(t(K, V, _, Left, _), Key, Value) :-
    ( Left == t -> Key-Value = K-V ; min_assoc(Left, Key, Value) ).

max_assoc(t(K, V, _, _, Right), Key, Value) :-
    ( Right == t -> Key-Value = K-V ; max_assoc(Right, Key, Value) ).

'$height'(t, 0).
'$height'(t(_, _, Height, _, _), Height).

'$node'(K, V, Left, Right, t(K, V, Height, Left, Right)) :-
    '$height'(Left, L), '$height'(Right, R), Height is max(L, R) + 1.

% Joins two trees whose heights differ by two at most.
'$balance'(K, V, Left, Right, Tree) :-
    '$height'(Left, L), '$height'(Right, R),
    (   L > R + 1 -> '$lift_left'(Left, K, V, Right, Tree)
    ;   R > L + 1 -> '$lift_right'(Right, K, V, Left, Tree)
    ;   Height is max(L, R) + 1, Tree = t(K, V, Height, Left, Right)
    ).

'$lift_left'(t(LK, LV, _, Outer, Inner), K, V, Right, Tree) :-
    '$height'(Outer, Height),
    (   Inner = t(IK, IV, Taller, A, B), Taller > Height
    ->  '$node'(LK, LV, Outer, A, Low), '$node'(K, V, B, Right, High),
        '$node'(IK, IV, Low, High, Tree)
    ;   '$node'(K, V, Inner, Right, High), '$node'(LK, LV, Outer, High, Tree)
    ).

'$lift_right'(t(RK, RV, _, Inner, Outer), K, V, Left, Tree) :-
    '$height'(Outer, Height),
    (   Inner = t(IK, IV, Taller, A, B), Taller > Height
    ->  '$node'(K, V, Left, A, Low), '$node'(RK, RV, B, Outer, High),
        '$node'(IK, IV, Low, High, Tree)
    ;   '$node'(K, V, Left, Inner, Low), '$node'(RK, RV, Low, Outer, Tree)
    ).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted), sort(1, @<, Sorted, Unique),
    ( same_length(Sorted, Unique) -> true ; '$error'(domain_error(unique_key_pairs, Pairs)) ),
    '$insert_all'(Sorted, t, Tree).

ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

'$insert_all'([], Tree, Tree).
'$insert_all'([Key-Value|Pairs], Old, Tree) :-
    '$insert'(Old, Key, Value, New), '$insert_all'(Pairs, New, Tree).

assoc_to_list(Tree, Pairs) :- '$must_be_assoc'(Tree), '$entries'(Tree, [], Pairs).

'$entries'(t, Pairs, Pairs).
'$entries'(t(K, V, _, Left, Right), Later, Pairs) :-
    '$entries'(Right, Later, Middle), '$entries'(Left, [K-V|Middle], Pairs).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

gen_assoc(Key, Tree, Value) :-
    (   ground(Key)
    ->  get_assoc(Key, Tree, Value)
    ;   assoc_to_list(Tree, Pairs), member(Key-Value, Pairs)
    ).
