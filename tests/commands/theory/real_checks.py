"""What is asked of every solver that takes reals. The module that imports these says which, by a fixture."""
from conftest import PYTHON, SCALE, SEED, lp2x
from real_programs import RealProgram, assert_answers_hold, assert_optimum, real_answers

NEED_BOUNDS = ("highs", "cbc", "glpk")
MODULES = ("scip", "cplex", "gurobi")


def solve(program, solver, *options):
    python = ["--python", PYTHON] if solver in MODULES else []
    result = lp2x("solve", "--reals", "--json", "--solver", *solver.split(), *python, *options, stdin=program.source)
    assert result.returncode in (10, 20, 30), program.source + result.stderr
    return result.stdout


def programs(solver, count, **options):
    name = solver.split()[0]
    for number in range(count * SCALE * (5 if name == "builtin" else 1)):
        is_bounded = name in NEED_BOUNDS or number % 2 == 1
        yield RealProgram(f"{SEED} {name} {number}", is_bounded=is_bounded, **options)


def test_the_answer_sets_are_those_of_the_reference(solver):
    for program in programs(solver, 6):
        output = solve(program, solver, "0")
        found = sorted(sorted(true) for true, _, _ in real_answers(output))
        assert found == sorted(map(sorted, program.answer_sets())), program.source
        assert_answers_hold(program, output)


def test_the_optimum_is_that_of_the_reference(solver):
    endings = {assert_optimum(program, solve(program, solver)) for program in programs(solver, 10, objective=True)}
    assert endings >= ({"yes", "not reached", "unbounded"} if solver.startswith("builtin") else {"yes"})


def test_all_optimal_answer_sets_are_listed(solver):
    for program in programs(solver, 4, objective=True):
        expected = program.answer_sets()
        best = min(expected.values(), default=(0, 0, True))
        output = solve(program, solver, "--opt-mode=optN", "--quiet=1")
        assert_answers_hold(program, output)
        if not best[2] and best[1] != float("-inf"):
            assert sorted(sorted(true) for true, _, _ in real_answers(output)) == sorted(
                sorted(true) for true, costs in expected.items() if costs == best), program.source
