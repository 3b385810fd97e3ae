"""Multi-shot solving beside clingo. Run it with a Python that has lp2x: python3 tools/bench/steps.py"""
import random
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import clingo
import lp2x

ENCODINGS = Path(__file__).parent / "encodings"
PLANS = [("steps-grid.lp", "n=40"), ("steps-hanoi.lp", "n=6"), ("steps-gripper.lp", "n=5"), ("steps-flood.lp", "n=30")]
QUESTIONS = 10_000
STEPS = 1_000
REPEATS = 3
COLOURING = """1 { colour(N,1..4) } 1 :- N = 1..30.  #external closed(1..30).
    :- colour(N,C), colour(M,C), N < M, (N * M + 3 * N) \\ 7 = 1.  :- closed(N), colour(N,1..2)."""
STREAM = """#program step(t).  #external query(t).  { on(1..5,t) }.  lit(X,t) :- on(X,t), not lit(X,t-1).
    near(X,t) :- lit(X,t).  near(X,t) :- near(X+1,t), on(X,t).  near(X+1,t) :- near(X,t), on(X+1,t).
    :- query(t), not near(1,t).  :- query(t), on(1,t).  #show on/2."""


def plan(kind: Any, encoding: str, constant: str) -> int:
    control = kind(["-Wnone", "-c", constant])
    control.load(str(ENCODINGS / encoding))
    horizon = 0
    while True:
        now = [clingo.Number(horizon)]
        control.ground([("step", now) if horizon else ("base", []), ("check", now)])
        control.assign_external(clingo.Function("query", now), True)
        if control.solve().satisfiable:
            return horizon
        control.release_external(clingo.Function("query", now))
        horizon += 1


def ask(kind: Any, way: str) -> int:
    control, dice = kind([]), random.Random(1)
    control.add(COLOURING)
    control.ground()
    colours, closed = ([atom.symbol for atom in control.symbolic_atoms.by_signature(*signature)]
                       for signature in (("colour", 2), ("closed", 1)))
    colours.sort()
    closed.sort()
    answered = 0
    for _ in range(QUESTIONS):
        assumptions = [(symbol, True) for symbol in dice.sample(colours, 3)]
        if way == "externals":
            control.assign_external(dice.choice(closed), dice.random() < 0.2)
        if way == "yield":
            with control.solve(assumptions, yield_=True) as handle:
                answered += sum(len(model.symbols(shown=True)) > 0 for model in handle)
        else:
            answered += control.solve(assumptions).satisfiable
    return answered


def microseconds_of_steps(kind: Any) -> list[float]:
    """For each quarter of a run in which no step has an answer set: the mean time of a step, without its grounding."""
    control = kind(["-Wnone"])
    control.add(STREAM)
    quarters = [0.0] * 4
    for step in range(STEPS):
        query = clingo.Function("query", [clingo.Number(step)])
        control.ground([("step", query.arguments)])
        start = time.process_time()
        control.assign_external(query, True)
        if not control.solve().unsatisfiable:
            raise RuntimeError(f"step {step} has an answer set")
        control.release_external(query)
        control.cleanup()
        quarters[4 * step // STEPS] += time.process_time() - start
    return [4e6 * seconds / STEPS for seconds in quarters]


def compare(name: str, work: Callable[[Any], int]) -> None:
    results = set()
    best: dict[Any, float] = {}
    for kind in (lp2x.Control, clingo.Control) * REPEATS:
        start = time.process_time()
        results.add(work(kind))
        best[kind] = min(time.process_time() - start, best.get(kind, float("inf")))
    if len(results) > 1:
        raise RuntimeError(f"{name}: the results differ: {results}")
    ours, peer = best[lp2x.Control], best[clingo.Control]
    print(f"| {name} | {results.pop()} | {ours:.2f} | {peer:.2f} | {ours / peer:.2f} |", flush=True)


def main() -> None:
    print("| task | horizon, or satisfiable questions | lp2x, s | clingo, s | ratio |\n|---|--:|--:|--:|--:|")
    for encoding, constant in PLANS:
        compare(f"{encoding}, {constant}", lambda kind: plan(kind, encoding, constant))
    for way in ("assumptions", "yield", "externals"):
        compare(f"{QUESTIONS:,} questions: {way}", lambda kind: ask(kind, way))
    for kind in (lp2x.Control, clingo.Control):
        print(kind.__module__, "microseconds for a step:", *(f"{each:.0f}" for each in microseconds_of_steps(kind)))


if __name__ == "__main__":
    main()
