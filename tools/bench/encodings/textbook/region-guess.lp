% Guess the nodes, which must all be linked to node 0.
{ take(X) } :- worth(X,_).
linked(0).
linked(Y) :- linked(X), road(X,Y,_), take(Y).
:- take(X), not linked(X).
#maximize { W,X : take(X), worth(X,W) }.
#show take/1.
