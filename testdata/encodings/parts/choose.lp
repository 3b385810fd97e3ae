% Any candidate may be an edge.
#include "graph.lp".
{ edge(X,Y) } :- pair(X,Y).
