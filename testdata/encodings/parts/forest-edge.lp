% Directs the edges into a directed forest and leaves acyclicity to the solver. One graph has an answer set for each
% choice of roots. Tight; O(E).
#include "undirected.lp".
1 { directed(X,Y); directed(Y,X) } 1 :- edge(X,Y).
:- node(Y), 2 { directed(X,Y) }.
#edge (X,Y) : directed(X,Y).
order(X) :- node(X).
