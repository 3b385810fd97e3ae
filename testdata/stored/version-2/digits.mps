* lp2x version 2 mps
* lp2x variables 21
* lp2x show 1 p(1)
* lp2x show 2 p(2)
* lp2x show 3 p(3)
* lp2x show 4 p(4)
* lp2x show 5 p(5)
* lp2x show 6 p(6)
* lp2x show 7 p(7)
* lp2x show 8 p(8)
* lp2x show 9 p(9)
* lp2x show 10 p(10)
* lp2x show 11 p(11)
* lp2x show 12 p(12)
* lp2x show 13 p(13)
* lp2x show 14 p(14)
* lp2x show 15 p(15)
* lp2x show 16 p(16)
* lp2x show 17 p(17)
* lp2x show 18 p(18)
* lp2x show 19 p(19)
* lp2x show 20 p(20)
* lp2x cost 0 -858
* lp2x weights -1 2 -2 9 -3 28 -4 65 -5 29 -6 23
* lp2x weights -7 53 -8 28 -9 51 -10 31 -11 71 -12 80
* lp2x weights -13 64 -14 29 -15 78 -16 23 -17 64 -18 13
* lp2x weights -19 70 -20 47
NAME lp2x FREE
ROWS
 N r0
 G r1
 G r2
 G r3
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r0 -2
 x1 r2 -7946
 x1 r3 -2650
 x2 r0 -9
 x2 r2 -9786
 x2 r3 -1603
 x3 r0 -28
 x3 r2 -2493
 x3 r3 -5836
 x4 r0 -65
 x4 r2 -9094
 x4 r3 -6370
 x5 r0 -29
 x5 r2 -9589
 x5 r3 -3207
 x6 r0 -23
 x6 r2 -951
 x6 r3 -5324
 x7 r0 -53
 x7 r2 -6207
 x7 r3 -3742
 x8 r0 -28
 x8 r2 -2330
 x8 r3 -7440
 x9 r0 -51
 x9 r2 -2347
 x9 r3 -7440
 x10 r0 -31
 x10 r2 -6258
 x10 r3 -3742
 x11 r0 -71
 x11 r2 -1036
 x11 r3 -5324
 x12 r0 -80
 x12 r2 -9708
 x12 r3 -3207
 x13 r0 -64
 x13 r2 -9247
 x13 r3 -6370
 x14 r0 -29
 x14 r2 -2680
 x14 r3 -5836
 x15 r0 -78
 x15 r2 -7
 x15 r3 -1604
 x16 r0 -23
 x16 r2 -8201
 x16 r3 -2650
 x17 r0 -64
 x17 r2 -289
 x18 r0 -13
 x18 r2 -3244
 x18 r3 -2628
 x19 r0 -70
 x19 r2 -93
 x19 r3 -1559
 x20 r0 -47
 x20 r2 -7809
 x20 r3 -5768
 x21 r0 0
 x21 r1 1
 k0 r2 -10000
 k0 r3 1
 m2 'MARKER' 'INTEND'
RHS
 rhs r1 1
 rhs r2 -100000
 rhs r3 -14990
BOUNDS
 UP bound x1 1
 UP bound x2 1
 UP bound x3 1
 UP bound x4 1
 UP bound x5 1
 UP bound x6 1
 UP bound x7 1
 UP bound x8 1
 UP bound x9 1
 UP bound x10 1
 UP bound x11 1
 UP bound x12 1
 UP bound x13 1
 UP bound x14 1
 UP bound x15 1
 UP bound x16 1
 UP bound x17 1
 UP bound x18 1
 UP bound x19 1
 UP bound x20 1
 UP bound x21 1
 UP bound k0 21
ENDATA
