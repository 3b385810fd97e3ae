% A node is cleared once at most one of its neighbours is not. Needs an at-most-one test. Non-tight; O(E).
#include "undirected.lp".
#include "ordered.lp".
group(around(X)) :- node(X).
member(around(X),Y) :- near(X,Y).
absent(around(X),Y) :- near(X,Y), not linked(X,Y).
absent(around(X),Y) :- near(X,Y), order(Y).
order(X) :- unique(around(X)).
