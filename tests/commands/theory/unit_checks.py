"""What the solvers with indicator constraints must do with numbers that no unit makes small."""
from conftest import PYTHON, SCALE, SEED, cost, lp2x, run, ROOT
from schedules import random_schedule

MINIMIZE = ["--minimize-variable", "end"]


def assert_result(result, source, optimum):
    assert result.returncode == (20 if optimum is None else 30), result.stderr + source
    assert optimum is None or cost(result.stdout) == [optimum], source


def test_indicators_give_the_true_optimum(solver):
    for number in range(8 * SCALE):
        source, optimum = random_schedule(f"{SEED} {solver} {number}", 864_000, 3)
        assert_result(lp2x("solve", *MINIMIZE, "--solver", solver, "--python", PYTHON, stdin=source), source, optimum)


def test_a_file_with_indicators_is_read_and_decodes(tmp_path, solver):
    module = {"scip": "pyscipopt", "gurobi": "gurobipy"}.get(solver, solver)
    source, optimum = random_schedule("file", 864_000, 3)
    assert "--indicators" in lp2x("translate", "--to=lp", *MINIMIZE, stdin=source, status=65).stderr
    for model in (tmp_path / "model.lp", tmp_path / "model.mps"):
        lp2x("translate", "--to", model.suffix[1:], "--indicators", "-o", model, *MINIMIZE, stdin=source, status=0)
        run(PYTHON, ROOT / "tests/support/by_hand.py", module, model, tmp_path / "solution", "", status=0)
        assert cost(lp2x("decode", model, tmp_path / "solution").stdout) == [optimum]
