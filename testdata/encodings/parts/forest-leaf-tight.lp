% The undirected leaf test in rounds. Needs an at-most-one test. Tight; O(E V).
#include "undirected.lp".
#include "halved-rounds.lp".
group(around(X,R)) :- node(X), round(R).
member(around(X,R),Y) :- near(X,Y), round(R).
absent(around(X,R),Y) :- near(X,Y), round(R), not linked(X,Y).
absent(around(X,R),Y) :- near(X,Y), round(R), order(Y,R-1).
order(X,R) :- unique(around(X,R)).
