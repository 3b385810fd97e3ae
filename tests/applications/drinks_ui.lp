elem(w,window,root).
elem(button(D),button,w) :- _any(order(D)).
