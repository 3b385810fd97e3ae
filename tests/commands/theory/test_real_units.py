"""Times in seconds since 1970, and in milliseconds."""
import pytest

from conftest import PYTHON, SCALE, SEED, cost, lp2x, run, valued_answers
from schedules import random_schedule
from unit_checks import (MINIMIZE, assert_result, test_a_file_with_indicators_is_read_and_decodes,  # noqa: F401
                         test_indicators_give_the_true_optimum)


@pytest.fixture
def solver():
    return "scip"


@pytest.mark.parametrize("options", ["builtin", "highs", "cbc", "glpk", "fzn-gecode", f"cpsat --python {PYTHON}"],
                         ids=lambda options: options.split()[0])
def test_every_solver_finds_the_optimum_of_a_schedule_in_real_units(options):
    for number in range(12 * SCALE):
        unit, jitter, atom = [(864_000, 0, "diff"), (3_600_000, 0, "sum"), (3600, 60, "diff")][number % 3]
        source, optimum = random_schedule(f"{SEED} {number}", unit, jitter, atom)
        assert_result(lp2x("solve", *MINIMIZE, "--solver", *options.split(maxsplit=2), stdin=source), source, optimum)


def test_a_file_in_small_units_decodes_to_real_ones(tmp_path):
    source = """&diff{ 0 - s(A) } <= -1700000000 :- A = 1..2. &diff{ s(A) - end } <= -864000 :- A = 1..2.
                1 { first(1..2) } 1. &diff{ s(A) - s(3-A) } <= -864000*A :- first(A)."""
    model, solution = tmp_path / "model.lp", tmp_path / "solution"
    lp2x("translate", "--to=lp", "-o", model, *MINIMIZE, stdin=source, status=0)
    run("glpsol", "--lp", model, "-w", solution, status=0)
    assert valued_answers(lp2x("decode", "--json", model, solution, status=30).stdout) == [
        ({"first(1)"}, {"s(1)": 1700000000, "s(2)": 1700864000, "end": 1701728000}, [1701728000])]


def test_the_cases_of_a_choice_bound_a_variable():
    source = """1 { pick(1..3) } 1. &sum{ x } = 7*X :- pick(X). { big }. &sum{ 2*x; -y } <= 0 :- big.
                &dom{ 0..30 } = y. &maximize{ x }. :- not big."""
    assert cost(lp2x("solve", "--solver=highs", stdin=source, status=30).stdout) == [-14]


def test_a_list_of_answers_keeps_every_assignment():
    source = "&dom{ 0..200 } = x. &dom{ 0..200 } = y. &sum{ x; -y } >= 198."
    assert "Models       : 6\n" in lp2x("solve", "0", "-q", stdin=source, status=30).stdout
    assert "Models : 6\n" in lp2x("count", stdin=source, status=30).stdout


def test_a_file_that_loses_assignments_says_so():
    source = "{ a }. &sum{ x } >= 0. &sum{ x; -y } <= -5 :- a."
    assert "fewer assignments" in lp2x("translate", "--to=lp", stdin=source, status=0).stderr
    assert lp2x("translate", "--to=lp", "--min-int=0", "--max-int=99", stdin=source, status=0).stderr == ""
