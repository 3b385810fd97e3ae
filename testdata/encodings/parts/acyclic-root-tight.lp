% The root test in rounds, at most one for each node. Tight; O(E V).
#include "ordered.lp".
round(1..N) :- nodes(N).
harmless(X,Y,R) :- pair(X,Y), round(R), not edge(X,Y).
harmless(X,Y,R) :- pair(X,Y), round(R), order(X,R-1).
order(Y,R) :- node(Y), round(R), harmless(X,Y,R) : pair(X,Y).
order(X) :- order(X,N), nodes(N).
