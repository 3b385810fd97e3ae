"""--solver auto and -t. .ci/run also runs these under ThreadSanitizer."""
import json
import os
import signal
import subprocess
import time

import pytest

from conftest import (ENDLESS, EXAMPLES, LOOPS, LOOPS_ANSWERS, LP2X, PYTHON, SHORTEST_TOUR, TOUR, answers, cost, lp2x,
                      script, timed_out)

KNAPSACK = """{take(1..40)}. :- #sum{(X*X*37+11)\\90+10,X : take(X)} > 900.
              #maximize{(X*X*X*13+7)\\80+20,X : take(X)}."""
PIGEONS = "#const n=8. 1 {in(P,1..n)} :- P=0..n. :- H=1..n, 2 {in(P,H)}."


def only(tmp_path, **mocks):
    """An environment in which the grounder and these scripts are the only programs."""
    (tmp_path / "gringo").symlink_to("/usr/bin/gringo")
    for name, body in mocks.items():
        script(tmp_path / name, "PATH=/usr/bin:/bin\n" + body)
    return {**os.environ, "PATH": str(tmp_path)}


@pytest.mark.parametrize("options", [["-t2"], ["-t", "5"], ["--solver=auto", "-t", "2"], ["--solver=auto", "-t6"],
                                     ["--solver=auto", "-t2", "--python", PYTHON], ["--solver=cadical", "-t2"],
                                     ["--solver=auto", "-t9", "--python", PYTHON]])
def test_a_race_proves_the_optimum_and_names_the_winner(options):
    result = lp2x("solve", *TOUR, *options, status=30)
    assert answers(result.stdout)[-1] == sorted(SHORTEST_TOUR)
    assert " won" in result.stderr and "warning" not in result.stderr
    result = lp2x("solve", *options, "--json", stdin=KNAPSACK, status=30)
    costs = [witness["Costs"] for witness in json.loads(result.stdout)["Call"][0]["Witnesses"]]
    assert all(better < worse for worse, better in zip(costs, costs[1:]))
    assert costs[-1] == cost(lp2x("solve", "--solver=glpk", stdin=KNAPSACK, status=30).stdout)


@pytest.mark.parametrize("options", [["-t3,compete"], ["--solver=auto", "-t5,compete"]])
def test_one_member_lists_the_answers(options):
    assert sorted(answers(lp2x("solve", LOOPS, "-n0", *options, status=30).stdout)) == LOOPS_ANSWERS
    assert len(answers(lp2x("solve", LOOPS, *options, status=10).stdout)) == 1
    assert " won" in lp2x("solve", "--no-simplify", "-cn=5", *options, stdin=PIGEONS, status=20).stderr
    output = lp2x("solve", "--opt-mode=optN", *options, stdin="2 {a(1..4)}. #minimize{1,X : a(X)}.", status=30).stdout
    assert "Optimal    : 6\n" in output and len(set(map(tuple, answers(output)[-6:]))) == 6


@pytest.mark.parametrize("threads", ["-t2", "-t3", "-t8"])
def test_threads_that_exchange_clauses_refute_and_go_on_in_steps(threads):
    hasty = "--tune=first-turn=1000,visits-ahead-per-lit=0,relaxation-cells=0"
    lp2x("solve", "--no-simplify", "-cn=6", threads, hasty, stdin=PIGEONS, status=20)
    alone, together = (lp2x("solve", EXAMPLES / "lift.lp", *options, status=10).stdout for options in ([], [threads]))
    assert together.split("Calls")[1].split()[1] == alone.split("Calls")[1].split()[1]


def test_members_that_all_find_the_objective_unbounded_agree():
    for _ in range(20):
        assert "unbounded" in lp2x("solve", "-t8", stdin="{ a }. &sum { y } <= 0. &minimize { y }.", status=30).stdout


