"""Programs with reals, beside clingo-lpx: python3 tools/bench/reals.py FOLDER [SOLVER...]

Run it with a Python that has clingo-lpx, and with lp2x on the PATH. FOLDER has the programs and their expected.tsv.
Larger instances are made from the rules of those programs. Each SOLVER adds a column for lp2x with that solver.
"""
import csv
import random
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import measure

SECONDS = 10
FACT = re.compile(r"^(\w+\([^:]*?\)\.\s*)+$", re.MULTILINE)

# Its name, its source, and the options of clingo-lpx.
Instance = tuple[str, str, list[str]]


def blending(size: int, parts: int, dice: random.Random) -> str:
    facts = [f"subs(1..{size}). comp(1..{parts}). not_together(1,2). have_to_use(3,1,4).",
             f"max_money({dice.randint(42, 56)}). using_cost({dice.randint(1, 3)})."]
    facts += [f"cost({each},{dice.randint(30, 56)})." for each in range(1, size + 1)]
    for part in range(1, parts + 1):
        facts.append(f"mi({part},{dice.randint(110, 260)}).")
        facts += [f"tab({each},{part},{dice.randint(75, 295)})." for each in range(1, size + 1)]
    return "\n".join(facts)


def open_shop(size: int, slack: float, dice: random.Random) -> str:
    times = [[dice.randint(1, 99) for _ in range(size)] for _ in range(size)]
    machines = [dice.sample(range(1, size + 1), size) for _ in range(size)]
    loads = [sum(row[order.index(each)] for row, order in zip(times, machines)) for each in range(1, size + 1)]
    facts = [f"executionTime({job + 1},{step + 1},{times[job][step]}). assign({job + 1},{step + 1},{machine})."
             for job in range(size) for step, machine in enumerate(machines[job])]
    longest = max(loads + [sum(row) for row in times])
    return "\n".join([*facts, f"bound({int(slack * longest)})."])


def knapsack(size: int, dice: random.Random) -> str:
    weights = [dice.randint(10, 99) for _ in range(size)]
    facts = [f"item({at}). weight({at},{weight}). value({at},{weight + dice.randint(0, 40)})."
             for at, weight in enumerate(weights)]
    return "\n".join([*facts, f"bound({sum(weights) // 2})."])


def linear_program(size: int, dice: random.Random) -> str:
    def total(count: int) -> str:
        return "; ".join(f"{dice.randint(1, 9)}*x({each})" for each in dice.sample(range(size), count))

    rows = [f"&sum{{ {total(6)} }} <= {dice.randint(20, 99)}." for _ in range(size)]
    return "\n".join([*rows, f"&dom{{ 0..50 }} = x(X) :- X = 0..{size - 1}. &maximize{{ {total(size)} }}."])


def with_copies(source: str, count: int) -> str:
    """Of a metabolic network."""
    facts = "\n".join(line for line in source.splitlines() if FACT.match(line))
    return source + "".join(re.sub(r'"((?:rev_)?[MR]_\w+)"', rf'"\1_{copy}"', facts) + "\n" for copy in range(1, count))


def instances(folder: Path) -> Iterator[Instance]:
    with open(folder / "expected.tsv", newline="") as table:
        _, *rows = csv.reader(table, "excel-tab")
    options = {name: [] if words == "-" else words.split() for name, words, *_ in rows}
    sources = {name: (folder / f"{name}.lp").read_text() for name in options}
    yield from ((name, sources[name], options[name]) for name in options)

    def larger(model: str, name: str, facts: str) -> Instance:
        return name, FACT.sub("", sources[model]) + facts, options[model]

    dice = random.Random(1)
    for size, parts in (15, 3), (20, 3), (25, 4), (30, 4), (40, 5), (60, 6):
        yield larger("blending-2", f"blending-{size}x{parts}", blending(size, parts, dice))
    for size, slack in (5, 0.8), (6, 0.8), (7, 0.85), (7, 1), (8, 0.9), (10, 0.95), (10, 1.1), (14, 1.1):
        yield larger("openshop-tai4_4_1_131", f"openshop-{size}-{slack}", open_shop(size, slack, dice))
    for size in 15, 20, 30, 40:
        yield larger("tests-knapsack", f"knapsack-{size}", knapsack(size, dice))
    for size in 40, 80, 160:
        yield f"fraction-{size}", linear_program(size, dice), options["tests-fraction"]
    for model, count in ("seeds-ecoli_any", 2), ("seeds-ecoli_any", 4), ("seeds-ecoli_fewest", 2):
        yield f"{model}-{count}", with_copies(sources[model], count), options[model]


def main(folder: str, *solvers: str) -> None:
    commands = {"clingo-lpx": [sys.executable, "-m", "clingolpx", "--quiet=1"],
                "lp2x": ["lp2x", "solve", "--reals", "-q1"]}
    commands.update({solver: [*commands["lp2x"], "--solver", solver] for solver in solvers})
    print("| instance |", " | ".join(commands), "|\n|---|" + "--:|" * len(commands))
    totals = dict.fromkeys(commands, 0.0)
    with tempfile.TemporaryDirectory() as scratch:
        program, output = Path(scratch, "program.lp"), Path(scratch, "output")
        for name, source, options in instances(Path(folder)):
            program.write_text(source)
            row = [name]
            verdicts = set()
            for column, command in commands.items():
                own = options if column == "clingo-lpx" else []
                run = measure([[*command, str(program), *own]], None, output, SECONDS)
                verdict = re.search(r"^(UNSATISFIABLE|SATISFIABLE|OPTIMUM FOUND)$", output.read_text(), re.MULTILINE)
                is_solved = verdict is not None and not run.timed_out
                verdicts |= {verdict[0] == "UNSATISFIABLE"} if verdict and is_solved else set()
                totals[column] += run.seconds if is_solved else 2 * SECONDS
                row.append(f"{run.seconds:.2f}" if is_solved else "-")
            if len(verdicts) > 1:
                raise RuntimeError(f"{name}: the verdicts differ")
            print("|", " | ".join(row), "|", flush=True)
    print("| PAR2 |", " | ".join(f"{total:.1f}" for total in totals.values()), "|")


if __name__ == "__main__":
    main(*sys.argv[1:])
