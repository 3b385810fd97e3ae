; lp2x version 3 smt
; lp2x variables 2
; lp2x range -21 2305843009213693952
; lp2x range -2305843009213693952 2305843009213693952
; lp2x at-most 1 0
; lp2x scaled 0 1 1 -1
; lp2x at-most 1 -9
; lp2x scaled 0 -1
; lp2x at-most 2 -4
; lp2x scaled 0 -1
; lp2x value 0 end
; lp2x scaled 0 1
; lp2x when 1 2
; lp2x value 0 idle
; lp2x scaled 1 1
; lp2x when 1
; lp2x cost 0 -21
; lp2x scaled 0 1
; lp2x floor -21
(set-option :produce-models true)
(set-logic QF_IDL)
(declare-const nz Int)
(declare-const n0 Int)
(assert (<= (- nz n0) 21))
(declare-const n1 Int)
(declare-const x1 Bool)
(declare-const x2 Bool)
(assert (or x1 x2))
(assert (or (not x1) (not x2)))
(assert (=> x1 (<= (- n0 n1) 0)))
(assert (=> x1 (<= (- nz n0) (- 9))))
(assert (=> x2 (<= (- nz n0) (- 4))))
(minimize (- n0 nz))
(check-sat)
(get-objectives)
(get-model)
; lp2x end
