% Guess a radius that no way to a centre exceeds.
{ open(S) : road(S,S,_) } K :- centres(K).
1 { served(X,S) : road(X,S,_), open(S) } 1 :- road(X,X,_).
1 { radius(D) : road(_,_,D) } 1.
:- radius(R), served(X,S), road(X,S,D), D > R.
#minimize { R : radius(R) }.
#show served/2.
