"""The MILP of each classic problem is as strong as the textbook's model, in every spelling."""
import re
import sys
from random import Random

import pytest

from conftest import EXAMPLES, LOOPS, ROOT, TOUR, answers, cost, lp2x, run

sys.path.insert(0, str(ROOT / "tools" / "bench"))
from classics import PROBLEMS  # noqa: E402

ENCODINGS = sorted((ROOT / "tools" / "bench" / "encodings" / "textbook").glob("*.lp"))
SIZES = {"centres": 12, "depots": 16, "feedback": 8, "makespan": 10, "orienteering": 9, "path": 40, "region": 25,
         "tree": 14, "windows": 9}
MAKESPAN = """1 { on(J,1..3) } 1 :- J = 1..4. load(L) :- M = 1..3, L = #sum{ J+2 : on(J,M) }.
              end(E) :- E = #max{ L : load(L); 0 }. #minimize{ E : end(E) }. #show on/2."""


def highs(model, relaxed=False):
    """The optimum, with the solution in a file beside the model."""
    options, solution = model.with_name("options"), model.with_suffix(".sol")
    options.write_text(f"solve_relaxation = {str(relaxed).lower()}\nmip_rel_gap = 0\nthreads = 1\n"
                       "log_file = /dev/null\n")
    run("highs", "--options_file", options, "--solution_file", solution, model, status=0)
    return float(re.search(r"^Objective (\S+)", solution.read_text(), re.MULTILINE)[1])


def decoded_by_hand(tmp_path, source, values):
    """Decodes a solution that has these values for the shown terms and for the other named columns."""
    model = tmp_path / "model.lp"
    lp2x("translate", "--to=lp", "-o", model, stdin=source, status=0)
    text = model.read_text()
    columns = {term: f"x{number}" for number, term in re.findall(r"lp2x show (\d+) (\S+)", text)}
    columns["maximum"] = "".join(re.findall(r"General\n (z\S+)", text))
    columns["true"] = re.search(r"^ \+ (x\d+) >= 1$", text, re.MULTILINE)[1]
    solution = "".join(f"{columns[name]} {value}\n" for name, value in {"true": 1, **values}.items())
    return lp2x("decode", model, stdin=solution)


@pytest.mark.parametrize("encoding", ENCODINGS, ids=lambda path: path.stem)
def test_the_bound_and_the_optimum_are_the_textbooks(encoding, tmp_path):
    problem = encoding.stem.partition("-")[0]
    facts, expert, ours = tmp_path / "facts.lp", tmp_path / "expert.lp", tmp_path / "ours.lp"
    for path, text in zip((facts, expert), PROBLEMS[problem](Random(1), SIZES[problem])):
        path.write_text(text)
    lp2x("translate", encoding, facts, "--to=lp", "-o", ours, status=0)
    optimum = round(highs(expert))
    assert highs(ours, relaxed=True) >= highs(expert, relaxed=True) - 0.03 * abs(optimum)
    assert round(highs(ours)) == optimum
    assert cost(lp2x("decode", "--zero-gap", ours, ours.with_suffix(".sol"), status=30).stdout) == [optimum]
    for solver in "builtin", "highs":
        assert cost(lp2x("solve", encoding, facts, "--solver", solver, status=30).stdout) == [optimum]


def test_a_maximum_is_one_column_that_decode_lowers(tmp_path):
    assert len(re.findall(r"^ \+ z", lp2x("translate", "--to=lp", stdin=MAKESPAN).stdout, re.MULTILINE)) == 3
    values = {"on(1,1)": 1, "on(2,1)": 1, "on(3,2)": 1, "on(4,2)": 1}
    assert cost(decoded_by_hand(tmp_path, MAKESPAN, {**values, "maximum": 15}).stdout) == [11]
    assert "does not belong" in decoded_by_hand(tmp_path, MAKESPAN, {**values, "maximum": 3}).stderr


def test_decode_rounds_continuous_columns_and_no_others(tmp_path):
    source = """{ open(1..3) }. 1 { serve(C,S) : open(S) } 1 :- C = 1..2. #show open/1. #show serve/2.
                #minimize{ 5,S : open(S); C*S,C,S : serve(C,S) }."""
    halves = {"open(1)": 1, "open(2)": 1, "serve(1,1)": 0.5, "serve(1,2)": 0.5, "serve(2,2)": 1}
    result = decoded_by_hand(tmp_path, source, halves)
    assert answers(result.stdout) == [["open(1)", "open(2)", "serve(1,1)", "serve(2,2)"]]
    assert cost(result.stdout) == [15]
    assert "has the value 0.5" in decoded_by_hand(tmp_path, source, {**halves, "open(1)": 0.5}).stderr


def test_a_flow_that_does_not_apply_says_so():
    assert lp2x("translate", *TOUR, "--to=lp", "--acyclicity=flow", status=0).stderr == ""
    dense = "{ e(1..3,1..3) }. #edge (X,Y) : e(X,Y)."
    assert "3 of 3 nodes get levels" in lp2x("translate", "--to=lp", "--acyclicity=flow", stdin=dense, status=0).stderr


@pytest.mark.parametrize("arguments, logic", [([LOOPS], "QF_BV"), ([LOOPS, "--acyclicity=levels"], "QF_IDL"),
                                              ([EXAMPLES / "depots.lp", "--acyclicity=levels"], "QF_IDL"),
                                              ([EXAMPLES / "jobshop.lp"], "QF_IDL")])
def test_smt_declares_the_logic_that_fits(arguments, logic):
    script = lp2x("translate", *arguments, "--to=smt", "--drop-objective", status=0).stdout
    assert f"(set-logic {logic})" in script
    for solver in ["z3", "-in"], ["cvc5", "--lang=smt2", "--strict-parsing"]:
        assert run(*solver, stdin=script).stdout.startswith("sat\n")
