"""What serve_milp.py asks of a solver."""
from abc import ABC, abstractmethod
from typing import Callable, Dict, List, NamedTuple, Protocol, Sequence


class Row(NamedTuple):
    """The sum over the columns is at least the bound."""
    columns: List[int]
    coefficients: List[float]
    bound: float


# Gives the rows that a whole point violates, among those that the solver has not been told.
Separator = Callable[[Sequence[float]], List[Row]]


class Listener(Protocol):
    logs: bool
    """True if the solver is to print its log."""

    def model(self, value: float, columns: Sequence[float]) -> None: ...

    def bound(self, value: float) -> None: ...


class Solver(ABC):
    """A MILP, read from a file. It is minimized with a gap of 0, unless an option says otherwise."""

    @abstractmethod
    def __init__(self, listener: Listener) -> None: ...

    @abstractmethod
    def read(self, path: str) -> List[str]:
        """Returns the names of the columns."""

    def set_separator(self, separator: Separator) -> None:
        """Only for a solver that has a callback for lazy constraints."""
        raise NotImplementedError

    @abstractmethod
    def set_option(self, name: str, value: str) -> None: ...

    @abstractmethod
    def set_tolerance(self, tolerance: float) -> None: ...

    @abstractmethod
    def add_rows(self, rows: List[Row]) -> None: ...

    @abstractmethod
    def remove_last_rows(self, count: int) -> None: ...

    @abstractmethod
    def set_costs(self, costs: List[float]) -> None: ...

    @abstractmethod
    def set_start(self, values: Dict[int, float]) -> None:
        """The solver finds the values of any other columns."""

    @abstractmethod
    def solve(self) -> str:
        """Tells the listener each better model and bound, and the last ones again.

        Returns optimal, within-gap (optimal up to the gap in use), infeasible or stopped.
        """
