{ rain; hose }.
wet :- rain.
wet :- hose.
wet :- slippery.
slippery :- wet, not hose.
:- not wet.
#minimize{ 2 : rain; 1 : hose }.
