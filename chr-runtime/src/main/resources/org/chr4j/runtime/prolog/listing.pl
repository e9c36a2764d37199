% Writing clauses, with one goal of the outermost conjunction on each line.

portray_clause(Clause) :-
    copy_term(Clause, Copy),
    term_variables(Copy, Variables),
    '$name_variables'(Variables, Copy, 0),
    (   Copy = (Head :- Body), Body \== true
    ->  '$portray'(Head), write(' :-'), '$portray_body'(Body)
    ;   Copy = (Head :- true)
    ->  '$portray'(Head)
    ;   '$portray'(Copy)
    ),
    write('.\n').

'$name_variables'([], _, _).
'$name_variables'([Variable|Variables], Term, N) :-
    (   aggregate_all(count, system:(sub_term(Part, Term), Part == Variable), 1)
    ->  Variable = '$VAR'('_'), Next = N
    ;   Variable = '$VAR'(N), Next is N + 1
    ),
    '$name_variables'(Variables, Term, Next).

'$portray_body'(Body) :-
    (   Body = (First, Rest)
    ->  '$portray_body'(First), write(','), '$portray_body'(Rest)
    ;   write('\n    '),
        (   ( Body = (_ ; _) ; Body = (_ -> _) ; Body = (_ *-> _) )
        ->  write('('), '$portray'(Body), write(')')
        ;   Body = (\+ Goal), Goal \= (_, _), Goal \= (_ ; _), Goal \= (_ -> _)
        ->  write('\\+ '), '$portray'(Goal)
        ;   '$portray'(Body)
        )
    ).

'$portray'(Term) :- write_term(Term, [quoted(true), numbervars(true), spacing(next_argument)]).

listing(Indicator) :-
    '$must_be'(nonvar, Indicator),
    ( Indicator = Name/Arity -> true ; '$error'(type_error(predicate_indicator, Indicator)) ),
    functor(Head, Name, Arity),
    findall((Head :- Body), clause(Head, Body), Clauses),
    format(':- dynamic ~q.~n~n', [Name/Arity]),
    \+ ( member(Clause, Clauses), portray_clause(Clause), fail ),
    nl.
