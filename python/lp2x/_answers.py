import enum
import queue
import threading
import weakref
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Optional

from lp2x_control.reals import Number, fraction_of
from lp2x_control.signals import MOMENT

from . import _native
from ._jobs import Job
from ._texts import text_of

if TYPE_CHECKING:
    import clingo

# The search runs this many answers ahead of the caller.
READ_AHEAD = 64


class Status(enum.Enum):
    UNKNOWN = "UNKNOWN"
    UNSATISFIABLE = "UNSATISFIABLE"
    SATISFIABLE = "SATISFIABLE"
    OPTIMAL = "OPTIMUM FOUND"


@dataclass(frozen=True)
class Answer:
    """An answer set that has passed the check. The costs have the highest priority first, and one over reals last."""
    terms: tuple[str, ...]
    costs: tuple[Number, ...] = ()
    values: Mapping[str, Number] = field(default_factory=dict, hash=False)

    def symbols(self) -> "list[clingo.Symbol]":
        import clingo
        return [clingo.parse_term(term) for term in self.terms]


@dataclass(frozen=True)
class SearchStatistics:
    """What the built-in solver has done. CaDiCaL, one of its two searchers, tells only its conflicts."""
    choices: int
    conflicts: int
    restarts: int
    cadical_conflicts: int
    loop_formulas: int
    cores: int


@dataclass(frozen=True)
class Stage:
    name: str
    seconds: float
    sizes: Mapping[str, int] = field(hash=False)


@dataclass(frozen=True)
class Statistics:
    """The search is None if only external solvers ran."""
    search: Optional[SearchStatistics] = None
    stages: tuple[Stage, ...] = ()


@dataclass(frozen=True)
class Result:
    """How a search ended. It is exhausted if all that was asked for has been found."""
    status: Status
    exhausted: bool = False
    lower_bounds: tuple[int, ...] = ()
    statistics: Statistics = field(default=Statistics(), compare=False, repr=False)
    # An objective over reals may have no optimum, in one of these two ways.
    unbounded: bool = field(default=False, repr=False)
    approached: Optional[Fraction] = field(default=None, repr=False)
    gap: Optional[float] = field(default=None, repr=False)
    """The share of the best cost by which it exceeds the lower bound, if an optimization has stopped early."""


def answer_of(raw: "_native.RawAnswer") -> Answer:
    terms, costs, values, real_cost = raw
    return Answer(tuple(map(text_of, terms)), (*costs, fraction_of(real_cost)) if real_cost else tuple(costs),
                  {text_of(name): fraction_of(value) if isinstance(value, str) else value for name, value in values})


def result_of(raw: "_native.RawOutcome") -> Result:
    status, exhausted, lower_bounds, counts, stages, limit = raw
    statistics = Statistics(SearchStatistics(*counts) if counts else None,
                            tuple(Stage(name, seconds, dict(sizes)) for name, seconds, sizes in stages))
    return Result(list(Status)[status], exhausted, tuple(lower_bounds), statistics, limit == "",
                  fraction_of(limit) if limit else None)


class Handover:
    """Answers on their way from the search to the caller. None marks their end."""

    def __init__(self) -> None:
        self.answers: queue.SimpleQueue[Optional[_native.RawAnswer]] = queue.SimpleQueue()
        self.room = threading.Semaphore(READ_AHEAD)
        self.is_abandoned = False

    def put(self, answer: "_native.RawAnswer") -> None:
        if not self.is_abandoned:
            self.room.acquire()
            self.answers.put(answer)

    def get(self) -> "Optional[_native.RawAnswer]":
        while True:
            try:
                answer = self.answers.get(timeout=MOMENT)
            except queue.Empty:
                continue
            self.room.release()
            return answer

    def abandon(self) -> None:
        self.is_abandoned = True
        self.room.release()


class Answers(Iterator[Answer]):
    """The answers of a search as they are found. Closing or dropping it ends the search."""

    def __init__(self, settings: _native.Settings, loaded: _native.Program) -> None:
        handover = self._handover = Handover()

        def work(job: _native.Job) -> "_native.RawOutcome":
            try:
                return _native.solve(job, loaded, settings, handover.put)
            finally:
                handover.answers.put(None)

        self._job = Job(work, handover.abandon)
        self._cancel = weakref.finalize(self, self._job.cancel)
        self._result = Result(Status.UNKNOWN)
        self._costs: list[int] = []

    @property
    def result(self) -> Result:
        """What the answers so far show, and after the last one, how the search ended."""
        return self._result

    def __next__(self) -> Answer:
        if not self._cancel.alive:
            raise StopIteration
        try:
            answer = self._handover.get()
            self._job.pass_messages_on()
            if answer is not None:
                self._result = Result(Status.SATISFIABLE)
                self._costs = answer[1]
                return answer_of(answer)
            result = result_of(self._job.result())
            self._result = replace(result, gap=_native.relative_gap(result.lower_bounds, self._costs))
        except BaseException:
            self._cancel()
            raise
        self._cancel()
        raise StopIteration

    def close(self) -> None:
        self._cancel()
        self._job.wait()

    def __enter__(self) -> "Answers":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
