"""#heuristic against clingo's --heuristic=Domain, on programs whose heuristics leave no choice."""
import json
import random

import pytest

from conftest import PYTHON, SCALE, SEED, answers, lp2x, run

FIRST_ANSWERS = """
import clingo, json, sys
for source in json.load(sys.stdin):
    control = clingo.Control(["--heuristic=Domain", "--warn=none"])
    control.add("base", [], source)
    control.ground([("base", [])])
    with control.solve(yield_=True) as models:
        print(json.dumps([sorted(map(str, model.symbols(shown=True))) for model in models]))
"""


def random_source(dice):
    """No two levels are the same, nor two priorities of an atom, and no decision leads to a conflict."""
    atoms = [f"p({number})" for number in range(dice.randint(3, 7))]
    levels = iter(dice.sample(range(1, 50), 30))
    lines = ["{ " + "; ".join(atoms) + " }."]
    lines += [":- " + ", ".join(dice.sample(atoms, dice.randint(2, 3))) + "." for _ in range(dice.randint(1, 6))]
    for atom in atoms:
        first, *others = dice.sample(range(6), dice.randint(1, 4))
        lines.append(f"#heuristic {atom}. [{next(levels)}@{first},{dice.choice(['true', 'true', 'false'])}]")
        for priority in others:
            condition = ", ".join(dice.choice(["", "not "]) + other for other in dice.sample(atoms, dice.randint(0, 2)))
            modifier = dice.choice(["true", "false", "level", "sign", "factor"])
            bias = {"sign": dice.choice([-1, 1]), "factor": 3}.get(modifier) or next(levels)
            lines.append(f"#heuristic {atom}{condition and ' : '}{condition}. [{bias}@{priority},{modifier}]")
    return "\n".join(lines)


def test_the_first_answer_is_that_of_clingo():
    sources = [random_source(random.Random(f"{SEED} {number}")) for number in range(150 * SCALE)]
    expected = run(PYTHON, "-c", FIRST_ANSWERS, stdin=json.dumps(sources), status=0).stdout.splitlines()
    for source, line in zip(sources, expected, strict=True):
        assert answers(lp2x("solve", stdin=source, status=10).stdout) == json.loads(line), source


def test_a_condition_counts_only_while_it_holds():
    source = """{ rain }. 1 { walk; drive } 1. #heuristic drive. [1,true] #heuristic walk. [2,true]
                #heuristic drive : rain. [5,true] #heuristic rain. [9,"""
    assert answers(lp2x("solve", stdin=source + "false]").stdout) == [["walk"]]
    assert answers(lp2x("solve", stdin=source + "true]").stdout) == [["drive", "rain"]]


def test_a_negative_level_comes_after_the_atoms_without_one():
    source = "1 { a; b } 1. #heuristic a. [1,sign] #heuristic b. [1,sign] #heuristic {}. [-1,level]"
    assert [answers(lp2x("solve", stdin=source.replace("{}", last)).stdout) for last in "ab"] == [[["b"]], [["a"]]]


def test_initial_scores_order_the_atoms_of_a_level():
    source = "1 { p(1..9) } 1. #heuristic p(1..9). [1,sign] #heuristic p(X) : X = 1..9. [10-|X-6|,init]"
    assert answers(lp2x("solve", stdin=source).stdout) == [["p(6)"]]


def test_a_level_gives_a_minimal_answer_even_where_cadical_finds_one_first():
    source = r"""{ in(1..60) }. #heuristic in(1..60). [1,false] #show in/1.
                 1 { at(P,1..7) } 1 :- P = 1..8, not in(P). :- H = 1..7, 2 { at(P,H) }."""
    for tuning in ("first-turn=100", "first-turn=10000000"):
        assert len(answers(lp2x("solve", "--tune", tuning, stdin=source, status=10).stdout)[0]) == 1


@pytest.mark.parametrize("options", [[], ["--project"], ["--solver=cadical"], ["--opt-mode=optN"]])
def test_the_levels_order_all_answers(options):
    source = "{ in(1..4) }. size(S) :- S = #count{ X : in(X) }, S = 0..4. #heuristic size(S). [S+1,true] #show in/1."
    source += "{ spare }. :~ spare. [1]" * ("--opt-mode=optN" in options)
    found = answers(lp2x("solve", "0", *options, stdin=source, status=30).stdout)[-16:]
    assert list(map(len, found)) == [4] + [3] * 4 + [2] * 6 + [1] * 4 + [0]


def test_all_answers_come_in_the_order_of_clingo():
    sources = [random_source(random.Random(f"{SEED} all {number}")) for number in range(40 * SCALE)]
    expected = run(PYTHON, "-c", FIRST_ANSWERS.replace('["--', '["0", "--'), stdin=json.dumps(sources), status=0).stdout
    for source, line in zip(sources, expected.splitlines(), strict=True):
        assert answers(lp2x("solve", "0", stdin=source, status=30).stdout) == json.loads(line), source


def test_a_step_keeps_the_integers_after_cadical_has_retired():
    source = """#include <incmode>. #const imin = 2. { p; q }. #heuristic q. [1,level] &diff{ u - v } <= 2.
                #program step(t). &diff{ u - w } <= -9 :- p. :- not p."""
    assert "dl(w,9)" in answers(lp2x("solve", "--solver=cadical", stdin=source, status=10).stdout)[-1]
