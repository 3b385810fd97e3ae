"""The commands as functions. Any further keyword is the option of that name: no_simplify=True is --no-simplify."""
import os
import pathlib
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Literal, Optional, Union, overload

from . import _native
from ._answers import Answer, Answers, Result, Status, answer_of, result_of
from ._jobs import Job
from lp2x_control.reals import Number, text_of_number
from ._program import Program
from ._solvers import has_module
from ._texts import Option, Path, bytes_of, text_of, keywords_of

if TYPE_CHECKING:
    from concurrent.futures import Executor

Text = Union[str, bytes, "os.PathLike[str]"]
Start = Union[None, Answer, Path, Iterable[object]]


def terms_of(answer: Union[Answer, Iterable[object]]) -> list[str]:
    if not isinstance(answer, Answer):
        return list(map(str, answer))
    return [*answer.terms, *(f"dl({name},{text_of_number(value)})" for name, value in answer.values.items())]


def options_for_start(start: Start) -> dict[str, Option]:
    """A start is the path of a file, an answer, or some terms."""
    if start is None or isinstance(start, (str, os.PathLike)):
        return {"start": start}
    return {"start_terms": " ".join(terms_of(start))}


def dispatcher_for(executor: "Optional[Executor]") -> object:
    if executor is None:
        return None
    # Few callers need these modules, and each would pay for importing them.
    from ._cluster import Dispatcher
    return Dispatcher(executor)


@dataclass(frozen=True)
class Verdict:
    """True for an answer set. Otherwise it has the reason."""
    reason: Optional[str] = None

    def __bool__(self) -> bool:
        return self.reason is None


@dataclass(frozen=True)
class Verification:
    """True if the proof shows the status, with these optimal costs. Otherwise it has the reason."""
    status: Status
    costs: tuple[int, ...] = ()
    reason: Optional[str] = None

    def __bool__(self) -> bool:
        return self.status is not Status.UNKNOWN


@dataclass(frozen=True)
class Count:
    """The number is 0 if it is unknown."""
    number: int
    kind: str

    def __int__(self) -> int:
        if self.kind != "exact":
            raise ValueError(f"the count is not exact, but {self.kind}")
        return self.number


@overload
def translate(program: Program, to: str, *, path: None = None, readable: bool = False, **options: Option) -> str: ...


@overload
def translate(program: Program, to: Optional[str] = None, *, path: Path, readable: bool = False, start: Start = None,
              **options: Option) -> None:    ...


def translate(  # type: ignore[misc]
        program: Program, to: Optional[str] = None, *, path: Optional[Path] = None, readable: bool = False,
        start: Start = None, **options: Option) -> Optional[str]:
    """Returns the translation, or writes it to a file whose extension may stand for the format."""
    keywords = keywords_of({"to": to, "output": path, "readable": readable, **options_for_start(start), **options})
    loaded = program._get_stable(readable)
    text = Job(lambda job: _native.translate(job, loaded, keywords, program._paths)).result()
    return text_of(text) if path is None else None


def solve(program: Program, models: Optional[int] = None, *, solver: Optional[str] = None,
          time_limit: Optional[float] = None, threads: int = 1, project: Union[None, bool, str] = None,
          enum_mode: Optional[Literal["auto", "brave", "cautious", "domRec"]] = None, opt_mode: Optional[str] = None,
          best: Optional[int] = None, subset_minimal: bool = False, start: Start = None,
          executor: "Optional[Executor]" = None, proof: Optional[Path] = None, **options: Option) -> Answers:
    """Starts a search. As in clingo, it finds one answer set, or with costs ever better ones; models=0 is for all."""
    is_module = "solver_path" not in options and has_module(solver)
    given: dict[str, Option] = {
        "models": models, "solver": solver, "time_limit": time_limit, "parallel_mode": threads, "project": project,
        "enum_mode": enum_mode, "opt_mode": opt_mode, "best": best, "subset_minimal": subset_minimal, "proof": proof,
        "python": sys.executable if is_module or solver == "auto" else None, **options_for_start(start), **options}
    asked = {name: value for name, value in program._asked().items()
             if best is None or name not in ("models", "opt_mode")}
    keywords = keywords_of({**asked, **{name: value for name, value in given.items() if value is not None}})
    return Answers(_native.settings_for_solving(keywords, dispatcher_for(executor), program._paths), program._get())


def count(program: Program, *, project: Union[None, bool, str] = None, approximate: bool = False,
          time_limit: Optional[float] = None, solver: Optional[str] = None, threads: int = 1,
          executor: "Optional[Executor]" = None, **options: Option) -> Count:
    """Its kind is "exact", "approximate", or at a time limit "at least" or "unknown"."""
    keywords = keywords_of({
        "project": program._asked().get("project") if project is None else project,
        "approximate": approximate,
        "time_limit": time_limit,
        "solver": solver,
        "parallel_mode": threads,
        "python": sys.executable if solver in (None, "auto") or has_module(solver) else None,
        **options})
    loaded, dispatcher = program._get_stable(), dispatcher_for(executor)
    kind, digits = Job(lambda job: _native.count(job, loaded, keywords, dispatcher)).result()
    # int refuses a text of more than 4,300 digits.
    return Count(int(Decimal(digits)), kind)


def check(program: Program, answer: Union[Answer, Iterable[object]],
          costs: Optional[Sequence[Number]] = None) -> Verdict:
    """The answer may be its shown terms, as texts or as clingo's symbols. Costs are checked if there are any."""
    if isinstance(answer, (str, bytes)):
        raise TypeError("give the terms one by one, not as one text")
    if isinstance(answer, Answer):
        costs = costs or answer.costs or None
    terms, loaded = list(map(bytes_of, terms_of(answer))), program._get_stable()
    terms += [f"__lpx_cost({text_of_number(cost)})".encode() for cost in costs or () if isinstance(cost, Fraction)]
    whole = None if costs is None else [cost for cost in costs if not isinstance(cost, Fraction)]
    reason = Job(lambda job: _native.check(job, loaded, terms, whole)).result()
    return Verdict(None if reason is None else text_of(reason))


def verify(program: Program, proof: Path, **options: Option) -> Verification:
    """Has VeriPB check the proof that solve has written to this file."""
    keywords, loaded = keywords_of({"proof": proof, **options}), program._get_stable()
    status, costs, reason = Job(lambda job: _native.verify(job, loaded, keywords, program._paths)).result()
    return Verification(list(Status)[status], tuple(costs), text_of(reason) or None)


def decode(translation: Text, solver_output: Text, *, zero_gap: bool = False) -> tuple[list[Answer], Result]:
    """Each of the two is the text itself, or the pathlib.Path of its file."""
    first, second = (pathlib.Path(text).read_bytes() if isinstance(text, os.PathLike) else bytes_of(text)
                     for text in (translation, solver_output))
    answers, outcome = Job(lambda job: _native.decode(job, first, second, zero_gap)).result()
    return list(map(answer_of, answers)), result_of(outcome)
