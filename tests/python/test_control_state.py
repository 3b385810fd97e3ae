"""Seeded random scripts do all that changes a Control's state, in any order, to lp2x's and to clingo's."""
import itertools
import os
import random

import clingo
import pytest
from clingo import Function

import lp2x

SCALE = int(os.environ.get("LP2X_RANDOM_SCALE", 1))
SEED = int(os.environ.get("LP2X_RANDOM_SEED", 0))
VALUES = {"true": True, "false": False, "free": None}


def knows(control, name):
    """clingo takes the number 0 for any other symbol, with effects that differ between its versions."""
    atom = control.symbolic_atoms[Function(name)]
    return atom is not None and atom.literal != 0


def told_by(model):
    """False atoms are left out, since clingo's grounder forgets those that its search happens to refute."""
    return (*(tuple(sorted(map(str, model.symbols(**{kind: True})))) for kind in ("atoms", "shown", "terms")),
            tuple(model.cost), model.type)


def text_of(body):
    return ", ".join("not " * (not is_positive) + atom for atom, is_positive in body)


class Definition:
    """The program so far. Its rules are normal, and a constraint has the head None."""

    def __init__(self):
        self.atoms, self.chosen, self.rules, self.assumed = [], [], [], []
        self.externals, self.costs = {}, {}
        self.projected = None

    def answer_sets(self, assumptions):
        given = self.chosen + list(self.externals)
        choices = [[self.externals[atom]] if self.externals.get(atom) is not None else [False, True] for atom in given]
        for values in itertools.product(*choices):
            facts = set(itertools.compress(given, values))
            heads = list({head for head, _ in self.rules if head})
            for guess in itertools.product([False, True], repeat=len(heads)):
                model, derived = facts.union(itertools.compress(heads, guess)), set(facts)
                for _ in range(len(heads) + 1):
                    derived |= {head for head, body in self.rules if all(
                        atom in derived if is_positive else atom not in model for atom, is_positive in body)}
                if derived == model and all((atom in model) == value for atom, value in assumptions):
                    yield tuple(sorted(model))

    def cost_of(self, model):
        return tuple(sum(weight for (weight, own, _), conditions in self.costs.items()
                         if own == priority and any((atom in model) == value for atom, value in conditions))
                     for priority in sorted({priority for _, priority, _ in self.costs}, reverse=True))


class Player(Definition):
    """Draws changes, each a function of a Control."""

    def __init__(self, seed, folder):
        super().__init__()
        self.dice, self.folder = random.Random(seed), folder

    def literals(self, count):
        return [(self.dice.choice(self.atoms), self.dice.random() < 0.6) for _ in range(count)]

    def source(self):
        dice, value = self.dice, self.dice.choice(list(VALUES))
        free, derived, external = (f"{letter}{len(self.atoms)}" for letter in "cde")
        self.atoms += [free, derived, external]
        self.chosen.append(free)
        self.externals[external] = VALUES[value]
        rules = [(derived, self.literals(dice.randint(1, 2))) for _ in range(dice.randint(0, 2))]
        rules += [(None, [*self.literals(1), (free, dice.random() < 0.5)]) for _ in range(dice.choice([0, 0, 1]))]
        self.rules += rules
        lines = [f"{{ {free} }}.", f"#external {external}. [{value}]"]
        lines += [f"{head or ''} :- {text_of(body)}." for head, body in rules]
        # There are few tuples, so that removed ones come back.
        for _ in range(dice.choice([0, 1, 2])):
            weight, priority, condition = dice.choice([-2, 1, 3]), dice.randint(0, 1), (free, dice.random() < 0.5)
            self.costs.setdefault((weight, priority, "t"), []).append(condition)
            lines.append(f":~ {text_of([condition])}. [{weight}@{priority},t]")
        lines += dice.choices(["", f"#show {free}/0.", f"#show t({dice.randint(1, 2)}) : {free}.", f"#project {free}."],
                              [6, 1, 2, 1])
        if "#project" in lines[-1]:
            self.projected = [*(self.projected or []), free]
        return "\n".join(lines)

    def ground(self):
        name, loads = f"part{len(self.atoms)}", self.dice.random() < 0.3
        source, path = self.source(), self.folder / f"{name}.lp"
        path.write_text(f"#program {name}.\n{source}")

        def act(control):
            control.load(str(path)) if loads else control.add(name, [], source)
            control.ground([(name, [])])
        return act

    def backend(self):
        name, [(other, is_positive)] = f"b{len(self.atoms)}", self.literals(1)
        weight, assumes = self.dice.randint(-1, 2), self.dice.random() < 0.3
        self.atoms.append(name)
        self.chosen.append(name)
        self.rules.append((None, [(name, True), (other, is_positive)]))
        self.costs[weight, 0, name] = [(name, True)]
        self.assumed += [(name, False)] * assumes

        def act(control):
            with control.backend() as backend:
                atom = backend.add_atom(Function(name))
                backend.add_rule([atom], choice=True)
                backend.add_rule([], [atom, backend.add_atom(Function(other)) * (1 if is_positive else -1)])
                backend.add_minimize(0, [(atom, weight)])
                if assumes:
                    backend.add_assume([-atom])
        return act

    def assign(self):
        name = self.dice.choice([atom for atom in self.atoms if atom[0] == "e"])
        value = self.dice.choice([True, True, False, None, "released"])
        if name in self.externals:
            self.externals[name] = value
            self.externals = {atom: value for atom, value in self.externals.items() if value != "released"}

        def act(control):
            if knows(control, name):
                symbol = Function(name)
                control.release_external(symbol) if value == "released" else control.assign_external(symbol, value)
        return act

    def cleanup(self):
        is_enabled = self.dice.choice([None, True, False])
        if is_enabled is None:
            return lambda control: control.cleanup()
        return lambda control: setattr(control, "enable_cleanup", is_enabled)

    def remove_minimize(self):
        self.costs = {}
        return lambda control: control.remove_minimize()

    def project(self):
        names, replaces = [atom for atom, _ in self.literals(2)], self.dice.random() < 0.5
        self.projected = names + ([] if replaces else self.projected or [])
        return lambda control: (control.replace_project if replaces else control.add_project)(
            [Function(name) for name in names if knows(control, name)])

    def change(self):
        changes = [self.assign, self.assign, self.cleanup, self.backend, self.ground, self.ground]
        if hasattr(clingo.Control, "remove_minimize"):
            changes += [self.remove_minimize, self.project]
        return self.dice.choice(changes)()


