"""Seeded random scripts give the same with lp2x.Control, with clingo.Control and by the definition."""
import os

import clingo
import pytest

import lp2x
from random_scripts import Script, under

SCALE = int(os.environ.get("LP2X_RANDOM_SCALE", 1))
SEED = int(os.environ.get("LP2X_RANDOM_SEED", 0))


def ask(control, assumptions, enum_mode="auto", opt_mode="ignore"):
    control.configuration.solve.enum_mode = enum_mode
    control.configuration.solve.opt_mode = opt_mode
    found, cores = [], []
    result = control.solve([(clingo.Function(atom), value) for atom, value in assumptions], on_core=cores.append,
                           on_model=lambda model: found.append((frozenset(map(str, model.symbols(shown=True))),
                                                                model.cost, model.optimality_proven)))
    assert result.exhausted and result.satisfiable == bool(found)
    return found, cores


def check_question(script, control, is_ours):
    assumptions, mode = script.question
    everything = script.answer_sets()
    expected = under(assumptions, everything)
    found, cores = ask(control, assumptions, *mode)
    models = [model for model, _, _ in found]
    if not expected:
        assert not found
        if is_ours and assumptions:
            given = control._atoms.literals_of([(clingo.Function(atom), value) for atom, value in assumptions])
            core = [assumptions[given.index(literal)] for literal in cores[0]]
            assert not under(core, everything)
            assert all(under(core[:at] + core[at + 1:], everything) for at in range(len(core)))
    elif mode[0] != "auto":
        assert models[-1] == (frozenset.union if mode[0] == "brave" else frozenset.intersection)(*expected)
    elif mode[1] == "optN" and script.costs:
        best = min(map(script.cost_of, expected))
        assert all(cost == script.cost_of(model) for model, cost, _ in found)
        assert (sorted(sorted(model) for model, _, is_proven in found if is_proven)
                == sorted(sorted(model) for model in expected if script.cost_of(model) == best))
    elif mode[1] == "opt" and script.costs:
        assert set(models) <= set(expected) and found[-1][1] == min(map(script.cost_of, expected))
    else:
        assert sorted(map(sorted, models)) == sorted(map(sorted, expected))


def play(script, ours, peer=None):
    dice, controls = script.dice, [ours, *filter(None, [peer])]
    for step in range(dice.randint(2, 4)):
        externals = set(script.externals)
        source = script.grow()
        for control in controls:
            # An atom stays external if its new rules can never apply, which makes no difference once it is false.
            for atom in sorted(externals - set(script.externals)):
                control.assign_external(clingo.Function(atom), False)
            control.add(f"step{step}", [], source)
            control.ground([(f"step{step}", [])])
        for _ in range(dice.randint(1, 3)):
            for atom in [atom for atom in script.externals if dice.random() < 0.5]:
                value = script.externals[atom] = dice.choice([True, True, False, None, "released"])
                for control in controls:
                    symbol = clingo.Function(atom)
                    control.release_external(symbol) if value == "released" else control.assign_external(symbol, value)
                if value == "released":
                    del script.externals[atom]
            script.question = script.assumptions(), dice.choice([
                ("auto", "enum"), ("auto", "enum"), ("auto", "opt"), ("auto", "optN"), ("brave", "enum"),
                ("cautious", "enum")])
            check_question(script, ours, True)
            # Up to 5.8.0, clingo passes over an assumption on an atom that it does not know.
            if peer and script.question[1] == ("auto", "enum") and all(
                    clingo.Function(atom) in peer.symbolic_atoms for atom, _ in script.question[0]):
                check_question(script, peer, False)
            elif peer:
                peer.solve()


@pytest.mark.parametrize("options, count", [
    ([], 80), (["--tune=leftover-factor=0,spare-leftovers=0"], 20), (["--solver=cadical"], 20), (["--no-simplify"], 20),
    (["-t2"], 15), (["--solver=z3"], 15), (["--solver=z3", "--to=smt"], 10), (["--solver=highs"], 3)])
def test_random_scripts(options, count):
    for seed in range(SEED, SEED + count * SCALE):
        print("seed", seed)
        play(Script(seed), lp2x.Control(["0", "-Wnone", *options]), clingo.Control(["0", "-Wnone"]))


@pytest.mark.parametrize("options, count", [([], 80), (["--solver=z3"], 10)])
def test_loops_across_steps_have_their_stable_models(options, count):
    for seed in range(SEED, SEED + count * SCALE):
        print("seed", seed)
        play(Script(seed, closes_loops=True), lp2x.Control(["0", "-Wnone", *options]))
