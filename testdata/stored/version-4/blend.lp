\ lp2x version 4 lp
\ lp2x variables 4
\ lp2x show 1 order(poor)
\ lp2x show 2 order(fair)
\ lp2x show 3 order(rich)
\ lp2x reals
\ lp2x real tonnes(poor)
\ lp2x real tonnes(fair)
\ lp2x real tonnes(rich)
\ lp2x real
\ lp2x real
\ lp2x real-at-most 0 -300
\ lp2x times 0 -12
\ lp2x times 1 -25
\ lp2x times 2 -61
\ lp2x real-at-most 0 10
\ lp2x times 0 1
\ lp2x times 1 1
\ lp2x times 2 1
\ lp2x real-at-most 0 -10
\ lp2x times 0 -1
\ lp2x times 1 -1
\ lp2x times 2 -1
\ lp2x real-at-most -1 0
\ lp2x times 0 1
\ lp2x real-at-most -1 0
\ lp2x times 0 -1
\ lp2x real-at-most -2 0
\ lp2x times 1 1
\ lp2x real-at-most -2 0
\ lp2x times 1 -1
\ lp2x real-at-most -3 0
\ lp2x times 2 1
\ lp2x real-at-most -3 0
\ lp2x times 2 -1
\ lp2x real-at-most 1 10
\ lp2x times 0 1
\ lp2x real-at-most 1 -2
\ lp2x times 0 -1
\ lp2x real-at-most 2 10
\ lp2x times 1 1
\ lp2x real-at-most 2 -2
\ lp2x times 1 -1
\ lp2x real-at-most 3 10
\ lp2x times 2 1
\ lp2x real-at-most 3 -2
\ lp2x times 2 -1
\ lp2x real-at-most 2 1
\ lp2x times 3 1
\ lp2x real-at-most 2 -1
\ lp2x times 3 -1
\ lp2x real-at-most -2 0
\ lp2x times 3 1
\ lp2x real-at-most -2 0
\ lp2x times 3 -1
\ lp2x real-at-most 3 1
\ lp2x times 4 1
\ lp2x real-at-most 3 -1
\ lp2x times 4 -1
\ lp2x real-at-most -3 0
\ lp2x times 4 1
\ lp2x real-at-most -3 0
\ lp2x times 4 -1
\ lp2x real-cost 0
\ lp2x times 0 30
\ lp2x times 1 55
\ lp2x times 2 140
\ lp2x times 3 40
\ lp2x times 4 25
Minimize
 cost: + 0 x1 + 0 x2 + 0 x3
 + 30 y0 + 55 y1 + 140 y2 + 40 y3 + 25 y4
Subject To
 + x4 >= 1
 q1: + 12 y0 + 25 y1 + 61 y2 >= 300
 q2: - 1 y0 - 1 y1 - 1 y2 >= -10
 q3: + 1 y0 + 1 y1 + 1 y2 >= 10
 q4: - 1 y0 + 10 x1 >= 0
 q5: + 1 y0 >= 0
 q6: - 1 y1 + 10 x2 >= 0
 q7: + 1 y1 >= 0
 q8: - 1 y2 + 10 x3 >= 0
 q9: + 1 y2 >= 0
 q10: - 1 y0 >= -10
 q11: + 1 y0 - 2 x1 >= 0
 q12: - 1 y1 >= -10
 q13: + 1 y1 - 2 x2 >= 0
 q14: - 1 y2 >= -10
 q15: + 1 y2 - 2 x3 >= 0
 q16: - 1 y3 >= -1
 q17: + 1 y3 - 1 x2 >= 0
 q18: - 1 y3 + 1 x2 >= 0
 q19: + 1 y3 >= 0
 q20: - 1 y4 >= -1
 q21: + 1 y4 - 1 x3 >= 0
 q22: - 1 y4 + 1 x3 >= 0
 q23: + 1 y4 >= 0
Bounds
 y0 free
 y1 free
 y2 free
 y3 free
 y4 free
Binary
 x1
 x2
 x3
 x4
End
