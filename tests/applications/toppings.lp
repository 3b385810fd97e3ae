1 { topping(olive; onion; basil) }.
:- topping(olive), topping(onion).
#preference(most,superset) { topping(T) }.
#optimize(most).
