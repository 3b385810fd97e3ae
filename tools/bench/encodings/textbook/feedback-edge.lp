% The directive #edge forbids cycles.
{ keep(X,Y) } :- arc(X,Y,_).
#edge (X,Y) : keep(X,Y).
#minimize { W,X,Y : arc(X,Y,W), not keep(X,Y) }.
#show keep/2.
