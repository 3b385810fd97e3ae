import json
import random
import re

import pytest

from conftest import EXAMPLES, LOOPS, PYTHON, answers, lp2x, run, script

TRIANGLE = "{e(1,2); e(2,3); e(3,1)}. #edge (X,Y) : e(X,Y)."
# The connected spanning subgraphs of a ladder with n rungs: 1, 5, 23, 105, and so on as 5 a - 2 b.
LADDER = """{link((X,Y),(X+1,Y))} :- X=1..n-1, Y=1..2. {link((X,1),(X,2))} :- X=1..n. on((1,1)).
            on(B) :- on(A), link(A,B). on(A) :- on(B), link(A,B). :- X=1..n, Y=1..2, not on((X,Y))."""
WAYS = [["--counter=enumerate"], ["--python", PYTHON, "--counter=pyganak"], ["--python", PYTHON]]


def count(*options, status=30, **more):
    return re.search(r"^Models : (.*)$", lp2x("count", *options, status=status, **more).stdout, re.MULTILINE)[1]


def test_the_cnf_has_one_model_for_each_answer_set_and_decodes(tmp_path):
    lp2x("translate", "--one-to-one", "-o", tmp_path / "p.cnf", stdin=TRIANGLE, status=0)
    text = (tmp_path / "p.cnf").read_text()
    assert "\nc t mc\n" in text and len(re.search(r"\nc ind (.*) 0\n", text)[1].split()) == 3
    models = run("clasp", "0", tmp_path / "p.cnf").stdout
    assert re.search(r"Models +: 7\n", models)
    assert len(answers(lp2x("decode", tmp_path / "p.cnf", stdin=models).stdout)) == 7


@pytest.mark.parametrize("options, name", [
    ("--to=smt", "this format"), ("--to=aspif", "this format"), ("--to=cnf --acyclicity=binary", "binary"),
    ("--to=cnf --acyclicity=tree", "tree"), ("--to=opb --acyclicity=levels", "levels"), ("--to=cnf --tr=acyc+", "--tr"),
    ("--to=cnf --weights=radix", "radix"), ("--to=cnf --reachability=explicit", "--reachability")])
def test_what_cannot_keep_the_count_refuses(options, name):
    assert name in lp2x("translate", "--one-to-one", *options.split(), LOOPS, status=64).stderr


@pytest.mark.parametrize("source, name, number", [("a | b. a :- b. b :- a. {c}.", "head cycle", "2"),
                                                  ("&dom{1..3} = x. {c}.", "theory atoms", "6")])
def test_what_has_no_such_cnf_is_enumerated(source, name, number):
    assert name in lp2x("translate", "--one-to-one", "--to=cnf", stdin=source, status=65).stderr
    assert count("--python", PYTHON, stdin=source) == number
    assert name in lp2x("count", "--python", PYTHON, "--approximate", stdin=source, status=65).stderr


@pytest.mark.parametrize("way", WAYS)
def test_small_counts(way):
    assert count(*way, stdin=TRIANGLE) == "7"
    assert count(*way, stdin="a.") == "1"
    assert count(*way, stdin="{a}. :- a. :- not a.", status=20) == "0"
    assert count(*way, EXAMPLES / "reach.gnf") == "1"
    assert count(*way, stdin="{a; b}. #minimize{1 : a}.") == "4"
    hidden = "{a; b; c}. d :- a. d :- b. #show d/0. #show a/0."
    assert [count(*way, *by, stdin=hidden) for by in ([], ["--project"], ["--project=project"])] == ["8", "3", "1"]
    assert count(*way, "--project", stdin=hidden + "#project c.") == "2"


def test_large_counts_are_exact():
    before, expected = 0, 1
    for _ in range(59):
        before, expected = expected, 5 * expected - 2 * before
    assert count("--python", PYTHON, "-cn=60", stdin=LADDER) == str(expected)
    result = json.loads(lp2x("count", "--python", PYTHON, "--json", "-cn=60", stdin=LADDER, status=30).stdout)
    assert result["Models"] == {"Number": expected, "More": "no"} and result["Result"] == "SATISFIABLE"
    assert len(count("--python", PYTHON, stdin="{a(1..20000)}.")) == 6021


@pytest.mark.parametrize("module, options", [("pyganak", ["--counter=pyganak"]), ("pyapproxmc", ["--approximate"])])
def test_the_counters_agree_with_enumeration_on_random_programs(module, options):
    """Counts below 60 are exact with ApproxMC too."""
    dice = random.Random(module)
    for _ in range(25):
        def literal():
            return dice.choice(["", "", "not "]) + dice.choice("abcdepqrs")
        heads = dice.choices(["p", "q", "r", "s", "p", "q", "{e}", ""], k=8)
        rules = [f"{head} :- {literal()}, {literal()}." for head in heads]
        source = "{a; b; c}. #external d. [free] #show p/0. #show q/0. #show a/0. " + " ".join(rules)
        for by in ([], ["--project"]):
            found, expected = (count(*way, *by, stdin=source, status=None)
                               for way in (["--python", PYTHON, *options], ["--counter=enumerate"]))
            assert found.lstrip("~") == expected, source


