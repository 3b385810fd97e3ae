import pytest

from module_checks import *  # noqa: F401, F403


@pytest.fixture(params=["highs", "scip"])
def solver(request):
    return request.param
