% The input: node/1, and pair/2 for the candidate edges. The result is edge/2. Every choose part includes this.
#defined node/1.
#defined pair/2.
node(X) :- pair(X,_).
node(Y) :- pair(_,Y).
nodes(N) :- N = #count { X : node(X) }.

#show edge/2.
