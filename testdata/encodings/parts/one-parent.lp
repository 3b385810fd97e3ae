% At most one edge enters each node, which makes a DAG a directed forest. Needs an at-most-one test.
group(parents(Y)) :- node(Y).
member(parents(Y),X) :- pair(X,Y).
absent(parents(Y),X) :- pair(X,Y), not edge(X,Y).
:- node(Y), not unique(parents(Y)).
