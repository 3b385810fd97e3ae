"""What must hold for every solver that runs as a Python module. The files of tests give the `solver` fixture."""
import json
import os
import signal
import subprocess

import pytest

from conftest import EXAMPLES, LOOPS, LOOPS_ANSWERS, LP2X, PYTHON, answers, cost, lp2x, script, shell, timed_out

PRIORITIES = """{p(1..9)}. :- not 4 {p(X)}. :- p(X), p(X+1).
                #minimize{X\\3@3,X : p(X); 2000000000-X*X*99991@2,X : p(X); X@1,X : p(X)}."""
# Small enough for the free editions, with a relaxation that says nothing: a market split.
SPLIT = """w(R,I,(R*R*7919+I*I*104729+R*I*I*I*613)\\9973\\100) :- R=1..6, I=1..50. {p(1..50)}.
           half(R,S/2) :- R=1..6, S=#sum{W,I : w(R,I,W)}. :- half(R,H), #sum{W,I : p(I), w(R,I,W)} > H.
           #maximize{W,R,I : p(I), w(R,I,W)}. #show p/1."""


def module(solver):
    return ["--solver", solver, "--python", PYTHON]


def test_one_process_does_the_whole_search_and_leaves_nothing(tmp_path, solver):
    counter = script(tmp_path / "python3", f'echo started >> {tmp_path}/starts; exec {PYTHON} "$@"')
    for folder in ("work", "scratch"):
        (tmp_path / folder).mkdir()
    result = lp2x("solve", "--solver", solver, "--opt-mode=optN", "--grounder=gringo", stdin=PRIORITIES, status=30,
                  cwd=tmp_path / "work",
                  env={"PATH": f"{counter.parent}:/usr/bin", "TMPDIR": str(tmp_path / "scratch")})
    assert answers(result.stdout)[-1] == ["p(1)", "p(3)", "p(6)", "p(9)"]
    assert cost(result.stdout) == [1, 8000000000 - 127 * 99991, 19]
    assert result.stderr == ""
    assert (tmp_path / "starts").read_text() == "started\n"
    assert os.listdir(tmp_path / "work") == os.listdir(tmp_path / "scratch") == []


def test_all_answer_sets_are_listed(solver):
    assert sorted(answers(lp2x("solve", LOOPS, "-n0", *module(solver), status=30).stdout)) == LOOPS_ANSWERS


@pytest.mark.parametrize("guess", ["{ go(X,Y) } :- road(X,Y).",
                                   "{ skip(X,Y) } :- road(X,Y). go(X,Y) :- road(X,Y), not skip(X,Y)."])
def test_cycles_are_cut_off_where_a_flow_would_stand(solver, guess):
    """Without cuts, every subtour has to be found by the lazy constraints, if the module has them."""
    source = guess + r"""
        n(0..6). road(X,Y) :- n(X), n(Y), X != Y, (X*X+Y)\5 != 1.
        :- n(X), not 1 { go(X,Y) } 1. :- n(Y), not 1 { go(X,Y) } 1.
        r(0). r(Y) :- r(X), go(X,Y). :- n(X), not r(X). #minimize{ |X-Y|,X,Y : go(X,Y) }. #show go/2."""
    options = ["--opt-mode=optN", "-n0", "--quiet=1", "--tune=least-flow-nodes=2,separation-effort=0"]
    expected = lp2x("solve", *options, stdin=source, status=30).stdout
    found = lp2x("solve", *options, *module(solver), stdin=source, status=30).stdout
    assert cost(found) == cost(expected) and sorted(answers(found)) == sorted(answers(expected)) != []


def test_ctrl_c_prints_the_best_answer(tmp_path, solver):
    (tmp_path / "split.lp").write_text(SPLIT)
    with subprocess.Popen([LP2X, "solve", tmp_path / "split.lp", *module(solver)], stdout=subprocess.PIPE,
                          text=True) as process:
        assert any(line.startswith("Optimization:") for line in process.stdout)
        process.send_signal(signal.SIGINT)
        assert "\nSATISFIABLE\n" in "\n" + process.stdout.read()
    assert process.returncode == 11


def test_a_time_limit_prints_the_best_answer(tmp_path, solver):
    result = timed_out(tmp_path, SPLIT, *module(solver))
    assert result.returncode == 11 and "\nSATISFIABLE\n\nTIME LIMIT" in result.stdout


def test_the_users_gap_is_respected_and_no_optimum_is_claimed(solver):
    gap = {"highs": "mip_rel_gap", "cplex": "mip.tolerances.mipgap", "gurobi": "MIPGap", "scip": "limits/gap"}[solver]
    result = lp2x("solve", *module(solver), f"--solver-arg={gap}=0.2", "--json", stdin=SPLIT, status=10)
    assert "stopped within the gap" in result.stderr
    summary = json.loads(result.stdout)
    [lower], [upper] = summary["Bounds"]["Lower"], summary["Bounds"]["Upper"]
    assert summary["Models"]["Costs"] == [upper]
    # Nothing but the solver's bound is within the gap.
    assert 1.25 * upper <= lower < upper


def test_a_wrong_option_is_named(solver):
    assert "nonsense" in lp2x("solve", LOOPS, *module(solver), "--solver-arg=nonsense=1", status=64).stderr


def test_a_missing_module_is_named_with_its_pip_command(tmp_path, solver):
    script(tmp_path / "python3", f'exec {PYTHON} -S "$@"')
    package = {"highs": "highspy", "cplex": "cplex", "gurobi": "gurobipy", "scip": "pyscipopt"}[solver]
    for folder in (tmp_path, "/nonexistent"):
        result = shell(f"gringo {LOOPS} | PATH={folder} {LP2X} solve --solver {solver}", status=69)
        assert f"python3 -m pip install {package}" in result.stderr


def test_integers_are_optimized_and_enumerated(solver):
    command = ["solve", *module(solver)]
    assert cost(lp2x(*command, EXAMPLES / "jobshop.lp", "--minimize-variable", "end", status=30).stdout) == [11]
    output = lp2x(*command, "-n0", stdin="&dom{ -1..2 } = x. &sum{ x } != 0.", status=30).stdout
    assert sorted(line for line in output.splitlines() if line.startswith("x=")) == ["x=-1", "x=1", "x=2"]
