"""Propagators, by running the same ones on clingo.Control."""
import os
import random

import clingo
import pytest

import lp2x
from test_control import both, ground, models

SCALE = int(os.environ.get("LP2X_RANDOM_SCALE", 1))
SEED = int(os.environ.get("LP2X_RANDOM_SEED", 0))
ATOMS = [clingo.Function("a", [clingo.Number(number)]) for number in range(6)]


class Nogoods:
    """Enforces random nogoods in a random way, and holds the solver to the contract of propagate and undo."""

    def __init__(self, seed):
        dice = random.Random(seed)

        def literals(count):
            return [(dice.choice(ATOMS), dice.choice((1, -1))) for _ in range(count)]

        self.nogoods = [literals(dice.randint(1, 3)) for _ in range(dice.randint(1, 3))]
        self.way = dice.choice(("init", "eager", "lazy", "total", "fixpoint"))
        self.flags = {"tag": dice.random() < 0.3, "lock": dice.random() < 0.3}
        self.sum = [(literal, dice.randint(-2, 3)) for literal in literals(3)] if dice.random() < 0.4 else []
        self.tie = (literals(1)[0], dice.randint(0, 3), dice.choice((-1, 0, 1)))
        self.is_equation = dice.random() < 0.2
        self.costs = [(literal, dice.randint(-2, 3)) for literal in literals(2)] if dice.random() < 0.3 else []
        self.prefers = dice.random() < 0.3
        self.is_new = True
        self.true = set()

    def init(self, init):
        def own(literal):
            return init.solver_literal(init.symbolic_atoms[literal[0]].literal) * literal[1]

        self.own = [list(map(own, nogood)) for nogood in self.nogoods]
        is_new, self.is_new = self.is_new, False
        for literal, weight in self.costs if is_new else ():
            init.add_minimize(own(literal), weight)
        terms = [(own(literal), weight) for literal, weight in self.sum]
        if is_new and terms and not self.add_sum(init, own(self.tie[0]), terms, *self.tie[1:]):
            return
        # A tagged nogood is gone in the next call, while a change on level 0 is not reported again.
        modes = clingo.PropagatorCheckMode
        init.check_mode = (modes.Fixpoint if self.way == "fixpoint" else
                           modes.Total if self.way == "total" or self.flags["tag"] else modes.Off)
        for nogood in self.own:
            if self.way == "init" and not init.add_clause([-literal for literal in nogood]):
                return
            for literal in nogood if self.way in ("eager", "lazy") else ():
                init.add_watch(literal)

    def add_sum(self, init, literal, terms, bound, direction):
        """clingo's solver mistakes a sum that is already decided, or that has the literal itself. So it gets each tie
        as an equivalence with a new literal, and clauses."""
        if type(init) is not clingo.PropagateInit:
            return init.add_weight_constraint(literal, terms, bound, direction, self.is_equation)
        for tied, least in [(literal, bound), (-literal, bound + 1)][:1 + self.is_equation]:
            reaches = init.add_literal()
            if not (init.add_weight_constraint(reaches, terms, least) and all(
                    init.add_clause([-way * tied, way * reaches]) for way in (1, -1) if way != -direction)):
                return False
        return True

    def propagate(self, control, changes):
        self.true.update(changes)
        assert all(map(control.assignment.is_true, self.true))
        self.check(control)

    def undo(self, thread_id, assignment, changes):
        assert self.true.issuperset(changes)
        self.true.difference_update(changes)

    def check(self, control):
        for nogood in self.own:
            missing = {literal for literal in nogood if not control.assignment.is_true(literal)}
            is_unit = len(missing) == 1 and self.way == "eager" and control.assignment.value(*missing) is None
            if (is_unit or not missing) and not (control.add_nogood(nogood, **self.flags) and control.propagate()):
                return

    def decide(self, thread_id, assignment, fallback):
        return next((each for each in self.own[0] if self.prefers and assignment.value(each) is None), fallback)


def random_source(dice):
    def literal():
        return dice.choice(("", "", "not ")) + str(dice.choice(ATOMS))

    rules = [f"{dice.choice(ATOMS[3:])} :- {literal()}, {literal()}." for _ in range(dice.randint(2, 5))]
    return " ".join(["{ a(0..2) }. { a(X) } :- a(X-3), X = 3..5. #show a/1.", *rules])


