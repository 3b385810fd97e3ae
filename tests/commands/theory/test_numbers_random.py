"""Programs with theory atoms against brute force, through each back end."""
import pytest

from conftest import PYTHON, ROOT, SCALE, SEED, lp2x, run, valued_answers
from number_programs import VARIABLES, random_program


def programs(count, salt):
    return [(number % 2 == 0, random_program(f"{SEED} {salt} {number}", number % 2 == 0, number % 4 == 1))
            for number in range(count * SCALE)]


def found_in(result, program):
    """Each answer must be one of the program's, with its costs."""
    assert result.returncode in (10, 20, 30), result.stderr + program.rules + program.objective
    found = [((terms, tuple(values[name] for name in VARIABLES)), costs)
             for terms, values, costs in valued_answers(result.stdout)]
    for answer, costs in found:
        assert answer in program.answers and costs in (None, program.answers[answer]), program.rules + program.objective
    return found


def assert_optimum(result, program):
    costs = [costs for _, costs in found_in(result, program)]
    assert costs[-1:] == sorted(program.answers.values())[:1], program.rules + program.objective


ALL = 1000
BOUNDS = "eager-ordered-clauses=0,listed-ordered-clauses=0,verifies-search=1"


@pytest.mark.parametrize("solver, count, most_listed", [
    ("cadical", 100, ALL), ("cadical --no-simplify", 30, ALL), ("clasp", 10, 20), ("clasp --to opb", 6, 20),
    ("z3", 20, ALL), ("z3 --to smt-bv", 8, ALL), ("z3 --to smt-pb", 6, ALL), ("cvc5", 8, ALL),
    ("cvc5 --to smt-bv", 4, 20), ("glpk", 14, 30), ("cbc", 10, 12), ("highs", 10, 12),
    (f"highs --python {PYTHON}", 6, 6), (f"scip --python {PYTHON}", 4, 6), (f"cpsat --python {PYTHON}", 24, 40),
    (f"rc2 --python {PYTHON}", 10, 40), ("fzn-gecode", 12, 12), ("builtin --tune thinned-span=0", 40, 0),
    (f"builtin --tune {BOUNDS}", 100, ALL), ("builtin -t3,split --tune=cube-seconds=1e-5", 60, ALL),
    (f"builtin --tune {BOUNDS},first-turn=10,turns-ahead-on-propagators=0", 40, ALL),
    (f"builtin --tune {BOUNDS},most-raises-by-sums=0,widest-ordered=2", 40, ALL),
    ("z3 --to=smt-bv --tune=thinned-span=0,shifted-magnitude=1", 16, 30)],
    ids=lambda value: str(value).replace(str(PYTHON), ""))
def test_solve_finds_all_answers_and_the_optimum(solver, count, most_listed):
    command = ["solve", "--json", "--solver", *solver.split(maxsplit=2)]
    for is_difference, program in programs(count, solver.split()[0]):
        result = lp2x(*command, *program.options, stdin=program.rules + program.objective)
        assert_optimum(result, program)
        assert result.returncode != 10
        if len(program.answers) > most_listed:
            continue
        found = [answer for answer, _ in found_in(lp2x(*command, "-n0", stdin=program.rules), program)]
        assert {terms for terms, _ in found} == {terms for terms, _ in program.answers}, program.rules
        assert is_difference or len(found) == len(set(found)) == len(program.answers), program.rules


def test_refutations_and_optima_with_differences_have_proofs(tmp_path):
    claims = 0
    for _, program in programs(160, "proof")[::2]:
        source = program.rules + program.objective
        result = lp2x("solve", "--proof", tmp_path / "proof", stdin=source)
        if program.answers and "OPTIMUM" not in result.stdout:
            continue
        claims += 1
        claim = f"OPTIMUM {min(program.answers.values())[0]}" if program.answers else "UNSATISFIABLE"
        assert lp2x("verify", "--proof", tmp_path / "proof", stdin=source).stdout == f"VERIFIED {claim}\n", source
    assert claims > 40


