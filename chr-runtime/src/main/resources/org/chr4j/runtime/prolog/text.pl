% Atoms and strings. A Kind is atom, string, codes, chars or number.

atom_length(Text, Length) :-
    '$text_length'(Text, Found), '$must_be'(integer_or_var, Length), Length = Found.

string_length(Text, Length) :- atom_length(Text, Length).

atom_codes(Atom, Codes) :- '$spelling'(Atom, Codes, codes).

atom_chars(Atom, Chars) :- '$spelling'(Atom, Chars, chars).

number_codes(Number, Codes) :- '$digits'(Number, Codes, codes).

number_chars(Number, Chars) :- '$digits'(Number, Chars, chars).

'$spelling'(Atomic, List, Kind) :-
    (   var(Atomic)
    ->  '$list_text'(atom, List, Atomic)
    ;   '$atomic_text'(Kind, Atomic, Found),
        ( List \= Found, ground(List) -> '$list_text'(atom, List, Atomic) ; List = Found )
    ).

'$digits'(Number, List, Kind) :-
    (   ( var(Number) ; ground(List) )
    ->  '$list_text'(number, List, Number)
    ;   '$must_be'(number, Number), '$text'(Kind, Number, List)
    ).

atom_string(Atom, String) :-
    (   compound(Atom), \+ is_list(Atom)
    ->  var(String), '$error'(type_error(atom, Atom))
    ;   '$either_way'(Atom, atom, String, string)
    ).

string_to_atom(String, Atom) :- '$either_way'(String, string, Atom, atom).

string_chars(String, Chars) :- '$either_way'(String, string, Chars, chars).

string_codes(String, Codes) :- '$either_way'(String, string, Codes, codes).

'$either_way'(A, KindA, B, KindB) :-
    ( var(A) -> '$text'(KindA, B, A) ; '$text'(string, A, Text), '$as'(KindB, Text, B) ).

% A result that is already there may be any text with the same characters.
'$as'(Kind, Text, Result) :-
    (   ( atomic(Result) ; ground(Result), is_list(Result) )
    ->  '$text'(string, Text, Same), '$text'(string, Result, Same)
    ;   '$text'(Kind, Text, Result)
    ).

text_to_string(Text, String) :- '$text'(string, Text, String).

name(Atomic, Codes) :-
    (   nonvar(Atomic) -> '$atomic_text'(codes, Atomic, Codes)
    ;   '$text_number'(Codes, Number) -> Atomic = Number
    ;   '$list_text'(atom, Codes, Atomic)
    ).

char_code(Char, Code) :-
    (   var(Char)
    ->  '$must_be'(character_code, Code), '$text'(atom, [Code], Char)
    ;   '$must_be'(character, Char), ( var(Code) -> true ; '$must_be'(character_code, Code) ),
        '$text'(codes, Char, [Code])
    ).

atom_number(Atom, Number) :-
    (   ( atom(Atom) ; '$string'(Atom) ) -> '$text_number'(Atom, Number)
    ;   var(Number), nonvar(Atom) -> '$error'(type_error(atom, Atom))
    ;   '$must_be'(number, Number), '$text'(atom, Number, Atom)
    ).

number_string(Number, String) :-
    (   nonvar(String)
    ->  '$text_number'(String, Number)
    ;   '$must_be'(number, Number), '$text'(string, Number, String)
    ).

string_code(Index, Text, Code) :-
    ( number(Text) -> '$error'(type_error(text, Text)) ; '$must_be'(size, Index) ),
    '$text'(string, Text, String), Before is Index - 1,
    '$part'(codes, String, Before, 1, [Code]).

upcase_atom(Text, Upper) :-
    '$concat'(string, Text, '', String), '$upper'(string, String, Found), '$as'(atom, Found, Upper).

downcase_atom(Text, Lower) :-
    '$concat'(string, Text, '', String), '$lower'(string, String, Found), '$as'(atom, Found, Lower).

string_upper(Text, Upper) :- '$upper'(string, Text, Found), '$as'(string, Found, Upper).

string_lower(Text, Lower) :- '$lower'(string, Text, Found), '$as'(string, Found, Lower).

term_to_atom(Term, Atom) :- '$term_text'(Term, atom, Atom).

term_string(Term, String) :- '$term_text'(Term, string, String).

'$term_text'(Term, Kind, Text) :-
    (   var(Text)
    ->  '$formatted'('~W', [Term, [quoted(true), character_escapes(false)]], String),
        '$text'(Kind, String, Text)
    ;   '$read'(Text, Term-_)
    ).

atom_to_term(Atom, Term, Bindings) :- '$read'(Atom, Term-Bindings).
