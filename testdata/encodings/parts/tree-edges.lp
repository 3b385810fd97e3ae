% A forest with one edge fewer than nodes is a tree. Tight; O(E).
:- nodes(N), #count { X,Y : edge(X,Y) } < N-1.
