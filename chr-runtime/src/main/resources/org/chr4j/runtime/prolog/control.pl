% Control. Where the goal is known, the compiler writes most of these out in place.

not(Goal) :- \+ Goal.

once(Goal) :- call(Goal), !.

ignore(Goal) :- ( call(Goal) -> true ; true ).

forall(Condition, Action) :- \+ ( Condition, \+ Action ).

findall(Template, Goal, List) :-
    '$new_bag'(Bag),
    \+ ( call(Goal), '$add_to_bag'(Bag, Template), fail ),
    '$bag_contents'(Bag, List).

find_chr_constraint(Constraint) :- '$stored'(Constraint, Stored), member(Constraint, Stored).
