% Each pair is given once, in either direction. These predicates see it from both ends.
near(X,Y) :- pair(X,Y), X != Y.
near(Y,X) :- pair(X,Y), X != Y.
linked(X,Y) :- edge(X,Y), near(X,Y).
linked(Y,X) :- edge(X,Y), near(X,Y).
:- edge(X,X).
