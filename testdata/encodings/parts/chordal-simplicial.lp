% A node is cleared once its remaining neighbours form a clique. Non-tight; O(E V).
#include "corners.lp".
#include "ordered.lp".
closed(X,Y,Z) :- corner(X,Y,Z), order(Y).
closed(X,Y,Z) :- corner(X,Y,Z), order(Z).
order(X) :- node(X), closed(X,Y,Z) : corner(X,Y,Z).
