import math
import time
from typing import Optional

from .call import Call, Statistics
from .link import End
from .reals import fraction_of
from .user_statistics import StatisticsMap, plain

NO_END = End(0, 0, False, False, [], 0, 0, 0)


class Totals:
    """Makes the keys of clingo's statistics. As there, all numbers are floats."""

    def __init__(self) -> None:
        self.user_statistics = StatisticsMap()
        self._calls = 0
        self._sum = NO_END
        self._solving = times_of(None)
        self._start = self._end = self._last_end = (time.perf_counter(), time.process_time())

    def add(self, call: Call) -> None:
        end, total = call.end or NO_END, self._sum
        self._calls += 1
        self._sum = End(total.models + end.models, total.optimal_models + end.optimal_models, False, False, [],
                        total.choices + end.choices, total.conflicts + end.conflicts, total.restarts + end.restarts)
        self._solving = {name: self._solving[name] + seconds for name, seconds in times_of(call).items()}
        self._last_end, self._end = self._end, (time.perf_counter(), time.process_time())

    def statistics(self, call: Optional[Call], of_clingo: Statistics) -> Statistics:
        """clingo's own solver has not searched, so its figures describe the problem, and are 0 for the search."""
        end = call.end if call and call.end else NO_END
        costs = list(map(float, call.last.cost)) if call and call.last else []
        summary = {
            "call": float(max(self._calls - 1, 0)), "result": 1.0 if end.models else 2.0 if end.is_exhausted else 0.0,
            "signal": 0.0, "exhausted": float(end.is_exhausted), "concurrency": 1.0, "winner": 0.0,
            "costs": costs or [math.inf] * (len(call.outline.priorities) if call else 0),
            "lower": list(map(float, call.lower_bounds())) if call else [], "models": models_of(end),
            "times": self._times(self._last_end, times_of(call))}
        if end.limit is not None:
            summary["approached" if end.limit else "unbounded"] = fraction_of(end.limit) if end.limit else 1.0
        accumulated = {"times": self._times(self._start, self._solving), "models": models_of(self._sum),
                       "solving": solving_of(self._sum)}
        return {**overlaid(of_clingo, {"summary": summary, "solving": solving_of(end), "accu": accumulated}),
                "user_step": plain(call.user_statistics) if call else {}, "user_accu": plain(self.user_statistics)}

    def _times(self, start: tuple[float, float], solving: Statistics) -> Statistics:
        return {"total": self._end[0] - start[0], "cpu": self._end[1] - start[1], **solving}


def overlaid(below: Statistics, above: Statistics) -> Statistics:
    return {**below, **{key: overlaid(below.get(key, {}), value) if isinstance(value, dict) else value
                        for key, value in above.items()}}


def times_of(call: Optional[Call]) -> Statistics:
    """`sat` is the time to the first model, and `unsat` the time from the last one until the search was exhausted."""
    if call is None:
        return {"solve": 0.0, "sat": 0.0, "unsat": 0.0}
    return {"solve": call.seconds, "sat": call.seconds_to_first,
            "unsat": call.seconds - call.seconds_to_last if call.result.exhausted else 0.0}


def models_of(end: End) -> Statistics:
    return {"enumerated": float(end.models), "optimal": float(max(end.optimal_models, end.is_optimum_proven))}


def solving_of(end: End) -> Statistics:
    counts = {name: float(getattr(end, name)) for name in ("choices", "conflicts", "restarts")}
    return {"solvers": {**counts, "conflicts_analyzed": counts["conflicts"]}}
