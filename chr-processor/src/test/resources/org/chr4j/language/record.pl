% Records SWI-Prolog's answers for BuiltInsTest:  swipl record.pl > builtins.tsv
:- consult('builtins.chr').
:- initialization(main, main).

main :- forall(case(Goal, R), row(Goal, R)).

row(Goal, R) :-
    \+ \+ (R = '$VAR'('R'), show(Goal)),
    catch((Goal -> Answer = R ; Answer = failed), _, Answer = error),
    write('\t'), show(Answer), nl.

show(Term) :- write_term(Term, [quoted(true), ignore_ops(true), numbervars(true)]).

case(Goal, R) :- member(Place, [body, guard]), question(Q), Goal =.. [Place, Q, R].
case(Goal, R) :-
    member(Place, [terms, longs, doubles]), function(Place, F), operands(Place, A, B),
    \+ (memberchk(F, [**, <<, >>]), abs(B) > 64),
    Goal =.. [Place, F, A, B, R].

question(Q) :-
    member(Op, [=, \=, ==, \==, @<, @>, @=<, @>=, compare]),
    member(A-B, [a-a, 1-1.0, b-1, "a"-a, f(z)-g(a), f(a, a)-g(a)]), Q =.. [Op, A, B].
question(Q) :-
    member(Op, [<, >, =<, >=, =:=, =\=]),
    member(A-B, [1-1.0, 1-2, (2*2)-3, a-1]), Q =.. [Op, A, B].
question(Q) :-
    member(Op, [var, nonvar, ground, atom, atomic, number, integer, float, compound, is_list, functor, univ]),
    member(A, [a, [], 1, 1.5, "s", f(x), [a|b]]), Q =.. [Op, A].
question(Q) :-
    member(Op, [length, reverse, msort, sort, build]),
    member(A, [[], [c, 1, a, 1.0, a], [a|b], x]), Q =.. [Op, A].
question(Q) :-
    member(Q, [is(1+2*3), is(a), arg(1, f(a)), arg(0, f(a)), arg(2, f(a)), arg(a, f(a)), arg(1, a),
               append([a], [b]), append([], x), append(x, []),
               memberchk(a, [b, a]), memberchk(c, [b, a]), memberchk(1, [1.0])]).

function(_, F) :- member(F, [+, -, *, /, **, min, max, negate, abs, sign, sqrt, float, truncate]).
function(Place, F) :- Place \== doubles, member(F, [//, mod, rem, >>, <<, /\, \/, xor, gcd]).

operands(Place, A, B) :-
    Place \== doubles,
    member(A-B, [6-2, -7-2, 7-(-2), 0-0, 9223372036854775807-2, -9223372036854775808-2]).
operands(Place, A, B) :- Place \== longs, member(A-B, [2.25-0.5, -2.5-2.0, 1.0-0.0]).
operands(terms, A, B) :- member(A-B, [1-1.0, 100000000000000000000-3]).
