"""CP-SAT, MaxSAT and FlatZinc solvers. The random tests compare their answers with brute force."""
import json
import re

import pytest

from conftest import (ENDLESS, EXAMPLES, LOOPS, LOOPS_ANSWERS, PYTHON, ROOT, SHORTEST_TOUR, TOUR, answers, cost, lp2x,
                      run, script, timed_out)

RC2 = ["--solver", ROOT / "build-venv/bin/rc2.py", "--to=wcnf", "--solver-arg=-vv", "--solver-arg=--vnew"]
WAYS = {"cpsat": ["--solver=cpsat", "--python", PYTHON], "rc2": ["--solver=rc2", "--python", PYTHON],
        "gecode": ["--solver=fzn-gecode", "--to=fzn"], "any-flatzinc": ["--solver=/usr/bin/fzn-gecode", "--to=fzn"],
        "any-maxsat": RC2}
PRIORITIES = "{p(1..9)}. :- not 4 {p(X)}. :- p(X), p(X+1). #minimize{X\\3@3,X : p(X); -X*X@2,X : p(X); X@1,X : p(X)}."


@pytest.mark.parametrize("way", WAYS)
def test_it_lists_and_optimizes(way):
    assert sorted(answers(lp2x("solve", LOOPS, "0", *WAYS[way], status=30).stdout)) == LOOPS_ANSWERS
    assert answers(lp2x("solve", *TOUR, *WAYS[way], status=30).stdout)[-1] == sorted(SHORTEST_TOUR)
    assert cost(lp2x("solve", *WAYS[way], stdin=PRIORITIES, status=30).stdout) == [1, -127, 19]
    lp2x("solve", *WAYS[way], stdin="1 {in(P,1..3)} :- P=0..3. :- H=1..3, 2 {in(P,H)}. :~ in(1,1). [1]", status=20)
    lp2x("solve", EXAMPLES / "saturation.lp", *WAYS[way], status=30)


@pytest.mark.parametrize("way", WAYS)
def test_a_time_limit_keeps_the_best_answer(tmp_path, way):
    result = timed_out(tmp_path, ENDLESS, *WAYS[way])
    assert result.returncode == 11 and "\nSATISFIABLE\n\nTIME LIMIT" in result.stdout


def test_a_maxsat_solver_is_asked_for_its_best_model_by_sigterm(tmp_path):
    """It plays an anytime solver on the second question, which has the costs."""
    solver = script(tmp_path / "anytime", f"""mkdir {tmp_path}/ran 2>/dev/null &&
        {{ echo s SATISFIABLE; echo v 11; exit; }}
        trap 'echo s SATISFIABLE; echo v 10; exit 10' TERM; kill -ALRM $PPID; while true; do sleep 0.05; done""")
    result = lp2x("solve", "--solver", solver, "--to=wcnf", "--no-simplify", "--time-limit=100000", status=11,
                  stdin="asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 2 -1 -2\n2 0 2 1 2 2 3\n0\n")
    assert re.findall(r"Optimization: (\d)", result.stdout) == ["5", "2"]


def test_cpsat_gets_workers_a_seed_and_parameters():
    options = [*WAYS["cpsat"], "-t2", "--seed=3", "--solver-arg=linearization_level=2"]
    result = lp2x("solve", *TOUR, *options, status=30)
    assert cost(result.stdout) == [10] and result.stderr == ""
    assert "refuses --solver-arg" in lp2x("solve", *TOUR, *options, "--solver-arg=nonsense=1", status=64).stderr
    assert "without --to" in lp2x("solve", *TOUR, *options, "--to=opb", status=64).stderr


def test_a_gap_of_the_user_gives_no_optimum():
    result = lp2x("solve", *WAYS["cpsat"], "--solver-arg=absolute_gap_limit=1000", stdin=ENDLESS, status=10)
    assert "Optimum    : unknown" in result.stdout


def questions_to_cpsat(tmp_path, *options, **more):
    spy = script(tmp_path / "python3", f'tee {tmp_path}/questions | {PYTHON} "$@"')
    result = lp2x("solve", "--solver=cpsat", "--python", spy, *options, **more)
    lines = (tmp_path / "questions").read_text().splitlines()
    return [json.loads(line) for line in lines if line.startswith("{")], result


def test_cpsat_gets_the_model_in_its_own_terms(tmp_path):
    source = """&dom{ 0..3; 7..9 } = s(I) :- I = 1..3. &distinct{ s(1); s(2); s(3) }. &disjoint{ s(1)@2; s(2)@3 : a }.
                &cumulative{ s(1)@3@2; s(2)@2@2; s(3)@4@1 } <= 4. { a; b; c; d } = 1.
                &minimize{ s(1); s(2); s(3) }. #minimize{ 1@1 : not a }."""
    (first, second), result = questions_to_cpsat(tmp_path, stdin=source, status=30)
    assert cost(result.stdout) == [0, 4]
    assert first["domains"] == [[0, 3, 7, 9]] * 3 and first["groups"] and second["hints"]
    assert sorted(kind for kind, *_ in first["resources"]) == ["all_diff", "cumulative", "no_overlap"]


@pytest.mark.parametrize("solver, package", [("cpsat", "ortools"), ("rc2", "python-sat")])
def test_a_missing_module_names_its_package(solver, package):
    result = lp2x("solve", LOOPS, "--solver", solver, "--python", "/usr/bin/python3", status=69)
    assert result.stderr.endswith(f"-m pip install {package}\n")


def test_minizinc_accepts_the_file_and_its_output_decodes(tmp_path):
    model = tmp_path / "shop.fzn"
    lp2x("translate", EXAMPLES / "jobshop.lp", "--minimize-variable=end", "-o", model, status=0)
    (tmp_path / "shop.mzn").write_text(model.read_text())
    run("minizinc", "--solver", "gecode", "--model-check-only", tmp_path / "shop.mzn", status=0)
    output = run("minizinc", "--solver", "gecode", "-a", model, status=0).stdout
    assert cost(lp2x("decode", model, stdin=output, status=30).stdout) == [11]
    assert "cut off" in lp2x("decode", model, stdin=output[:output.rindex("----------")], status=65).stderr
    assert "does not belong" in lp2x("decode", model, stdin=output.replace("true", "false"), status=65).stderr


def test_a_dense_loop_does_not_blow_up_the_cnf():
    closure = """{ edge(1..14,1..14) }. path(X,Y) :- edge(X,Y). path(X,Z) :- path(X,Y), path(Y,Z).
                 :- X = 1..14, Y = 1..14, not path(X,Y)."""
    aspif = run("gringo", stdin=closure).stdout
    assert len(lp2x("translate", "--to=cnf", stdin=aspif, status=0).stdout) < 50 * len(aspif)
