"""No verdict beyond what the solver has proven, through `solve` and by hand."""
import itertools
import random
import re

import pytest

from conftest import ROOT, TOUR, answers, cost, lp2x, run, script, shell

HIGHS = f"highs --options_file {ROOT}/tests/support/highs-options.txt --solution_file m.sol m.lp"
BY_HAND = {"glpk": "glpsol --lp m.lp -w m.sol", "cbc": "cbc m.lp preprocess off solve solution m.sol", "highs": HIGHS}


def vertex_cover(seed, size, weight_of, priorities=1):
    """The program, and a function that finds its optimum by trying all sets."""
    dice = random.Random(seed)
    edges = [pair for pair in itertools.combinations(range(size), 2) if dice.random() < 0.3]
    weights = [[weight_of(dice) for _ in range(size)] for _ in range(priorities)]
    source = f"{{in(0..{size - 1})}}." + "".join(f":- not in({a}), not in({b})." for a, b in edges) + "".join(
        f"#minimize{{{weight}@{-rank},{node} : in({node})}}."
        for rank, level in enumerate(weights) for node, weight in enumerate(level))

    def optimum():
        covers = (each for each in itertools.product((0, 1), repeat=size) if all(each[a] or each[b] for a, b in edges))
        return min([sum(itertools.compress(level, cover)) for level in weights] for cover in covers)
    return source, optimum


def by_hand(folder, source, command, *options, to="lp"):
    translation = lp2x("translate", "--to", to, "-o", folder / f"m.{to}", stdin=source, status=0)
    shell(command, cwd=folder)
    return translation.stderr, lp2x("decode", *options, folder / f"m.{to}", folder / "m.sol")


@pytest.mark.parametrize("solver", BY_HAND)
@pytest.mark.parametrize("base", [2_500_000, 2**31 - 9])
def test_solve_reaches_an_optimum_among_nearly_equal_weights(solver, base):
    for seed in range(4):
        source, optimum = vertex_cover(seed, 12, lambda dice: base + dice.randrange(9))
        assert cost(lp2x("solve", "--solver", solver, stdin=source, status=30).stdout) == optimum()


@pytest.mark.parametrize("solver", BY_HAND)
def test_solve_reaches_an_optimum_among_large_unrelated_weights(solver):
    source, optimum = vertex_cover(1, 14, lambda dice: dice.randrange(2**31), priorities=2)
    result = lp2x("solve", "--solver", solver, stdin=source, status=30)
    assert (cost(result.stdout), result.stderr) == (optimum(), "")


def test_the_built_in_solver_takes_over_from_endless_near_misses():
    # Hundreds of sets add up to a billion and a few, which the rounded weights cannot tell from the bound.
    source = """w(I,(I*I*37\\191+9)*1000000+1) :- I=1..18. {p(I)} :- w(I,_).
                :- #sum{W,I : p(I), w(I,W)} != 1000000099."""
    result = lp2x("solve", "--solver", "glpk", stdin=source, status=20)
    assert "the built-in solver goes on" in result.stderr


@pytest.mark.parametrize("solver, base, priorities", [("glpk", 2_500_000, 1), ("cbc", 40, 5), ("highs", 2**31 - 9, 1)])
def test_decode_doubts_an_optimum_that_tolerances_can_blur(tmp_path, solver, base, priorities):
    source, _ = vertex_cover(2, 10, lambda dice: base + dice.randrange(9), priorities)
    warnings, decoded = by_hand(tmp_path, source, BY_HAND[solver], "--zero-gap")
    assert "can hide a unit of cost" in warnings
    assert decoded.returncode == 10 and "can hide a unit of cost" in decoded.stderr


def test_decode_doubts_an_optimum_that_a_gap_could_hide(tmp_path):
    source = "1 {a; b}. #minimize{900000:a; 900001:b}."
    assert "--zero-gap" in by_hand(tmp_path, source, HIGHS)[1].stderr
    assert by_hand(tmp_path, source, HIGHS)[1].returncode == 10
    assert by_hand(tmp_path, source, HIGHS, "--zero-gap")[1].returncode == 30


def test_decode_confirms_a_small_optimum_by_itself(tmp_path):
    warnings, decoded = by_hand(tmp_path, run("gringo", *TOUR).stdout, HIGHS)
    assert (decoded.returncode, warnings, decoded.stderr) == (30, "", "")


COVER = vertex_cover(5, 45, lambda dice: dice.randrange(20, 90))[0]


@pytest.fixture(scope="module")
def cover_optimum():
    return cost(lp2x("solve", stdin=COVER, status=30).stdout)


@pytest.mark.parametrize("command", [
    "cbc m.lp ratioGap 0.6 solve solution m.sol",
    "printf 'mip_rel_gap = 0.9\\n' > gap; highs --options_file gap --solution_file m.sol m.lp",
    "scip -c 'read m.lp set limits gap 9 optimize write solution m.sol quit'",
    "glpsol --lp m.lp --mipgap 0.6 -w m.sol"])
def test_decode_claims_no_optimum_within_the_users_gap(tmp_path, cover_optimum, command):
    decoded = by_hand(tmp_path, COVER, command)[1]
    assert decoded.returncode == 10 or (decoded.returncode, cost(decoded.stdout)) == (30, cover_optimum)


