% The towers of Hanoi. Disk 1 is the smallest.
disk(1..n).  peg(a; b; c).  on(D,a,0) :- disk(D).
#program step(t).
1 { move(D,P,t) : disk(D), peg(P) } 1.
moved(D,t) :- move(D,_,t).
covered(D+1,P,t) :- on(D,P,t-1), disk(D+1).  covered(D+1,P,t) :- covered(D,P,t), disk(D+1).
:- move(D,P,t), covered(D,P,t).  :- moved(D,t), on(D,P,t-1), covered(D,P,t).  :- move(D,P,t), on(D,P,t-1).
on(D,P,t) :- move(D,P,t).  on(D,P,t) :- on(D,P,t-1), not moved(D,t).
:- disk(D), not 1 { on(D,P,t) : peg(P) } 1.
#program check(t).
#external query(t).  :- query(t), disk(D), not on(D,c,t).
#show move/3.
