"""Which generated instances make up an experiment, and which pipelines run on each."""
import random
from pathlib import Path
from typing import Callable, Optional

import families
import graphs
from plan import Task, write_if_changed

Generator = Callable[[random.Random], str]
Entry = tuple[str, Generator, int, Optional[list[str]]]

TABLE_1 = ["clasp", "clasp-U-B", "clasp-T-A", "clasp-T-B", "clasp-T+-A", "clasp-T+-B", "lp2x"]
CNF_ENCODINGS = ["clasp", "ve-cadical", "closure-cadical", "tree-cadical", "binary-cadical", "lp2x"]
FORMALISMS = ["clasp", "graph-clasp", "cnf-cadical", "smt-z3", "lp2x"]
OPTIMIZERS = ["clasp", "clasp-usc", "lp-cbc", "lp-glpk", "lp2x"]
SHAPES = ["dag", "directed-forest", "directed-tree", "forest", "tree", "chordal"]
LEAF_AND_ROOT = ["leaf", "root", "leaf-tight", "root-tight"]


def xor(shape: str, size: int) -> Generator:
    return lambda dice: families.xor(dice, shape, size)


def planar(size: int, test: str) -> Generator:
    return lambda dice: families.hamiltonian(dice, graphs.planar(size, dice), test)


def grid(rows: int, columns: int, test: str) -> Generator:
    return lambda dice: families.hamiltonian(dice, graphs.grid(rows, columns), test)


def every_family(size: int, seeds: int, decide: Optional[list[str]], optimize: Optional[list[str]]) -> list[Entry]:
    """`size` is the side of the square grid; the other families grow with it."""
    entries: list[Entry] = [(f"xor-{shape}", xor(shape, size + 2), seeds, decide) for shape in SHAPES]
    for kind, test in (("directed", "acyclic-leaf"), ("undirected", "forest-leaf")):
        entries += [(f"hamiltonian-{kind}-planar", planar(size * 10, test), seeds, decide),
                    (f"hamiltonian-{kind}-square", grid(size, size, test), seeds, decide),
                    (f"hamiltonian-{kind}-strip", grid(5, size * 2, test), seeds, decide)]
    return entries + [("labyrinth", lambda dice: families.labyrinth(dice, size * 3 // 4), seeds, decide),
                      ("sokoban", lambda dice: families.sokoban(dice, size // 2 + 3, size + 2), seeds, decide),
                      ("bayes", lambda dice: families.bayes(dice, size + 4), seeds, optimize)]


def findings(seeds: int) -> list[Entry]:
    return [("table1-hamiltonian", planar(200, "acyclic-leaf"), seeds, TABLE_1),
            ("table1-labyrinth", lambda dice: families.labyrinth(dice, 9), seeds, TABLE_1),
            ("table1-sokoban", lambda dice: families.sokoban(dice, 8, 14), seeds, TABLE_1),
            ("strip-5x20", grid(5, 20, "acyclic-leaf"), seeds, CNF_ENCODINGS),
            ("strip-5x40", grid(5, 40, "acyclic-leaf"), seeds, CNF_ENCODINGS),
            *((f"planar-{test}", planar(100, f"acyclic-{test}"), seeds, ["clasp", "graph-clasp"])
              for test in LEAF_AND_ROOT)]


SUITES: dict[str, list[Entry]] = {
    "tiny": every_family(4, 1, ["clasp", "cnf-cadical", "lp2x"], OPTIMIZERS),
    "quick": every_family(12, 1, FORMALISMS, OPTIMIZERS) + findings(6),
    "full": every_family(14, 10, None, None) + findings(25),
}


def generate(suite: str, folder: Path) -> list[Task]:
    tasks = []
    for family, generator, seeds, pipelines in SUITES[suite]:
        for seed in range(1, seeds + 1):
            # The seed alone decides, so that families which differ only in their encoding get the same graphs.
            path = folder / f"{family}-{seed:02}.lp"
            write_if_changed(path, generator(random.Random(seed)).encode())
            tasks.append(Task(path.stem, path, pipelines))
    return tasks
