% Testing, comparing and taking apart terms.

A \=@= B :- \+ A =@= B.

?=(A, B) :- ( A == B -> true ; \+ unifiable(A, B, _) ).

string(Term) :- '$string'(Term).

callable(Term) :- ( atom(Term) -> true ; compound(Term) ).

cyclic_term(Term) :- \+ acyclic_term(Term).

arg(N, Term, Argument) :-
    (   nonvar(N)
    ->  '$arg'(N, Term, Argument)
    ;   '$must_be'(compound, Term), functor(Term, _, Arity),
        '$between'(1, Arity, Position), '$arg'(Position, Term, Found), N-Argument = Position-Found
    ).

compound_name_arguments(Term, Name, Arguments) :-
    ( var(Term) -> '$must_be'(atom, Name) ; '$must_be'(compound, Term) ),
    Term =.. [Name|Arguments].

compound_name_arity(Term, Name, Arity) :-
    ( var(Term) -> '$must_be'(atom, Name) ; '$must_be'(compound, Term) ),
    functor(Term, Name, Arity).

copy_term_nat(Term, Copy) :- copy_term(Term, Copy).

duplicate_term(Term, Copy) :- copy_term(Term, Copy).

term_variables(Term, Variables, Tail) :-
    term_variables(Term, Found), append(Found, Tail, Variables).

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Argument), sub_term(Part, Argument).

numbervars(Term) :- numbervars(Term, 0, _).

numbervars(Term, Start, End) :-
    '$must_be'(integer, Start), term_variables(Term, Variables),
    '$number_all'(Variables, Start, End).

'$number_all'([], End, End).
'$number_all'(['$VAR'(N)|Variables], N, End) :- Next is N + 1, '$number_all'(Variables, Next, End).
