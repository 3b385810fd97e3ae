% Guess a deadline that every machine meets.
1 { on(J,M) : takes(J,M,_) } 1 :- takes(J,_,_).
machine(M) :- takes(_,M,_).
1 { end(1..H) } 1 :- horizon(H).
:- end(E), machine(M), #sum { T,J : on(J,M), takes(J,M,T) } > E.
#minimize { E : end(E) }.
#show on/2.
