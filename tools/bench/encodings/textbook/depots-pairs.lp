% Guess everything, and forbid each pair of depots for one customer.
{ open(S) } :- room(S,_).
{ served(X,S) } :- road(X,S,_), open(S).
:- served(X,S), served(X,T), S < T.
:- need(X,_), not served(X,_).
:- room(S,Q), #sum { N,X : served(X,S), need(X,N) } > Q.
#minimize { D,X,S : served(X,S), road(X,S,D); R,S : open(S), rent(S,R) }.
#show served/2.
