* lp2x version 5 mps
* lp2x variables 10
* lp2x show 4 serve(1,1)
* lp2x show 5 serve(1,2)
* lp2x show 6 serve(1,3)
* lp2x show 7 serve(2,1)
* lp2x show 8 serve(2,2)
* lp2x show 9 serve(2,3)
* lp2x cost 0 0
* lp2x weights 1 5 2 5 3 5 4 1 5 2 6 3
* lp2x weights 7 2 8 4 9 6
NAME lp2x FREE
ROWS
 N r0
 G r1
 G r2
 G r3
 G r4
 G r5
 G r6
 G r7
 E r8
 E r9
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r0 5
 x1 r1 1
 x1 r4 1
 x2 r0 5
 x2 r2 1
 x2 r5 1
 x3 r0 5
 x3 r3 1
 x3 r6 1
 x10 r0 0
 x10 r7 1
 m2  'MARKER' 'INTEND'
 x4 r0 1
 x4 r1 -1
 x4 r8 -1
 x5 r0 2
 x5 r2 -1
 x5 r8 -1
 x6 r0 3
 x6 r3 -1
 x6 r8 -1
 x7 r0 2
 x7 r4 -1
 x7 r9 -1
 x8 r0 4
 x8 r5 -1
 x8 r9 -1
 x9 r0 6
 x9 r6 -1
 x9 r9 -1
RHS
 rhs r7 1
 rhs r8 -1
 rhs r9 -1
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
ENDATA
