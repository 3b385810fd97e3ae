\ lp2x version 2 lp
\ lp2x variables 21
\ lp2x show 1 p(1)
\ lp2x show 2 p(2)
\ lp2x show 3 p(3)
\ lp2x show 4 p(4)
\ lp2x show 5 p(5)
\ lp2x show 6 p(6)
\ lp2x show 7 p(7)
\ lp2x show 8 p(8)
\ lp2x show 9 p(9)
\ lp2x show 10 p(10)
\ lp2x show 11 p(11)
\ lp2x show 12 p(12)
\ lp2x show 13 p(13)
\ lp2x show 14 p(14)
\ lp2x show 15 p(15)
\ lp2x show 16 p(16)
\ lp2x show 17 p(17)
\ lp2x show 18 p(18)
\ lp2x show 19 p(19)
\ lp2x show 20 p(20)
\ lp2x cost 0 -858
\ lp2x weights -1 2 -2 9 -3 28 -4 65 -5 29 -6 23
\ lp2x weights -7 53 -8 28 -9 51 -10 31 -11 71 -12 80
\ lp2x weights -13 64 -14 29 -15 78 -16 23 -17 64 -18 13
\ lp2x weights -19 70 -20 47
Minimize
 cost: - 2 x1 - 9 x2 - 28 x3 - 65 x4 - 29 x5
 - 23 x6 - 53 x7 - 28 x8 - 51 x9 - 31 x10
 - 71 x11 - 80 x12 - 64 x13 - 29 x14 - 78 x15
 - 23 x16 - 64 x17 - 13 x18 - 70 x19 - 47 x20
 + 0 x21
Subject To
 + x21 >= 1
 - 7946 x1 - 9786 x2 - 2493 x3 - 9094 x4 - 9589 x5
 - 951 x6 - 6207 x7 - 2330 x8 - 2347 x9 - 6258 x10
 - 1036 x11 - 9708 x12 - 9247 x13 - 2680 x14 - 7 x15
 - 8201 x16 - 289 x17 - 3244 x18 - 93 x19 - 7809 x20
 - 10000 k0 >= -100000
 - 2650 x1 - 1603 x2 - 5836 x3 - 6370 x4 - 3207 x5
 - 5324 x6 - 3742 x7 - 7440 x8 - 7440 x9 - 3742 x10
 - 5324 x11 - 3207 x12 - 6370 x13 - 5836 x14 - 1604 x15
 - 2650 x16 - 2628 x18 - 1559 x19 - 5768 x20 + k0 >= -14990
Bounds
 0 <= k0 <= 21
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
 x14
 x15
 x16
 x17
 x18
 x19
 x20
 x21
General
 k0
End
