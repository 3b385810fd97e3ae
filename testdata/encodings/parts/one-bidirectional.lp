% Walks in from both ends over absent members, until the two walks meet. Linear.
#include "groups.lp".
from_left(G,1) :- group(G).
from_left(G,I+1) :- from_left(G,I), gap(G,I).
from_right(G,K) :- members(G,K).
from_right(G,I-1) :- from_right(G,I), gap(G,I).
unique(G) :- from_left(G,I), from_right(G,I).
