% All solutions, and their aggregates.

findall(Template, Goal, List, Tail) :- findall(Template, Goal, Found), append(Found, Tail, List).

bagof(Template, Quantified, Bag) :-
    '$free_variables'(Template, Quantified, Free-Goal),
    (   Free == []
    ->  findall(Template, Goal, Found), Found \== [], Bag = Found
    ;   findall(Free-Template, Goal, Pairs),
        '$align_keys'(Pairs, _),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Free-Bag, Groups)
    ).

% Keys that are variants become identical when all take their variables from one list.
'$align_keys'([], _).
'$align_keys'([Key-_|Pairs], Shared) :-
    term_variables(Key, Variables), append(Variables, _, Shared), '$align_keys'(Pairs, Shared).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

aggregate_all(Template, _, _) :- var(Template), !, '$error'(instantiation_error).
aggregate_all(count, Goal, Count) :- !, aggregate_all(sum(1), Goal, Count).
aggregate_all(sum(Value), Goal, Sum) :- !,
    '$new_box'(0, Box),
    \+ ( call(Goal), '$box_value'(Box, Old), New is Old + Value, '$set_box'(Box, New), fail ),
    '$box_value'(Box, Sum).
aggregate_all(Template, Goal, Result) :-
    '$must_aggregate'(Template), findall(Template, Goal, Found),
    '$aggregate'(Template, Found, Result).

aggregate(Template, Goal, Result) :-
    '$must_aggregate'(Template), bagof(Template, Goal, Found),
    '$aggregate'(Template, Found, Result).

'$must_aggregate'(Template) :-
    '$must_be'(callable, Template),
    (   '$aggregator'(Template)
    ->  true
    ;   compound(Template)
    ->  Template =.. [_|Parts], \+ ( member(Part, Parts), \+ '$must_aggregate'(Part) )
    ;   '$error'(domain_error(aggregate_template, Template))
    ).

'$aggregator'(Template) :-
    functor(Template, Name, Arity),
    memberchk(Name/Arity, [count/0, sum/1, bag/1, set/1, max/1, min/1, max/2, min/2]).

% The list holds an instance of the template for each solution.
'$aggregate'(count, Found, Count) :- !, length(Found, Count).
'$aggregate'(sum(_), Found, Sum) :- !, '$column'(Found, 1, Values), sum_list(Values, Sum).
'$aggregate'(bag(_), Found, Bag) :- !, '$column'(Found, 1, Bag).
'$aggregate'(set(_), Found, Set) :- !, '$column'(Found, 1, Bag), sort(Bag, Set).
'$aggregate'(max(_), Found, Max) :-
    !, '$column'(Found, 1, Values), max_list(Values, Best), Max is Best.
'$aggregate'(min(_), Found, Min) :-
    !, '$column'(Found, 1, Values), min_list(Values, Best), Min is Best.
'$aggregate'(max(_, _), Found, Max) :- !, Found = [First|_], '$best_witness'(Found, First, Max).
'$aggregate'(min(_, _), Found, Min) :- !, Found = [First|_], '$best_witness'(Found, First, Min).
'$aggregate'(Template, Found, Result) :-
    Template =.. [Name|Parts], '$aggregate_parts'(Parts, 1, Found, Results),
    Result =.. [Name|Results].

'$aggregate_parts'([], _, _, []).
'$aggregate_parts'([Part|Parts], N, Found, [Result|Results]) :-
    '$column'(Found, N, Column), '$aggregate'(Part, Column, Result),
    Next is N + 1, '$aggregate_parts'(Parts, Next, Found, Results).

'$column'([], _, []).
'$column'([Row|Rows], N, [Value|Values]) :- '$arg'(N, Row, Value), '$column'(Rows, N, Values).

'$best_witness'([], Best, Best).
'$best_witness'([Next|Rest], Old, Best) :-
    '$arg'(1, Next, Value), '$must_be'(number, Value),
    (   '$beats'(Old, Value)
    ->  '$best_witness'(Rest, Next, Best)
    ;   '$best_witness'(Rest, Old, Best)
    ).

'$beats'(max(Old, _), Value) :- Value > Old.
'$beats'(min(Old, _), Value) :- Value < Old.

limit(Most, Goal) :- Most > 0, call_nth(Goal, N), ( N =:= Most -> ! ; true ).

call_nth(Goal, Nth) :-
    '$must_be'(integer_or_var, Nth),
    ( nonvar(Nth), Nth < 1 -> '$error'(domain_error(not_less_than_one, Nth)) ; true ),
    '$new_box'(0, Box),
    call(Goal),
    '$box_value'(Box, Old), N is Old + 1, '$set_box'(Box, N),
    ( Nth == N -> ! ; Nth = N ).
