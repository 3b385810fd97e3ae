"""However a run ends, its output is whole."""
import json
import os
import signal
import subprocess

import pytest

from conftest import ENDLESS, LOOPS, LP2X, answers, lp2x, script, shell

COSTLY = "2 { a(1..8) }. :~ a(X). [X]"


def dying_solver(folder):
    """It answers one question."""
    return ["--solver", script(folder / "solver", f'mkdir {folder}/ran || kill -9 $$; exec cadical -q "$@"')]


@pytest.mark.parametrize("option", ["--quiet=0", "--quiet=1", "--outf=1", "--outf=2", "--outf=2 --quiet=1"])
def test_the_best_answer_outlives_the_solver(tmp_path, option):
    result = lp2x("solve", *dying_solver(tmp_path), *option.split(), stdin=COSTLY, status=70)
    assert "signal 9" in result.stderr and "OPTIMUM" not in result.stdout and "CPU" in result.stdout
    (tmp_path / "p.lp").write_text(COSTLY)
    assert lp2x("check", tmp_path / "p.lp", stdin=result.stdout, status=0).stdout == "Answer 1: an answer set\n"


@pytest.mark.parametrize("command", ["solve --solver", "count --counter"])
def test_json_is_whole_without_any_answer(command):
    result = lp2x(*command.split(), "/bin/false", LOOPS, "--json", status=70)
    assert json.loads(result.stdout)["Result"] == "UNKNOWN"


@pytest.mark.parametrize("signals", [[signal.SIGINT], [signal.SIGXCPU], [signal.SIGTERM, signal.SIGINT]])
def test_signals_leave_whole_json_with_the_held_back_answer(tmp_path, signals):
    """The solver answers once, and then does not react."""
    solver = script(tmp_path / "solver", f"""mkdir {tmp_path}/ran 2>/dev/null && exec cadical -q "$@"
                                             trap '' INT; echo > {tmp_path}/waiting; exec sleep 1000""")
    os.mkfifo(tmp_path / "waiting")
    (tmp_path / "p.lp").write_text(ENDLESS)
    (tmp_path / "scratch").mkdir()
    with subprocess.Popen([LP2X, "solve", tmp_path / "p.lp", "--solver", solver, "--outf=2", "--quiet=1"], text=True,
                          stdout=subprocess.PIPE, env={**os.environ, "TMPDIR": str(tmp_path / "scratch")}) as process:
        (tmp_path / "waiting").read_text()
        for each in signals:
            process.send_signal(each)
        result = json.loads(process.communicate(timeout=120)[0])
    assert process.returncode == 11 and len(result["Call"][0]["Witnesses"]) == 1
    assert result["Result"] == "SATISFIABLE" and os.listdir(tmp_path / "scratch") == []


@pytest.mark.parametrize("command", ["solve 0", "solve 0 -t2 --outf=2", "solve --text", "translate --to=text"])
def test_a_closed_pipe_ends_in_silence(command):
    result = shell(f"{LP2X} {command} | head -2", stdin="{ a(1..50000) }.")
    assert result.stderr == "" and len(result.stdout.splitlines()) == 2


@pytest.mark.parametrize("solver, line", [("cplex", "CPLEX Error  1016: Community Edition."),
                                          ("gurobi", "Error 10009: No Gurobi license found")])
def test_an_error_in_the_log_is_quoted(tmp_path, solver, line):
    broken = script(tmp_path / "broken", f"echo Welcome; echo '{line}'; echo Goodbye; exit 1")
    assert line in lp2x("solve", LOOPS, "--solver", solver, "--solver-path", broken, status=70).stderr


@pytest.mark.parametrize("bound, is_shown", [("1", True), ("900", False), ("1e+20", False)])
def test_a_bound_from_a_log_is_dropped_if_a_model_refutes_it(tmp_path, bound, is_shown):
    """CBC seems to stop at a limit, with that bound."""
    cbc = script(tmp_path / "cbc", f'cbc "$@" | sed "s/^Result - .*/Lower bound: {bound}/"')
    output = lp2x("solve", "--solver=cbc", "--solver-path", cbc, stdin=COSTLY, status=10).stdout
    assert answers(output) and ("Bounds" in output) == is_shown


def test_decode_passes_over_colours_and_quotes_a_verdict_that_it_cannot_use(tmp_path):
    lp2x("translate", "--to=lp", "-o", tmp_path / "p.lp", stdin=COSTLY, status=0)
    shell("cbc p.lp preprocess off solve solution p.sol", cwd=tmp_path, status=0)
    solution = (tmp_path / "p.sol").read_text()
    lp2x("decode", tmp_path / "p.lp", stdin=solution.replace("Optimal", "\033[1;32mOptimal\033[0m"), status=30)
    assert "'Unbounded - " in lp2x("decode", tmp_path / "p.lp", stdin=solution.replace("Optimal", "Unbounded")).stderr


@pytest.mark.parametrize("solver, argument", [("cbc", "-nonsense"), ("scip", "nonsense=1"),
                                              ("scip", "lp/presolving=perhaps")])
def test_an_argument_that_a_solver_would_pass_over_is_an_error(solver, argument):
    assert "refuses" in lp2x("solve", LOOPS, "--solver", solver, f"--solver-arg={argument}", status=64).stderr
