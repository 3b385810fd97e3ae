% Leaves acyclicity to the solver. Tight; O(E).
#edge (X,Y) : edge(X,Y).
order(X) :- node(X).