def three_calls(kind, seed, *options):
    dice = random.Random(seed)
    control = ground(kind, random_source(dice), "0", "--opt-mode=enum,99", *options)
    control.enable_cleanup = False
    for number in range(dice.randint(1, 2)):
        control.register_propagator(Nogoods(2 * seed + number))
    calls = []
    for assumptions in ([(dice.choice(ATOMS), dice.random() < 0.5)], [], []):
        with control.solve(assumptions, yield_=True) as handle:
            calls.append(sorted((sorted(model.symbols(shown=True)), sum(model.cost)) for model in handle))
        if len(calls) == 2:
            control.add("more", [], "{ b }. :- b, a(0). #show b/0.")
            control.ground([("more", [])])
    return calls


@pytest.mark.parametrize("options, count", [([], 300), (["--solver=z3"], 15), (["--solver=highs"], 15)])
def test_random_propagators_agree_with_clingo(options, count):
    for seed in range(1000 * SEED, 1000 * SEED + count * SCALE):
        assert three_calls(lp2x.Control, seed, *options) == three_calls(clingo.Control, seed), f"seed {seed}"


class NoNeighbours:
    def init(self, init):
        atoms = sorted(init.symbolic_atoms.by_signature("a", 1), key=lambda atom: atom.symbol)
        self.literals = [init.solver_literal(atom.literal) for atom in atoms]

    def check(self, control):
        for pair in zip(self.literals, self.literals[1:]):
            if all(map(control.assignment.is_true, pair)) and not control.add_nogood(pair):
                return


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
@pytest.mark.parametrize("option, last", [("--opt-mode=opt", "a(1) a(3) a(5)"), ("--enum-mode=cautious", "a(1)")])
def test_optima_and_consequences_are_those_that_the_propagator_accepts(solver, option, last):
    goal = "#maximize { 1,X : a(X) }." if "opt" in option else "a(1) :- not a(2). a(3) :- a(2)."
    control = ground(lp2x.Control, "{ a(1..5) }. " + goal, "0", option, f"--solver={solver}")
    control.register_propagator(NoNeighbours())
    found = []
    assert control.solve(on_model=lambda model: found.append(sorted(model.symbols(shown=True)))).exhausted
    assert " ".join(map(str, found[-1])) == last


@both
def test_a_propagator_reads_its_own_theory_atoms(kind):
    class Parity:
        def init(self, init):
            self.odd = [[init.solver_literal(element.condition_id) for element in atom.elements]
                        for atom in init.theory_atoms]

        def check(self, control):
            for literals in self.odd:
                true = [each if control.assignment.is_true(each) else -each for each in literals]
                if sum(map(control.assignment.is_true, literals)) % 2 == 0 and not control.add_nogood(true):
                    return

    control = ground(kind, "#theory parity { term { }; &odd/0 : term, directive }. { a; b; c }."
                           "&odd { 1 : a; 2 : b, not c }.", "0")
    control.register_propagator(Parity())
    assert models(control) == ["a", "a b c", "a c", "b"]


@both
def test_the_trail_has_each_level_behind_its_decision(kind):
    class Reader:
        def check(self, control):
            assignment, trail = control.assignment, control.assignment.trail
            assert sorted(map(abs, trail)) == list(assignment)
            assert assignment.is_fixed(1) and not assignment.has_conflict
            for level in range(assignment.root_level + 1, assignment.decision_level + 1):
                assert trail[trail.begin(level)] == assignment.decision(level)
                assert {assignment.level(each) for each in trail[trail.begin(level):trail.end(level)]} == {level}
                levels.append(level)

    levels = []
    control = ground(kind, "{ a; b }. c :- a, b.", "0")
    control.register_propagator(Reader())
    assert len(models(control)) == 4 and levels


@pytest.mark.parametrize("solver", ["builtin", "z3"])
@pytest.mark.parametrize("function", ["init", "propagate", "undo", "check"])
def test_an_exception_ends_only_its_call(solver, function):
    class Failing:
        fails_in = function

        def init(self, init):
            self.fail("init")
            for atom in init.symbolic_atoms:
                init.add_watch(init.solver_literal(atom.literal))

        def fail(self, name):
            if name == self.fails_in:
                raise KeyError(name)

        def propagate(self, control, changes):
            self.fail("propagate")

        def undo(self, thread_id, assignment, changes):
            self.fail("undo")

        def check(self, control):
            self.fail("check")

    control, propagator = ground(lp2x.Control, "{ a; b }.", "0", f"--solver={solver}"), Failing()
    control.register_propagator(propagator)
    with pytest.raises(KeyError, match=function):
        control.solve()
    propagator.fails_in = None
    assert models(control) == ["", "a", "a b", "b"]


def test_a_program_with_a_propagator_is_not_translated():
    control = clingo.Control()
    program = lp2x.Program.from_control(control)
    control.register_propagator(NoNeighbours())
    with pytest.raises(lp2x.InputError, match="NoNeighbours"):
        lp2x.translate(program, "cnf")
