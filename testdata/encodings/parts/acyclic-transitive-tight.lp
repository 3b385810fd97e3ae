% Guesses a relation that covers all paths, so one graph has many answer sets. Tight; O(E V).
#include "ordered.lp".
{ path(X,Y) } :- node(X), node(Y).
:- edge(X,Y), not path(X,Y).
:- edge(X,Y), path(Y,Z), not path(X,Z).
order(X) :- node(X), not path(X,X).
