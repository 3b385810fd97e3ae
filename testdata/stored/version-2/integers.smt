; lp2x version 2 smt
; lp2x variables 2
; lp2x show 0 a
; lp2x range -2 -2
; lp2x range 3 3
; lp2x assignment
; lp2x value 0 x
; lp2x scaled 0 1
; lp2x value 0 y
; lp2x scaled 1 1
(set-option :produce-models true)
(set-logic QF_IDL)
(declare-const nz Int)
(declare-const n0 Int)
(assert (<= (- nz n0) 2))
(assert (<= (- n0 nz) (- 2)))
(declare-const n1 Int)
(assert (<= (- nz n1) (- 3)))
(assert (<= (- n1 nz) 3))
(declare-const x1 Bool)
(declare-const x2 Bool)
(assert (not x1))
(assert x2)
(check-sat)
(get-model)
; lp2x end
