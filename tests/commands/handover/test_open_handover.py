import pytest

from handover_checks import *  # noqa: F401, F403


@pytest.fixture(params=["highs", "scip", "cbc", "glpk"])
def solver(request):
    return request.param
