"""The way from a Control to its solver, which is in this process or at the other end of a pipe."""
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Callable, NamedTuple, Optional, Protocol

if TYPE_CHECKING:
    from .model import Model

OnAnswer = Callable[[bytes], bool]
OnBound = Callable[[int, int], None]
OnPropagator = Callable[[int, str, list[int]], int]


class End(NamedTuple):
    models: int
    optimal_models: int
    is_exhausted: bool
    is_optimum_proven: bool
    lower_bounds: list[int]
    choices: int
    conflicts: int
    restarts: int
    limit: Optional[str] = None
    """What an objective without an optimum comes ever closer to. It is empty for an unbounded one."""


class Retracted(NamedTuple):
    """How many of the first statements of each kind in a step do not count."""
    minimize: int = 0
    project: int = 0
    assume: int = 0


class Outline(NamedTuple):
    """What the program has after a step."""
    priorities: list[int]
    has_theory_variables: bool


class StepReceiver(Protocol):
    """A program of lp2x that grows step by step."""

    def add_step(self, aspif: bytes, retracted: Retracted) -> Outline: ...

    def remove_minimize(self) -> None: ...

    def remove_project(self) -> None: ...


class Link(StepReceiver, Protocol):
    arguments: list[str]
    """The arguments for clingo's own Control."""
    prints_answers: bool
    on_propagator: OnPropagator

    def configure(self, options: Mapping[str, str]) -> None:
        """Sets options, which take the place of the first ones of the same names."""

    def leave_theory_to_object(self, options: Mapping[str, Optional[str]]) -> None:
        """Says that a theory object defines and rewrites the theory atoms, and sets options for their variables. A flag
        has no value."""

    def rewrite(self, source: str) -> str:
        """Prepares the theory atoms of a source for the grounder."""

    def take_theory_definition(self) -> str: ...
    def undefined_among(self, atoms: list[int]) -> list[int]: ...
    def solve(self, assumptions: list[int], on_answer: OnAnswer, on_bound: Optional[OnBound]) -> End: ...
    def add_clause(self, literals: list[int]) -> None: ...
    def add_propagator(self, functions: list[str]) -> None: ...
    def init_propagators(self) -> Outline: ...
    def ask(self, request: str, arguments: Sequence[int]) -> int: ...

    def show(self, model: "Model") -> None:
        """Has the current answer printed, if `prints_answers` holds."""

    def core(self) -> list[int]:
        """Returns a core of the last assumptions."""

    def rest(self) -> None:
        """Says that the Control is gone, although its models may still hold the link."""

    def set_interrupted(self, is_interrupted: bool) -> None:
        """May be called from any thread."""
