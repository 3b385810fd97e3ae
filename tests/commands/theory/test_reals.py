"""Real variables: the language, what is printed, the formats, and where floating point would be wrong."""
import json
from fractions import Fraction

import pytest

from conftest import EXAMPLES, PYTHON, lp2x, run
from real_programs import real_answers

BLEND = EXAMPLES / "blend.lp"
SOLVERS = ["builtin", "z3", "cvc5", "highs", "cbc", "glpk", "scip"]
# Floating point takes the last variable for infinite.
TOWER = "&sum{ x(0) } >= 1. &sum{ x(I); -1000*x(I-1) } >= 0 :- I = 1..12. { a }. &sum{ x(0) } >= 0 :- a."
NEAR_MISS = """&dom{ 0..1 } = x. &sum{ x } <= "0.5". 1 { near; far } 1.
               &sum{ x } >= "0.500000000001" :- near. &sum{ x } > "0.5" :- far."""


def values(source, *options):
    return real_answers(lp2x("solve", "--json", *options, stdin=source).stdout)[-1][1]


def test_a_program_keeps_its_meaning_unless_it_asks_for_reals():
    source = "&sum{ 2*x } = 1."
    assert "--reals" in lp2x("solve", stdin=source, status=20).stderr
    for option in "--reals", "--strict", "--rdl", "--objective=global,e":
        result = lp2x("solve", option, "-V0", stdin=source)
        assert (result.stdout, result.stderr) == ("\nAssignment:\nx=1/2\nSATISFIABLE\n", "")
    result = lp2x("solve", stdin=source + '\n&sum{ y } <= "0.5".')
    assert "x=1/2" in result.stdout and 'because of "0.5" at ' in result.stderr and ":2, " in result.stderr


@pytest.mark.parametrize("source, expected", [
    ('&sum{ "1e30"*x } = "0.000000000000000000000000000003".', {"x": Fraction(3, 10**60)}),
    ("&sum{ x; x } = 1. &sum{ y,1; y,2 } = 1.", {"x": 1, "y": Fraction(1, 2)}),
    ("&sum{ (x + 1)/3 } = 2*x - 1/7.", {"x": Fraction(2, 7)}),
    ("&diff{ x - 0 } <= -7/2. &diff{ y - x } >= 1. &diff{ z - y } <= 9.", {"x": Fraction(-7, 2), "y": 0, "z": 0}),
    ("&integer{ n/1 }. &sum{ n(1); -x } = 0. &dom{ 1/2..3/2 } = x. &show{ x }.", {"x": 1}),
])
def test_the_values_are_exact(source, expected):
    assert values(source, "--reals") == expected


@pytest.mark.parametrize("source, options, status, message", [
    ("&sum{ x*y } = 1.", [], 65, "not linear"), ("&sum{ x/0 } = 1.", [], 65, "divides by zero"),
    ("&distinct{ x; y }.", [], 65, "&distinct does not go with reals"),
    ("&sum{ x } = 1.", ["--min-int=0"], 64, "do not go with reals"),
    ("&minimize{ x }.", ["--best=2"], 64, "--best"), ("&minimize{ x }.", ["--objective=local"], 64, "across all"),
    ("{ a }. &sum{ flow } <= 1 :- a. &sum{ flow } >= 0.", ["--solver=highs"], 65, "no upper bound is known"),
    ('&sum{ x } >= "1e30".', ["--solver=highs"], 65, "beyond"),
    *(("&sum{ x } = 1.", ["--solver", *solver], 65, "real variables go only to")
      for solver in (["cadical"], ["clasp"], ["cpsat", "--python", PYTHON], ["z3", "--to=smt-bv"])),
])
def test_what_cannot_be_done_is_refused(source, options, status, message):
    assert message in lp2x("solve", "--reals", *options, stdin=source, status=status).stderr


