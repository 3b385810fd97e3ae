"""The symbols that a Control shows, each with its condition, as the grounder has told them."""
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple, Optional

import clingo

from .aspif_writer import text_of_symbol
from .atoms import Atoms
from .selection import Selection
from .signatures import ShownSignatures


class Entry(NamedTuple):
    """A symbol is shown as an atom, as a term, or as both."""
    symbol: clingo.Symbol
    atom: Optional[int]
    is_term: bool


class Shown:
    """What is shown at one call. The two lists may grow later, so it keeps their lengths."""

    def __init__(self, atoms: list[tuple[clingo.Symbol, int]],
                 terms: list[tuple[clingo.Symbol, Sequence[int]]]) -> None:
        self._lists = atoms, len(atoms), terms, len(terms)
        self._literals: Optional[frozenset[int]] = None

    @cached_property
    def atoms(self) -> list[tuple[clingo.Symbol, int]]:
        return self._lists[0][:self._lists[1]]

    @cached_property
    def terms(self) -> list[tuple[clingo.Symbol, Sequence[int]]]:
        return self._lists[2][:self._lists[3]]

    @cached_property
    def atom_selection(self) -> Selection:
        return Selection([symbol for symbol, _ in self.atoms], [(atom,) for _, atom in self.atoms])

    @cached_property
    def term_selection(self) -> Selection:
        return Selection([symbol for symbol, _ in self.terms], [condition for _, condition in self.terms])

    def is_of(self, atoms: Sequence[object], terms: Sequence[object]) -> bool:
        """True if these are the two lists, and they have not grown."""
        own_atoms, atom_count, own_terms, term_count = self._lists
        return atoms is own_atoms and terms is own_terms and (len(atoms), len(terms)) == (atom_count, term_count)

    def literals(self, atoms: Atoms) -> frozenset[int]:
        """Returns the literals of the shown atoms."""
        if self._literals is None:
            self._literals = frozenset(atom or atoms.literal_of(symbol) for symbol, atom in self.atoms)
        return self._literals

    @cached_property
    def by_text(self) -> dict[bytes, Entry]:
        """The solver finds consequences among shown texts, and this leads back from those."""
        entries: dict[bytes, Entry] = {}
        for new in [*(Entry(symbol, atom, False) for symbol, atom in self.atoms),
                    *(Entry(symbol, None, True) for symbol, _ in self.terms)]:
            old = entries.setdefault(text := text_of_symbol(new.symbol), new)
            if old is new:
                continue
            if old.symbol != new.symbol:
                raise RuntimeError(f"lp2x cannot find consequences among two symbols that both print as {new.symbol}")
            entries[text] = old._replace(is_term=old.is_term or new.is_term)
        return entries


class ShownSymbols(clingo.Observer):  # type: ignore[misc]
    """Observers miss two things that a clingo.Model goes by. One is a #show of a signature after its atoms are ground.
    The other is an atom that one call to ground reserves and a later one defines, with no cleanup between them. After
    either may have happened, the shown atoms are taken from the symbolic atoms again.
    """

    def __init__(self, hidden_prefix: str = "") -> None:
        """Terms whose names have the prefix are lp2x's own."""
        self.signatures = ShownSignatures()
        self._hidden_prefix = hidden_prefix
        self._atoms: list[tuple[clingo.Symbol, int]] = []
        self._terms: list[tuple[clingo.Symbol, Sequence[int]]] = []
        self._may_have_reserved = self._may_have_missed = False
        self._last = Shown([], [])

    def output_atom(self, symbol: Any, atom: int) -> None:
        self._atoms.append((symbol, atom))

    def output_term(self, symbol: Any, condition: Sequence[int]) -> None:
        if not (self._hidden_prefix and symbol.type == clingo.SymbolType.Function
                and symbol.name.startswith(self._hidden_prefix)):
            self._terms.append((symbol, condition))

    def note_ground_call(self) -> None:
        self._may_have_missed = self._may_have_missed or self._may_have_reserved
        self._may_have_reserved = self.signatures.has_ground = True
        self._last = Shown([], [])

    def note_cleanup(self) -> None:
        self._may_have_reserved = False

    def at_this_call(self, domain: clingo.SymbolicAtoms) -> Shown:
        if self.signatures.take_news() or self._may_have_missed:
            self._may_have_missed = False
            self._atoms = [(atom.symbol, literal) for signature in domain.signatures if signature in self.signatures
                           for atom in domain.by_signature(*signature) if (literal := atom.literal) or atom.is_fact]
        if not self._last.is_of(self._atoms, self._terms):
            self._last = Shown(self._atoms, self._terms)
        return self._last
