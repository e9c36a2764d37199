% Records how SWI-Prolog reads each text in swi-readings.txt, and prints that file afresh:
%   swipl swi-readings.pl swi-readings.txt
% A line holds a text, a tab, and the canonical form of the term or the word "error".

:- use_module(library(chr)).
:- op(150, xf, done), op(300, yfx, pi), op(300, yf, pi).
:- initialization(main, main).

main([File]) :-
    set_stream(user_output, encoding(utf8)),
    read_file_to_string(File, Content, [encoding(utf8)]),
    split_string(Content, "\n", "", Lines),
    forall((member(Line, Lines), Line \== ""), record(Line)).

record(Line) :-
    split_string(Line, "\t", "", [Text|_]),
    (   catch(term_string(Term, Text, [variable_names(Names)]), error(syntax_error(_), _), fail)
    ->  format("~w\t~W~n", [Text, Term, [quoted(true), ignore_ops(true), variable_names(Names)]])
    ;   format("~w\terror~n", [Text])
    ).
