room(sat,hall; smt,hall; asp,hall; lp,lab; mip,lab).
{ talk(T) } :- room(T,_).
1 { at(T,am); at(T,pm) } 1 :- talk(T).
:- at(T,H), at(U,H), room(T,R), room(U,R), T < U.
