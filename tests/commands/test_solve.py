import json
import os
import signal
import subprocess
import time

import pytest

from conftest import (ENDLESS, EXAMPLES, FLOOD, LOOPS, LOOPS_ANSWERS, LP2X, SHORTEST_TOUR, TOUR, answers, lp2x, run,
                      script, timed_out)

SOLVERS = ["builtin", "cadical", "clasp", "z3", "cvc5", "highs", "cbc", "glpk", "scip"]


def test_the_layout_is_clingos():
    assert lp2x("solve", stdin="a. b :- a.").stdout.startswith("Answer: 1\na b\nSATISFIABLE\n\nModels       : 1\nCalls")
    assert lp2x("solve", stdin="a. :- a.", status=20).stdout.startswith("UNSATISFIABLE\n\nModels       : 0\n")
    assert "SATISFIABLE\n\nModels       : 2+\n" in lp2x("solve", LOOPS, "-n", "2", status=10).stdout


@pytest.mark.parametrize("solver", SOLVERS)
def test_each_solver_proves_the_optimum_and_leaves_no_file(tmp_path, solver):
    output = lp2x("solve", *TOUR, "--solver", solver, "--time-limit", "100", cwd=tmp_path, status=30).stdout
    assert os.listdir(tmp_path) == []
    assert answers(output)[-1] == sorted(SHORTEST_TOUR)
    assert "  Optimum    : yes\nOptimization : 10\n" in output


@pytest.mark.parametrize("options", [
    ["--solver", "clasp", "--solver-arg=--acyc-prop=0"], ["--solver", "clasp", "--to", "graph-cnf"],
    ["--solver-arg=--seed=3"], ["--solver-path", "/usr/bin/cadical"], ["--solver", "/usr/bin/z3", "--to", "smt"],
    ["--solver", "/usr/bin/cadical"], ["--solver", "cbc", "--to", "mps"]])
def test_solvers_can_be_adjusted_and_named_by_their_command(options):
    assert sorted(answers(lp2x("solve", LOOPS, "-n0", *options, status=30).stdout)) == LOOPS_ANSWERS


def test_json_agrees_with_clingo():
    for source in ('{a("x y")}. b :- a("x y"). :- not b. #minimize{3@2 : b; 7@1 : b}.', ":- not a."):
        ours = json.loads(lp2x("solve", "--json", stdin=source).stdout)
        theirs = json.loads(run("clingo", "--outf=2", stdin=source).stdout)
        for witness in ours["Call"][0].get("Witnesses", []) + theirs["Call"][0].get("Witnesses", []):
            witness["Value"].sort()
        assert {key: ours[key] for key in ("Call", "Result", "Models", "Calls")}.items() <= theirs.items()


def test_projection_and_consequences():
    source = "{a; b; c}. :- not a. #show a/0. #show b/0."
    assert len(answers(lp2x("solve", "-n0", stdin=source).stdout)) == 4
    assert len(answers(lp2x("solve", "-n0", "--project", stdin=source).stdout)) == 2
    assert len(answers(lp2x("solve", "-n0", "--project", stdin=source + "#project a.").stdout)) == 1
    assert answers(lp2x("solve", "--enum-mode", "brave", stdin=source, status=30).stdout)[-1] == ["a", "b"]
    assert answers(lp2x("solve", "--enum-mode", "cautious", stdin=source, status=30).stdout)[-1] == ["a"]


def test_projection_by_name_and_in_consequences(tmp_path):
    (tmp_path / "p.lp").write_text("f. {a; b; c}. #project a. #show a/0. #show b/0. #show f/0.")
    for option, count in (("--project", 2), ("--project=show", 4), ("--project=project", 2), ("--project=no", 8)):
        assert len(answers(lp2x("solve", "-n0", option, tmp_path / "p.lp", status=30).stdout)) == count
    assert len(answers(lp2x("solve", "-n0", "--project=project", stdin="{a; b}.").stdout)) == 1
    theirs = answers(run("clingo", "-e", "brave", "--project", tmp_path / "p.lp").stdout)[-1]
    ours = answers(lp2x("solve", "--enum-mode=brave", "--project", tmp_path / "p.lp").stdout)[-1]
    assert ours == theirs == ["a", "f"]


@pytest.mark.parametrize("mode", ["brave", "cautious"])
def test_json_counts_consequences_as_clingo_does(mode):
    source = "f. {a; b}. c :- a. c :- not a."
    ours = json.loads(lp2x("solve", "--json", "--enum-mode", mode, stdin=source).stdout)
    theirs = json.loads(run("clingo", "--outf=2", "-e", mode, stdin=source).stdout)
    assert ours["Models"]["Consequences"] == theirs["Models"]["Consequences"]
    assert set(ours["Call"][0]["Witnesses"][0]["Consequences"]) == {"True", "Open"}


