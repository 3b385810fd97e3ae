% Guess the places, and make a tour of them.
visit(0).
{ visit(X) } :- prize(X,_).
1 { go(X,Y) : road(X,Y,_), visit(Y) } 1 :- visit(X).
1 { go(X,Y) : road(X,Y,_), visit(X) } 1 :- visit(Y).
reached(Y) :- go(0,Y).
reached(Y) :- reached(X), go(X,Y).
:- visit(X), not reached(X).
:- limit(L), #sum { D,X,Y : go(X,Y), road(X,Y,D) } > L.
#maximize { P,X : visit(X), prize(X,P) }.
#show go/2.
