% Water spreads through open gates, and the next gate must be beside the last one. Each step has positive loops.
cell(1..2*n,1..3).  beside((X,Y),(U,V)) :- cell(X,Y), cell(U,V), |X-U| + |Y-V| = 1.  last((1,1),0).  open((1,1),0).
#program step(t).
1 { last((X,Y),t) : cell(X,Y) } 1.
:- last(C,t), not last(D,t-1) : beside(C,D).
open(C,t) :- last(C,t).  open(C,t) :- open(C,t-1).
wet((1,1),t).  wet(D,t) :- wet(C,t), beside(C,D), open(D,t).
#program check(t).
#external query(t).  :- query(t), not wet((2*n,3),t).
#show last/2.
