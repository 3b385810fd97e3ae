% A directed forest with at most one root is a tree. Needs an at-most-one test. Tight; O(E).
group(roots).
member(roots,X) :- node(X).
absent(roots,Y) :- edge(_,Y).
:- not unique(roots).
