% A lift goes up or waits. The horizon grows until it can be on the third floor.
#include <incmode>.
floor(0,0).
#program step(t).
{ up(t) }.
floor(F+1,t) :- floor(F,t-1), up(t).
floor(F,t) :- floor(F,t-1), not up(t).
#program check(t).
:- query(t), not floor(3,t).
#defined up/1.
#show up/1.
