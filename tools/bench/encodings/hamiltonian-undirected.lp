% A cycle through all nodes of link/2: without node 1 it is a forest edge/2, whose two ends are joined to node 1.
node(Y) :- link(_,Y).
pair(X,Y) :- link(X,Y), X != 1.
2 { end(Y) : link(1,Y) } 2.
:- node(X), not 2 { edge(X,Y) : pair(X,Y); edge(Y,X) : pair(Y,X); end(X) } 2.
#show end/1.
