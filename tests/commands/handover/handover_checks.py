"""What every MILP solver must do with a readable model, a start and a gap. The test files name the solvers."""
import json
import os
import re

import pytest

from conftest import EXAMPLES, PYTHON, ROOT, TOUR, answers, cost, lp2x, run

MODULES = {"highs": "highspy", "scip": "pyscipopt", "cplex": "cplex", "gurobi": "gurobipy"}
# These names are keywords, numbers or lp2x's own names in some format, or become alike once they are legal.
AWKWARD = """end st free bounds inf info(1) nan nancy e e1 e(1,2) ee min(2) max x1 x2 r1 q1 n0 nz l0 z1_2 b3 var_7 cost
    rhs sos1 s1 s2 binary general true false and or abs distinct domain output solve int set input_order objective value
    name p(-1) -p(1) minusp(1) p((1,2)) p("a|b") p("a:b") p("a\\\\b") p("ü") p("ä") p("<=") p("\\"") _under a' a_2
    indslack_1 m1 t_1 awkward_1_1""".split() + [f"long({'a' * 300},{end})" for end in (1, 2)]
CHOICES = "".join(f"{{ {atom} }}. :~ not {atom}. [{3 + at % 5},{at}]\n" for at, atom in enumerate(AWKWARD))
WEIGHTS = "; ".join(f"{2 + at % 3},{at} : {atom}" for at, atom in enumerate(AWKWARD))
AWKWARD_SOURCE = CHOICES + f':- #sum {{ {WEIGHTS} }} > 100. #show "End" : end. #show 5 : st. #show (1,2) : e.'
PROGRAMS = {
    "tour": "".join(path.read_text() for path in TOUR),
    "awkward": AWKWARD_SOURCE,
    "maximum": "1 { on(J,1..2) } 1 :- J = 1..5. load(M,L) :- M = 1..2, L = #sum { J : on(J,M) }."
               "most(L) :- L = #max { 0; X : load(_,X) }. #minimize { L : most(L) }. #show on/2.",
    "integers": "&dom { 3..40 } = end. &dom { 0..9 } = x(1). { a }. &sum { end; -3 * x(1) } >= 20 :- a."
                "&sum { x(1) } >= 4 :- not a. &minimize { end; 5 * x(1) }.",
    "reals": '&sum { 2 * e } >= "1.5" :- a. &sum { e } >= 2 :- not a. { a }. &dom { 0..9 } = e. &minimize { e }.',
    "heavy": "{ p(1..6) }. :- #sum { 100000007 * X + X * X * X : p(X) } > 1000000500. #maximize { X * X : p(X) }."}
# A packing whose optimum takes a MILP solver long, although it soon comes close.
PACKING = ("{ p(1..60) }. #maximize { 1000 + (I * I * 37) \\ 211,I : p(I) }."
           ":- R = 1..12, #sum { 20 + (R * R * 7919 + I * I * 104729 + R * I * I * I * 613) \\ 997,I : p(I) } > 12000.")


def solve_by_hand(solver, model, solution, start=None):
    """Returns the solver's log."""
    if solver in MODULES:
        command = [PYTHON, "-B", ROOT / "tests" / "support" / "by_hand.py", MODULES[solver], model, solution]
    elif solver == "cbc":
        command = [
            "cbc", model, *(["-mipstart", start] if start else []), "-preprocess", "off", "-solve", "-solution",
            solution]
    else:
        command = ["glpsol", "--lp" if model.suffix == ".lp" else "--freemps", model, "--output", solution]
    result = run(*command, env={**os.environ, "START": str(start or "")}, status=0)
    return result.stdout + result.stderr


def decoded(model, solution, source):
    """Returns the last answer and its costs, and holds them against the source."""
    witness = json.loads(lp2x("decode", model, solution, "--json").stdout)["Call"][0]["Witnesses"][-1]
    lp2x("check", source, "-", stdin=lp2x("decode", model, solution).stdout, status=0)
    return witness["Value"], witness.get("Costs")


@pytest.mark.parametrize("form", ["lp", "mps"])
@pytest.mark.parametrize("name", PROGRAMS)
def test_the_solver_reads_a_readable_model_and_its_solution_decodes(tmp_path, solver, name, form):
    source, model = tmp_path / "awkward.asp", tmp_path / f"model.{form}"
    source.write_text(PROGRAMS[name])
    lp2x("translate", source, "--to", form, "--readable", "-o", model, status=0)
    log = solve_by_hand(solver, model, tmp_path / "solution")
    assert not re.search("(invalid|duplicate|illegal) .*name|default names|Default (row|column) names", log,
                         re.IGNORECASE)
    expected = json.loads(lp2x("solve", source, "--outf=2", status=30).stdout)["Models"]["Costs"]
    assert decoded(model, tmp_path / "solution", source)[1] == expected


TAKES_START = {"highs": "MIP start solution is feasible|feasibility of MIP solution .*: feasible",
               "cbc": "MIPStart provided solution with cost", "scip": "candidate|completesol",
               "cplex": "MIP start .* defined initial solution", "gurobi": "MIP start.* objective"}


@pytest.mark.parametrize("readable", [[], ["--readable"]])
def test_the_solver_takes_its_start_file(tmp_path, solver, readable):
    model = tmp_path / "model.lp"
    result = lp2x("translate", EXAMPLES / "depots.lp", "--to", "lp", "-o", model, "--start", EXAMPLES / "last-week.txt",
                  "--solver", solver, *readable, status=64 if solver == "glpk" else 0)
    if solver != "glpk":
        start, = tmp_path.glob("model.start.*")
        assert str(start) in result.stderr
        assert re.search(TAKES_START[solver], solve_by_hand(solver, model, tmp_path / "solution", start))
        assert decoded(model, tmp_path / "solution", EXAMPLES / "depots.lp")[1] == [45]


def ways_to_run(solver):
    """An executable is found on the PATH, and a module in the interpreter."""
    return [["--solver", solver]] * (solver not in ("cplex", "gurobi")) + [["--solver", solver, "--python", PYTHON]] * (
        solver in MODULES)


def test_solve_hands_the_start_on_and_keeps_the_log(tmp_path, solver):
    for way in ways_to_run(solver):
        (tmp_path / "log").write_text("stale")
        output = lp2x("solve", EXAMPLES / "depots.lp", "--start", EXAMPLES / "last-week.txt", *way, "--solver-log",
                      tmp_path / "log", status=30).stdout
        assert answers(output)[0] == ["open(north)", "open(south)"] and cost(output) == [45]
        log = (tmp_path / "log").read_text()
        assert "stale" not in log and re.search(TAKES_START.get(solver, "GLPSOL"), log)


def test_a_gap_ends_the_search_without_a_claim_of_optimality(solver):
    for way in ways_to_run(solver):
        output = json.loads(lp2x("solve", "--gap=6%", "--outf=2", *way, stdin=PACKING, status=10).stdout)
        (lower,), (upper,) = output["Bounds"]["Lower"], output["Bounds"]["Upper"]
        assert output["Result"] == "SATISFIABLE" and 0 < output["Bounds"]["Gap"] == (upper - lower) / -upper <= 0.06
