% Records SWI-Prolog's answers for the tests of terms and built-ins:
%
%     swipl record.pl > recorded.tsv
%
% A line is a kind followed by tab-separated fields. Inputs are encoded in prefix form, so that the
% tests need no parser: i12, f0.5, a97.98 (an atom's codes), s97 (a string), n ([]), c2 NAME ARG ARG.
:- initialization(main, main).
:- encoding(utf8).

main :-
    set_stream(user_output, encoding(utf8)),
    set_random(seed(4)),
    forall(written(T), (encode(T, E), text(T, S), row([write, E, S]))),
    findall(T, ordered(T), Terms),
    maplist(encode, Terms, Encoded),
    row([terms|Encoded]),
    forall(member(A, Terms), (maplist(order(A), Terms, Os), atomic_list_concat(Os, R), row([order, R]))),
    findall(N, operand(N), Ns),
    maplist(encode, Ns, Operands),
    row([operands|Operands]),
    forall(member(F, [+, -, \, abs, sign, sqrt, float, truncate]),
           (maplist(unary(F), Ns, Rs), row([unary, F|Rs]))),
    forall((member(F, [+, -, *, /, //, mod, rem, min, max, gcd, >>, <<, /\, \/, xor, **]), nth0(I, Ns, A)),
           (maplist(binary(F, A), Ns, Rs), row([binary, F, I|Rs]))),
    forall(member(A, Ns), (maplist(relation(A), Ns, Os), atomic_list_concat(Os, R), row([relation, R]))),
    forall(expression(T), (encode(T, E), value(T, V), row([evaluate, E, V]))),
    forall((subject(T), builtin(Name, T, Out, Goal)),
           (encode(T, E), outcome(Goal, Out, V), row([builtin, Name, E, V]))).

row(Fields) :- atomic_list_concat(Fields, '\t', Line), writeln(Line).

text(T, S) :- format(string(S), "~W", [T, [quoted(true), ignore_ops(true)]]).

encode(T, n) :- T == [], !.
encode(T, E) :- integer(T), !, atom_concat(i, T, E).
encode(T, E) :- float(T), !, float_digits(T, D), atom_concat(f, D, E).
encode(T, E) :- atomic(T), !,
    ( string(T) -> Tag = s ; Tag = a ),
    atom_codes(T, Cs), atomic_list_concat(Cs, '.', Codes), atom_concat(Tag, Codes, E).
encode(T, E) :- compound_name_arguments(T, Name, Args), length(Args, N), atom_concat(c, N, Tag),
    maplist(encode, [Name|Args], Es), atomic_list_concat([Tag|Es], ' ', E).

float_digits(F, 'NaN') :- float_class(F, nan), !.
float_digits(F, D) :- float_class(F, infinite), !, ( F > 0 -> D = 'Infinity' ; D = '-Infinity' ).
float_digits(F, D) :- format(atom(D), "~17e", [F]).

order(A, B, O) :- compare(O, A, B).

relation(A, B, R) :- ( A < B -> R = (<) ; A =:= B -> R = (=) ; A > B -> R = (>) ; R = (?) ).

unary(F, A, V) :- E =.. [F, A], value(E, V).

% Results near the limit on size are left out, as the limits differ.
binary(F, _, B, skip) :- memberchk(F, [**, <<, >>]), integer(B), abs(B) > 100, !.
% chr4j keeps to IEEE 754 where SWI-Prolog 9.0.4 does not: 1/inf is 0.0, and max(inf, inf) is inf.
binary(F, _, B, skip) :- memberchk(F, [/, **]), infinite(B), !.
binary(**, A, _, skip) :- infinite(A), !.
binary(F, A, B, skip) :- memberchk(F, [min, max]), A =:= B, ( infinite(A) ; infinite(B) ), !.
% SWI-Prolog 9.0.4 raises an error for this quotient, which is 2**63.
binary(/, -9223372036854775808, -1, skip) :- !.
binary(F, A, B, V) :- E =.. [F, A, B], value(E, V).

infinite(X) :- float(X), float_class(X, infinite).

% A long integer is recorded by its remainder.
value(E, V) :-
    catch((X is E, ( integer(X), abs(X) >= 10**24 -> R is X mod 1000000007, atom_concat(#, R, V)
                   ; text(X, V) )),
          _, V = error).

outcome(Goal, Out, V) :- catch(( Goal -> text(Out, V) ; V = false ), _, V = error).

operand(N) :- member(E, [0, 1, -1, 2, -2, 3, -7, 62, 63, 64, -64, 2**31 - 1, 2**31, 3037000500,
                         2**53 + 1, 2**63 - 1, -(2**63), 2**63, -(2**64) - 1, 2**1100]), N is E.
operand(N) :- member(N, [0.0, -0.0, 1.0, -1.0, 0.5, -2.5, 9007199254740992.0, 9223372036854775808.0,
                         1.0e308, 5.0e-324, 1.0Inf, -1.0Inf, 1.5NaN]).

ordered(T) :- operand(T).
ordered(T) :- member(T, [9007199254740995, 9007199254740996.0, [], '[]', '', a, ab, b, 'B', {}, 'é',
                         '\xFFFD\', '\x1F600\', "", "a", "b", "\xFFFD\", "\x1F600\", f(a), f(b), g(a), f(1),
                         f(1.0), f("a"), a(a, a), f(a, b), f(b, a), f(f(a), b), f(f(a), c), f(f(b), a),
                         [a], [a, b], [a|b], [[]], 'Z'(a, a), {a}]).

written(T) :- ordered(T).
written(T) :- member(T, [aB_1, '_a', '1a', 'a b', 'a.b', 'a-b', '..', '/*', '*/', '+/*', =.., '!!', ';;',
                         '{ }', '[|]', 'a''b"c`', "a'b\"c`", 'a\\b', "\e\t\n\0\", 日本, 'Éa', aé, →, '→a',
                         {a, b}, '{}'(a, b), '[]'(a), '[|]'(a), -(1), -(-1), - a, 1 - -2, (a :- b, c),
                         f(;, '|', ',', !), [a, b|c], [[1], [[], 2|x]|y], 'A b'("c"), '$VAR'(1)]).
written(T) :- ( between(0, 255, C) ; member(C, [0x1C5, 0x2B0, 0x301, 0x3A9, 0x3C9, 0x660, 0x2003, 0x200B,
                                                 0x2014, 0x2028, 0x20AC, 0x2167, 0xE000, 0xFEFF, 0x10FFFF]) ),
    member(Cs, [[C], [0'a, C], [0'+, C]]), atom_codes(T, Cs).
written(T) :- between(-8, 24, E), member(M, [1.0, -1.5, 1.2345678901234567]), T is M * 10.0**E.
written(T) :- member(T, [2.0e23, 1.0e23, 0.1, 0.30000000000000004, 2.2250738585072014e-308, 1.0e-323,
                         1.7976931348623157e308, 1234567890123456.5]).
written(T) :- between(-53, 51, I), T is 2.0**(I * 20) * 1.0.
written(T) :- between(1, 100, _), T is random_float * 10.0**(random(600) - 300).

expression(T) :- member(T, [1 + 2 * 3, -(-(4)), 7 / 2 - 6 / 2, "a", "ab", "", [a], [0'a], [ab], [1, 2], [-1],
                            [], a, f(1), 1 + a, abs(1, 2), 2 ** -1, 1 >> 2**70, 1 << -(2**70),
                            -1 ** (2**70 + 1), 1 ** (2**70), 2 ** (10**12), 1 << 2**70,
                            truncate(1.0e20), float(2**64 + 2**11 + 1)]).

subject(T) :- member(T, [a, [], '[]', 1, 2.5, "s", 100000000000000000000, f(a), g(1, [b]), [f], [1], [f, 1, b],
                         [1, 2], [f(a)], [f(a), b], [c, 1, b, 1.0, "b", f(x), 1, c, []], [b|c], [c|d]]).

builtin(Test, T, true, call(Test, T)) :- member(Test, [atom, atomic, number, integer, float, compound, is_list]).
builtin(functor, T, N/A, functor(T, N, A)).
builtin(first, T, A, arg(1, T, A)).
builtin(third, T, A, arg(3, T, A)).
builtin(to_univ, T, L, T =.. L).
builtin(from_univ, L, T, T =.. L) :- L \== [].
builtin(length, L, N, length(L, N)).
builtin(append, L, R, append(L, z, R)) :- is_list(L).
builtin(reverse, L, R, reverse(L, R)) :- is_list(L).
builtin(msort, L, R, msort(L, R)).
builtin(sort, L, R, sort(L, R)).
builtin(memberchk, L, true, memberchk(b, L)).