@pytest.mark.parametrize("source", [ENDLESS, "p(0). p(X+1) :- p(X)."], ids=["search", "grounding"])
def test_json_names_the_time_limit(source):
    result = json.loads(lp2x("solve", "--json", "--time-limit", "0.7", stdin=source).stdout)
    assert result["TIME LIMIT"] == 1 and "INTERRUPTED" not in result


def test_graph_formulas_are_solved():
    assert answers(lp2x("solve", EXAMPLES / "reach.gnf", "-n0", status=30).stdout) == [["1", "2", "5", "6"]]


def test_a_missing_solver_is_named_with_its_package():
    result = lp2x("solve", "--solver", "cbc", stdin="asp 1 0 0\n0\n", env={"PATH": "/nonexistent"}, status=69)
    assert "coinor-cbc" in result.stderr


@pytest.mark.parametrize("solver, behaviour, message", [
    ("kissat", "kill -SEGV $$", "signal 11"),
    ("kissat", "echo 's UNSATISFIABLE'; kill -ABRT $$", "signal 6"),
    ("kissat", "echo 's UNSATISFIABLE'; exit 3", "status 3"),
    ("kissat", "echo licence expired >&2; exit 1", "licence expired"),
    ("kissat", "echo lorem ipsum", "neither an 's' line nor a model"),
    ("kissat", "echo 's SATISFIABLE'; echo v 1 -1 0", "does not belong"),
    ("z3", "echo '(error \"oops\")'; echo unsat", "oops"),
    ("cbc", "true", "wrote no solution file"),
])
def test_a_broken_solver_is_an_error_and_never_unsatisfiable(tmp_path, solver, behaviour, message):
    result = lp2x("solve", LOOPS, "--solver", solver, "--solver-path", script(tmp_path / "a b", behaviour), status=70)
    assert message in result.stderr
    assert result.stdout == ""


def test_a_solver_that_gives_up_leaves_the_result_unknown(tmp_path):
    result = lp2x("solve", LOOPS, "--solver", script(tmp_path / "quitter", "echo s UNKNOWN"), status=0)
    assert result.stdout.startswith("UNKNOWN\n")


@pytest.mark.parametrize("solver", ["cadical", "z3", "highs"])
def test_a_time_limit_prints_the_best_answer_so_far(tmp_path, solver):
    result = timed_out(tmp_path, ENDLESS, "--solver", solver)
    assert result.returncode == 11 and "\nSATISFIABLE\n\nTIME LIMIT" in result.stdout
    assert "Optimum    : unknown" in result.stdout
    assert solver != "cadical" or "\nBounds       : [-" in result.stdout


@pytest.mark.parametrize("solver, call", [("clasp", 'clasp "$@" --solve-limit=2000'),
                                          ("cbc", 'cbc "$1" maxSolutions 1 "${@:2}"')])
def test_a_solver_that_speaks_only_at_its_end_is_heard_after_the_time_limit(tmp_path, solver, call):
    """It stops after a fixed amount of work, and the time limit strikes before it exits."""
    path = script(tmp_path / "solver", f"trap '' INT; {call}; status=$?; kill -ALRM $PPID; exit $status")
    output = lp2x("solve", "--solver", solver, "--solver-path", path, "--time-limit=100000", stdin=ENDLESS,
                  status=11).stdout
    assert "\nSATISFIABLE\n\nTIME LIMIT" in output and "Optimum    : unknown" in output


@pytest.mark.parametrize("solver", ["z3", "cvc5"])
def test_one_smt_process_does_the_whole_search(tmp_path, solver):
    counter = script(tmp_path / "counter", f'echo started >> {tmp_path}/starts; exec {solver} "$@"')
    output = lp2x("solve", *TOUR, "--solver", solver, "--solver-path", counter, "--opt-mode=optN", status=30).stdout
    assert answers(output)[-1] == sorted(SHORTEST_TOUR)
    assert (tmp_path / "starts").read_text() == "started\n"


def test_a_solver_that_complains_without_reading_does_not_block(tmp_path):
    solver = script(tmp_path / "z3", "yes '(error \"no\")' | head -n 100000; cat > /dev/null")
    result = lp2x("solve", "--solver", "z3", "--solver-path", solver, stdin=ENDLESS, status=70)
    assert "error" in result.stderr


