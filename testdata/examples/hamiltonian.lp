% The shortest round trips over road(From,To,Length) that visit every city once.
city(X) :- road(X,_,_).
city(Y) :- road(_,Y,_).

1 { go(X,Y) : road(X,Y,_) } 1 :- city(X).
1 { go(X,Y) : road(X,Y,_) } 1 :- city(Y).

% This positive loop is what a translation has to take care of.
visited(Y) :- start(X), go(X,Y).
visited(Y) :- visited(X), go(X,Y).
:- city(X), not visited(X).

#minimize { L,X,Y : go(X,Y), road(X,Y,L) }.
#show go/2.
