% Each variable takes one of its candidate parent sets, at the least total penalty, and the parents form a DAG.
node(X) :- candidate(X,_,_).
pair(P,X) :- has_parent(X,_,P).
1 { chosen(X,S) : candidate(X,S,_) } 1 :- node(X).
edge(P,X) :- chosen(X,S), has_parent(X,S,P).
#minimize { W,X : chosen(X,S), candidate(X,S,W) }.
