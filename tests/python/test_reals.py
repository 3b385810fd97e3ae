from fractions import Fraction

import clingo
import pytest

import lp2x

SOURCE = '{ a }. &sum{ 3*x } <= 1 :- not a. &dom{ 0.."0.75" } = x. &maximize{ x }.'


def test_values_and_costs_are_fractions():
    program = lp2x.Program.from_source(SOURCE)
    answers = lp2x.solve(program)
    *_, best = answers
    assert best == lp2x.Answer(("a",), (Fraction(3, 4),), {"x": Fraction(3, 4)})
    assert answers.result.status == lp2x.Status.OPTIMAL
    assert lp2x.check(program, best)
    assert "wrong costs" in lp2x.check(program, best, [Fraction(1, 3)]).reason
    assert not lp2x.check(program, lp2x.Answer((), (), best.values))


@pytest.mark.parametrize("directive, unbounded, approached",
                         [("minimize", True, None), ("maximize", False, Fraction(1, 3))])
def test_a_missing_optimum_is_told(directive, unbounded, approached):
    source = f"&sum{{ 3*x }} < 1. &{directive}{{ x }}."
    answers = lp2x.solve(lp2x.Program.from_source(source, reals=True))
    assert list(answers) and answers.result.status == lp2x.Status.SATISFIABLE
    assert (answers.result.unbounded, answers.result.approached) == (unbounded, approached)
    control = lp2x.Control(["--reals"])
    control.add(source)
    control.ground()
    assert control.solve().exhausted
    summary = control.statistics["summary"]
    assert ("unbounded" in summary, summary.get("approached")) == (unbounded, approached)


def test_a_value_may_have_any_number_of_digits():
    program = lp2x.Program.from_source('&sum{ x(0) } = 1. &sum{ x(I); "-1e999"*x(I-1) } = 0 :- I = 1..5.')
    answer = next(lp2x.solve(program))
    assert answer.values["x(5)"] == 10**4995 and lp2x.check(program, answer)


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
def test_a_control_is_asked_again(solver):
    def best(**options):
        models = []
        assert control.solve(on_model=models.append, **options).exhausted
        assert models[-1].cost == [models[-1].values["x"]]
        return models[-1].values["x"]

    control = lp2x.Control(["--reals", f"--solver={solver}"])
    control.add(SOURCE)
    control.ground()
    assert [best(), best(assumptions=[(clingo.Function("a"), False)]), best()] == [
        Fraction(3, 4), Fraction(1, 3), Fraction(3, 4)]
    control.add("more", [], "&sum{ 2*x } <= 1.")
    control.ground([("more", [])])
    assert best() == Fraction(1, 2)
