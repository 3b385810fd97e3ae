"""Programs whose search lasts until it is stopped."""
ENDLESS = r"{p(1..600)}. :- p(X), p(Y), X < Y, (X*X*Y + 7*Y*Y + 31*X) \ 1009 < 60. #maximize{1,X : p(X)}."
# The ninth Mycielski graph has no colouring with eight colours, and no search refutes that in time.
HOPELESS = """e(2,0,1). n(2,2). n(K+1,2*N+1) :- n(K,N), K < 9. e(K+1,X,Y) :- e(K,X,Y), K < 9.
              e(K+1,X,N+Y) :- e(K,X,Y), n(K,N), K < 9. e(K+1,Y,N+X) :- e(K,X,Y), n(K,N), K < 9.
              e(K+1,N..2*N-1,2*N) :- n(K,N), K < 9.
              1 { c(X,1..8) } 1 :- n(9,N), X = 0..N-1. :- e(9,X,Y), c(X,C), c(Y,C)."""
