; lp2x version 4 smt
; lp2x variables 4
; lp2x show 1 order(poor)
; lp2x show 2 order(fair)
; lp2x show 3 order(rich)
; lp2x reals
; lp2x real tonnes(poor)
; lp2x real tonnes(fair)
; lp2x real tonnes(rich)
; lp2x real
; lp2x real
; lp2x real-at-most 0 -300
; lp2x times 0 -12
; lp2x times 1 -25
; lp2x times 2 -61
; lp2x real-at-most 0 10
; lp2x times 0 1
; lp2x times 1 1
; lp2x times 2 1
; lp2x real-at-most 0 -10
; lp2x times 0 -1
; lp2x times 1 -1
; lp2x times 2 -1
; lp2x real-at-most -1 0
; lp2x times 0 1
; lp2x real-at-most -1 0
; lp2x times 0 -1
; lp2x real-at-most -2 0
; lp2x times 1 1
; lp2x real-at-most -2 0
; lp2x times 1 -1
; lp2x real-at-most -3 0
; lp2x times 2 1
; lp2x real-at-most -3 0
; lp2x times 2 -1
; lp2x real-at-most 1 10
; lp2x times 0 1
; lp2x real-at-most 1 -2
; lp2x times 0 -1
; lp2x real-at-most 2 10
; lp2x times 1 1
; lp2x real-at-most 2 -2
; lp2x times 1 -1
; lp2x real-at-most 3 10
; lp2x times 2 1
; lp2x real-at-most 3 -2
; lp2x times 2 -1
; lp2x real-at-most 2 1
; lp2x times 3 1
; lp2x real-at-most 2 -1
; lp2x times 3 -1
; lp2x real-at-most -2 0
; lp2x times 3 1
; lp2x real-at-most -2 0
; lp2x times 3 -1
; lp2x real-at-most 3 1
; lp2x times 4 1
; lp2x real-at-most 3 -1
; lp2x times 4 -1
; lp2x real-at-most -3 0
; lp2x times 4 1
; lp2x real-at-most -3 0
; lp2x times 4 -1
; lp2x real-cost 0
; lp2x times 0 30
; lp2x times 1 55
; lp2x times 2 140
; lp2x times 3 40
; lp2x times 4 25
(set-option :produce-models true)
(set-logic QF_LRA)
(declare-const y0 Real)
(declare-const y1 Real)
(declare-const y2 Real)
(declare-const y3 Real)
(declare-const y4 Real)
(declare-const x1 Bool)
(declare-const x2 Bool)
(declare-const x3 Bool)
(declare-const x4 Bool)
(assert x4)
(assert (<= (+ (* (- 12) y0) (* (- 25) y1) (* (- 61) y2)) (- 300)))
(assert (<= (+ y0 y1 y2) 10))
(assert (<= (+ (* (- 1) y0) (* (- 1) y1) (* (- 1) y2)) (- 10)))
(assert (=> (not x1) (<= y0 0)))
(assert (=> (not x1) (<= (* (- 1) y0) 0)))
(assert (=> (not x2) (<= y1 0)))
(assert (=> (not x2) (<= (* (- 1) y1) 0)))
(assert (=> (not x3) (<= y2 0)))
(assert (=> (not x3) (<= (* (- 1) y2) 0)))
(assert (=> x1 (<= y0 10)))
(assert (=> x1 (<= (* (- 1) y0) (- 2))))
(assert (=> x2 (<= y1 10)))
(assert (=> x2 (<= (* (- 1) y1) (- 2))))
(assert (=> x3 (<= y2 10)))
(assert (=> x3 (<= (* (- 1) y2) (- 2))))
(assert (=> x2 (<= y3 1)))
(assert (=> x2 (<= (* (- 1) y3) (- 1))))
(assert (=> (not x2) (<= y3 0)))
(assert (=> (not x2) (<= (* (- 1) y3) 0)))
(assert (=> x3 (<= y4 1)))
(assert (=> x3 (<= (* (- 1) y4) (- 1))))
(assert (=> (not x3) (<= y4 0)))
(assert (=> (not x3) (<= (* (- 1) y4) 0)))
(minimize (+ (* 30 y0) (* 55 y1) (* 140 y2) (* 40 y3) (* 25 y4)))
(check-sat)
(get-objectives)
(get-model)
; lp2x end
