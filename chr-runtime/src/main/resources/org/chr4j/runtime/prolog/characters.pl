% Classes of characters.

char_type(Char, Type) :- '$character_type'(Char, Type, chars).

code_type(Code, Type) :- '$character_type'(Code, Type, codes).

'$character_type'(Character, Type, Kind) :-
    '$must_be'(nonvar, Type),
    (   var(Character), ( Type = to_lower(Given) ; Type = to_upper(Given) ), nonvar(Given)
    ->  '$code_of'(Given, Code),
        (   Type = to_lower(_)
        ->  '$lower'(Kind, [Code], [Character])
        ;   '$upper'(Kind, [Code], [Character])
        )
    ;   var(Character)
    ->  '$between'(0, 255, Code), '$code_type'(Type, Code, Kind), '$text'(Kind, [Code], [Character])
    ;   '$code_of'(Character, Code), '$code_type'(Type, Code, Kind)
    ).

'$code_of'(Character, Code) :-
    (   integer(Character) -> Code = Character
    ;   '$text'(codes, Character, [Only]) -> Code = Only
    ;   '$error'(type_error(character, Character))
    ).

'$code_type'(digit(Weight), Code, _) :- !, '$code_class'(Code, digit), Weight is Code - 0'0.
'$code_type'(upper(Lower), Code, Kind) :- !,
    '$code_class'(Code, upper), '$lower'(codes, [Code], [Other]),
    '$is_character'(Lower, Other, Kind).
'$code_type'(lower(Upper), Code, Kind) :- !,
    '$code_class'(Code, lower), '$upper'(codes, [Code], [Other]),
    '$is_character'(Upper, Other, Kind).
'$code_type'(to_lower(Given), Code, Kind) :- !,
    (   var(Given)
    ->  '$upper'(Kind, [Code], [Given])
    ;   '$code_of'(Given, Other),
        ( '$lower'(codes, [Other], [Code]) -> true ; '$upper'(codes, [Code], [Other]) )
    ).
'$code_type'(to_upper(Given), Code, Kind) :- !,
    (   var(Given)
    ->  '$lower'(Kind, [Code], [Given])
    ;   '$code_of'(Given, Other), '$code_type'(to_lower(Code), Other, Kind)
    ).
'$code_type'(Class, Code, _) :-
    ( atom(Class) -> '$code_class'(Code, Class) ; '$error'(domain_error(char_type, Class)) ).

'$is_character'(Character, Code, Kind) :-
    ( var(Character) -> '$text'(Kind, [Code], [Character]) ; '$code_of'(Character, Code) ).
