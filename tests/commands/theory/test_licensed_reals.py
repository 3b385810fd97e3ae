import pytest

from real_checks import (test_all_optimal_answer_sets_are_listed,  # noqa: F401
                         test_the_answer_sets_are_those_of_the_reference, test_the_optimum_is_that_of_the_reference)


@pytest.fixture(params=["cplex", "gurobi"])
def solver(request):
    return request.param
