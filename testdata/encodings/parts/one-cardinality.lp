% One cardinality constraint for each group. Linear.
#include "groups.lp".
unique(G) :- members(G,K), K-1 <= #count { M : absent(G,M), member(G,M) }.
