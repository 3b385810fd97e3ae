% A node is cleared once all its successors are. Non-tight; O(E).
#include "ordered.lp".
harmless(X,Y) :- pair(X,Y), not edge(X,Y).
harmless(X,Y) :- pair(X,Y), order(Y).
order(X) :- node(X), harmless(X,Y) : pair(X,Y).
