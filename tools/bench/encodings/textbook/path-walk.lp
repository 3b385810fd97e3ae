% Leave each place that is reached, until it is the target.
at(0).
1 { use(X,Y) : road(X,Y,_) } 1 :- at(X), not target(X).
at(Y) :- use(_,Y).
:- target(T), not at(T).
:- limit(L), #sum { T,X,Y : use(X,Y), road(X,Y,T) } > L.
#minimize { C,X,Y : use(X,Y), toll(X,Y,C) }.
#show use/2.
