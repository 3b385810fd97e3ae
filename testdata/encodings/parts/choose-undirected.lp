% Conditional generation for forests: either end may be the one that is known to be on no cycle.
#include "choose-from-leaves.lp".
{ edge(X,Y) } :- pair(X,Y), order(X).
