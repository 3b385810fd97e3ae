% A binary tree, laid out as a heap with the members as its leaves: subtree(G,T,C) says that at most C members below T
% are present. Linear.
#include "groups.lp".
subtree(G,K+I-1,0) :- members(G,K), gap(G,I).
subtree(G,K+I-1,1) :- members(G,K), rank(G,_,I).
subtree(G,T,C+D) :- members(G,K), T = 1..K-1, subtree(G,2*T,C), subtree(G,2*T+1,D), C+D <= 1.
unique(G) :- subtree(G,1,1).
