"""Integers without bounds: no verdict rests on a range that the program does not give. z3 is the reference."""
import json
import random
import re

import pytest

from conftest import PYTHON, SCALE, SEED, cost, lp2x, run, valued_answers

NAMES = ("x", "y", "z")
SIGNS = ("<=", "<=", ">=", ">=", "<", ">", "=", "!=")


def smt_number(number):
    return f"(- {-number})" if number < 0 else str(number)


class Problem:
    """The same random constraints as ASP and as SMT-LIB, with constants around 0, 2^30 and 2^31."""

    def __init__(self, seed, factors):
        self.dice, self.factors = random.Random(seed), factors
        self.rules = ["{ a; b }."]
        self.assertions = ["(declare-const a Bool) (declare-const b Bool)",
                           *(f"(declare-const {n} Int)" for n in NAMES)]
        for _ in range(self.dice.randint(2, 5)):
            self.add_constraint()
        asp, self.objective = self.total()
        self.rules.append(f"&minimize{{ {asp} }}.")

    def total(self):
        terms = [(self.dice.choice(self.factors), name) for name in self.dice.sample(NAMES, self.dice.randint(1, 2))]
        return ("; ".join(f"({factor})*{name}" for factor, name in terms),
                f"(+ 0 {' '.join(f'(* {smt_number(factor)} {name})' for factor, name in terms)})")

    def add_constraint(self):
        dice = self.dice
        (asp, smt), sign = self.total(), dice.choice(SIGNS)
        bound = dice.choice([1, 1, -1]) * (dice.choice([4, 2**30, 2**31 - 4]) + dice.randint(-3, 3))
        body, condition = dice.choice([("", "true")] * 2 + [("a", "a"), ("not a", "(not a)"), ("b", "b")])
        self.rules.append(f"&sum{{ {asp} }} {sign} {bound} :- {body}.")
        relation = sign.replace("!=", "distinct")
        self.assertions.append(f"(assert (=> {condition} ({relation} {smt} {smt_number(bound)})))")

    def has_model(self, *conditions):
        script = "\n".join([*self.assertions, *(f"(assert {each})" for each in conditions), "(check-sat)"])
        return {"sat\n": True, "unsat\n": False}[run("z3", "-in", stdin=script).stdout]

    def assert_is_result(self, result):
        """The costs of these problems never get as low as -2^100 unless they are unbounded."""
        source = "\n".join(self.rules)
        assert result.returncode in (20, 30), result.stderr + source
        summary = json.loads(result.stdout)["Models"]
        if result.returncode == 20:
            assert not self.has_model(), source
        elif summary["Optimum"] == "unbounded":
            assert self.has_model(f"(< {self.objective} {smt_number(-2**100)})"), source
        else:
            best = smt_number(summary["Costs"][0])
            assert self.has_model(f"(= {self.objective} {best})"), source
            assert not self.has_model(f"(< {self.objective} {best})"), source
        return "none" if result.returncode == 20 else summary["Optimum"]


@pytest.mark.parametrize("options, count", [
    ([], 120), (["-t2"], 15), (["--solver=z3"], 25), (["--solver=cpsat", "--python", PYTHON], 6)],
    ids=["builtin", "race", "z3", "cpsat"])
def test_random_programs_have_the_verdict_and_the_optimum_of_z3(options, count):
    kinds = set()
    for number in range(count * SCALE):
        problem = Problem(f"{SEED} {number}", [1, 1, -1, -1, 2, -3])
        kinds.add(problem.assert_is_result(lp2x("solve", "--json", *options, stdin="\n".join(problem.rules))))
    assert count < 100 or kinds == {"none", "unbounded", "yes"}


def test_a_translation_solved_by_hand_has_them_too(tmp_path):
    for number in range(30 * SCALE):
        problem = Problem(f"{SEED} by hand {number}", [1, -1, 2])
        lp2x("translate", "--to=smt", "-o", tmp_path / "file", stdin="\n".join(problem.rules), status=0)
        problem.assert_is_result(lp2x("decode", "--json", tmp_path / "file", stdin=run("z3", tmp_path / "file").stdout))


def test_large_factors_get_the_right_result_or_a_refusal():
    refusals = 0
    for number in range(40 * SCALE):
        problem = Problem(f"{SEED} large {number}", [1, -1, 86400, -1000])
        result = lp2x("solve", "--json", "--solver=z3", stdin="\n".join(problem.rules))
        if result.returncode == 65 and "nothing bounds the variable" in result.stderr:
            refusals += 1
        else:
            problem.assert_is_result(result)
    assert refusals < 30 * SCALE


@pytest.mark.parametrize("source, values", [
    ("&dom{ 1900000000..1900000000 } = t.", {"t": 1900000000}),
    ("&dom{ 1900000000..1900000000 } = s. &sum{ 1000*s } = ms.", {"s": 1900000000, "ms": 1900000000000}),
    ("&sum{ x } = -2000000000. &sum{ x; x; x } = y.", {"x": -2000000000, "y": -6000000000}),
    ("&dom{ 70000..70000 } = x. &nsum{ x*x } = area.", {"x": 70000, "area": 4900000000}),
    ("&sum{ a } = 2000000000. &sum{ b } >= a. &disjoint{ a@2000000000; b@5 }. &minimize{ b }.",
     {"a": 2000000000, "b": 4000000000})])
