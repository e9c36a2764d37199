% Declarations, flags, clocks and chance.

set_prolog_flag(Flag, Value) :-
    '$must_be'(atom, Flag), '$must_be'(nonvar, Value), '$set'(prolog(Flag), [Value]).

current_prolog_flag(Flag, Value) :-
    ( atom(Flag), '$setting'(prolog(Flag), [], [Set]) -> Value = Set ; '$fixed_flag'(Flag, Value) ).

'$fixed_flag'(bounded, false).
'$fixed_flag'(max_integer, 9223372036854775807).
'$fixed_flag'(min_integer, -9223372036854775808).

dynamic(Indicators) :-
    '$must_be'(nonvar, Indicators),
    (   Indicators == [] -> true
    ;   ( Indicators = [First|Rest] ; Indicators = (First, Rest) ) -> dynamic(First), dynamic(Rest)
    ;   Indicators = _:Bare -> dynamic(Bare)
    ;   Indicators = Name/Arity -> functor(Head, Name, Arity), '$dynamic'(Head)
    ;   '$error'(type_error(predicate_indicator, Indicators))
    ).

op(Priority, Type, Names) :-
    ( is_list(Names) -> List = Names ; List = [Names] ),
    \+ ( member(Name, List), '$must_be'(atom, Name), '$op'(Priority, Type, Name), fail ).

nb_current(Name, Value) :-
    '$must_be'(atom, Name),
    catch(nb_getval(Name, Value), error(existence_error(variable, _), _), fail).

flag(Key, Old, New) :-
    functor(Key, Name, Arity), '$setting'(flag(Name, Arity), 0, Old),
    ( atom(New) -> Value = New ; Value is New ), '$set'(flag(Name, Arity), Value).

gensym(Base, Atom) :-
    '$must_be'(atomic, Base), '$setting'(gensym(Base), 0, Old), New is Old + 1,
    '$set'(gensym(Base), New),
    atom_concat(Base, New, Atom).

reset_gensym(Base) :- '$set'(gensym(Base), 0).

statistics(Key, Value) :-
    '$must_be'(atom, Key), '$sample'(cputime, Seconds),
    (   memberchk(Key, [cputime, process_cputime]) -> Value = Seconds
    ;   memberchk(Key, [runtime, walltime, system_time])
    ->  Now is truncate(Seconds * 1000), '$lap'(Key, Now, Value)
    ;   Key == inferences -> Value = 0
    ;   Key == real_time -> '$sample'(realtime, Now), '$lap'(Key, Now, Value)
    ;   '$error'(domain_error(statistics_key, Key))
    ).

'$lap'(Key, Now, Value) :-
    '$setting'(lap(Key), 0, Last), '$set'(lap(Key), Now), Since is Now - Last, Value = [Now, Since].

get_time(Seconds) :-
    '$sample'(cputime, Elapsed), '$sample'(realtime - Elapsed, Guess),
    '$setting'(start, Guess, Start), '$set'(start, Start), Seconds is Start + Elapsed.

time(Goal) :-
    '$sample'(cputime, Start),
    ( call(Goal) *-> '$report_time'(Start) ; '$report_time'(Start), fail ).

'$report_time'(Start) :-
    '$sample'(cputime - Start, Seconds), '$format'(user_error, '~N% ~3f seconds~n', [Seconds]).

random(X) :- '$sample'(random_float, X).

random(Low, High, X) :-
    (   integer(Low), integer(High)
    ->  Low < High, '$sample'(Low + random(High - Low), X)
    ;   '$must_be'(number, Low), '$must_be'(number, High),
        '$sample'(Low + (High - Low) * random_float, X)
    ).

random_between(Low, High, X) :-
    '$must_be'(integer, Low), '$must_be'(integer, High), Above is High + 1, random(Low, Above, X).

random_member(X, List) :-
    '$must_be'(list, List), length(List, Length), random(0, Length, Index), nth0(Index, List, X).

random_select(X, List, Rest) :-
    ( is_list(List) -> length(List, Length) ; '$must_be'(list, Rest), length([X|Rest], Length) ),
    random(0, Length, Index), nth0(Index, List, X, Rest).

random_permutation(List, Permuted) :-
    '$must_be'(list, List), '$random_keys'(List, Pairs), keysort(Pairs, Sorted),
    pairs_values(Sorted, Permuted).

'$random_keys'([], []).
'$random_keys'([X|Xs], [Key-X|Pairs]) :- random(Key), '$random_keys'(Xs, Pairs).

% SWI-Prolog's debugger and memory manager have no counterparts to steer.
chr_trace.
chr_notrace.
chr_leash(_).
notrace.
nodebug.
debug(_, _, _).
garbage_collect.
style_check(_).
