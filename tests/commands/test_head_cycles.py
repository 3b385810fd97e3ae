"""Disjunctions that cannot be shifted."""
import itertools

import pytest

from conftest import EXAMPLES, PYTHON, answers, cost, lp2x, run, valued_answers

BOTH = "left | right. left :- right. right :- left."
CONNECTED = EXAMPLES / "saturation.lp"
SOLVERS = ["cadical", "clasp", "depqbf", "z3", "cvc5", "glpk", "cbc", "highs", f"scip --python {PYTHON}"]


def listed(source, *options):
    return sorted(answers(lp2x("solve", "-n0", *options, stdin=source).stdout))


@pytest.mark.parametrize("solver", SOLVERS, ids=lambda solver: solver.split()[0])
def test_every_solver_finds_the_least_connected_links(solver):
    output = lp2x("solve", CONNECTED, "--solver", *solver.split(maxsplit=2), status=30).stdout
    assert cost(output) == [3] and len(answers(output)[-1]) == 3


def test_saturation_keeps_exactly_the_connected_subgraphs():
    # 8 spanning trees, 5 graphs of four links, and the whole graph.
    assert len(listed(CONNECTED.read_text(), "--opt-mode=ignore")) == 14


@pytest.mark.parametrize("source, expected", [
    (BOTH, ["left right"]),
    # A disjunction under an atom that two of its own atoms derive.
    ("go | stay. bus | tram | taxi | walk :- go. go :- bus. go :- tram.",
     ["stay", "bus go", "go tram", "go taxi", "go walk"]),
    # Several disjunctions lead into one loop.
    ("u | v | w. hub :- u. hub :- v. rim :- u. hub :- rim. s | t :- hub. hub :- s. rim :- t. k | m. k :- rim.",
     ["k w", "m w", "hub k rim s u", "hub k rim t u", "hub k s v", "hub m s v", "hub k rim t v"]),
    # A loop through a disjunction whose only way in is a choice.
    ("{key; on}. hot :- key. fan | pump :- hot, on. hot :- fan, on. hot :- pump, on. :- key.", ["", "on"]),
    # A conditional head on a loop: a blocked node has a blocker.
    ("n(1..3). e(1,2; 2,1; 2,3). in(X) :- n(X), not out(X). out(X) :- n(X), not in(X). out(Y) :- in(X), e(X,Y)."
     "out(X) :- in(Y), e(X,Y). in(X) : e(X,Y) :- out(Y). in(Y) :- n(Y), out(X) : e(X,Y). #show in/1.",
     ["in(2)", "in(1) in(3)"]),
    # A recursive aggregate that is not monotone.
    ("p :- #sum{ 1,p : p; -1,q : q } >= 0. p :- q. q :- p.", ["p q"]),
])
@pytest.mark.parametrize("solver", ["cadical", "depqbf"])
def test_answer_sets_that_shifting_would_lose(source, expected, solver):
    assert listed(source, "--solver", solver) == sorted(sorted(answer.split()) for answer in expected)


def test_a_sum_under_saturation_rules_out_every_subset():
    weights = [3, 5, 9, 14]
    source = "".join(f"w({weight})." for weight in weights) + """
        1 { goal(1..31) } 1. in(W) | out(W) :- w(W). in(W) :- miss, w(W). out(W) :- miss, w(W). :- not miss.
        miss :- goal(G), #sum{ W : in(W) } > G. miss :- goal(G), #sum{ W : out(W) } > 31 - G. #show goal/1."""
    sums = {sum(subset) for size in range(5) for subset in itertools.combinations(weights, size)}
    assert listed(source) == sorted([f"goal({goal})"] for goal in range(1, 32) if goal not in sums)


