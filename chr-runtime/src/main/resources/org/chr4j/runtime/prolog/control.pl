% Control. Where the goal is known, the compiler writes most of these out in place.
% The library runs a goal of the program through call/N, and names its own helpers with a $.

not(Goal) :- \+ call(Goal).

% Unlike a cut, a condition is solved depth first under every strategy.
once(Goal) :- ( call(Goal) -> true ).

ignore(Goal) :- ( call(Goal) -> true ; true ).

forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

findall(Template, Goal, List) :-
    '$new_bag'(Bag),
    \+ ( call(Goal), '$add_to_bag'(Bag, Template), fail ),
    '$bag_contents'(Bag, List).

find_chr_constraint(Constraint) :- nonvar(Constraint), Constraint = _:Bare, !, find_chr_constraint(Bare).
find_chr_constraint(Constraint) :- '$stored'(Constraint, Stored), member(Constraint, Stored).

current_chr_constraint(Constraint) :- find_chr_constraint(Constraint).

repeat.
repeat :- repeat.

_ ^ Goal :- call(Goal).

apply(Closure, Arguments) :- Goal =.. [call, Closure|Arguments], call(Goal).

must_be(Type, Term) :- '$must_be'(Type, Term).

type_error(Type, Term) :- '$error'(type_error(Type, Term)).

domain_error(Domain, Term) :- '$error'(domain_error(Domain, Term)).

existence_error(Kind, Term) :- '$error'(existence_error(Kind, Term)).

instantiation_error(_) :- '$error'(instantiation_error).

assertion(Goal) :- ( \+ \+ call(Goal) -> true ; '$error'(assertion_failed(user:Goal)) ).

% Nothing here can tell when a goal's last choice is cut, so it has one solution at most.
setup_call_cleanup(Setup, Goal, Cleanup) :- once(Setup), call_cleanup(Goal, Cleanup).

call_cleanup(Goal, Cleanup) :-
    (   catch(call(Goal), Ball, true)
    ->  ignore(Cleanup), ( var(Ball) -> true ; throw(Ball) )
    ;   ignore(Cleanup), fail
    ).

% A handler has no process of its own to end.
halt :- halt(0).

halt(Status) :- throw(unwind(halt(Status))).
