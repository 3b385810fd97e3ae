% Y and Z are possible neighbours of X. They are closed off if they do not keep X's neighbourhood from being a clique.
#include "undirected.lp".
corner(X,Y,Z) :- near(X,Y), near(X,Z), Y < Z.
closed(X,Y,Z) :- corner(X,Y,Z), not linked(X,Y).
closed(X,Y,Z) :- corner(X,Y,Z), not linked(X,Z).
closed(X,Y,Z) :- corner(X,Y,Z), linked(Y,Z).
