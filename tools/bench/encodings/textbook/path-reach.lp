% Any roads that lead to the target.
{ use(X,Y) } :- road(X,Y,_).
at(0).
at(Y) :- at(X), use(X,Y).
:- target(T), not at(T).
:- limit(L), #sum { T,X,Y : use(X,Y), road(X,Y,T) } > L.
#minimize { C,X,Y : use(X,Y), toll(X,Y,C) }.
#show use/2.
