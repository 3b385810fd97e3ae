% Each step of a job takes a machine for a time. step(JOB, POSITION, MACHINE, TIME)
step(chair,1,saw,3). step(chair,2,drill,2). step(chair,3,paint,2).
step(table,1,saw,2). step(table,2,paint,1). step(table,3,drill,4).
step(shelf,1,drill,4). step(shelf,2,paint,3).

% The variable (J,P) is when that step starts. It starts at 0 or later, and is over by the end.
&diff{ 0 - (J,P) } <= 0 :- step(J,P,_,_).
&diff{ (J,P) - end } <= -T :- step(J,P,_,T).

% Steps follow each other within a job, and in a chosen order on a machine.
before((J,P),(J,P+1)) :- step(J,P,_,_), step(J,P+1,_,_).
1 { before((J,P),(K,Q)); before((K,Q),(J,P)) } 1 :- step(J,P,M,_), step(K,Q,M,_), J < K.
&diff{ (J,P) - Next } <= -T :- before((J,P),Next), step(J,P,_,T).

#show.