@pytest.mark.parametrize("solver", ["cadical", "z3", "highs"])
def test_integers_and_edges_go_with_head_cycles(solver):
    source = BOTH + """{ far }. &dom{ 0..9 } = x. &sum{ x } >= 4 :- left, right. &sum{ x } >= 2 :- far. &minimize{ x }.
        #edge (0,1) : left. #edge (1,0) : right, not far."""
    output = lp2x("solve", "--json", "--solver", solver, stdin=source, status=30).stdout
    assert valued_answers(output)[-1] == ({"left", "right", "far"}, {"x": 4}, [4])


def test_check_names_the_smaller_model(tmp_path):
    program = tmp_path / "program.lp"
    program.write_text("{ tie }. left | right. left :- right. right :- left, tie.")
    result = lp2x("check", program, stdin="left right tie\nleft\nleft right\n", status=1)
    assert result.stdout.splitlines() == [
        "Answer 1: an answer set", "Answer 2: an answer set",
        "Answer 3: NOT an answer set: unfounded set: right; the reduct has the smaller model {left}"]


@pytest.mark.parametrize("untied", [1, 130, 260])
def test_check_finds_the_one_loose_cycle_among_many(untied, tmp_path):
    program = tmp_path / "program.lp"
    program.write_text("{ tie(1..260) }. left(I) | right(I) :- I = 1..260."
                       "left(I) :- right(I). right(I) :- left(I), tie(I).")
    everything = [f"{name}({number})" for name in ("left", "right", "tie") for number in range(1, 261)]
    loose = [atom for atom in everything if atom != f"tie({untied})"]
    claims = f"{' '.join(everything)}\n{' '.join(loose)}\n"
    verdicts = lp2x("check", program, stdin=claims, status=1).stdout.splitlines()
    assert verdicts[0] == "Answer 1: an answer set"
    assert verdicts[1].startswith(f"Answer 2: NOT an answer set: unfounded set: right({untied});")


@pytest.mark.parametrize("target", ["cnf", "graph-cnf", "wcnf", "opb", "smt", "smt-bv", "smt-pb", "lp", "mps"])
def test_a_format_without_quantifiers_names_the_cycle_and_both_ways_out(target):
    result = lp2x("translate", "--to", target, stdin=BOTH, status=65)
    assert result.stdout == ""
    assert all(part in result.stderr for part in ("head cycle", "left", "right", "lp2x solve", "--to qdimacs"))


def test_the_drop_in_commands_refuse_a_head_cycle():
    result = run("lp2acyc", stdin=run("gringo", stdin=BOTH).stdout, status=65)
    assert "head cycle" in result.stderr and result.stdout == ""


def test_qdimacs_has_its_comments_first_and_three_blocks():
    lines = lp2x("translate", CONNECTED, "--to", "qdimacs", "--drop-objective", status=0).stdout.splitlines()
    kinds = [kind for kind, _ in itertools.groupby(line[0] if line[0].isalpha() else "clause" for line in lines)]
    assert kinds == ["c", "p", "e", "a", "e", "clause"]


def test_decode_tests_an_outer_assignment_for_minimality(tmp_path):
    translation = tmp_path / "program.qdimacs"
    lp2x("translate", CONNECTED, "--to", "qdimacs", "--drop-objective", "-o", translation, status=0)
    found, = answers(lp2x("decode", translation, stdin=run("depqbf", "--qdo", translation).stdout, status=10).stdout)
    assert found in listed(CONNECTED.read_text(), "--opt-mode=ignore")
    lines = translation.read_text().splitlines()
    links = {line.split()[3] for line in lines if " show " in line}
    outer = next(line for line in lines if line.startswith("e ")).split()[1:-1]
    no_links = "".join(f"V {'-' * (variable in links)}{variable} 0\n" for variable in outer)
    assert "unfounded" in lp2x("decode", translation, stdin="s cnf 1 9 9\n" + no_links, status=65).stderr
    assert "--qdo" in lp2x("decode", translation, stdin=run("depqbf", translation).stdout, status=65).stderr
    assert lp2x("decode", translation, stdin="s cnf -1 9 9\n", status=0).stdout.startswith("UNKNOWN")
