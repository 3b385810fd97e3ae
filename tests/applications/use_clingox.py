from clingo import Control
from clingox.program import Program, ProgramObserver
from clingox.solving import approximate

control, program = Control(), Program()
control.register_observer(ProgramObserver(program))
control.add("base", [], "{ key; torch }. :- not key. door :- key. dark :- not torch.")
control.ground([("base", [])])
print([sorted(map(str, bound)) for bound in approximate(control)], len(program.rules))
