% A way across a grid with walls.
cell(X,Y) :- X = 1..n, Y = 1..n, (X*7 + Y*13) \ 11 != 0.  cell(n,n).
direction(0,1; 1,0; 0,-1; -1,0).  at(1,1,0).
#program step(t).
1 { go(A,B,t) : direction(A,B) } 1.
at(X+A,Y+B,t) :- at(X,Y,t-1), go(A,B,t), cell(X+A,Y+B).
placed(t) :- at(X,Y,t).  :- not placed(t).
#program check(t).
#external query(t).  :- query(t), not at(n,n,t).
#show go/3.
