% The leaf test in rounds, at most one for each node. Tight; O(E V).
#include "ordered.lp".
round(1..N) :- nodes(N).
harmless(X,Y,R) :- pair(X,Y), round(R), not edge(X,Y).
harmless(X,Y,R) :- pair(X,Y), round(R), order(Y,R-1).
order(X,R) :- node(X), round(R), harmless(X,Y,R) : pair(X,Y).
order(X) :- order(X,N), nodes(N).
