"""solve --start and --gap on the solvers that are no MILP solvers, and translate --opt-mode."""
import itertools
import json
import random

import pytest

from conftest import ENDLESS, EXAMPLES, LOOPS, LOOPS_ANSWERS, PYTHON, TOUR, answers, cost, lp2x, run, timed_out

DEPOTS = EXAMPLES / "depots.lp"
SOLVERS = [[], ["-t2"], ["--solver=z3"], ["--solver=clasp"], ["--solver=cadical"], ["--solver=fzn-gecode"],
           ["--solver=cpsat", "--python", PYTHON], ["--solver=rc2", "--python", PYTHON], ["--solver=highs"]]


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_whole_answer_is_printed_first(solver):
    result = lp2x("solve", DEPOTS, "--start-terms", "open(north) open(south) open(east)", *solver, status=30)
    assert len(answers(result.stdout)[0]) == 3 and cost(result.stdout) == [45] and "start" not in result.stderr
    listed = answers(lp2x("solve", LOOPS, "0", "--start-terms", "p q s t y", *solver, status=30).stdout)
    assert listed[0] == list("pqsty") and sorted(listed) == LOOPS_ANSWERS


@pytest.mark.parametrize("solver", [[], ["--solver=z3"], ["--solver=cpsat", "--python", PYTHON], ["--solver=highs"]])
def test_the_values_of_a_start_are_kept(solver):
    source = "&dom { 0..50 } = x. &dom { 0..50 } = y. { a }. &sum { x; y } >= 9 :- a. :- not a. &minimize { x; 2 * y }."
    output = lp2x("solve", "--start-terms", "a __csp(x,7) __csp(y,30)", *solver, stdin=source, status=30).stdout
    assert output.index("x=7 y=30") < output.index("Answer: 2") and cost(output) == [9]


@pytest.mark.parametrize("layout", [[], ["--outf=2"], ["--outf=1"]])
def test_the_last_answer_of_an_earlier_run_counts_even_if_its_costs_have_changed(tmp_path, layout):
    (tmp_path / "earlier").write_text(lp2x("solve", DEPOTS, *layout).stdout)
    dearer = DEPOTS.read_text().replace("east,7,20", "east,7,90")
    result = lp2x("solve", "--start", tmp_path / "earlier", stdin=dearer, status=30)
    assert answers(result.stdout)[0] == ["open(east)", "open(south)"] and cost(result.stdout) == [
        55] and not result.stderr


def test_a_part_of_an_answer_is_completed():
    result = lp2x("solve", LOOPS, "--start-terms", "q gone", status=10)
    assert answers(result.stdout) == [list("pqsty")] and "never shows gone); it has been completed" in result.stderr


@pytest.mark.parametrize("solver, takes_hints", [([], True), (["--solver=cpsat", "--python", PYTHON], True),
                                                 (["--solver=highs"], True), (["--solver=z3"], False)])
def test_an_answer_that_no_longer_holds_is_a_hint(solver, takes_hints):
    terms = [f"p({number})" for number in range(1, 40, 3)]
    result = lp2x("solve", "--start-terms", " ".join(terms), *solver, stdin="{ p(1..40) }. :- p(1), p(4).", status=10)
    assert "violated" in result.stderr and "p(4)" in result.stderr and "used as a hint" in result.stderr
    assert ("takes no hints" not in result.stderr) == takes_hints
    assert solver or len(set(answers(result.stdout)[0]) ^ set(terms)) == 1


def test_a_start_that_is_not_asked_for_is_not_printed():
    for option in ("--assume=open(east)", "--opt-mode=opt,50"):
        result = lp2x("solve", DEPOTS, "--start", EXAMPLES / "last-week.txt", option, status=30)
        assert all("open(east)" in answer for answer in answers(result.stdout)) and "hint" in result.stderr


def test_a_start_that_cannot_be_used_is_refused(tmp_path):
    assert "nowhere" in lp2x("solve", DEPOTS, "--start", "nowhere", status=74).stderr
    for options, message in ((["--to=lp"], "needs -o"), (["--to=smt", "-o", tmp_path / "x"], "lp and mps")):
        assert message in lp2x("translate", DEPOTS, "--start-terms=a", *options, status=64).stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("solver", SOLVERS[:-1])
def test_a_gap_stops_any_solver(solver):
    output = json.loads(lp2x("solve", "--gap=0.5", "--outf=2", *solver, stdin=ENDLESS + ":~ . [2000]").stdout)
    assert output["Result"] == "SATISFIABLE" and 0 < output["Bounds"]["Gap"] <= 0.5


def test_the_summary_has_the_gap_at_a_time_limit(tmp_path):
    output = timed_out(tmp_path, ENDLESS).stdout
    lower, upper = map(int, output.split("Bounds       : [")[1].split("]")[0].split(";"))
    assert "Gap          : " + (f"{(upper - lower) / -upper:.2%}" if upper else "infinite") in output


