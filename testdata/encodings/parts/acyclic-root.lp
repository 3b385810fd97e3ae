% A node is cleared once all its predecessors are. Non-tight; O(E).
#include "ordered.lp".
harmless(X,Y) :- pair(X,Y), not edge(X,Y).
harmless(X,Y) :- pair(X,Y), order(X).
order(Y) :- node(Y), harmless(X,Y) : pair(X,Y).
