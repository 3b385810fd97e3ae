"""Theory atoms mean what they mean in clingcon and clingo-dl, in the source that we read and in what we write."""
import json

import pytest

from conftest import PYTHON, ROOT, SCALE, SEED, answers, cost, lp2x, run, valued_answers
from number_programs import VARIABLES, random_program
from theory_sources import Source


def by_peers(jobs):
    output = run(PYTHON, ROOT / "tests/support/theory_peers.py", stdin=json.dumps(jobs), status=0, timeout=900).stdout
    return [found and [(frozenset(terms), values, costs) for terms, values, costs in found]
            for found in map(json.loads, output.splitlines())]


def by_lp2x(source):
    result = lp2x("solve", "0", "--json", stdin=source)
    assert result.returncode in (20, 30), result.stderr + source
    return valued_answers(result.stdout)


def essence(peer, found):
    """Of an optimization, only the last costs count. clingo-dl may give other values, but to the same variables, and
    it lists an answer set once for each side of a != that holds."""
    if found and found[-1][2]:
        return found[-1][2]
    if peer == "clingodl":
        return {(terms, frozenset(values)) for terms, values, _ in found}
    return sorted((sorted(terms), sorted(values.items())) for terms, values, _ in found)


def sources(peer, count):
    makers = [Source(f"{SEED} {peer} {number}") for number in range(count * SCALE)]
    return [make.for_clingo_dl() if peer == "clingodl" else make.for_clingcon(optimizes=number % 3 == 0)
            for number, make in enumerate(makers)]


@pytest.mark.parametrize("peer", ["clingcon", "clingodl"])
def test_random_source_has_the_answers_of_the_peer(peer):
    texts = sources(peer, 150)
    for source, theirs in zip(texts, by_peers([[peer, "text", text] for text in texts])):
        assert theirs is not None and essence(peer, by_lp2x(source)) == essence(peer, theirs), source


@pytest.mark.parametrize("form", ["text", "aspif"])
@pytest.mark.parametrize("peer", ["clingcon", "clingodl"])
def test_the_peer_finds_the_same_answers_in_what_we_write(peer, form):
    texts = sources(peer, 60)
    written = [lp2x("translate", "--to", form, stdin=text, status=0).stdout for text in texts]
    found = by_peers([[peer, "text", text] for text in texts] + [[peer, form, text] for text in written])
    for source, before, after in zip(texts, found, found[len(texts):]):
        assert after is not None and essence(peer, after) == essence(peer, before), source


@pytest.mark.parametrize("form", ["text", "aspif"])
@pytest.mark.parametrize("optimizes", [False, True])
def test_clingcon_reads_what_it_could_not_say_itself(form, optimizes):
    """These have open conditions, all kinds of atoms in bodies, and several priorities."""
    programs = [random_program(f"{SEED} written {number}", False, number % 2 == 1) for number in range(40 * SCALE)]
    texts = [program.rules + (program.objective if optimizes else "") for program in programs]
    written = [lp2x("translate", "--to", form, stdin=text, status=0) for text in texts]
    for program, result, found in zip(programs, written, by_peers([["clingcon", form, r.stdout] for r in written])):
        assert found is not None and result.stderr == "", program.rules
        listed = [((terms, tuple(values[name] for name in VARIABLES)), costs) for terms, values, costs in found]
        if optimizes:
            assert [costs for _, costs in listed[-1:]] == sorted(program.answers.values())[:1], result.stdout
        else:
            assert len(listed) == len(program.answers) and dict(listed).keys() == program.answers.keys(), program.rules


@pytest.mark.parametrize("form", ["text", "aspif"])
def test_literals_and_variables_in_one_objective_have_their_true_optimum_in_clingcon(form):
    source = "{ fast }. &dom{ 1..9 } = t. &sum{ t } >= 6 :- not fast. &minimize{ t; 10 }. :~ fast. [3]"
    found, = by_peers([["clingcon", form, lp2x("translate", "--to", form, stdin=source, status=0).stdout]])
    assert found[-1] == ({"fast"}, {"t": 1}, [14])


def test_what_clingcon_cannot_optimize_is_told():
    result = lp2x("translate", "--to=text", stdin="{ a }. &sum{ x } >= 0. &minimize{ x }. :~ a. [1@1]", status=0)
    assert "clingcon misses the optimum" in result.stderr


