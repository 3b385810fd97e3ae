% Conditional generation: an edge may only enter a node that is known to be on no cycle.
#include "graph.lp".
{ edge(X,Y) } :- pair(X,Y), order(Y).
