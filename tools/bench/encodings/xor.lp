% Constraint C fixes the parity of the edges xor_term(C,I,X,Y), for I from 1.
parity(C,0,0) :- xor_parity(C,_).
parity(C,I,1-P) :- parity(C,I-1,P), xor_term(C,I,X,Y), edge(X,Y).
parity(C,I,P) :- parity(C,I-1,P), xor_term(C,I,X,Y), not edge(X,Y).
:- xor_parity(C,P), xor_term(C,I,_,_), not xor_term(C,I+1,_,_), not parity(C,I,P).
