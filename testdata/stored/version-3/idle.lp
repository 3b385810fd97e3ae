\ lp2x version 3 lp
\ lp2x variables 3
\ lp2x range -21 30
\ lp2x range -30 30
\ lp2x at-most 1 0
\ lp2x scaled 0 1 1 -1
\ lp2x at-most 1 -9
\ lp2x scaled 0 -1
\ lp2x at-most 2 -4
\ lp2x scaled 0 -1
\ lp2x value 0 end
\ lp2x scaled 0 1
\ lp2x when 1 2
\ lp2x value 0 idle
\ lp2x scaled 1 1
\ lp2x when 1
\ lp2x cost 0 -21
\ lp2x scaled 0 1
\ lp2x floor -21
Minimize
 cost: + 0 x3 + n0
Subject To
 + x1 + x2 >= 1
 - x1 - x2 >= -1
 + x3 >= 1
 - n0 + n1 - 60 x1 >= -60
 + n0 - 30 x1 >= -21
 + n0 - 25 x2 >= -21
Bounds
 -21 <= n0 <= 30
 -30 <= n1 <= 30
Binary
 x1
 x2
 x3
General
 n0
 n1
End
