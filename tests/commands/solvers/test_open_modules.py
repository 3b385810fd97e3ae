import pytest

from conftest import LOOPS, PYTHON, ROOT, lp2x, run
from module_checks import *  # noqa: F401, F403


@pytest.fixture(params=["highs", "scip"])
def solver(request):
    return request.param


@pytest.mark.parametrize("value, is_on", [("yes", True), ("ON", True), ("1", True), ("off", False)])
def test_scip_takes_every_word_for_a_truth_value(value, is_on):
    probe = "import types, with_pyscipopt as scip; name = 'lp/presolving'; " \
            "solver = scip.Binding(types.SimpleNamespace(logs=False)); " \
            f"solver.set_option(name, '{value}'); print(solver.model.getParam(name))"
    assert run(PYTHON, "-B", "-c", probe, cwd=ROOT / "solvers/modules").stdout == f"{is_on}\n"
    lp2x("solve", LOOPS, "--solver=scip", "--python", PYTHON, f"--solver-arg=lp/presolving={value}?", status=64)
