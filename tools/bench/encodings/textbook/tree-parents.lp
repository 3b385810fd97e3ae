% Each node but the root has one parent.
1 { parent(X,Y) : road(X,Y,_) } 1 :- road(_,Y,_), Y != 0.
reached(0).
reached(Y) :- reached(X), parent(X,Y).
:- road(X,_,_), not reached(X).
:- road(X,_,_), 4 { parent(X,Y); parent(Y,X) }.
#minimize { L,X,Y : parent(X,Y), road(X,Y,L) }.
#show parent/2.
