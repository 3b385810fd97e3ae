% No node has a path to itself. Non-tight; O(E V).
#include "ordered.lp".
path(X,Y) :- edge(X,Y).
path(X,Z) :- edge(X,Y), path(Y,Z).
order(X) :- node(X), not path(X,X).
