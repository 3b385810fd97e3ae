#program initial.
cold.
#program dynamic.
{ heat }.
hot :- 'heat.
cold :- 'cold, not hot.
#program final.
:- not hot.
