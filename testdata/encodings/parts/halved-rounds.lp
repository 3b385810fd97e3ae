% Forests and chordal graphs lose at least two nodes in each round but the last.
#include "ordered.lp".
round(1..(N+1)/2) :- nodes(N).
order(X) :- order(X,(N+1)/2), nodes(N).
