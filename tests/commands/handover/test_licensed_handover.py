import pytest

from handover_checks import *  # noqa: F401, F403


@pytest.fixture(params=["cplex", "gurobi"])
def solver(request):
    return request.param
