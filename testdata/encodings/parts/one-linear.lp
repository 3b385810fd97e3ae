% A sequential counter: prefix(G,I,C) says that at most C of the first I members are present. Linear.
#include "groups.lp".
prefix(G,0,0..1) :- group(G).
prefix(G,I,C) :- prefix(G,I-1,C), gap(G,I).
prefix(G,I,1) :- prefix(G,I-1,0), rank(G,_,I).
unique(G) :- prefix(G,K,1), members(G,K).
