% The chordality test in rounds. Tight; O(E V V).
#include "corners.lp".
#include "halved-rounds.lp".
closed(X,Y,Z,R) :- closed(X,Y,Z), round(R).
closed(X,Y,Z,R) :- corner(X,Y,Z), round(R), order(Y,R-1).
closed(X,Y,Z,R) :- corner(X,Y,Z), round(R), order(Z,R-1).
order(X,R) :- node(X), round(R), closed(X,Y,Z,R) : corner(X,Y,Z).