@pytest.mark.parametrize("form", "aspif smodels text graph-cnf cnf wcnf qdimacs opb smt-bv smt-pb fzn".split())
def test_the_other_formats_refuse_reals(form):
    result = lp2x("translate", BLEND, "--to", form, status=65)
    assert "smt, lp and mps" in result.stderr and result.stdout == ""


@pytest.mark.parametrize("source, logic", [
    ("&diff{ x - y } < 1/2. &sum{ 3*x } >= 1.", "QF_RDL"), ("&sum{ x; y } < 1.", "QF_LRA"),
    ("&integer{ x }. &sum{ x; y } < 1/2.", "QF_LIRA")])
def test_the_logic_is_the_weakest_that_will_do(source, logic):
    script = lp2x("translate", "--reals", "--to=smt", stdin=source + "{ a }. p :- q. q :- p. p :- a.").stdout
    assert f"(set-logic {logic})" in script
    assert run("cvc5", "--lang=smt2", "--strict-parsing", stdin=script, status=0).stdout.startswith("sat")


@pytest.mark.parametrize("source", [
    "&sum{ x } >= 0. &sum{ x } <= 4 :- a. &sum{ x } <= 9 :- not a.",
    "&dom{ 0..2; 5..9 } = x. &sum{ x } <= 4 :- a.",
    "&sum{ x; y } <= 9. &sum{ x; -y } <= 9. &sum{ x } <= 4 :- a.",
    "&dom{ 1..9 } = y :- a. &sum{ y : a; -x } = 0."])
def test_bounds_for_a_big_m_are_derived(source):
    assert values("{ a }. &maximize{ x }. " + source, "--reals", "--solver=highs")["x"] == 9


@pytest.mark.parametrize("solver", SOLVERS)
def test_tolerances_change_no_verdict(solver):
    lp2x("solve", "--solver", solver, stdin=NEAR_MISS, status=20)
    assert values(TOWER.split("{ a }")[0], "--reals", "--solver", solver)["x(12)"] >= 10**36
    close = '&dom{ 0..2 } = x. 1 { p(1..3) } 1. &sum{ x; -I*"1e-12" } <= 1 :- p(I). &maximize{ x }.'
    assert values(close, "--solver", solver) == {"x": 1 + Fraction(3, 10**12)}


def test_the_built_in_solver_goes_on_after_many_near_misses():
    source = "1 { p(1..40) } 1. &dom{ 0..1 } = x(I) :- I = 1..40. &sum{ x(I) } > 1 :- p(I)."
    assert "no exact values" in lp2x("solve", "--reals", "--solver=glpk", stdin=source, status=20).stderr


@pytest.mark.parametrize("source, solution, message", [
    (NEAR_MISS, None, "no exact values"), (TOWER, "Model status\nInfeasible\n", "rests on its tolerances")])
def test_decode_takes_no_verdict_that_is_not_exact(tmp_path, source, solution, message):
    lp2x("translate", "--reals", "--to=lp", "-o", tmp_path / "model", stdin=source, status=0)
    if solution is None:
        solution = run("glpsol", "--lp", tmp_path / "model", "-w", tmp_path / "out") and (tmp_path / "out").read_text()
    result = lp2x("decode", tmp_path / "model", stdin=solution, status=0)
    assert "UNKNOWN" in result.stdout and message in result.stderr


def test_long_names_and_numbers_survive_a_file(tmp_path):
    name, number = f'v("{"%é " * 50}")'.replace(" ", "_"), "0." + "142857" * 60
    lp2x("translate", "--to=lp", "-o", tmp_path / "model", stdin=f'&sum{{ {name} }} = "{number}".', status=0)
    assert max(map(len, (tmp_path / "model").read_text().splitlines())) < 255
    run("glpsol", "--lp", tmp_path / "model", "-w", tmp_path / "out", status=0)
    result = lp2x("decode", "--json", tmp_path / "model", tmp_path / "out", status=10)
    assert real_answers(result.stdout)[0][1] == {name: Fraction(number)}


