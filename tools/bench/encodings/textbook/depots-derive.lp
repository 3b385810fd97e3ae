% A depot is open if it serves someone.
1 { served(X,S) : road(X,S,_) } 1 :- need(X,_).
open(S) :- served(_,S).
:- room(S,Q), #sum { N,X : served(X,S), need(X,N) } > Q.
#minimize { D,X,S : served(X,S), road(X,S,D); R,S : open(S), rent(S,R) }.
#show served/2.