def test_projection_ignores_the_values():
    for _, program in programs(20, "project"):
        found = found_in(lp2x("solve", "--json", "-n0", "--project", stdin=program.rules), program)
        assert sorted(sorted(terms) for (terms, _), _ in found) == sorted(map(sorted, dict(list(program.answers))))


HIGHS = ["highs", "--options_file", ROOT / "tests" / "support" / "highs-options.txt", "--solution_file", "OUT", "FILE"]


@pytest.mark.parametrize("form, command, optimizes", [
    ("cnf", ["cadical", "FILE"], False), ("graph-cnf", ["clasp", "--parse-ext", "FILE"], True),
    ("wcnf", ["clasp", "FILE"], True), ("opb", ["clasp", "FILE"], True), ("smt", ["z3", "-smt2", "FILE"], True),
    ("smt-bv", ["z3", "-smt2", "FILE"], True), ("smt-pb", ["z3", "-smt2", "FILE"], True),
    ("smt", ["cvc5", "--lang=smt2", "--strict-parsing", "FILE"], False),
    ("smt-bv", ["cvc5", "--lang=smt2", "--strict-parsing", "FILE"], False),
    ("lp", HIGHS, True), ("mps", HIGHS, True), ("lp", ["glpsol", "--lp", "FILE", "-w", "OUT"], True),
    ("mps", ["glpsol", "--freemps", "FILE", "-o", "OUT"], True), ("fzn", ["fzn-gecode", "FILE"], True)])
def test_a_translation_solved_by_hand_decodes_to_an_answer(tmp_path, form, command, optimizes):
    paths = {"FILE": tmp_path / f"program.{form}", "OUT": tmp_path / "solution"}
    for _, program in programs(12, form):
        lp2x("translate", "--to", form, "--old-wcnf", "-o", paths["FILE"], *(program.options if optimizes else []),
             stdin=program.rules + (program.objective if optimizes else ""), status=0)
        printed = run(*(paths.get(word, word) for word in command)).stdout
        output = paths["OUT"].read_text() if "OUT" in command else printed
        result = lp2x("decode", "--json", paths["FILE"], stdin=output)
        assert bool(found_in(result, program)) == bool(program.answers), program.rules
        if optimizes:
            assert_optimum(result, program)


@pytest.mark.parametrize("form", ["aspif", "text"])
def test_the_formats_of_programs_keep_the_atoms(form):
    for is_difference, program in programs(30, form):
        written = lp2x("translate", "--to", form, stdin=program.rules, status=0).stdout
        found = {answer for answer, _ in found_in(lp2x("solve", "--json", "-n0", stdin=written), program)}
        assert {terms for terms, _ in found} == {terms for terms, _ in program.answers}, program.rules
        if not is_difference:
            assert found == set(program.answers), program.rules
            written = lp2x("translate", "--to", form, stdin=program.rules + program.objective, status=0).stdout
            assert_optimum(lp2x("solve", "--json", stdin=written), program)


def test_check_accepts_exactly_the_answers(tmp_path):
    for _, program in programs(16, "check"):
        (tmp_path / "program.lp").write_text(program.rules)
        near = {(terms ^ flip, (x + step, y, z)) for terms, (x, y, z) in list(program.answers)[:6]
                for flip in (set(), {"b"}, {"r"}) for step in (-1, 0, 1)} | {(frozenset(), (0, 0, 0))}
        claims = sorted((sorted(terms), values) for terms, values in near)
        lines = [" ".join(terms + [f"dl({name},{value})" for name, value in zip(VARIABLES, values)])
                 for terms, values in claims]
        verdicts = lp2x("check", tmp_path / "program.lp", stdin="\n".join(lines) + "\n").stdout.splitlines()
        assert ["NOT" not in line for line in verdicts] == [(frozenset(terms), values) in program.answers
                                                            for terms, values in claims], program.rules
