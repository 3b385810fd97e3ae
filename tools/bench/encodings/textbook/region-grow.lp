% A node may be taken once a neighbour is.
take(0).
{ take(Y) } :- take(X), road(X,Y,_).
#maximize { W,X : take(X), worth(X,W) }.
#show take/1.
