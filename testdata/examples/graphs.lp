% Any acyclic set of the arcs of a graph, for comparing the sizes of encodings. Choose the graph with -c.
#const shape = grid.
#const rows = 5.
#const n = 100.
arc(X,(X+1)\n) :- shape = ring, X = 0..n-1.
arc(X,Y) :- shape = complete, X = 1..n, Y = 1..n, X != Y.
arc(X,(X*(7;13;29;101)+1)\n) :- shape = expander, X = 0..n-1.
arc((X,Y),(U,V)) :- shape = grid, X = 1..rows, Y = 1..n, U = 1..rows, V = Y-1..Y+1, 1 <= V, V <= n, |X-U| + |Y-V| = 1.

{ on(X,Y) } :- arc(X,Y).
#edge (X,Y) : on(X,Y).
#show on/2.
