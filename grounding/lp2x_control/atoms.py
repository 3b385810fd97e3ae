from collections.abc import Iterable
from typing import Optional, Union

import clingo

from .link import Link
from .selection import Selection

Literal = Union[tuple[clingo.Symbol, bool], int]

# No grounder gets this far, and an atom that a program lacks is false.
FALSE_ATOM = 2**31 - 1


class Atoms:
    """Leads from symbols to literals. It remembers what it has looked up, since each look costs microseconds."""

    def __init__(self, domain: clingo.SymbolicAtoms, link: Link) -> None:
        self.domain = domain
        self._link = link
        self._literals: dict[clingo.Symbol, int] = {}
        self._all: Optional[list[tuple[clingo.Symbol, int]]] = None
        self._selection: Optional[Selection] = None
        self._facts: Optional[bytes] = None

    def forget_literals(self) -> None:
        """An atom that a cleanup has deleted gets a new literal if it is ground again."""
        self._literals.clear()

    def forget_list(self) -> None:
        self._all = self._selection = self._facts = None

    def literal_of(self, symbol: clingo.Symbol) -> int:
        literal = self._literals.get(symbol)
        if literal is None:
            atom = self.domain[symbol]
            if atom is None or atom.literal == 0:
                return -FALSE_ATOM if atom is not None and atom.is_fact else FALSE_ATOM
            literal = self._literals[symbol] = atom.literal
        return literal

    def literals_of(self, literals: Iterable[Literal]) -> list[int]:
        return [each if isinstance(each, int) else self.literal_of(each[0]) * (1 if each[1] else -1)
                for each in literals]

    def all(self) -> list[tuple[clingo.Symbol, int]]:
        if self._all is None:
            self._all = [(atom.symbol, atom.literal or self.literal_of(atom.symbol)) for atom in self.domain]
        return self._all

    def selection(self) -> Selection:
        if self._selection is None:
            ground = [(symbol, literal) for symbol, literal in self.all() if literal != FALSE_ATOM]
            self._selection = Selection([symbol for symbol, _ in ground],
                                        [() if literal == -FALSE_ATOM else (literal,) for _, literal in ground])
        return self._selection

    def is_fact(self, symbol: clingo.Symbol) -> bool:
        atom = self.domain[symbol]
        return atom is not None and bool(atom.is_fact)

    def facts(self) -> bytes:
        """Has a byte for each atom up to the last fact. Atom 0 is true, since observers are told it for any fact."""
        if self._facts is None:
            facts = {0, *(atom.literal for atom in self.domain if atom.is_fact)}
            self._facts = bytes(atom in facts for atom in range(max(facts) + 1))
        return self._facts

    def undefined(self) -> set[int]:
        """The literals of the atoms that the grounder has only reserved."""
        return set(self._link.undefined_among([literal for _, literal in self.all() if literal > 0]))
