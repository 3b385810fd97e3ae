import os

import pytest

from conftest import PYTHON, TOUR, cost, lowest_versions, lp2x, run
from module_checks import *  # noqa: F401, F403


@pytest.fixture(params=["cplex", "gurobi"])
def solver(request):
    return request.param


def test_the_size_limit_of_a_free_edition_is_passed_on(solver):
    result = lp2x("solve", "--solver", solver, "--python", PYTHON, status=70,
                  stdin="{p(1..3000)}. :- p(X), p(X+1). #maximize{1,X : p(X)}.")
    assert "size" in result.stderr and result.stdout == ""


# Old versions of gurobipy cannot be tried, since the free licence that each comes with has expired.
def test_the_lowest_version_of_cplex_that_is_allowed_works(tmp_path):
    run(PYTHON, "-m", "pip", "install", "--target", tmp_path, lowest_versions("cplex")[-1], status=0, timeout=900)
    result = lp2x("solve", *TOUR, "--solver", "cplex", "--python", PYTHON, env={**os.environ, "PYTHONPATH": tmp_path})
    assert result.returncode == 30 and cost(result.stdout) == [10], result.stderr
