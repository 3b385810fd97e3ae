* lp2x version 5 mps
* lp2x variables 9
* lp2x show 0 on(1,1)
* lp2x show 1 on(2,1)
* lp2x show 2 on(3,1)
* lp2x show 3 on(4,1)
* lp2x show -1 on(2,2)
* lp2x show -2 on(3,2)
* lp2x show -3 on(4,2)
* lp2x cost 0 0
* lp2x weights 4 1 5 2 6 4 7 8 8 16
NAME lp2x FREE
ROWS
 N r0
 G r1
 G r2
 G r3
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r2 -4
 x1 r3 4
 x2 r2 -5
 x2 r3 5
 x3 r2 -6
 x3 r3 6
 x9 r0 0
 x9 r1 1
 z4_5 r0 1
 z4_5 r2 1
 z4_5 r3 1
 m2  'MARKER' 'INTEND'
RHS
 rhs r1 1
 rhs r2 3
 rhs r3 15
BOUNDS
 UP bound x1 1
 UP bound x2 1
 UP bound x3 1
 UP bound x9 1
 UP bound z4_5 31
ENDATA