def test_a_stated_gap_outweighs_the_users_word(tmp_path):
    too_dear_to_confirm = vertex_cover(5, 45, lambda dice: 100 * dice.randrange(20, 90))[0]
    decoded = by_hand(tmp_path, too_dear_to_confirm, "cbc m.lp ratioGap 0.6 solve solution m.sol", "--zero-gap")[1]
    assert decoded.returncode == 10 and "only within the gap" in decoded.stderr


@pytest.mark.parametrize("solver, arguments", [
    ("cbc", ["-ratioGap", "0.6"]), ("highs", ["mip_rel_gap=0.9"]), ("scip", ["limits/gap=9"])])
def test_solve_stops_within_the_users_gap_and_says_so(cover_optimum, solver, arguments):
    result = lp2x("solve", "--solver", solver, *(f"--solver-arg={each}" for each in arguments), stdin=COVER, status=10)
    assert "stopped within the gap" in result.stderr
    lower, upper = map(int, result.stdout.split("Bounds       : [")[1].split("]")[0].split(";"))
    assert lower <= cover_optimum[0] <= upper


@pytest.mark.parametrize("arguments", [["-increment", "400"], ["-cutoff", "-1"]])
def test_solve_confirms_a_verdict_that_the_users_arguments_can_bend(cover_optimum, arguments):
    result = lp2x("solve", "--solver", "cbc", *(f"--solver-arg={each}" for each in arguments), stdin=COVER, status=30)
    assert cost(result.stdout) == cover_optimum


def test_a_sat_solver_at_its_limit_leaves_the_result_unknown(tmp_path):
    pigeons = "1 {in(P,1..11)} :- P = 1..12. :- in(P,H), in(Q,H), P < Q."
    lp2x("translate", "--to", "cnf", "--no-simplify", "-o", tmp_path / "m.cnf", stdin=pigeons, status=0)
    for quiet in ([], ["-q"]):
        output = run("cadical", *quiet, "-c", "9", tmp_path / "m.cnf").stdout
        assert lp2x("decode", tmp_path / "m.cnf", stdin=output, status=0).stdout.startswith("UNKNOWN\n")


def test_z3_at_its_limit_gives_its_best_model(tmp_path):
    source = vertex_cover(3, 150, lambda dice: dice.randrange(20, 90))[0]
    decoded = by_hand(tmp_path, source, "z3 -t:1500 m.smt > m.sol", to="smt")[1]
    assert (tmp_path / "m.sol").read_text().startswith("unknown\n")
    assert decoded.returncode == 10 and len(answers(decoded.stdout)) == 1


@pytest.mark.parametrize("solver, line", [("cplex", "MIP - Time limit exceeded, no integer solution."),
                                          ("cplex", "MIP - Aborted, no integer solution."),
                                          ("gurobi", "Best objective -, best bound 3.0e+00, gap -")])
def test_a_milp_solver_that_stops_without_a_solution_leaves_the_result_unknown(tmp_path, solver, line):
    quitter = script(tmp_path / "quitter", f"echo '{line}'" + ("; touch cplex.log" if solver == "cplex" else ""))
    result = lp2x("solve", *TOUR, "--solver", solver, "--solver-path", f"./{quitter.name}", cwd=tmp_path, status=0)
    assert result.stdout.startswith("UNKNOWN\n")
    assert list(tmp_path.iterdir()) == [quitter]


def test_decode_takes_no_verdict_on_heavy_rows_unless_it_confirms_it(tmp_path):
    """The solution files are made up, as a solver's tolerances might have it."""
    source = """{ in(1..18) }. #maximize{ I : in(I) }. :- not in(1).
                :- #sum{ 3000017*I + I*I*I*I, I : in(I) } > 200000000."""
    lp2x("translate", "--to=lp", "-o", tmp_path / "m.lp", stdin=source, status=0)
    denial = lp2x("decode", tmp_path / "m.lp", stdin="Model status\nInfeasible\n\n# Primal solution values\nNone\n")
    assert "UNKNOWN" in denial.stdout and "tolerances" in denial.stderr
    shell(BY_HAND["cbc"], cwd=tmp_path)
    assert "OPTIMUM FOUND" in lp2x("decode", tmp_path / "m.lp", tmp_path / "m.sol").stdout
    shell("cbc m.lp preprocess off maximize solve solution m.sol", cwd=tmp_path)
    worst = lp2x("decode", tmp_path / "m.lp", tmp_path / "m.sol")
    assert worst.stdout.count("SATISFIABLE") == 1 and "tolerances" in worst.stderr


@pytest.mark.parametrize("form", ["wcnf", "opb"])
def test_decode_takes_no_optimum_whose_cost_line_the_model_contradicts(tmp_path, form):
    lp2x("translate", "--to", form, "--old-wcnf", "-o", tmp_path / "m", *TOUR, status=0)
    output = run("clasp", "--quiet=1", tmp_path / "m").stdout
    assert "OPTIMUM FOUND" in lp2x("decode", tmp_path / "m", stdin=output).stdout
    result = lp2x("decode", tmp_path / "m", stdin=re.sub(r"(?m)^o \d+$", "o 3", output))
    assert "OPTIMUM FOUND" not in result.stdout and "'o' line says 3" in result.stderr
