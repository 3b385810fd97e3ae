% The largest of the loads.
1 { on(J,M) : takes(J,M,_) } 1 :- takes(J,_,_).
machine(M) :- takes(_,M,_).
load(M,L) :- machine(M), L = #sum { T,J : on(J,M), takes(J,M,T) }.
end(E) :- E = #max { L : load(_,L) }.
#minimize { E : end(E) }.
#show on/2.
