"""Random programs with reals, through every open solver and format, and beside clingo-lpx."""
import json

import pytest

from conftest import PYTHON, SCALE, SEED, lp2x, run
from real_checks import (solve, test_all_optimal_answer_sets_are_listed,  # noqa: F401
                         test_the_answer_sets_are_those_of_the_reference, test_the_optimum_is_that_of_the_reference)
from real_programs import RealProgram, assert_answers_hold, assert_optimum, real_answers

SMALLEST = "pivots-per-variable=0,exact-branch-nodes=0,scaled-difference-reach=0"
BY_HAND = {
    "z3": ("smt", [], "z3 {model} > {solution}"),
    "cvc5": ("smt", [], "cvc5 --lang=smt2 --strict-parsing {model} > {solution}"),
    "highs": ("lp", [], "highs --solution_file {solution} {model}"),
    "glpk": ("mps", [], "glpsol --freemps {model} -w {solution}"),
    "scip": ("mps", ["--indicators"], "scip -c 'read {model}' -c optimize -c 'write solution {solution}' -c quit"),
}


@pytest.fixture(params=["builtin", f"builtin --no-simplify --tune={SMALLEST}", "z3", "cvc5",
                        "highs", f"highs --python {PYTHON} --no-simplify", "cbc --to mps", "glpk", "scip"],
                ids=lambda options: "-".join(options.split()[:2]))
def solver(request):
    return request.param


@pytest.mark.parametrize("name", BY_HAND)
def test_a_file_is_read_by_its_solver_and_decodes(name, tmp_path):
    form, options, command = BY_HAND[name]
    model, solution = tmp_path / f"model.{form}", tmp_path / "solution"
    settled = 0
    for number in range(12 * SCALE):
        program = RealProgram(f"{SEED} {name} {number}", name != "cvc5", is_bounded=form != "smt", priorities=False)
        lp2x("translate", "--reals", "--to", form, "-o", model, *options, stdin=program.source, status=0)
        run("bash", "-c", command.format(model=model, solution=solution), cwd=tmp_path)
        result = lp2x("decode", "--json", model, solution)
        assert result.returncode in (0, 10, 20, 30), program.source + result.stderr
        assert_answers_hold(program, result.stdout)
        if result.returncode >= 20:
            assert_optimum(program, result.stdout)
        settled += result.returncode >= (20 if program.sign else 10)
    assert settled >= 6 * SCALE


def test_clingo_lpx_agrees_and_its_answers_pass_the_check(tmp_path):
    source = tmp_path / "program.lp"
    verdicts = set()
    for number in range(25 * SCALE):
        program = RealProgram(f"{SEED} {number}", number % 2 == 1, is_plain=True, priorities=False)
        source.write_text(program.source)
        peer = run(PYTHON, "-m", "clingolpx", source, "--strict", "0", f"--outf={number // 2 % 2 * 2}").stdout
        ours = real_answers(solve(program, "builtin", "0", "--opt-mode=ignore"))
        checked = lp2x("check", "--reals", source, stdin=peer)
        count = checked.stdout.count(": an answer set")
        # With an objective, clingo-lpx 1.3.0 loses some answer sets.
        assert count == len(ours) or (program.sign and 0 < count < len(ours)), program.source + checked.stderr
        assert "NOT" not in checked.stdout, program.source
        verdicts.add(bool(ours))
    assert verdicts == {False, True}


def test_the_check_takes_an_answer_exactly_if_the_reference_does():
    verdicts = set()
    for number in range(12 * SCALE):
        program = RealProgram(f"{SEED} {number}", objective=True)
        aspif = lp2x("solve", "--reals", "--mode=gringo", stdin=program.source, status=0).stdout
        found = real_answers(solve(program, "builtin", "0", "--opt-mode=enum"))
        claims = [(true, values) for true, _, _ in found for _, values, _ in found[:4]]
        witnesses = [{"Value": [*true, *(f'__lpx({name},"{value}")' for name, value in values.items())]}
                     for true, values in claims]
        if claims:
            answers = json.dumps({"Call": [{"Witnesses": witnesses}]})
            lines = run("bash", "-c", 'lp2x check --reals <(printf %s "$0")', aspif, stdin=answers).stdout.splitlines()
            assert ["NOT" not in line for line in lines] == [program.admits(*claim) for claim in claims], program.source
            verdicts |= {"NOT" in line for line in lines}
    assert verdicts == {False, True}
