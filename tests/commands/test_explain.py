import json
import random

import pytest

from conftest import EXAMPLES, SCALE, SEED, lp2x

TALKS = EXAMPLES / "talks.lp"


def explained(source, *options, status=20):
    return json.loads(lp2x("explain", "--json", *options, stdin=source, status=status).stdout)


def culprits(source, *options):
    output = explained(source, *options)
    assert output["Minimal"]
    return [(each["Kind"], each["Line"], sorted(each["Instances"]) or each["Text"]) for each in output["Culprits"]]


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
def test_it_names_the_constraints_and_their_instances(solver):
    source = """{ p(1..3) }.
        :- not p(X), X = 1..2.  % both
        :- not p(3).
        :- p(X), p(X+1),
           X < 2, #count{ Y : p(Y) } > 0; p(Z) : Z = 1..X.
        #show q/0."""
    assert culprits(source, "--solver", solver) == [
        ("constraint", 2, [":- not p(1), 1 = 1..2.", ":- not p(2), 2 = 1..2."]),
        ("constraint", 4, [":- p(1), p(1+1), 1 < 2, #count{ Y : p(Y) } > 0; p(Z) : Z = 1..1."])]


def test_the_text_has_file_and_line_of_an_included_file(tmp_path):
    (tmp_path / "main.lp").write_text('#include "part.lp". a("x. y").')
    (tmp_path / "part.lp").write_text("%* :- a. *%\n:- a(X).")
    assert lp2x("explain", tmp_path / "main.lp", status=20).stdout == (
        f'UNSATISFIABLE\nThese cannot all hold:\n{tmp_path}/part.lp:2: :- a(X).\n    :- a("x. y").\n')


def test_theory_constraints_are_blamed():
    source = "job(1..2).\n&diff{ s(J) - s(3-J) } <= -1 :- job(J).\n&diff{ 0 - s(1) } <= 0."
    assert culprits(source) == [("theory constraint", 2, [f"&diff{{ s({job}) - s(3-{job}) }} <= -1 :- job({job})."
                                                          for job in (1, 2)])]
    assert [line for _, line, _ in culprits("&dom{1..3} = x.\n&sum{x} <= 9.\n&sum{2*x} > 6.")] == [1, 3]


def test_facts_are_blamed_on_request():
    source = "edge(1,2). edge(2,3;3,4).\nedge(1,3).\n1 {c(N,1..2)} 1 :- N = 1..4.\n:- edge(X,Y), c(X,C), c(Y,C)."
    assert [kind for kind, _, _ in culprits(source)] == ["constraint"]
    assert culprits(source, "--blame=edge/2")[:3] == [
        ("fact", 1, ["edge(1,2)."]), ("fact", 1, ["edge(2,3)."]), ("fact", 2, ["edge(1,3)."])]
    assert "no source has a fact of egde" in lp2x("explain", "--blame=egde", stdin=source, status=20).stderr


def test_without_a_constraint_to_blame_it_shows_what_is():
    source = "{x}. a :- not b. b :- not c. c :- not a. d :- x. :- d."
    assert explained(source)["Odd Loop"] and sorted(text for _, _, text in culprits(source)) == [
        "a :- not b.", "b :- not c.", "c :- not a."]
    assert "No constraint is to blame" in lp2x("explain", stdin=source).stdout
    assert culprits("p(1..2).\n3 { q(X) : p(X) }.\n1 { r }.") == [("bounds", 2, ["3 { q(X) : p(X) }."])]
    assert [kind for kind, _, _ in culprits("{a}. #edge (1,2). #edge (2,1). #edge (2,3) : a.")] == ["edge", "edge"]
    assert sorted(text for _, _, text in culprits("a. -a. b.")) == ["-a.", ":- a, -a.", "a."]


def test_it_says_why_not_this_atom():
    output = explained("", TALKS, *(f"--assume=talk({talk})" for talk in ("lp", "sat", "smt", "asp")))
    assert output["Core"] == ["talk(sat)", "talk(smt)", "talk(asp)"]
    assert [len(each["Instances"]) for each in output["Culprits"]] == [6]
    assert culprits("{a}. b :- a.", "--assume=a", "--assume=not b") == [("rule", 0, "b :- a.")]
    assert "nothing can derive" in lp2x("explain", "--assume=b", "--assume=not a", stdin="{a}. b :- a.").stdout


def test_ground_input_steps_and_a_program_that_has_an_answer_set():
    aspif = "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 1 1\n1 0 0 0 1 2\n1 0 0 0 1 -1\n4 1 a 1 1\n0\n"
    assert culprits(aspif) == [("constraint", 0, ":- a."), ("constraint", 0, ":- not a.")]
    assert culprits("", EXAMPLES / "lift.lp", "--step=2")[0][2] == [":- query(2), not floor(3,2)."]
    assert explained("{a}. :- a.", status=10) == {"Result": "SATISFIABLE"}


def test_an_error_is_about_the_own_text():
    errors = lp2x("explain", stdin="a. :- not p(X).", status=65).stderr
    assert "unsafe" in errors and "__lp2x" not in errors


def test_random_explanations_are_minimal():
    for seed in range(SEED, SEED + 12 * SCALE):
        dice = random.Random(seed)
        lines = [":- " + ", ".join(dice.choice(["", "not "]) + atom for atom in dice.sample("abcde", 2)) + "."
                 for _ in range(30)]
        rules = "{a;b;c}. d :- e. e :- d. d :- a, not b. e :- c."
        blamed = [lines[line - 1] for _, line, _ in culprits("\n".join([*lines, rules]))]
        lp2x("solve", stdin=rules + "".join(blamed), status=20)
        for left in range(len(blamed)):
            assert lp2x("solve", stdin=rules + "".join(blamed[:left] + blamed[left + 1:])).returncode in (10, 30)
