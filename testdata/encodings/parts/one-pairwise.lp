% Of any two members, one is absent. Quadratic.
#include "groups.lp".
rivals(G,M,N) :- member(G,M), member(G,N), M < N.
settled(G,M,N) :- rivals(G,M,N), absent(G,M).
settled(G,M,N) :- rivals(G,M,N), absent(G,N).
unique(G) :- group(G), settled(G,M,N) : rivals(G,M,N).
