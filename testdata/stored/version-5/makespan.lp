\ lp2x version 5 lp
\ lp2x variables 9
\ lp2x show 0 on(1,1)
\ lp2x show 1 on(2,1)
\ lp2x show 2 on(3,1)
\ lp2x show 3 on(4,1)
\ lp2x show -1 on(2,2)
\ lp2x show -2 on(3,2)
\ lp2x show -3 on(4,2)
\ lp2x cost 0 0
\ lp2x weights 4 1 5 2 6 4 7 8 8 16
Minimize
 cost: + z4_5 + 0 x9
Subject To
 + x9 >= 1
 + z4_5 - 4 x1 - 5 x2 - 6 x3 >= 3
 + z4_5 + 4 x1 + 5 x2 + 6 x3 >= 15
Bounds
 0 <= z4_5 <= 31
Binary
 x1
 x2
 x3
 x9
General
 z4_5
End
