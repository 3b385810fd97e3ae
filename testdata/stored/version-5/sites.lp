\ lp2x version 5 lp
\ lp2x variables 10
\ lp2x show 4 serve(1,1)
\ lp2x show 5 serve(1,2)
\ lp2x show 6 serve(1,3)
\ lp2x show 7 serve(2,1)
\ lp2x show 8 serve(2,2)
\ lp2x show 9 serve(2,3)
\ lp2x cost 0 0
\ lp2x weights 1 5 2 5 3 5 4 1 5 2 6 3
\ lp2x weights 7 2 8 4 9 6
Minimize
 cost: + 5 x1 + 5 x2 + 5 x3 + x4 + 2 x5
 + 3 x6 + 2 x7 + 4 x8 + 6 x9 + 0 x10
Subject To
 + x1 - x4 >= 0
 + x2 - x5 >= 0
 + x3 - x6 >= 0
 + x1 - x7 >= 0
 + x2 - x8 >= 0
 + x3 - x9 >= 0
 + x10 >= 1
 - x4 - x5 - x6 = -1
 - x7 - x8 - x9 = -1
Bounds
 0 <= x4 <= 1
 0 <= x5 <= 1
 0 <= x6 <= 1
 0 <= x7 <= 1
 0 <= x8 <= 1
 0 <= x9 <= 1
Binary
 x1
 x2
 x3
 x10
End