def test_a_time_limit_also_ends_grounding(tmp_path):
    result = lp2x("solve", "--time-limit", "0.3", stdin="p(0). p(X+1) :- p(X).", status=1,
                  env={**os.environ, "TMPDIR": str(tmp_path)})
    assert result.stdout.startswith("UNKNOWN\n")
    assert os.listdir(tmp_path) == []


def test_ctrl_c_ends_a_stubborn_solver_and_leaves_no_file(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    pid_file = tmp_path / "pid"
    solver = script(tmp_path / "stubborn",
                    f"trap '' INT; echo $$ > {pid_file}.new; mv {pid_file}.new {pid_file}; sleep 100")
    process = subprocess.Popen([LP2X, "solve", LOOPS, "--solver", solver], stdout=subprocess.PIPE, text=True,
                               env={**os.environ, "TMPDIR": str(scratch)})
    while not pid_file.exists() and process.poll() is None:
        time.sleep(0.01)
    assert os.listdir(scratch) != []
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=60)[0].startswith("UNKNOWN\n")
    assert process.returncode == 1
    assert os.listdir(scratch) == []
    assert not os.path.exists(f"/proc/{pid_file.read_text().strip()}")


@pytest.mark.parametrize("solver", ["cadical", "z3", "highs"])
def test_improving_costs_appear_before_the_end(tmp_path, solver):
    (tmp_path / "endless.lp").write_text(ENDLESS)
    with subprocess.Popen([LP2X, "solve", tmp_path / "endless.lp", "--solver", solver], stdout=subprocess.PIPE,
                          text=True) as process:
        assert any(line.startswith("Optimization:") for line in process.stdout)
        process.send_signal(signal.SIGINT)
        assert "SATISFIABLE" in process.stdout.read()
    assert process.returncode == 11


def test_statistics_show_the_search():
    pigeons = "1 {in(P,1..5)} :- P=0..5. :- H=1..5, 2 {in(P,H)}."
    text = lp2x("solve", "--stats", "--no-simplify", stdin=pigeons, status=20).stdout
    stats = json.loads(lp2x("solve", "--stats", "--no-simplify", "--json", stdin=pigeons, status=20).stdout)["Stats"]
    for name in ("Choices", "Conflicts", "Restarts"):
        assert f"\n{name:13}: {stats['Core'][name]}" in text
    assert stats["Core"]["Choices"] > 0 and stats["Core"]["Conflicts"] > 0
    names = [stage["Name"] for stage in stats["Stages"]]
    assert names[0] == "read" and names[-1] == "solve" and all(f"\n  {name:11}: " in text for name in names)
    assert "Choices" not in lp2x("solve", stdin=pigeons).stdout


def test_statistics_count_loop_formulas_and_cores():
    def stats(*options, **more):
        return json.loads(lp2x("solve", "--stats", "--json", *options, **more).stdout)["Stats"]

    assert stats(LOOPS, 0, "--acyclicity=lazy")["Loop Formulas"] > 0 == stats(LOOPS, 0, "--tr=acyc")["Loop Formulas"]
    assert stats(0, "-q", stdin=FLOOD)["Loop Formulas"] > 0
    pairs = "{p(1..9)}. :- not p(X), not p(X+3), not p(X+6), X=1..3. #minimize{1,X : p(X)}."
    assert stats("--opt-strategy=usc", stdin=pairs)["Cores"] == 3
    assert stats("--opt-strategy=bb", stdin=pairs)["Cores"] == 0
    assert set(stats(LOOPS, "--solver=z3")) == {"Stages"}


def test_an_output_with_statistics_can_be_checked():
    output = lp2x("solve", *TOUR, "--stats", status=30).stdout
    assert lp2x("check", *TOUR, stdin=output, status=0).stdout.count("an answer set") == len(answers(output))


def test_tuning_values_are_listed_and_take_effect():
    rows = [line.split() for line in lp2x("tuning", status=0).stdout.splitlines()[1:]]
    assert all(float(least) <= float(usual) <= float(most) for _, usual, least, most, *_ in rows)
    usual = ",".join(f"{row[0]}={row[1]}" for row in rows)
    group = "{p(1..12)} 1."
    cnf = lp2x("translate", "--to=cnf", stdin=group, status=0).stdout
    assert lp2x("translate", "--to=cnf", "--tune", usual, stdin=group, status=0).stdout == cnf
    assert lp2x("translate", "--to=cnf", "--tune=commander-group=2", stdin=group, status=0).stdout != cnf
    for wrong, message in [("luby=1", "no tuning value 'luby'"), ("luby-unit=0", "from 1 to"),
                           ("luby-unit=1.5", "whole number"), ("luby-unit", "NAME=VALUE")]:
        assert message in lp2x("solve", LOOPS, "--tune", wrong, status=64).stderr