def test_auto_goes_by_the_structure_and_by_what_is_installed(tmp_path):
    assert "chose highs" in lp2x("solve", "--solver=auto", stdin=KNAPSACK, status=30).stderr
    assert "chose built-in" in lp2x("solve", "--solver=auto", LOOPS, status=10).stderr
    assert "chose built-in" in lp2x("solve", "--solver=auto", stdin=KNAPSACK, env=only(tmp_path), status=30).stderr
    with_loop = KNAPSACK + " {a; b}. p :- a. p :- q. q :- p, b."
    assert "chose built-in" in lp2x("solve", "--solver=auto", stdin=with_loop, status=30).stderr
    tasks = "&dom{0..9} = s(I) :- I = 1..2. &disjoint{s(1)@3; s(2)@4}. &minimize{s(1); s(2)}."
    assert "chose cpsat" in lp2x("solve", "--solver=auto", "--python", PYTHON, stdin=tasks, status=30).stderr
    wide = "&diff{x - y} <= -2000000. &diff{y - z} <= -3000001 :- a. {a}."
    assert "chose built-in" in lp2x("solve", "--solver=auto", stdin=wide, status=10).stderr


def test_a_member_that_crashes_does_not_end_the_race(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()

    def has_answer_and_crash(line):
        """The files of a solver go when its failure has been noted."""
        while not (tmp_path / "ran").exists() or os.listdir(scratch):
            time.sleep(0.01)
        return line.startswith("Optimization:")

    environment = {**only(tmp_path, cbc=f"touch {tmp_path}/ran; kill -SEGV $$"), "TMPDIR": str(scratch)}
    result = timed_out(tmp_path, ENDLESS, "--solver=auto", "-t2", is_due=has_answer_and_crash, env=environment)
    assert result.returncode == 11
    assert "cbc left the race: cbc was ended by signal 11" in result.stderr
    assert "Optimum    : unknown" in result.stdout


def test_members_that_contradict_each_other_are_an_error(tmp_path):
    """The false verdict waits until the built-in solver has printed an answer."""
    (tmp_path / "endless.lp").write_text(ENDLESS)
    environment = only(tmp_path, cbc=f"until [ -e {tmp_path}/go ]; do sleep 0.05; done; echo Problem is infeasible")
    with subprocess.Popen([LP2X, "solve", "--solver=auto", "-t2", tmp_path / "endless.lp"], env=environment, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert any(line.startswith("Optimization:") for line in process.stdout)
        (tmp_path / "go").touch()
        output, errors = process.communicate(timeout=100)
    assert process.returncode == 70
    assert "contradict each other: cbc denies an answer that built-in found" in errors
    assert "UNSATISFIABLE" not in output


def test_the_first_proof_ends_a_stubborn_member_and_leaves_no_file(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    environment = {**only(tmp_path, cbc="trap '' INT; sleep 1000"), "TMPDIR": str(scratch)}
    result = lp2x("solve", "--solver=auto", "-t2", stdin=KNAPSACK, env=environment, status=30)
    assert result.stderr == "lp2x: built-in won\n"
    assert os.listdir(scratch) == []


def test_ctrl_c_ends_all_members_with_the_best_answer(tmp_path):
    (tmp_path / "endless.lp").write_text(ENDLESS)
    with subprocess.Popen([LP2X, "solve", "--solver=auto", "-t4", tmp_path / "endless.lp"], stdout=subprocess.PIPE,
                          text=True) as process:
        assert any(line.startswith("Optimization:") for line in process.stdout)
        process.send_signal(signal.SIGINT)
        assert "Optimum    : unknown" in process.stdout.read()
    assert process.returncode == 11


def test_a_limit_on_answers_counts_those_of_all_members():
    assert len(answers(lp2x("solve", "-t3", "-n2", stdin=ENDLESS, status=10).stdout)) == 2


@pytest.mark.parametrize("options, message", [(["-t0"], "from 1 to 64"), (["-t65"], "from 1 to 64"),
                                              (["--solver=auto", "--to=lp"], "name a solver")])
def test_what_cannot_race_is_refused(options, message):
    assert message in lp2x("solve", LOOPS, *options, status=64).stderr
