* lp2x version 4 mps
* lp2x variables 4
* lp2x show 1 order(poor)
* lp2x show 2 order(fair)
* lp2x show 3 order(rich)
* lp2x reals
* lp2x real tonnes(poor)
* lp2x real tonnes(fair)
* lp2x real tonnes(rich)
* lp2x real
* lp2x real
* lp2x real-at-most 0 -300
* lp2x times 0 -12
* lp2x times 1 -25
* lp2x times 2 -61
* lp2x real-at-most 0 10
* lp2x times 0 1
* lp2x times 1 1
* lp2x times 2 1
* lp2x real-at-most 0 -10
* lp2x times 0 -1
* lp2x times 1 -1
* lp2x times 2 -1
* lp2x real-at-most -1 0
* lp2x times 0 1
* lp2x real-at-most -1 0
* lp2x times 0 -1
* lp2x real-at-most -2 0
* lp2x times 1 1
* lp2x real-at-most -2 0
* lp2x times 1 -1
* lp2x real-at-most -3 0
* lp2x times 2 1
* lp2x real-at-most -3 0
* lp2x times 2 -1
* lp2x real-at-most 1 10
* lp2x times 0 1
* lp2x real-at-most 1 -2
* lp2x times 0 -1
* lp2x real-at-most 2 10
* lp2x times 1 1
* lp2x real-at-most 2 -2
* lp2x times 1 -1
* lp2x real-at-most 3 10
* lp2x times 2 1
* lp2x real-at-most 3 -2
* lp2x times 2 -1
* lp2x real-at-most 2 1
* lp2x times 3 1
* lp2x real-at-most 2 -1
* lp2x times 3 -1
* lp2x real-at-most -2 0
* lp2x times 3 1
* lp2x real-at-most -2 0
* lp2x times 3 -1
* lp2x real-at-most 3 1
* lp2x times 4 1
* lp2x real-at-most 3 -1
* lp2x times 4 -1
* lp2x real-at-most -3 0
* lp2x times 4 1
* lp2x real-at-most -3 0
* lp2x times 4 -1
* lp2x real-cost 0
* lp2x times 0 30
* lp2x times 1 55
* lp2x times 2 140
* lp2x times 3 40
* lp2x times 4 25
NAME lp2x FREE
ROWS
 N r0
 G r1
 G q1
 G q2
 G q3
 G q4
 G q5
 G q6
 G q7
 G q8
 G q9
 G q10
 G q11
 G q12
 G q13
 G q14
 G q15
 G q16
 G q17
 G q18
 G q19
 G q20
 G q21
 G q22
 G q23
COLUMNS
 m1 'MARKER' 'INTORG'
 x1 r0 0
 x1 q4 10
 x1 q11 -2
 x2 r0 0
 x2 q6 10
 x2 q13 -2
 x2 q17 -1
 x2 q18 1
 x3 r0 0
 x3 q8 10
 x3 q15 -2
 x3 q21 -1
 x3 q22 1
 x4 r1 1
 m2  'MARKER' 'INTEND'
 y0 r0 30
 y0 q1 12
 y0 q2 -1
 y0 q3 1
 y0 q4 -1
 y0 q5 1
 y0 q10 -1
 y0 q11 1
 y1 r0 55
 y1 q1 25
 y1 q2 -1
 y1 q3 1
 y1 q6 -1
 y1 q7 1
 y1 q12 -1
 y1 q13 1
 y2 r0 140
 y2 q1 61
 y2 q2 -1
 y2 q3 1
 y2 q8 -1
 y2 q9 1
 y2 q14 -1
 y2 q15 1
 y3 r0 40
 y3 q16 -1
 y3 q17 1
 y3 q18 -1
 y3 q19 1
 y4 r0 25
 y4 q20 -1
 y4 q21 1
 y4 q22 -1
 y4 q23 1
RHS
 rhs r1 1
 rhs q1 300
 rhs q2 -10
 rhs q3 10
 rhs q10 -10
 rhs q12 -10
 rhs q14 -10
 rhs q16 -1
 rhs q20 -1
BOUNDS
 UP bound x1 1
 UP bound x2 1
 UP bound x3 1
 UP bound x4 1
 FR bound y0
 FR bound y1
 FR bound y2
 FR bound y3
 FR bound y4
ENDATA