@pytest.mark.parametrize("condition, total", [("on(1..2)", 3), ("on(_)", 3), ("on(1;2)", 6), ("on(N)", 6)])
def test_an_open_condition_counts_as_a_fact_would(condition, total):
    for atoms in ("on(1..2).", "2 { on(1..2) }.", "on(1). 1 { on(2) }."):
        (_, values, _), = by_lp2x(f"{atoms} &sum{{ 3 : {condition} }} = total.")
        assert values == {"total": total}


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
def test_products_of_any_shape_agree_with_brute_force(solver):
    source = """{ a }. &dom{ -40..40 } = x. &dom{ -3..50 } = y. &dom{ 0..9 } = z.
                &nsum{ (x + 1)*(y - 2); z*z : a; -x*z } = 37 + z. &minimize{ x; 2*y; 3*z }."""
    least = min(x + 2 * y + 3 * z for a in (0, 1) for x in range(-40, 41) for y in range(-3, 51) for z in range(10)
                if (x + 1) * (y - 2) + a * z * z - x * z == 37 + z)
    assert cost(lp2x("solve", "--solver", solver, stdin=source, status=30).stdout) == [least]


def test_a_product_bounds_its_factors():
    assert sorted(values["x"] for _, values, _ in by_lp2x("&nsum{ x*y } = 4.")) == [-4, -2, -1, 1, 2, 4]
    assert "nothing bounds" in lp2x("translate", "--to=smt", stdin="&nsum{ x*y } >= 0.", status=65).stderr
    assert "more than two" in lp2x("solve", stdin="&nsum{ x*y*z } >= 0.", status=65).stderr


OPTIONAL = "1 { a; b; c } 1. &diff{ 0 - end } <= 7 :- a. &diff{ 0 - s } <= -1. &diff{ s - end } <= 9 :- b. "


@pytest.mark.parametrize("options", ["", "--solver=z3", "--solver=highs", "-t2", "--opt-mode=optN"])
def test_a_minimized_variable_needs_a_bound_only_in_each_answer_set(options):
    command = ["solve", "--minimize-variable=end", *options.split()]
    assert cost(lp2x(*command, stdin=OPTIONAL + ":- c.", status=30).stdout) == [-8]
    assert cost(lp2x(*command, stdin=OPTIONAL + ":~ c. [1@1]", status=30).stdout) == [0, -8]
    unbounded = lp2x(*command, stdin=OPTIONAL, status=65)
    assert "unbounded" in unbounded.stderr and "OPTIMUM" not in unbounded.stdout


def decoded(tmp_path, source, *options):
    lp2x("translate", "-o", tmp_path / "p.smt2", *options, stdin=source, status=0)
    return lp2x("decode", tmp_path / "p.smt2", stdin=run("z3", tmp_path / "p.smt2").stdout)


def test_decode_knows_idle_and_unbounded_variables(tmp_path):
    for fact, expected in (("on", ["dl(x,2)", "dl(y,3)", "on"]), ("not on", ["dl(x,2)"])):
        source = f"2 {{ on; off; x }} 2. :- not {fact}. #show on/0."
        result = decoded(tmp_path, source + "&diff{ x - 0 } = 2. &diff{ y - x } = 1 :- on.")
        assert answers(result.stdout) == [expected]
    assert cost(decoded(tmp_path, OPTIONAL + ":- c.", "--minimize-variable=end").stdout) == [-8]
    assert "unbounded" in decoded(tmp_path, OPTIONAL, "--minimize-variable=end").stderr


@pytest.mark.parametrize("source, tells", [
    ("&sum{ 3*x } = 2.", True), ("&sum{ 3*x } <= 2. &maximize{ x }.", True), ("&sum{ 3*x } = 3.", False),
    ("&dom{ 1..2 } = x. &distinct{ x; 1; 2 }.", False), ("&diff{ x - x } <= -1.", False)])
def test_a_verdict_that_reals_could_change_says_so(source, tells):
    assert ("taken for integers" in lp2x("solve", stdin=source).stderr) == tells


def test_an_empty_domain_never_holds_not_even_in_what_we_write():
    source = "{ a }. &dom{ 0..0 } = x. &dom{ 3..1 } = x :- a."
    written = lp2x("translate", "--to=text", stdin=source, status=0)
    assert "clingcon passes over it" in written.stderr
    assert by_peers([["clingcon", "text", written.stdout]]) == [[(set(), {"x": 0}, [])]] and len(by_lp2x(source)) == 1