def test_values_beyond_the_range_of_clingcon(source, values, tmp_path):
    (tmp_path / "program.lp").write_text(source)
    output = lp2x("solve", "--json", tmp_path / "program.lp").stdout
    assert valued_answers(output)[-1][1] == values
    assert "NOT" not in lp2x("check", tmp_path / "program.lp", stdin=output, status=0).stdout


def growth(steps):
    """Each step triples the amount or multiplies it by five, and only `go` starts it off."""
    return f"""{{ go; up(1..{steps}) }}. &sum{{ v(0) }} >= 1 :- go. &sum{{ v(0) }} >= 0.
               &sum{{ 3*v(T-1); w(T) }} = v(T) :- T = 1..{steps}, not up(T).
               &sum{{ 5*v(T-1); w(T) }} = v(T) :- T = 1..{steps}, up(T). &sum{{ w(T) }} >= 0 :- T = 1..{steps}."""


@pytest.mark.parametrize("solver", ["builtin", "cadical", "z3"])
def test_a_verdict_within_guessed_ranges_is_confirmed(solver):
    options = ["solve", "--solver", solver]
    assert cost(lp2x(*options, stdin=growth(16) + ":- not go. &minimize{ v(16) }.", status=30).stdout) == [3**16]
    lp2x(*options, stdin=growth(16) + ":- not go. &sum{ v(16) } <= 1000.", status=20)


def test_values_beyond_64_bits_are_refused_and_not_denied():
    for command in (["solve"], ["translate", "--to=cnf"]):
        result = lp2x(*command, stdin=growth(50) + ":- not go.", status=65)
        assert re.search(r"nothing bounds the variable [vw]\(\d+\).*&dom", result.stderr)


@pytest.mark.parametrize("source, status", [
    ("&nsum{ x*x } = 2.", 20), ("&nsum{ x*y } = 91. &sum{ x } > 1. &sum{ y } > 1.", 10),
    ("&nsum{ x*x; y*y } < 0.", 20), ("&sum{ 2*x; 2*y } = 1.", 20)])
def test_products_and_parity_without_bounds(source, status):
    lp2x("solve", stdin=source, status=status)


def test_an_unbounded_objective_is_reported_at_any_priority():
    for more in ("", "{ a }. :~ a. [1@1]", "{ a }. :~ a. [1@-1]"):
        assert "Objective: unbounded" in lp2x("solve", "-q", "-V0", stdin="&maximize{ x }." + more, status=30).stdout
    source = "{ a }. :~ a. [1@1] &sum{ x } <= 7 :- not a. &maximize{ x }."
    assert cost(lp2x("solve", stdin=source, status=30).stdout) == [0, -7]
    assert cost(lp2x("solve", "--max-int=9", stdin="&maximize{ x }.", status=30).stdout) == [-9]


@pytest.mark.parametrize("solver, source, limit", [
    ("fzn-gecode",
     "&diff{ 0 - t } <= -2000000000. &diff{ t - u } <= -2000000001. &diff{ u - w } <= -2000000003 :- a. {a}.",
     "2147483646"),
    ("cpsat", "{ a }. &diff{ x(I) - x(I+1) } <= -2000000000-I\\2 :- I = 1..70000, a.", "2^63")],
    ids=["gecode", "cpsat"])
def test_a_solver_that_cannot_hold_the_numbers_is_not_started(solver, source, limit):
    result = lp2x("solve", "--solver", solver, *["--python", PYTHON] * (solver == "cpsat"), stdin=source, status=65)
    assert limit in result.stderr


def test_scip_gets_exact_optima_of_large_integers():
    source = """&dom{ 0..2000000000 } = s(I) :- I = 1..3. { o(I,J) : I = 1..3, J = I+1..3 }.
                &minimize{ s(J) : J = 1..3 }.
                &sum{ s(I); -s(J) } <= -200000000-I :- o(I,J).
                &sum{ s(J); -s(I) } <= -200000000-J :- I = 1..3, J = I+1..3, not o(I,J)."""
    assert cost(lp2x("solve", "--solver=scip", "--python", PYTHON, stdin=source, status=30).stdout) == [600000004]


@pytest.mark.parametrize("number, options, status, said", [
    ('"1/3"', [], 20, "reals"), ('"1/3"', ["--reals"], 20, ""), ('"2"', [], 65, "leave out the quotes"),
    ('"1,5"', ["--reals"], 65, "looks like a number"), ('" 1.5"', [], 65, "looks like a number"),
    ('"1/0"', [], 65, "looks like a number"), ('"2027-01-31"', [], 30, "")])
def test_a_string_that_looks_like_a_number_is_no_variable(number, options, status, said):
    assert said in lp2x("solve", *options, stdin=f"&sum{{ x }} >= {number}. &sum{{ x }} <= 0.", status=status).stderr


def test_an_optimum_that_reals_would_change_has_a_note():
    assert "--reals" in lp2x("solve", stdin="&dom{ 0..9 } = x. &sum{ 4*x } <= 9. &maximize{ x }.", status=30).stderr
    assert lp2x("solve", stdin="&dom{ 0..9 } = x. &sum{ x } <= 4. &maximize{ x }.", status=30).stderr == ""
