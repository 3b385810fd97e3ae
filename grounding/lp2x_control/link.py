from collections.abc import Mapping, Sequence
from typing import Callable, NamedTuple, Optional, Protocol


class Found(NamedTuple):
    """An answer. Consequences have their texts in place of atoms. Each text is on a line of its own, and so is each
    value, as dl(x,3), and a cost over reals."""
    atoms: Sequence[int]
    costs: list[int]
    is_proven: bool
    open_consequences: Optional[int]
    consequences: bytes
    values: bytes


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
    """The way from a Control to its solver."""
    arguments: list[str]
    """For clingo's own Control."""
    prints_answers: bool

    def configure(self, options: Mapping[str, str]) -> None:
        """They take the place of the first ones of the same names."""

    def rewrite(self, source: str) -> str:
        """For its theory atoms."""

    def take_theory_definition(self) -> str: ...
    def undefined_among(self, atoms: list[int]) -> list[int]: ...
    def solve(self, assumptions: list[int], on_answer: Callable[[Found], bool]) -> End: ...
    def add_clause(self, literals: list[int]) -> None: ...
    def extend(self, term: bytes) -> None: ...

    def core(self) -> list[int]:
        """Of the last assumptions."""

    def set_interrupted(self, is_interrupted: bool) -> None:
        """From any thread."""