def ask(control, kind, assumptions, atoms):
    """All that is certain about a call, whatever the order of its search."""
    solve, found = control.configuration.solve, []
    solve.opt_mode = kind.split("-")[0] if kind.startswith("opt") else "ignore"
    solve.enum_mode = kind if kind in ("brave", "cautious") else "auto"
    solve.project = "project" if kind == "project" else "no"

    def on_model(model):
        found.append((told_by(model), model.optimality_proven))
        if kind.endswith("clauses"):
            model.context.add_nogood([(Function(atom), model.contains(Function(atom))) for atom in atoms
                                      if knows(control, atom)])
    result = control.solve([(Function(atom), value) for atom, value in assumptions], on_model=on_model)
    assert result.exhausted and result.satisfiable == bool(found) and not result.interrupted
    if not found or kind == "project":
        return len(found)
    (_, shown, _, cost, model_type), _ = found[-1]
    if kind in ("brave", "cautious"):
        return model_type, [text for text in shown if text[0] != "t"]
    if kind == "opt" and cost:
        return cost
    # With clauses, each optimal answer comes once: marked, or else as the last of the better ones.
    return sorted(told for told, is_proven in found if told[3] == cost and (is_proven or not cost or kind != "optN"))


def assert_by_definition(player, kind, assumptions, outcome):
    models = list(player.answer_sets(assumptions))
    if not models or kind == "project":
        assert outcome == len({tuple(atom in model for atom in player.projected or []) for model in models})
        return
    best = min(map(player.cost_of, models)) if kind.startswith("opt") else ()
    if kind in ("brave", "cautious"):
        assert set(outcome[1]) <= (set.union if kind == "brave" else set.intersection)(*map(set, models))
    elif kind == "opt" and best:
        assert outcome == best
    else:
        assert [(told[0], told[3]) for told in outcome] == sorted(
            (model, best) for model in models if not best or player.cost_of(model) == best)


@pytest.mark.parametrize("options, count", [([], 200), (["--solver=cadical"], 40), (["--solver=z3"], 8)])
def test_any_order_of_changes(options, count, tmp_path):
    differences = 0
    for seed in range(SEED, SEED + count * SCALE):
        print("seed", seed)
        player = Player(seed, tmp_path)
        controls = [lp2x.Control(["0", *options], lambda *_: None), clingo.Control(["0"], lambda *_: None)]
        for turn in range(12):
            if turn == 0 or (player.dice.random() < 0.65 and len(player.atoms) <= 12):
                change = player.change() if turn > 0 else player.ground()
                for control in controls:
                    change(control)
                continue
            kinds = ["all", "all", "opt", "optN", "project", "clauses", "optN-clauses"]
            # With a projection, clingo's consequences take in whichever atoms its preprocessing has merged.
            kind = player.dice.choice(kinds + ["brave", "cautious"] * (player.projected is None))
            assumptions = [each for each in player.literals(player.dice.choice([0, 0, 1]))
                           if all(knows(control, each[0]) for control in controls)]
            ours, theirs = (ask(control, kind, assumptions, player.atoms) for control in controls)
            if ours != theirs or not ours:
                assert_by_definition(player, kind, assumptions + player.assumed, ours)
            player.assumed = []
            if ours != theirs:
                differences += 1
                break
    # clingo now and then loses answers or a priority after --opt-mode=ignore.
    assert differences <= 1 + count * SCALE / 30
