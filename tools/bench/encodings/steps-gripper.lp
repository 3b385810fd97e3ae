% A robot carries balls along a corridor, one at a time and in their order.
ball(1..n).  room(0..5).  robot(0,0).  in(B,0,0) :- ball(B).
#program step(t).
{ walk(-1,t); walk(1,t); pick(B,t) : ball(B); drop(t) } = 1.
robot(R+D,t) :- robot(R,t-1), walk(D,t), room(R+D).  robot(R,t) :- robot(R,t-1), not walk(_,t).
:- not 1 { robot(R,t) : room(R) } 1.
:- pick(B,t), robot(R,t), not in(B,R,t-1).  :- pick(_,t), holds(_,t-1).  :- pick(B,t), B > 1, not in(B-1,5,t-1).
holds(B,t) :- pick(B,t).  holds(B,t) :- holds(B,t-1), not drop(t).
in(B,R,t) :- holds(B,t-1), drop(t), robot(R,t).  in(B,R,t) :- in(B,R,t-1), not pick(B,t).
#program check(t).
#external query(t).  :- query(t), ball(B), not in(B,5,t).
#show pick/2.
