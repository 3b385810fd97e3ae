% No two roads share a start or an end, and all of them are reached.
{ use(X,Y) : road(X,Y,_) } 1 :- road(X,_,_).
:- road(_,Y,_), 2 { use(X,Y) }.
at(0).
at(Y) :- at(X), use(X,Y).
:- use(X,_), not at(X).
:- target(T), not at(T).
:- limit(L), #sum { T,X,Y : use(X,Y), road(X,Y,T) } > L.
#minimize { C,X,Y : use(X,Y), toll(X,Y,C) }.
#show use/2.
