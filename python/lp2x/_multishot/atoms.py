from collections.abc import Iterable, Sequence
from typing import Optional, Union

import clingo

Literal = Union[tuple[clingo.Symbol, bool], int]

# No grounder gets this far, and an atom that a program lacks is false.
FALSE_ATOM = 2**31 - 1


class Terms(clingo.Observer):  # type: ignore[misc]
    """Hears which of the shown symbols are terms, since aspif does not tell them from atoms."""

    def __init__(self) -> None:
        self.statements: list[tuple[clingo.Symbol, list[int]]] = []

    def output_term(self, symbol: clingo.Symbol, condition: Sequence[int]) -> None:
        self.statements.append((symbol, list(condition)))


class Atoms:
    """Between symbols, texts and literals. It remembers what it has looked up, since each look costs microseconds."""

    def __init__(self, domain: clingo.SymbolicAtoms) -> None:
        self.domain = domain
        self.terms = Terms()
        self._literals: dict[clingo.Symbol, int] = {}
        self._parsed: dict[bytes, clingo.Symbol] = {}
        self._all: Optional[list[tuple[clingo.Symbol, int]]] = None

    def note_growth(self) -> None:
        self._all = None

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

    def parse(self, lines: bytes) -> list[clingo.Symbol]:
        parsed = self._parsed
        texts = lines.split(b"\n") if lines else []
        for text in texts:
            if text not in parsed:
                parsed[text] = clingo.parse_term(text.decode())
        return [parsed[text] for text in texts]
