:- module(weights, [weight/2]).

weight(Fruit, Grams) :- unit(Fruit, Units), unit(Each), Grams is Units * Each.

unit(apple, 3).
unit(plum, 1).
unit(50).
