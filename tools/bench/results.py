"""The results of an experiment, and whether they agree."""
import csv
import functools
import json
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable, TypeVar

from pipelines import BenchError
from progress import Point, gap_between, points_in

FORMAT_VERSION = 2
ADDED_IN_VERSION_2 = {"seed": 0, "clock": "wall", "lower_bound": "", "progress": ""}
# A spreadsheet would take a name that starts like this for a formula.
FORMULA_STARTS = ("=", "+", "-", "@")
Key = TypeVar("Key")
PEERS = ("clasp", "clasp-usc", "clingo", "clingo-usc", "clingo-dl", "clingcon")


@dataclass(frozen=True)
class Run:
    fields: dict[str, Any]

    @property
    def instance(self) -> str:
        return str(self.fields["instance"])

    @property
    def pipeline(self) -> str:
        return str(self.fields["pipeline"])

    @property
    def problem(self) -> str:
        return str(self.fields["problem"])

    @property
    def status(self) -> str:
        return str(self.fields["status"])

    @property
    def family(self) -> str:
        """The instance's name without its number."""
        return re.sub(r"[-_]?\d+$", "", self.instance)

    @property
    def costs(self) -> list[int]:
        return [int(cost) for cost in self.fields["cost"].split()]

    @property
    def bounds(self) -> list[int]:
        return self.costs if self.status == "optimum" else list(map(int, self.fields["lower_bound"].split()))

    @property
    def gap(self) -> float:
        return 0 if self.solved else gap_between(self.bounds, self.costs)

    @functools.cached_property
    def progress(self) -> list[Point]:
        """The last point has the result."""
        end = min(self.seconds, self.time_limit)
        return [*(point for point in points_in(self.fields["progress"]) if point.seconds < end),
                Point(end, self.costs, self.bounds)]

    @property
    def time_limit(self) -> float:
        return float(self.fields["time_limit"])

    @property
    def solved(self) -> bool:
        return self.status in ("unsat", "optimum") or (self.status == "sat" and self.problem == "decide")

    @property
    def seconds(self) -> float:
        return float(self.fields["translate_seconds"]) + float(self.fields["solve_seconds"])

    @property
    def megabytes(self) -> float:
        return float(self.fields["megabytes"])

    @property
    def par2(self) -> float:
        """The seconds, or twice the limit for a miss."""
        return self.seconds if self.solved else 2 * self.time_limit

    def keeps_up_with(self, peer: "Run") -> bool:
        return self.solved and self.seconds <= 3 * peer.seconds + 0.5 and self.megabytes <= 3 * peer.megabytes + 50


def upgraded(fields: dict[str, Any], source: Path) -> Run:
    if str(fields.get("format_version")) not in ("1", "2") or None in fields or None in fields.values():
        raise BenchError(f"{source} has no results of version 1 or 2, or has been cut off")
    added = {name: value for name, value in ADDED_IN_VERSION_2.items() if name not in fields}
    return Run({**fields, **added, "format_version": FORMAT_VERSION})


def load(out: Path) -> list[Run]:
    return [upgraded(json.loads((out / path).read_text()), out / path)
            for path in (out / "runs.txt").read_text().split()]


def load_csv(path: Path) -> list[Run]:
    csv.field_size_limit(1 << 24)
    with open(path, newline="", encoding="utf-8-sig") as file:
        runs = [upgraded(row, path) for row in csv.DictReader(file)]
    for run in runs:
        if run.instance.startswith(tuple("./" + start for start in FORMULA_STARTS)):
            run.fields["instance"] = run.instance[2:]
    if not runs:
        raise BenchError(f"{path} has no results")
    return runs


def load_expected(path: Path, runs: list[Run]) -> list[Run]:
    """Lines such as "name<TAB>optimum 38" as runs. A name may have more folders in front than the instance's."""
    known = []
    for line in path.read_text(encoding="utf-8-sig").splitlines():
        name, _, result = line.partition("\t")
        status, _, cost = result.strip().partition(" ")
        for instance in {run.instance for run in runs if f"/{name}".endswith(f"/{run.instance}")}:
            known.append(Run({"instance": instance, "pipeline": path.name, "status": status, "cost": cost}))
    return known


def group(runs: Iterable[Run], key: Callable[[Run], Key]) -> dict[Key, list[Run]]:
    groups = defaultdict(list)
    for run in runs:
        groups[key(run)].append(run)
    return groups


def medians(runs: list[Run]) -> list[Run]:
    """Returns the median run over the seeds, for each instance and pipeline. Of two in the middle, it is the worse."""
    return [sorted(own, key=lambda run: (run.par2, not run.costs, run.costs))[len(own) // 2]
            for own in group(runs, lambda run: (run.instance, run.pipeline)).values()]


def virtual_best(runs: list[Run]) -> list[Run]:
    """Returns the quickest run on each instance."""
    return [min(own, key=lambda run: run.par2) for own in group(runs, lambda run: run.instance).values()]


def best_costs(runs: list[Run]) -> dict[str, list[int]]:
    found = group((run for run in runs if run.costs), lambda run: run.instance)
    return {instance: min(run.costs for run in own) for instance, own in found.items()}


def best_peers(runs: list[Run]) -> dict[str, Run]:
    """For each instance that one of the solvers solves which users have already, the quickest such run."""
    solved = group((run for run in runs if run.pipeline in PEERS and run.solved), lambda run: run.instance)
    return {instance: min(rivals, key=lambda run: run.seconds) for instance, rivals in solved.items()}


def contradict(first: Run, second: Run) -> bool:
    has_model = second.status in ("sat", "optimum") or bool(second.costs)
    if first.status == "unsat":
        return has_model
    return first.status == "optimum" and bool(second.costs) and second.costs < first.costs


def disagreements(runs: list[Run]) -> list[str]:
    return [f"{instance}: {first.pipeline} says {first.status} {first.fields['cost']}, "
            f"but {second.pipeline} says {second.status} {second.fields['cost']}"
            for instance, rivals in group(runs, lambda run: run.instance).items()
            for first in rivals for second in rivals if contradict(first, second)]


def write_csv(path: Path, runs: list[Run]) -> None:
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(runs[0].fields))
        writer.writeheader()
        for run in runs:
            guard = "./" if run.instance.startswith(FORMULA_STARTS) else ""
            writer.writerow({**run.fields, "instance": guard + run.instance})
