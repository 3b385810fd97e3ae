% No node leads to itself.
{ keep(X,Y) } :- arc(X,Y,_).
leads(X,Y) :- keep(X,Y).
leads(X,Z) :- leads(X,Y), keep(Y,Z).
:- leads(X,X).
#minimize { W,X,Y : arc(X,Y,W), not keep(X,Y) }.
#show keep/2.
