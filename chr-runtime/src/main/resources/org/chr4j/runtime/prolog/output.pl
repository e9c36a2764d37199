% Writing. The streams are current_output, user_output and user_error.

write(Term) :- '$write'(current_output, w, Term).
write(Stream, Term) :- '$write'(Stream, w, Term).

writeq(Term) :- '$write'(current_output, q, Term).
writeq(Stream, Term) :- '$write'(Stream, q, Term).

print(Term) :- '$write'(current_output, p, Term).
print(Stream, Term) :- '$write'(Stream, p, Term).

write_canonical(Term) :- '$write'(current_output, k, Term).
write_canonical(Stream, Term) :- '$write'(Stream, k, Term).

write_term(Term, Options) :- write_term(current_output, Term, Options).

writeln(Term) :- writeln(current_output, Term).
writeln(Stream, Term) :- '$write'(Stream, w, Term), nl(Stream).

nl :- nl(current_output).
nl(Stream) :- '$write'(Stream, w, '\n').

tab(Count) :- tab(current_output, Count).
tab(Stream, Count) :-
    Value is Count,
    (   integer(Value)
    ->  '$spaces'(Stream, Value)
    ;   '$error'(type_error(integer_expression, Count))
    ).

put_char(Char) :- put_char(current_output, Char).
put_char(Stream, Char) :- '$must_be'(character, Char), '$write'(Stream, w, Char).

put(Character) :- '$code_of'(Character, Code), char_code(Char, Code), put_char(Char).

flush_output :- flush_output(current_output).

ttyflush :- flush_output(user_output).

current_output(current_output).

format(Template) :- '$format'(current_output, Template, []).
format(Template, Arguments) :- '$format'(current_output, Template, Arguments).
format(Sink, Template, Arguments) :-
    (   compound(Sink)
    ->  '$must_be_sink'(Sink), '$formatted'(Template, Arguments, Text), '$deliver'(Sink, Text)
    ;   '$format'(Sink, Template, Arguments)
    ).

% Failure and exceptions end the capture by backtracking over its start.
with_output_to(Sink, Goal) :-
    '$must_be_sink'(Sink), '$capture', ( call(Goal) -> '$release'(Text) ), '$deliver'(Sink, Text).

'$must_be_sink'(Sink) :-
    functor(Sink, Name, Arity),
    (   memberchk(Name/Arity, [atom/1, string/1, codes/1, codes/2, chars/1, chars/2])
    ->  true
    ;   '$error'(type_error(output, Sink))
    ).

'$deliver'(Sink, Text) :-
    Sink =.. [Kind, Result|More], '$text'(Kind, Text, Found),
    ( More = [Tail] -> append(Found, Tail, Result) ; Result = Found ).

print_message(Kind, Message) :-
    (   Kind \== error, Kind \== warning -> true
    ;   nonvar(Message), Message = format(Template, Arguments)
    ->  '$formatted'(Template, Arguments, Text), '$format'(user_error, '~N~w: ~w~n', [Kind, Text])
    ;   '$format'(user_error, '~N~w: ~p~n', [Kind, Message])
    ).

chr_show_store(_) :- \+ ( find_chr_constraint(Constraint), print(Constraint), nl, fail ).
