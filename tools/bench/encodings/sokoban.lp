% Each step pushes at most one box by one cell, from a cell that the player can walk to.
step(1..horizon).
way(0,1; 1,0; 0,-1; -1,0).
lane(X,Y,DX,DY) :- floor(X,Y), way(DX,DY), floor(X-DX,Y-DY), floor(X+DX,Y+DY).

{ push(X,Y,DX,DY,T) : lane(X,Y,DX,DY) } 1 :- step(T).
:- push(X,Y,_,_,T), not box(X,Y,T-1).
:- push(X,Y,DX,DY,T), box(X+DX,Y+DY,T-1).
:- push(X,Y,DX,DY,T), not reach(X-DX,Y-DY,T-1).

box(X,Y,0) :- box(X,Y).
box(X+DX,Y+DY,T) :- push(X,Y,DX,DY,T).
box(X,Y,T) :- box(X,Y,T-1), step(T), not push(X,Y,_,_,T).

reach(X,Y,0) :- player(X,Y).
reach(X,Y,T) :- push(X,Y,_,_,T).
reach(X,Y,T) :- reach(X,Y,T-1), step(T), not push(_,_,_,_,T).
reach(X+DX,Y+DY,T) :- reach(X,Y,T), way(DX,DY), floor(X+DX,Y+DY), not box(X+DX,Y+DY,T).

:- target(X,Y), not box(X,Y,horizon).
#show push/5.
