% Pay for each distance that some way to a centre reaches.
{ open(S) : road(S,S,_) } K :- centres(K).
1 { served(X,S) : road(X,S,_), open(S) } 1 :- road(X,X,_).
far(D) :- served(X,S), road(X,S,D), D > 0.
far(D-1) :- far(D), D > 1.
#minimize { 1,D : far(D) }.
#show served/2.
