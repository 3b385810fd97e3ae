% Example 3.7 of "Answer Set Programming modulo Acyclicity" (Bomanson et al.). It has five answer sets.
p :- q.
p :- s, t.
q :- p.
{ q } :- y.
s :- p.
{ s } :- y.
t :- p.
{ t } :- y.
x :- not y.
y :- not x.
