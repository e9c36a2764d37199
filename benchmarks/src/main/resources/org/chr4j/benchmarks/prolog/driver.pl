% Runs the list of goals in goals.pl on the rules in rules.pl, and writes to answer.txt, a line each,
% the list of times in milliseconds, the number of variables left in the goals, and the final store.
:- consult(rules).

measure(Runs) :-
    read_file_to_terms('goals.pl', [Goals], []),
    compile_calls(Goals),
    Earlier is Runs - 1,
    % Backtracking empties the store between runs.
    findall(Time, (between(1, Earlier, _), timed(Goals, Time)), Times),
    timed(Goals, Last),
    % A copy of a variable with its attributes would hold all the constraints that it leads to.
    findall(Bare, (find_chr_constraint(Constraint), copy_term_nat(Constraint, Bare)), Store),
    term_variables(Goals, Variables),
    length(Variables, Count),
    setup_call_cleanup(
        open('answer.txt', write, Out),
        forall(member(Line, [[Last|Times], Count|Store]), format(Out, '~k~n', [Line])),
        close(Out)).

% One compiled clause for each constraint, so that the timed loop makes no meta-call.
compile_calls(Goals) :-
    setof(Name/Arity, Goal^(member(Goal, Goals), functor(Goal, Name, Arity)), Constraints),
    forall(member(Name/Arity, Constraints),
           ( functor(Call, Name, Arity), assertz((call_constraint(Call) :- Call, !)) )),
    compile_predicates([call_constraint/1]).

timed(Goals, Milliseconds) :-
    garbage_collect,
    get_time(Start),
    call_constraints(Goals),
    get_time(End),
    Milliseconds is (End - Start) * 1000.

call_constraints([]).
call_constraints([Goal|Goals]) :- call_constraint(Goal), call_constraints(Goals).
