% Choose the fewest links that connect all sites: however the sites are split in two, a chosen link must cross.
site(1..4).
link(1,2; 2,3; 3,4; 4,1; 1,3).

{ use(X,Y) } :- link(X,Y).
#minimize { 1,X,Y : use(X,Y) }.

% Guess a split, and derive "fine" if it is no counterexample.
side(X,left) | side(X,right) :- site(X).
fine :- use(X,Y), side(X,A), side(Y,B), A != B.
fine :- A = (left;right), side(X,A) : site(X).

% Saturate: an answer set with "fine" is minimal only if every split derives it.
side(X,(left;right)) :- fine, site(X).
:- not fine.

#show use/2.
