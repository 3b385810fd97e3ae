% Go on from each place that is reached.
reached(0).
1 { go(X,Y) : road(X,Y,_) } 1 :- reached(X).
reached(Y) :- go(_,Y).
:- road(_,Y,_), 2 { go(X,Y) }.
:- limit(L), #sum { D,X,Y : go(X,Y), road(X,Y,D) } > L.
#maximize { P,X : reached(X), prize(X,P) }.
#show go/2.
