% A cycle through all nodes of link/2: an acyclic path edge/2 from node 1, and one arc that closes it.
arc(X,Y) :- link(X,Y).
arc(Y,X) :- link(X,Y).
pair(X,Y) :- arc(X,Y), Y != 1.
1 { last(X) : arc(X,1) } 1.
:- node(X), not 1 { edge(X,Y) : pair(X,Y); last(X) } 1.
:- node(Y), Y != 1, not 1 { edge(X,Y) : pair(X,Y) } 1.
#show last/1.
