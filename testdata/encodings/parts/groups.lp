% What the at-most-one tests share. Given group(G) and member(G,M) as facts, each derives unique(G) once absent(G,M)
% holds for all members but at most one. They depend on absent/2 only positively, so they can be part of an induction.
#defined group/1.
#defined member/2.
#defined absent/2.
members(G,K) :- group(G), K = #count { M : member(G,M) }.
rank(G,M,I) :- member(G,M), I = #count { N : member(G,N), N <= M }.
gap(G,I) :- rank(G,M,I), absent(G,M).
unique(G) :- members(G,0).
