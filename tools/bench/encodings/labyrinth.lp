% Each step pushes one row or column around by a field. Then the player walks through facing openings, and must reach
% the treasure, which moves with its field.
step(1..horizon).
line(0..size-1).
field(X,Y) :- line(X), line(Y).
way(0,1; 1,0; 0,-1; -1,0).

1 { push(L,DX,DY,T) : line(L), way(DX,DY) } 1 :- step(T).
slides(X,Y,DX,0,T) :- push(Y,DX,0,T), line(X).
slides(X,Y,0,DY,T) :- push(X,0,DY,T), line(Y).
moves(X,Y,(X+DX+size)\size,(Y+DY+size)\size,T) :- slides(X,Y,DX,DY,T).
moves(X,Y,X,Y,T) :- field(X,Y), step(T), not slides(X,Y,_,_,T).

open(X,Y,DX,DY,0) :- opening(X,Y,DX,DY).
open(U,V,DX,DY,T) :- open(X,Y,DX,DY,T-1), moves(X,Y,U,V,T).
goal(X,Y,0) :- treasure(X,Y).
goal(U,V,T) :- goal(X,Y,T-1), moves(X,Y,U,V,T).
reach(X,Y,0) :- start(X,Y).
reach(U,V,T) :- reach(X,Y,T-1), moves(X,Y,U,V,T).
reach(X+DX,Y+DY,T) :- reach(X,Y,T), step(T), open(X,Y,DX,DY,T), open(X+DX,Y+DY,-DX,-DY,T).

found :- goal(X,Y,T), reach(X,Y,T).
:- not found.
#show push/4.
