from clorm import FactBase, Predicate
from clorm.clingo import Control


class Guest(Predicate):
    number: int


class Seat(Predicate):
    guest: int
    table: int


control = Control(["0"], unifier=[Seat])
control.add("base", [], "1 { seat(G,1..2) } 1 :- guest(G). :- seat(G,T), seat(G+1,T).")
control.add_facts(FactBase(map(Guest, range(3))))
control.ground([("base", [])])
with control.solve(yield_=True) as models:
    print(sorted(sorted(map(str, model.facts(atoms=True).query(Seat).all())) for model in models))
