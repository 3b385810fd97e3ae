import pytest

from conftest import PYTHON, lp2x
from module_checks import *  # noqa: F401, F403


@pytest.fixture(params=["cplex", "gurobi"])
def solver(request):
    return request.param


def test_the_size_limit_of_a_free_edition_is_passed_on(solver):
    result = lp2x("solve", "--solver", solver, "--python", PYTHON, status=70,
                  stdin="{p(1..3000)}. :- p(X), p(X+1). #maximize{1,X : p(X)}.")
    assert "size" in result.stderr and result.stdout == ""
