% A connected forest is a tree. Non-tight; O(E).
joined(X) :- node(X), X <= Y : node(Y).
joined(Y) :- joined(X), edge(X,Y).
joined(X) :- joined(Y), edge(X,Y).
:- node(X), not joined(X).
