import pytest

from unit_checks import test_a_file_with_indicators_is_read_and_decodes, test_indicators_give_the_true_optimum  # noqa


@pytest.fixture(params=["cplex", "gurobi"])
def solver(request):
    return request.param
