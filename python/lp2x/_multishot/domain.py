"""clingo's symbolic atoms, which without its solver would not notice that an external has ceased to be one."""
from collections.abc import Iterator
from typing import Any, Optional

import clingo

from .link import Link


class Domain(clingo.SymbolicAtoms):  # type: ignore[misc]
    def __init__(self, own: clingo.SymbolicAtoms, link: Link) -> None:
        super().__init__(own._rep)
        self.link = link
        self.released: set[int] = set()

    def _iter(self, signature: Any) -> Iterator["Atom"]:
        return (Atom(atom, self) for atom in super()._iter(signature))

    def __getitem__(self, symbol: clingo.Symbol) -> Optional["Atom"]:
        atom = super().__getitem__(symbol)
        return None if atom is None else Atom(atom, self)


class Atom(clingo.SymbolicAtom):  # type: ignore[misc]
    def __init__(self, own: clingo.SymbolicAtom, domain: Domain) -> None:
        super().__init__(own._rep, own._it)
        self._domain = domain

    @property
    def is_external(self) -> bool:
        """A rule counts from the next call to solve."""
        if not super().is_external or self.is_fact or self.literal in self._domain.released:
            return False
        return bool(self._domain.link.without_rules([self.literal]))
