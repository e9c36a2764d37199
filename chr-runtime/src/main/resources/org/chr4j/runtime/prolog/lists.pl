% Lists.

member(X, [First|Rest]) :- '$member'(Rest, X, First).

% Looking one element ahead leaves no choice point at the last.
'$member'(_, X, X).
'$member'([Next|Rest], X, _) :- '$member'(Rest, X, Next).

append([], List, List).
append([X|Front], Back, [X|List]) :- append(Front, Back, List).

select(X, [X|Rest], Rest).
select(X, [Other|List], [Other|Rest]) :- select(X, List, Rest).
