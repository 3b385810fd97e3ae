% Open some depots, and serve each shop from one of them within its capacity.
depot(north,9,30). depot(south,11,25). depot(east,7,20).
shop(1,4). shop(2,5). shop(3,3). shop(4,6).

1 { serve(D,S) : depot(D,_,_) } 1 :- shop(S,_).
open(D) :- serve(D,_).
:- depot(D,Capacity,_), #sum { Need,S : serve(D,S), shop(S,Need) } > Capacity.

#minimize { Rent,D : open(D), depot(D,_,Rent) }.
#show open/1.