def test_a_few_answers_are_listed_while_the_counter_works(tmp_path):
    slow = script(tmp_path / "python3", f'[[ $* == *count.py* ]] && exec sleep infinity; exec {PYTHON} "$@"')
    assert count("--python", slow, stdin="1 { pick(1..300) } 1.") == "300"


def test_without_ganak_it_enumerates_and_says_how_to_get_it():
    result = lp2x("count", "--python=/usr/bin/python3", LOOPS, status=30)
    assert result.stdout == "SATISFIABLE\n\nModels : 5\n" and "pip install pyganak" in result.stderr
    result = lp2x("count", "--python=/usr/bin/python3", "--approximate", LOOPS, status=69)
    assert "pip install pyapproxmc" in result.stderr


def test_a_time_limit_gives_a_lower_bound_or_unknown(tmp_path):
    output = lp2x("count", "--counter=enumerate", "--time-limit=0.5", stdin="{a(1..99)}.").stdout
    assert re.fullmatch(r"UNKNOWN\n|SATISFIABLE\n\nModels : \d+\+\n", output)
    hasty = script(tmp_path / "hasty", """trap 'echo c s exact arb int 3; exit' INT; kill -ALRM $PPID
                                          while true; do sleep 0.05; done""")
    assert lp2x("count", LOOPS, "--counter", hasty, "--time-limit=100000", status=1).stdout == "UNKNOWN\n"


def test_an_estimate_counts_variables_that_turn_out_to_be_free():
    source = "{a; b; c}. d :- b, not c. d :- b, c. :- d, not b."
    assert count("--python", PYTHON, "--approximate", "--no-simplify", stdin=source, status=10) == "~8"


def test_an_estimate_states_its_guarantee():
    options = ["--python", PYTHON, "--approximate", "--epsilon=0.5", "--delta=0.1", "-cn=8"]
    output = lp2x("count", *options, stdin=LADDER, status=10).stdout
    assert 45465 / 1.5 <= int(re.search(r"Models : ~(\d+)\n", output)[1]) <= 45465 * 1.5
    assert "factor of at most 1.5, with a probability of at least 0.9" in output
    result = json.loads(lp2x("count", "--json", *options, stdin=LADDER).stdout)
    assert set(result["Models"]) == {"Estimate", "Epsilon", "Delta"}
    assert count("--python", PYTHON, "--approximate", stdin="{a}. :- a. :- not a.", status=20) == "0"


def test_any_counter_of_the_competition_can_be_named(tmp_path):
    counter = script(tmp_path / "by clasp", r"""clasp -q "$@" | sed -n 's/^c Models *:/c s exact arb int/p'""")
    assert count("--counter", counter, "--counter-arg=-n0", stdin=TRIANGLE) == "7"


@pytest.mark.parametrize("line", ["s mc 104", "c s approx arb int 104"])
def test_a_count_is_exact_only_if_the_counter_says_so(tmp_path, line):
    counter = script(tmp_path / "counter", f"echo {line}")
    assert "~104\nGuarantee : none" in lp2x("count", LOOPS, "--counter", counter, status=10).stdout
    assert json.loads(lp2x("count", LOOPS, "--counter", counter, "--json").stdout)["Models"] == {"Estimate": 104}


@pytest.mark.parametrize("kind, status", [("c s type pmc", 30), ("c s type mc", 70), ("", 70)])
def test_a_count_is_projected_only_if_the_counter_says_so(tmp_path, kind, status):
    counter = script(tmp_path / "counter", f"echo {kind}; echo c s exact arb int 5")
    result = lp2x("count", LOOPS, "--project", "--counter", counter, status=status)
    assert ("c s type pmc" in result.stderr) == (status == 70)


@pytest.mark.parametrize("behaviour, message", [
    ("kill -SEGV $$", "signal 11"), ("echo s SATISFIABLE", "no line"), ("echo c s exact arb int 5; exit 3", "status 3"),
    ("echo c s exact double prec-sci 1.5e+30", "all its digits"),
    ("echo c s exact double int 1234567890123456789", "rounded"),
    ("echo s UNSATISFIABLE; echo c s exact arb int 2", "contradicts")])
def test_a_broken_counter_is_an_error(tmp_path, behaviour, message):
    result = lp2x("count", LOOPS, "--counter", script(tmp_path / "counter", behaviour), status=70)
    assert message in result.stderr and result.stdout == ""


@pytest.mark.parametrize("lines", [["c s exact arb int 4", "c s exact arb int 5"], ["s mc 5", "c s exact arb int 4"]])
def test_a_counter_with_two_counts_is_not_believed(tmp_path, lines):
    counter = script(tmp_path / "counter", "\n".join(f"echo {line}" for line in lines))
    assert "two counts" in lp2x("count", LOOPS, "--counter", counter, status=70).stderr
