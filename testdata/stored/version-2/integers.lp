\ lp2x version 2 lp
\ lp2x variables 1
\ lp2x show 0 a
\ lp2x range -2 -2
\ lp2x range 3 3
\ lp2x assignment
\ lp2x value 0 x
\ lp2x scaled 0 1
\ lp2x value 0 y
\ lp2x scaled 1 1
Minimize
 cost: + 0 x1 + 0 n0 + 0 n1
Subject To
 + x1 >= 1
Bounds
 -2 <= n0 <= -2
 3 <= n1 <= 3
Binary
 x1
General
 n0
 n1
End
