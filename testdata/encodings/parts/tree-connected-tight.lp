% Connectedness by distance from the least node. Tight; O(E V).
distance(1..N) :- nodes(N).
joined(X,0) :- node(X), X <= Y : node(Y).
joined(X,D) :- joined(X,D-1), distance(D).
joined(Y,D) :- joined(X,D-1), distance(D), edge(X,Y).
joined(X,D) :- joined(Y,D-1), distance(D), edge(X,Y).
:- node(X), nodes(N), not joined(X,N).
