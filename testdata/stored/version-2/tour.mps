* lp2x version 2 mps
* lp2x variables 13
* lp2x show 1 go(a,b)
* lp2x show 3 go(b,a)
* lp2x show 4 go(b,c)
* lp2x show 0 go(c,d)
* lp2x show 0 go(d,e)
* lp2x show 5 go(e,c)
* lp2x show -3 go(e,a)
* lp2x show 2 go(a,c)
* lp2x show 6 go(e,b)
* lp2x cost 0 5
* lp2x weights 1 2 2 3 -3 5 4 4 5 1 6 2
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
 G r8
 G r9
 G r10
 G r11
 G r12
 G r13
 G r14
 G r15
 G r16
 G r17
 G r18
 G r19
 G r20
 E r21
 E r22
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r0 2
 x1 r1 1
 x1 r2 -1
 x1 r5 1
 x1 r6 -1
 x1 r7 1
 x1 r11 1
 x2 r0 3
 x2 r1 1
 x2 r2 -1
 x2 r10 1
 x2 r12 1
 x2 r22 -1
 x3 r0 -5
 x3 r3 1
 x3 r4 -1
 x3 r14 1
 x3 r15 -1
 x3 r18 -1
 x3 r21 1
 x4 r0 4
 x4 r3 1
 x4 r4 -1
 x4 r9 1
 x4 r22 -1
 x5 r0 1
 x5 r21 -1
 x5 r22 -1
 x6 r0 2
 x6 r5 1
 x6 r6 -1
 x6 r8 1
 x6 r21 -1
 x7 r7 -1
 x7 r11 1
 x7 r15 -1
 x7 r19 -1
 x8 r8 -1
 x8 r11 1
 x8 r16 -1
 x8 r18 -1
 x9 r9 -1
 x9 r12 1
 x9 r16 -1
 x9 r19 -1
 x10 r10 -1
 x10 r12 1
 x10 r13 -1
 x11 r13 1
 x11 r17 -1
 x11 r19 1
 x12 r14 1
 x12 r17 -1
 x12 r18 1
 x13 r0 10
 x13 r20 1
 m2 'MARKER' 'INTEND'
RHS
 rhs r1 1
 rhs r2 -1
 rhs r3 1
 rhs r4 -1
 rhs r5 1
 rhs r6 -1
 rhs r11 1
 rhs r12 1
 rhs r14 1
 rhs r15 -1
 rhs r16 -1
 rhs r17 -1
 rhs r18 -1
 rhs r19 -1
 rhs r20 1
 rhs r22 -1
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
ENDATA
