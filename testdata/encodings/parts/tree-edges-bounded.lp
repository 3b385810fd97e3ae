% Edge counting, with the upper bound that any forest meets spelled out.
#include "tree-edges.lp".
:- nodes(N), N > 0, #count { X,Y : edge(X,Y) } >= N.
