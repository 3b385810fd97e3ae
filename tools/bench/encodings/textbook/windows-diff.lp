% The times rule out every cycle that misses node 0.
1 { go(X,Y) : road(X,Y,_) } 1 :- road(X,_,_).
1 { go(X,Y) : road(X,Y,_) } 1 :- road(_,Y,_).
&diff { 0 - time(X) } <= -T :- opens(X,T).
&diff { time(X) - 0 } <= T :- closes(X,T).
&diff { time(X) - time(Y) } <= -L :- go(X,Y), road(X,Y,L), X != 0, Y != 0.
#minimize { L,X,Y : go(X,Y), road(X,Y,L) }.
#show go/2.