def test_the_objective_over_reals_ranks_last():
    source = "{ a }. #minimize{ 1@(-5) : a }. &sum{ x } <= 9. &sum{ x } <= 1/3 :- not a. &maximize{ x; 1 }."
    assert "Optimization : 0 4/3\n" in lp2x("solve", "--reals", stdin=source, status=30).stdout
    assert "Optimization : 0 1.333\n" in lp2x("solve", "--reals", "--decimals=3", stdin=source).stdout
    assert json.loads(lp2x("solve", "--reals", "--json", stdin=source).stdout)["Models"]["Costs"] == [0, "4/3"]
    assert "one objective" in lp2x("translate", "--reals", "--to=lp", stdin=source, status=65).stderr


@pytest.mark.parametrize("layout", [[], ["--json"], ["--outf=1"], ["--quiet=1", "-V0"]])
def test_our_own_output_passes_the_check(layout):
    output = lp2x("solve", BLEND, *layout, status=30).stdout
    assert "an answer set" in lp2x("check", BLEND, stdin=output, status=0).stdout
    assert "wrong costs" in lp2x("check", BLEND, stdin=output.replace("35725/49", "729"), status=1).stdout
    assert "violated" in lp2x("check", BLEND, stdin=output.replace("310/49", "6.326530612244898"), status=1).stdout


@pytest.mark.parametrize("assignment, status", [
    ("x=1+e y=-1+-1*e\nOptimization: -1+-1*e [bounded]", 0), ("x=1+2*e", 0), ("x=1", 1), ("x=1+-1*e", 1),
    ("x=1+e y=-1+-2*e", 1), ("x=2\nOptimization: 2 [bounded]", 1), ("n=1/2", 1)])
def test_the_check_reads_clingo_lpx(tmp_path, assignment, status):
    (tmp_path / "p.lp").write_text("&sum{ x } > 1. &sum{ x; y } = 0. &minimize{ x }.\n"
                                   "&integer{ n }. &sum{ n } >= 0.")
    output = f"Answer: 1\n\nAssignment:\n{assignment}\nSATISFIABLE\n"
    lp2x("check", tmp_path / "p.lp", stdin=output, status=status)


def test_reals_work_in_steps_and_in_explanations(tmp_path):
    steps = """#include <incmode>. #program base. &sum{ x(0) } = 1. #program step(t). &sum{ x(t); -x(t-1)/2 } = 0.
               #program check(t). #external query(t). &sum{ x(t) } < 1/5 :- query(t)."""
    for solver, grounder in ("builtin", "gringo"), ("builtin", PYTHON), ("z3", PYTHON), ("scip", PYTHON):
        result = lp2x("solve", "--reals", "--solver", solver, "--grounder", grounder, stdin=steps)
        assert "x(3)=1/8" in result.stdout and "Calls        : 4" in result.stdout, result.stderr
    (tmp_path / "p.lp").write_text('&sum{ x } > "0.5".\n&sum{ y } <= 1.\n&sum{ 2*x } <= 1.\n')
    lines = lp2x("explain", "p.lp", cwd=tmp_path, status=20).stdout
    assert ["p.lp:1" in lines, "p.lp:2" in lines, "p.lp:3" in lines] == [True, False, True]
    assumptions = ["--assume=order(fair)", "--assume=not order(rich)"]
    assert "Core: not order(rich)\n" in lp2x("solve", BLEND, *assumptions, status=20).stdout


def test_counting_and_consequences_go_by_answer_sets():
    source = """{ a; b; c }. &integer{ n }. &dom{ -5..5 } = n. &sum{ 2*n; x } = 1.
                &sum{ x } = 0 :- a. &sum{ x } < 0 :- b."""
    assert "Models : 4" in lp2x("count", stdin=source).stdout
    assert lp2x("solve", "-e", "brave", "--quiet=1", "-V0", stdin=source, status=30).stdout.startswith("b c\n")
    assert lp2x("solve", "0", "-t2", stdin=source, status=30).stdout.count("Answer") == 4
