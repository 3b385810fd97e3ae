% ore(NAME, SHARE OF COPPER, PRICE FOR A TONNE, FEE FOR A DELIVERY)
ore(poor,"0.12",30,0). ore(fair,"0.25",55,40). ore(rich,"0.61",140,25).

% The variable tonnes(O) is how much of that ore goes in. An order is for at least 2 tonnes.
{ order(O) } :- ore(O,_,_,_).
&dom{ 2..10 } = tonnes(O) :- order(O).
&sum{ tonnes(O) } = 0 :- ore(O,_,_,_), not order(O).

% Ten tonnes, with three tonnes of copper, as cheaply as can be.
&sum{ tonnes(O) : ore(O,_,_,_) } = 10.
&sum{ Share * tonnes(O) : ore(O,Share,_,_) } >= 3.
&minimize{ Price * tonnes(O) : ore(O,_,Price,_); Fee,O : ore(O,_,_,Fee), order(O) }.

#show order/1.
