* lp2x version 5 mps
* lp2x variables 17
* lp2x show 2 go(0,1)
* lp2x show 4 go(0,2)
* lp2x show 6 go(0,3)
* lp2x show 14 go(1,2)
* lp2x show 16 go(1,3)
* lp2x show 11 go(2,1)
* lp2x show 8 go(3,1)
* lp2x cost 0 0
* lp2x weights 2 10 4 11 6 12 8 3 11 2 14 1
* lp2x weights 16 1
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
 G r21
 G r22
 G r23
 G r24
 G r25
 G r26
 G r27
 G r28
 G r29
 G r30
 G r31
 G r32
 G r33
 G r34
 G r35
 G r36
 G r37
 G r38
 G r39
 G r40
 G r41
 G r42
 G r43
 G r44
 G r45
 G r46
 E r47
 G r48
 G r49
 G r50
 G r51
 G r52
 G r53
 G r54
 G r55
 G r56
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r1 1
 x1 r2 1
 x1 r3 1
 x1 r14 -1
 x1 r15 -1
 x1 r18 -1
 x1 r19 -1
 x1 r32 1
 x1 r34 1
 x1 r36 1
 x2 r0 10
 x2 r1 -1
 x2 r47 -1
 x3 r4 1
 x3 r5 1
 x3 r11 -1
 x3 r20 -1
 x3 r28 1
 x3 r37 1
 x3 r42 -1
 x4 r0 11
 x4 r4 -1
 x4 r16 1
 x4 r39 -1
 x5 r6 1
 x5 r7 1
 x5 r8 -1
 x5 r21 -1
 x5 r22 1
 x5 r38 1
 x5 r43 -1
 x6 r0 12
 x6 r6 -1
 x6 r17 1
 x6 r40 -1
 x7 r7 -1
 x7 r8 1
 x7 r9 1
 x7 r10 -1
 x7 r21 1
 x7 r22 -1
 x7 r23 -1
 x7 r24 -1
 x7 r25 1
 x7 r36 1
 x8 r0 3
 x8 r2 -1
 x8 r8 -1
 x8 r12 -1
 x8 r18 -1
 x8 r22 -1
 x8 r24 1
 x8 r27 -1
 x8 r29 1
 x8 r44 -1
 x8 r47 -1
 x8 r54 -3
 x8 r56 -2
 x9 r9 -1
 x9 r10 1
 x9 r23 1
 x9 r25 -1
 x9 r26 -1
 x9 r37 1
 x9 r43 -1
 x10 r5 -1
 x10 r11 1
 x10 r12 1
 x10 r13 -1
 x10 r20 1
 x10 r27 -1
 x10 r28 -1
 x10 r29 -1
 x10 r30 1
 x10 r36 1
 x11 r0 2
 x11 r3 -1
 x11 r9 -1
 x11 r11 -1
 x11 r19 -1
 x11 r23 -1
 x11 r24 1
 x11 r28 -1
 x11 r29 1
 x11 r45 -1
 x11 r47 -1
 x11 r54 -3
 x11 r55 -2
 x12 r12 -1
 x12 r13 1
 x12 r27 1
 x12 r30 -1
 x12 r31 -1
 x12 r38 1
 x12 r42 -1
 x13 r3 -1
 x13 r14 1
 x13 r19 1
 x13 r32 -1
 x13 r33 -1
 x13 r37 1
 x13 r41 -1
 x14 r0 1
 x14 r5 -1
 x14 r10 -1
 x14 r14 -1
 x14 r16 1
 x14 r20 -1
 x14 r25 -1
 x14 r26 1
 x14 r32 -1
 x14 r33 1
 x14 r39 -1
 x14 r45 -1
 x14 r54 -3
 x14 r55 -2
 x15 r2 -1
 x15 r15 1
 x15 r18 1
 x15 r34 -1
 x15 r35 -1
 x15 r38 1
 x15 r41 -1
 x16 r0 1
 x16 r7 -1
 x16 r13 -1
 x16 r15 -1
 x16 r17 1
 x16 r21 -1
 x16 r30 -1
 x16 r31 1
 x16 r34 -1
 x16 r35 1
 x16 r40 -1
 x16 r44 -1
 x16 r54 -3
 x16 r56 -2
 x17 r0 0
 x17 r46 1
 m2  'MARKER' 'INTEND'
 g0 r48 -1
 g0 r54 1
 g0 r56 -1
 g1 r49 -1
 g1 r54 1
 g1 r55 -1
 g2 r50 -1
 g2 r55 1
 g2 r56 -1
 g3 r51 -1
 g3 r54 -1
 g3 r55 1
 g4 r52 -1
 g4 r55 -1
 g4 r56 1
 g5 r53 -1
 g5 r54 -1
 g5 r56 1
RHS
 rhs r2 -1
 rhs r3 -1
 rhs r5 -1
 rhs r7 -1
 rhs r8 -1
 rhs r9 -1
 rhs r10 -1
 rhs r11 -1
 rhs r12 -1
 rhs r13 -1
 rhs r14 -1
 rhs r15 -1
 rhs r16 1
 rhs r17 1
 rhs r18 -1
 rhs r19 -1
 rhs r20 -1
 rhs r21 -1
 rhs r22 -1
 rhs r23 -1
 rhs r25 -1
 rhs r27 -1
 rhs r28 -1
 rhs r30 -1
 rhs r32 -1
 rhs r34 -1
 rhs r36 1
 rhs r37 1
 rhs r38 1
 rhs r39 -1
 rhs r40 -1
 rhs r41 -1
 rhs r42 -1
 rhs r43 -1
 rhs r44 -1
 rhs r45 -1
 rhs r46 1
 rhs r47 -1
 rhs r54 -3
 rhs r55 -2
 rhs r56 -2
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
 UP bound g0 0
 UP bound g1 0
 UP bound g2 0
 UP bound g3 0
 UP bound g4 0
 UP bound g5 0
ENDATA
