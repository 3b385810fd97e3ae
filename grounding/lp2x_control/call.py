import functools
import threading
import time
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple, Optional

import clingo

from .atoms import Atoms
from .found import Found
from .link import End, Link, Outline
from .model import Model
from .shown import Shown
from .user_statistics import StatisticsMap

# The bits of clingo.SolveResult.
SATISFIABLE, UNSATISFIABLE, EXHAUSTED, INTERRUPTED = 1, 2, 4, 8

Statistics = dict[str, Any]


class Listeners(NamedTuple):
    on_model: Optional[Callable[[Model], Optional[bool]]]
    on_unsat: Optional[Callable[[Sequence[int]], None]]
    on_statistics: Optional[Callable[[StatisticsMap, StatisticsMap], None]]
    on_finish: Optional[Callable[[clingo.SolveResult], None]]


class Interruption:
    """One that comes between two calls ends the next, as in clingo."""

    def __init__(self, link: Link) -> None:
        self._link = link
        self.lock = threading.RLock()
        self.is_set = False

    def set(self) -> None:
        with self.lock:
            self.is_set = True
            self._link.set_interrupted(True)

    def take(self) -> bool:
        with self.lock:
            was_set, self.is_set = self.is_set, False
            if was_set:
                self._link.set_interrupted(False)
            return was_set


class Call:
    """One call to solve."""

    def __init__(self, link: Link, atoms: Atoms, outline: Outline, model_type: clingo.ModelType,
                 interruption: Interruption, assumptions: list[int], listeners: Listeners) -> None:
        self.link = link
        self.atoms = atoms
        self.outline = outline
        # A call that hands no model out need not know what is shown.
        self.find_shown: Callable[[], Shown] = lambda: Shown([], [])
        self.model_type = model_type
        self.assumptions = assumptions
        self.listeners = listeners
        self.last: Optional[Model] = None
        self.end: Optional[End] = None
        self.result = clingo.SolveResult(0)
        self.seconds = 0.0
        self.seconds_to_first = self.seconds_to_last = 0.0
        self.has_added_constraints = self.has_added_clauses = False
        self.user_statistics = StatisticsMap()
        self._interruption = interruption
        self._is_searching = False
        self._is_over = False
        self._core: Optional[list[int]] = None

    @functools.cached_property
    def _shown(self) -> Shown:
        return self.find_shown()

    def final_model(self) -> Optional[Model]:
        """The last model, with what the end of the search has proven about it."""
        return self.last.after(self.end) if self.last and self.end else None

    def search(self, hand_over: Callable[[Model], bool] = lambda model: True) -> None:
        def on_answer(packed: bytes) -> bool:
            found, last = Found(packed), self.last
            is_next = last is not None and last._is_proven == found.is_proven
            model = self.last = Model(self, self._shown, found, last._number + 1 if last and is_next else 1)
            self.seconds_to_last = time.perf_counter() - start
            self.seconds_to_first = self.seconds_to_first or self.seconds_to_last
            wants_more = self.listeners.on_model(model) if self.listeners.on_model else None
            if self.link.prints_answers:
                self.link.show(model)
            return hand_over(model) and (wants_more is None or bool(wants_more)) and not self._interruption.is_set

        bounds: list[int] = []

        def on_bound(rank: int, bound: int) -> None:
            """The first bound of a rank is its least possible cost, and those of earlier ranks are their optima."""
            if rank == len(bounds):
                bounds.append(bound)
            elif self.listeners.on_unsat and rank == len(bounds) - 1 and bound > bounds[rank]:
                bounds[rank] = bound
                self.listeners.on_unsat(list(bounds))

        start = time.perf_counter()
        self._is_searching = True
        try:
            end = self.end = self.link.solve(self.assumptions, on_answer, on_bound if self.listeners.on_unsat else None)
        finally:
            with self._interruption.lock:
                self._is_searching, self._is_over = False, True
                was_interrupted = self._interruption.take()
        self.seconds = time.perf_counter() - start
        verdict = SATISFIABLE if end.models else UNSATISFIABLE if end.is_exhausted else 0
        ending = EXHAUSTED if end.is_exhausted else INTERRUPTED if was_interrupted else 0
        self.result = clingo.SolveResult(verdict | ending)

    def finish(self, accumulated: StatisticsMap) -> None:
        if self.listeners.on_statistics:
            self.listeners.on_statistics(self.user_statistics, accumulated)
        if self.listeners.on_finish:
            self.listeners.on_finish(self.result)

    def cancel(self) -> None:
        with self._interruption.lock:
            if not self._is_over:
                self._interruption.set()

    def lower_bounds(self) -> list[int]:
        if self.end is None:
            return []
        if self.last and self.end.is_optimum_proven:
            return [cost for cost in self.last.cost if isinstance(cost, int)]
        return self.end.lower_bounds

    def add_clause(self, literals: list[int]) -> None:
        """Once the search is over, no answer is left for it to exclude."""
        if self._is_searching:
            self.has_added_constraints = self.has_added_clauses = True
            self.link.add_clause(literals)

    def core(self) -> list[int]:
        if self._core is None:
            self._core = self.link.core() if self.result.unsatisfiable and self.assumptions else []
        return self._core
