% The longest of the ways to a centre.
{ open(S) : road(S,S,_) } K :- centres(K).
1 { served(X,S) : road(X,S,_), open(S) } 1 :- road(X,X,_).
radius(R) :- R = #max { D : served(X,S), road(X,S,D); 0 }.
#minimize { R : radius(R) }.
#show served/2.
