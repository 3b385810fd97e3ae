import itertools
import operator
from collections.abc import Sequence
from functools import cached_property

import clingo


def holds(literal: int, truth: bytes) -> bool:
    """`truth` has a byte for each atom up to the last true one."""
    atom = abs(literal)
    return (atom < len(truth) and truth[atom] != 0) == (literal >= 0)


class Selection:
    """Symbols with their conditions. It picks those that hold in a model without a step of Python for each."""

    def __init__(self, symbols: list[clingo.Symbol], conditions: Sequence[Sequence[int]]) -> None:
        self.symbols = symbols
        self._compound = [(position, condition) for position, condition in enumerate(conditions)
                          if len(condition) > 1 or (condition and condition[0] < 0)]
        atoms = [condition[0] if len(condition) == 1 and condition[0] > 0 else 0 for condition in conditions]
        self._size = max(atoms, default=0) + 1
        # With fewer than two items, the getter would return no tuple.
        self._pick = operator.itemgetter(*atoms, 0, 0)

    @cached_property
    def has_repeats(self) -> bool:
        return len(set(self.symbols)) < len(self.symbols)

    def true_in(self, truth: bytes) -> list[clingo.Symbol]:
        flags = self._pick(truth.ljust(self._size, b"\0"))
        if self._compound:
            flags = list(flags)
        for position, condition in self._compound:
            flags[position] = all(holds(literal, truth) for literal in condition)
        return list(itertools.compress(self.symbols, flags))
