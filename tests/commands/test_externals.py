"""Externals that also head a rule get the value that clingo gives them, or a refusal."""
import json
import random

from conftest import PYTHON, SCALE, SEED, answers, lp2x, run

ALL_ANSWERS = """
import clingo, json, sys
for path in sys.argv[1:]:
    control = clingo.Control(["0", "--warn=none"])
    control.load(path)
    control.ground([("base", [])])
    with control.solve(yield_=True) as models:
        print(json.dumps(sorted(sorted(map(str, model.symbols(shown=True))) for model in models)))
"""


def random_source(dice):
    def literals(count):
        return [dice.choice(["", "", "not "]) + dice.choice("abcef") for _ in range(count)]

    def body():
        if dice.random() < 0.85:
            return ", ".join(literals(dice.randint(1, 2)))
        terms = "; ".join(f"{dice.choice([1, 1, 2, -1])},{at} : {literal}" for at, literal in enumerate(literals(3)))
        return f"#sum{{ {terms} }} {dice.choice(['>=', '>=', '='])} {dice.randint(1, 2)}"

    lines = ["{ a; b }.", *(f"#external {atom}. [{dice.choice(['true', 'free'])}]" for atom in "ef")]
    lines += [f"{dice.choice(['', '', 'e', 'e', 'f', 'c', '{ e }', 'e; c'])} :- {body()}."
              for _ in range(dice.randint(1, 4))]
    return "\n".join(dice.sample(lines, len(lines)))


def test_random_programs_agree_with_clingo(tmp_path):
    paths = [tmp_path / f"{number}.lp" for number in range(250 * SCALE)]
    for number, path in enumerate(paths):
        path.write_text(random_source(random.Random(f"{SEED} {number}")))
    ground = "import clingo, sys\nfor path in sys.argv[1:]:\n" \
             " c = clingo.Control(['-Wnone']); c.register_backend(clingo.BackendType.Aspif, path + '.aspif', True)\n" \
             " c.load(path); c.ground(); c.solve()"
    run(PYTHON, "-c", ground, *paths, status=0)
    refusals = 0
    for path, line in zip(paths, run(PYTHON, "-c", ALL_ANSWERS, *paths, status=0).stdout.splitlines(), strict=True):
        result = lp2x("solve", f"{path}.aspif", "0")
        if result.returncode == 65 and "also heads a rule" in result.stderr:
            refusals += 1
        else:
            assert (sorted(answers(result.stdout)), result.stderr) == (json.loads(line), ""), path.read_text()
    assert refusals < len(paths) / 20


def test_a_rule_that_can_never_apply_leaves_its_head_external():
    source = "#external open. [true] { key }. :- key. open :- key. #show open/0."
    assert answers(lp2x("solve", "0", stdin=source, status=30).stdout) == [["open"]]
    assert answers(lp2x("solve", "0", "--assign=open=false", stdin=source, status=30).stdout) == [[]]
    assert sorted(answers(lp2x("solve", "0", stdin=source.replace(":- key. open", "open"), status=30).stdout)) == [
        [], ["open"]]


def test_an_external_is_refused_by_name_where_the_splitting_of_a_sum_decides():
    # open :- a, b.  :- 2 { a; b; c }.  A grounder would put an atom of its own between the sum and the constraint.
    source = "asp 1 0 0\n5 1 1\n1 1 3 2 3 4 0 0\n1 0 0 1 2 3 2 1 3 1 4 1\n1 0 1 1 0 2 2 3\n4 4 open 1 1\n0\n"
    assert "the external atom open also heads a rule" in lp2x("solve", stdin=source, status=65).stderr
    lp2x("solve", stdin=source.replace("5 1 1", "5 1 2"), status=10)
