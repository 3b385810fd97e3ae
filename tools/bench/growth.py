"""How the time and memory of a translation grow with ten times the input."""
import sys
import tempfile
from pathlib import Path

import shapes
from pipelines import BenchError
from tables import markdown_table
from speed import fastest, translation

FORMATS = "aspif smodels text graph-cnf cnf wcnf qdimacs opb smt smt-bv smt-pb lp mps fzn".split()
MOST_TIME = 15
MOST_MEMORY = 12
REPEATS = 3


def growth(lp2x: str, size: int, forms: list[str], names: list[str]) -> None:
    if unknown := set(names) - set(shapes.SHAPES):
        raise BenchError(f"no shape {min(unknown)}; choose from {' '.join(shapes.SHAPES)}")
    rows = [["time / memory", *forms]]
    excesses = []
    with tempfile.TemporaryDirectory() as scratch:
        inputs = {factor: Path(scratch) / f"{factor}.aspif" for factor in (1, 10)}
        for name in names:
            print(f"measuring {name}", file=sys.stderr)
            for factor, path in inputs.items():
                path.write_text(shapes.aspif(name, factor * size))
            rows.append([name])
            for form in forms:
                small, large = (fastest([translation(lp2x, path, form)], path, Path(scratch) / "output", REPEATS)
                                for path in inputs.values())
                time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
                rows[-1].append(f"{time:.1f} / {memory:.1f}")
                if time > MOST_TIME or memory > MOST_MEMORY:
                    excesses.append(f"{name} to {form}: {small.seconds:.3f} s and {small.megabytes:.0f} MB, "
                                    f"then {large.seconds:.3f} s and {large.megabytes:.0f} MB")
    print(markdown_table(rows))
    if excesses:
        raise BenchError(f"above {MOST_TIME} times the time or {MOST_MEMORY} times the memory:\n" + "\n".join(excesses))
