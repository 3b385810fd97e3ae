"""The theory objects of clingo-dl, clingcon and clingo-lpx, called as their users call them."""
import clingo
import clingo.ast
import pytest
from clingcon import ClingconTheory
from clingodl import ClingoDLTheory
from clingolpx import ClingoLPXTheory

import lp2x


def answers(kind, theory, source, *options):
    control = kind(["0", *options])
    theory.register(control)
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string(source, lambda statement: theory.rewrite_ast(statement, builder.add))
    control.ground([("base", [])])
    theory.prepare(control)
    with control.solve(yield_=True, on_model=theory.on_model, on_statistics=theory.on_statistics) as handle:
        return sorted((sorted(map(str, model.symbols(shown=True, theory=True))),
                       sorted((str(name), str(value)) for name, value in theory.assignment(model.thread_id)))
                      for model in handle)


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
@pytest.mark.parametrize("theory, source", [
    (ClingoDLTheory, "{ late }. &diff { 0 - start } <= -3 :- late. &diff { start - end } <= -2."),
    (ClingconTheory, "&dom { 1..3 } = x. &dom { 1..2 } = y. big :- &sum { x; y } > 3. &show { x }."),
    (ClingoLPXTheory, "{ half }. &sum { 2*x } = 1 :- half. &sum { x } = 3 :- not half.")])
def test_the_answers_and_values_are_those_of_the_system(theory, source, solver):
    expected = answers(clingo.Control, theory(), source)
    assert len(expected) > 1 and answers(lp2x.Control, theory(), source, f"--solver={solver}") == expected


def test_a_value_is_found_by_its_index():
    theory, control = ClingconTheory(), lp2x.Control()
    theory.register(control)
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string("&sum { x } = 4.", lambda statement: theory.rewrite_ast(statement, builder.add))
    control.ground([("base", [])])
    index, values = theory.lookup_symbol(clingo.Function("x")), []
    control.solve(on_model=lambda model: values.append((theory.has_value(0, index), theory.get_value(0, index))))
    assert values == [(True, 4)]


def test_another_compiled_theory_is_refused():
    class Foreign(clingo.theory.Theory):
        def __init__(self):
            vars(self).update(vars(self.original))

        def __del__(self):
            pass

    Foreign.original = ClingoDLTheory()
    with pytest.raises(RuntimeError, match="cannot run Foreign"):
        Foreign().register(lp2x.Control())