@pytest.mark.parametrize("solver, text", [(["--solver=z3"], "sat"), (["--solver=clasp"], "clasp version"),
                                          (["--solver=cpsat", "--python", PYTHON], "Starting CP-SAT")])
def test_the_log_has_the_solvers_own_output(tmp_path, solver, text):
    lp2x("solve", DEPOTS, *solver, "--solver-log", tmp_path / "log", status=30)
    assert text in (tmp_path / "log").read_text()


def test_the_log_needs_an_outside_solver_and_a_file_of_its_own(tmp_path):
    (tmp_path / "a.lp").write_text("a.")
    assert "outside solver" in lp2x("solve", DEPOTS, "--solver-log", tmp_path / "log", status=64).stderr
    lp2x("solve", tmp_path / "a.lp", "--solver=z3", "--solver-log", tmp_path / "a.lp", status=64)
    assert (tmp_path / "a.lp").read_text() == "a."


@pytest.mark.parametrize("seed", range(12))
def test_a_cost_bound_keeps_exactly_the_answer_sets_within_it(seed):
    dice = random.Random(seed)
    weights = [[dice.randint(-3, 3) for _ in range(4)] for _ in range(2)]
    bound = [dice.randint(-3, 3) for _ in range(dice.randint(1, 2))]
    source = "{ p(0..3) }." + "".join(f":~ p({atom}). [{weight}@{2 - rank},{atom}]" for rank, row in enumerate(weights)
                                      for atom, weight in enumerate(row))
    within = [
        sorted(f"p({atom})" for atom in chosen) for size in range(5)
        for chosen in itertools.combinations(range(4), size)
        if [sum(row[atom] for atom in chosen) for row in weights][:len(bound)] <= bound]
    aspif = lp2x("translate", "--to=aspif", f"--opt-mode=enum,{','.join(map(str, bound))}", stdin=source,
                 status=0).stdout
    output = run("clasp", "0", stdin=aspif).stdout
    assert sorted(answers(output)) == sorted(within) and "Optimization" not in output


READERS = {
    "aspif": ["clasp"],
    "smodels": ["clasp"],
    "text": ["clingo"],
    "graph-cnf": ["clasp", "--parse-ext"],
    "cnf": ["cadical"],
    "qdimacs": ["depqbf"],
    "opb": ["clasp"],
    "smt": ["z3"],
    "smt-bv": ["z3"],
    "smt-pb": ["z3"],
    "lp": ["glpsol", "--lp"],
    "mps": ["glpsol", "--freemps"],
    "fzn": ["fzn-gecode"],
    "wcnf": ["clasp"]}


@pytest.mark.parametrize("form", READERS)
def test_every_format_can_state_the_decision_problem(tmp_path, form):
    for bound in (44, 45):
        model = tmp_path / ("model.smt2" if "smt" in form else "model")
        lp2x("translate", DEPOTS, "--to", form, f"--opt-mode=enum,{bound}", "-o", model,
             *["--old-wcnf"] * (form == "wcnf"), status=0)
        output = run(*READERS[form], model).stdout
        assert any(word in output for word in ("UNSAT", "unsat", "HAS NO")) == (bound == 44), output


@pytest.mark.parametrize("form", ["smt", "cnf"])
def test_the_bound_may_be_on_an_integer(tmp_path, form):
    for bound in (10, 11):
        text = lp2x("translate", EXAMPLES / "jobshop.lp", "--minimize-variable=end", f"--opt-mode=enum,{bound}", "--to",
                    form, status=0).stdout
        output = run(*(["z3", "-in"] if form == "smt" else ["cadical"]), stdin=text).stdout
        assert ("unsat" in output.lower()) == (bound == 10)


def test_highs_completes_a_start_whose_flows_are_left_open(tmp_path):
    tour = lp2x("solve", *TOUR, "--quiet=1", status=30).stdout
    (tmp_path / "tour").write_text(tour)
    lp2x("translate", *TOUR, "--to=lp", "--acyclicity=levels", "--tr=acyc", "--start", tmp_path / "tour", "-o",
         tmp_path / "model.lp", status=0)
    assert " 0.5\n" in (tmp_path / "model.start.sol").read_text()
    log = run("highs", "--read_solution_file", tmp_path / "model.start.sol", tmp_path / "model.lp").stdout
    assert "Attempting to find feasible solution by solving" in log and "cannot yield" not in log


def test_a_start_does_not_depend_on_the_order_in_which_the_atoms_appear(tmp_path):
    (tmp_path / "start").write_text("a\n")
    aspif = "asp 1 0 0\n1 1 2 2 1 0 0\n2 0 2 1 1 2 1\n4 1 a 1 1\n4 1 b 1 2\n0\n"
    assert answers(lp2x("solve", "--start", tmp_path / "start", stdin=aspif, status=30).stdout) == [["a"], []]
