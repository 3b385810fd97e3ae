\ lp2x version 2 lp
\ lp2x variables 13
\ lp2x show 1 go(a,b)
\ lp2x show 3 go(b,a)
\ lp2x show 4 go(b,c)
\ lp2x show 0 go(c,d)
\ lp2x show 0 go(d,e)
\ lp2x show 5 go(e,c)
\ lp2x show -3 go(e,a)
\ lp2x show 2 go(a,c)
\ lp2x show 6 go(e,b)
\ lp2x cost 0 5
\ lp2x weights 1 2 2 3 -3 5 4 4 5 1 6 2
Minimize
 cost: + 2 x1 + 3 x2 - 5 x3 + 4 x4 + x5
 + 2 x6 + 10 x13
Subject To
 + x1 + x2 >= 1
 - x1 - x2 >= -1
 + x3 + x4 >= 1
 - x3 - x4 >= -1
 + x1 + x6 >= 1
 - x1 - x6 >= -1
 + x1 - x7 >= 0
 + x6 - x8 >= 0
 + x4 - x9 >= 0
 + x2 - x10 >= 0
 + x1 + x7 + x8 >= 1
 + x2 + x9 + x10 >= 1
 - x10 + x11 >= 0
 + x3 + x12 >= 1
 - x3 - x7 >= -1
 - x8 - x9 >= -1
 - x11 - x12 >= -1
 - x3 - x8 + x12 >= -1
 - x7 - x9 + x11 >= -1
 + x13 >= 1
 + x3 - x5 - x6 = 0
 - x2 - x4 - x5 = -1
Binary
 x1
 x2
 x3
 x4
 x5
 x6
 x7
 x8
 x9
 x10
 x11
 x12
 x13
End
