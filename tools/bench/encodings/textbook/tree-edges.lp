% Guess edges that reach every node.
{ link(X,Y) } :- road(X,Y,_), X < Y.
joined(X,Y) :- link(X,Y).
joined(Y,X) :- link(X,Y).
reached(0).
reached(Y) :- reached(X), joined(X,Y).
:- road(X,_,_), not reached(X).
:- road(X,_,_), 4 { joined(X,Y) }.
#minimize { L,X,Y : link(X,Y), road(X,Y,L) }.
#show link/2.
