"""The results of an experiment, and whether they agree."""
import csv
import json
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable, TypeVar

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
    def solved(self) -> bool:
        return self.status in ("unsat", "optimum") or (self.status == "sat" and self.problem == "decide")

    @property
    def seconds(self) -> float:
        return float(self.fields["translate_seconds"] + self.fields["solve_seconds"])

    @property
    def megabytes(self) -> float:
        return float(self.fields["megabytes"])

    @property
    def par2(self) -> float:
        """The seconds, or twice the limit for a miss."""
        return self.seconds if self.solved else 2.0 * float(self.fields["time_limit"])

    def keeps_up_with(self, peer: "Run") -> bool:
        return self.solved and self.seconds <= 3 * peer.seconds + 0.5 and self.megabytes <= 3 * peer.megabytes + 50


def load(out: Path) -> list[Run]:
    return [Run(json.loads((out / path).read_text())) for path in (out / "runs.txt").read_text().split()]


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
            # A spreadsheet would take such a name for a formula.
            guard = "./" if run.instance.startswith(("=", "+", "-", "@")) else ""
            writer.writerow({**run.fields, "instance": guard + run.instance})
