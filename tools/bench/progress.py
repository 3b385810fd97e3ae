"""The best cost and the lower bound of an optimization over time, as a solver prints them while it works."""
import math
import re
import threading
from typing import NamedTuple, Optional

NUMBER = r"[-+]?\d[\d.]*(?:e[-+]?\d+)?"
COSTS = re.compile(r"(?:Optimization ?:|o) ([-\d ]+)$")
BOUND_OF_LP2X = re.compile(r"lp2x: lower bound (-?\d+)(?: for cost (\d+))? after")
INTERVALS = re.compile(r"(?:c )?(?:Bounds|Progression) *: (.*)")
# These are the lines of progress of HiGHS, CBC and GLPK.
MILP_LINES = [re.compile(pattern) for pattern in (
    r" *\w? +\d+\w? +\d+\w? +\d+\w? +[\d.]+% +(?P<bound>\S+) +(?P<cost>\S+)",
    rf"Cbc0010I .* (?P<cost>{NUMBER}) best solution, best possible (?P<bound>{NUMBER})",
    rf"(?:Continuous objective value is|Cbc0013I At root node.* to) (?P<bound>{NUMBER})(?P<cost>)",
    rf"Cbc00\d\dI Integer solution of (?P<cost>{NUMBER})(?P<bound>)",
    rf"\+ *\d+: +(?:mip =|>>>>>) +(?P<cost>not found yet|{NUMBER}) >= +(?P<bound>\S+)")]
# Solvers have their own numbers for infinity, and print about this many digits.
LARGEST, PRECISION = 1e19, 1e-7
MOST_POINTS = 100


class Point(NamedTuple):
    """Both lists go by priority. A bound has the first priorities only, as far as they are known."""
    seconds: float
    costs: list[int]
    bounds: list[int]

    def __str__(self) -> str:
        return f"{self.seconds:.3f}:{' '.join(map(str, self.costs))}:{' '.join(map(str, self.bounds))}"


def points_in(text: str) -> list[Point]:
    return [Point(float(seconds), list(map(int, costs.split())), list(map(int, bounds.split())))
            for seconds, costs, bounds in (point.split(":") for point in text.split(";") if point)]


def gap_between(bounds: list[int], costs: list[int]) -> float:
    """Returns the relative gap at the first priority that has one. It is at most 1, which also stands for unknown."""
    for bound, cost in zip(bounds, costs):
        if bound != cost:
            return min(1, max(0, cost - bound) / abs(cost)) if cost else 1
    return 0 if costs and len(bounds) >= len(costs) else 1


def finite(text: str) -> Optional[float]:
    return float(text) if re.fullmatch(NUMBER, text) and abs(float(text)) < LARGEST else None


class Progress:
    """Watches a solver's output. A MILP solver's numbers count only if they are the costs themselves."""

    def __init__(self, reads_milp: bool) -> None:
        self._reads_milp = reads_milp
        self._lock = threading.Lock()
        self.points = [Point(0, [], [])]

    def __call__(self, seconds: float, line: bytes) -> None:
        with self._lock:
            _, costs, bounds = last = self.points[-1]
            new_costs, new_bounds = self._read(line[:1000].decode(errors="replace").rstrip(), last)
            point = Point(seconds, min(filter(None, [costs, new_costs]), default=[]), max(bounds, new_bounds))
            if point[1:] != last[1:]:
                self.points.append(point)

    def text(self, start: float, scale: float) -> str:
        """The times are scaled, and then counted from `start`."""
        found = self.points[1:]
        kept = found[::-1][::math.ceil(len(found) / MOST_POINTS) or 1][::-1]
        return ";".join(str(point._replace(seconds=start + scale * point.seconds)) for point in kept)

    def _read(self, line: str, last: Point) -> tuple[list[int], list[int]]:
        if match := COSTS.match(line):
            return list(map(int, match[1].split())), []
        if match := BOUND_OF_LP2X.match(line):
            rank = int(match[2] or 1) - 1
            return [], [*last.bounds[:rank], int(match[1])] if len(last.bounds) >= rank else []
        if match := INTERVALS.match(line):
            lower = re.findall(r"(?:^| )\[? *(-?\d+)(?:; *\w*\*?\]|(?= |$))", match[1].partition("(")[0].strip())
            return [], list(map(int, lower))
        for match in filter(None, (pattern.match(line) for pattern in MILP_LINES if self._reads_milp)):
            cost, bound = finite(match["cost"]), finite(match["bound"])
            return ([] if cost is None else [round(cost)],
                    [] if bound is None else [math.ceil(bound - PRECISION * (1 + abs(bound)))])
        return [], []
