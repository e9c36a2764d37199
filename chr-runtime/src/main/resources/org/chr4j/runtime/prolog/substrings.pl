% Joining texts and taking them apart. A Kind is atom or string.

atom_concat(Front, Back, Whole) :- '$concatenation'(atom, Front, Back, Whole).

string_concat(Front, Back, Whole) :- '$concatenation'(string, Front, Back, Whole).

'$concatenation'(Kind, Front, Back, Whole) :-
    (   nonvar(Front), nonvar(Back), var(Whole)
    ->  '$concat'(Kind, Front, Back, Whole)
    ;   '$must_be_piece'(Front), '$must_be_piece'(Back), '$must_be_piece'(Whole),
        '$text'(string, Whole, Text), '$text_length'(Text, Size),
        (   nonvar(Front) -> '$text_length'(Front, Cut)
        ;   nonvar(Back) -> '$text_length'(Back, Length), Cut is Size - Length
        ;   '$between'(0, Size, Cut)
        ),
        Left is Size - Cut,
        '$part'(string, Text, 0, Cut, A), '$part'(string, Text, Cut, Left, B),
        '$as'(Kind, A, Front), '$as'(Kind, B, Back)
    ).

'$must_be_piece'(Piece) :- ( var(Piece) -> true ; '$concat'(string, Piece, '', _) ).

atomic_list_concat(Parts, Atom) :-
    ( '$join'(Parts, '', Joined) -> Atom = Joined ; '$error'(instantiation_error) ).

atomic_list_concat(Parts, Separator, Atom) :-
    ( '$join'(Parts, Separator, Joined) -> Atom = Joined ; '$split'(Atom, Separator, Parts) ).

concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).

concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

sub_atom(Atom, Before, Length, After, Part) :-
    '$atomic_text'(string, Atom, Text), '$sub_text'(atom, Text, Before, Length, After, Part).

sub_string(String, Before, Length, After, Part) :-
    '$text'(string, String, Text), '$sub_text'(string, Text, Before, Length, After, Part).

'$sub_text'(Kind, Text, Before, Length, After, Part) :-
    '$must_be'(size_or_var, Before), '$must_be'(size_or_var, Length),
    '$must_be'(size_or_var, After),
    '$text_length'(Text, Size),
    (   var(Part)
    ->  '$span'(Size, Before, Length, After), '$part'(Kind, Text, Before, Length, Part)
    ;   ( Kind == atom -> '$atomic_text'(string, Part, Sought) ; '$text'(string, Part, Sought) ),
        '$text_length'(Sought, Length),
        (   var(Before), var(After)
        ->  '$index'(Text, Sought, 0, First), '$occurrence'(Text, Sought, First, Before),
            After is Size - Before - Length
        ;   '$span'(Size, Before, Length, After), '$part'(string, Text, Before, Length, Sought)
        )
    ).

% Three sizes with a given sum.
'$span'(Size, Before, Length, After) :-
    (   nonvar(Before) -> true
    ;   nonvar(Length), nonvar(After) -> Before is Size - Length - After
    ;   between(0, Size, Before)
    ),
    Left is Size - Before,
    ( nonvar(Length) -> true ; nonvar(After) -> Length is Left - After ; between(0, Left, Length) ),
    After is Left - Length,
    Before >= 0, Length >= 0, After >= 0.

'$occurrence'(Text, Sought, At, Before) :-
    From is At + 1,
    (   '$index'(Text, Sought, From, Next)
    ->  ( Before = At ; '$occurrence'(Text, Sought, Next, Before) )
    ;   Before = At
    ).
