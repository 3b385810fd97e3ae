"""Seeded generators for the problem families of the papers. Each returns ASP source."""
import itertools
import math
import os
import random
from collections import Counter
from pathlib import Path
from typing import Iterable

import graphs

OWN = Path(__file__).resolve().with_name("encodings")
LIBRARY = Path(__file__).resolve().parents[2] / "testdata" / "encodings"
DIRECTIONS = [(0, 1), (1, 0), (0, -1), (-1, 0)]
Cell = tuple[int, int]


def include(*paths: Path) -> str:
    escaped = (os.fspath(path).replace("\\", "\\\\").replace('"', '\\"') for path in paths)
    return "".join(f'#include "{path}".\n' for path in escaped)


def parts(*names: str) -> str:
    return include(*(LIBRARY / "parts" / f"{name}.lp" for name in names))


def facts(predicate: str, rows: Iterable[Iterable[object]]) -> str:
    return "".join(f"{predicate}({','.join(map(str, row))}).\n" for row in rows)


def xor(dice: random.Random, shape: str, size: int) -> str:
    """A graph of a shape from the library, under as many parity constraints as it has nodes."""
    directed = shape == "dag" or shape.startswith("directed")
    pairs = list((itertools.permutations if directed else itertools.combinations)(range(1, size + 1), 2))
    terms = [(number, position, *pair) for number in range(size)
             for position, pair in enumerate(dice.sample(pairs, min(size, len(pairs))), 1)]
    return (include(LIBRARY / f"{shape}.lp", OWN / "xor.lp") + facts("pair", pairs) + facts("xor_term", terms)
            + facts("xor_parity", ((number, dice.randrange(2)) for number in range(size))))


def hamiltonian(dice: random.Random, graph: graphs.Graph, test: str) -> str:
    """`test` is an acyclic-* part for directed cycles, or a forest-* part for undirected ones."""
    directed = test.startswith("acyclic")
    encoding = OWN / ("hamiltonian-directed.lp" if directed else "hamiltonian-undirected.lp")
    return (include(encoding) + parts("choose", test, *([] if directed else ["one-cardinality"]))
            + facts("link", graphs.relabelled(graph, dice)))


def bayes(dice: random.Random, size: int, samples: int = 300) -> str:
    """Structure learning with BIC scores, on data sampled from a random network of binary variables."""
    data: list[list[int]] = [[] for _ in range(samples)]
    for variable in range(size):
        causes = dice.sample(range(variable), min(variable, 2))
        odds = {values: dice.choice((0.1, 0.3, 0.7, 0.9)) for values in itertools.product((0, 1), repeat=len(causes))}
        for row in data:
            row.append(int(dice.random() < odds[tuple(row[cause] for cause in causes)]))

    def penalty(variable: int, parents: tuple[int, ...]) -> int:
        contexts = Counter(tuple(row[parent] for parent in parents) for row in data)
        outcomes = Counter((tuple(row[parent] for parent in parents), row[variable]) for row in data)
        likelihood = sum(count * math.log(count / contexts[context]) for (context, _), count in outcomes.items())
        return round(math.log(samples) / 2 * (1 << len(parents)) - likelihood)

    text = include(OWN / "bayes.lp") + parts("graph", "acyclic-leaf")
    for variable in range(size):
        others = [other for other in range(size) if other != variable]
        kept: dict[tuple[int, ...], int] = {}
        for parents in (chosen for count in range(3) for chosen in itertools.combinations(others, count)):
            score = penalty(variable, parents)
            if all(score < other for subset, other in kept.items() if set(subset) <= set(parents)):
                text += facts("candidate", [(variable, len(kept), score)])
                text += facts("has_parent", ((variable, len(kept), parent) for parent in parents))
                kept[parents] = score
    return text


def labyrinth(dice: random.Random, size: int) -> str:
    cells = list(itertools.product(range(size), repeat=2))
    start, goal = dice.sample(cells, 2)
    openings = [(*cell, *way) for cell in cells for way in dice.sample(DIRECTIONS, dice.choice((1, 2, 2, 3)))]
    return (include(OWN / "labyrinth.lp") + f"#const size={size}.\n#const horizon={size}.\n"
            + facts("opening", openings) + facts("start", [start]) + facts("treasure", [goal]))


def reachable(start: Cell, free: set[Cell]) -> list[Cell]:
    found = [start]
    for x, y in found:
        found += [cell for dx, dy in DIRECTIONS if (cell := (x + dx, y + dy)) in free and cell not in found]
    return found


def sokoban(dice: random.Random, size: int, pushes: int) -> str:
    """Pulls the boxes away from their targets, so that a plan exists."""
    floor = {cell for cell in itertools.product(range(size), range(size)) if dice.random() > 0.15}
    player, *targets = dice.sample(sorted(floor), size // 2 + 2)
    boxes = set(targets)

    def distance(cell: Cell) -> int:
        return min(abs(cell[0] - x) + abs(cell[1] - y) for x, y in targets)

    for _ in range(pushes):
        pulls = [((x - dx, y - dy), (x, y), (x + dx, y + dy)) for x, y in reachable(player, floor - boxes)
                 for dx, dy in DIRECTIONS if (x - dx, y - dy) in boxes and (x + dx, y + dy) in floor - boxes]
        if pulls:
            away = [pull for pull in pulls if distance(pull[1]) > distance(pull[0])]
            source, destination, player = dice.choice(away or pulls)
            boxes = boxes - {source} | {destination}
    return (include(OWN / "sokoban.lp") + f"#const horizon={pushes}.\n" + facts("floor", sorted(floor))
            + facts("target", targets) + facts("box", sorted(boxes)) + facts("player", [player]))
