% Pay for each moment at which some machine is busy.
1 { on(J,M) : takes(J,M,_) } 1 :- takes(J,_,_).
machine(M) :- takes(_,M,_).
busy(S) :- horizon(H), S = 1..H+1, machine(M), #sum { T,J : on(J,M), takes(J,M,T) } >= S.
:- horizon(H), busy(H+1).
#minimize { 1,S : busy(S) }.
#show on/2.
