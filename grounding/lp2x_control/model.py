import copy
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Optional

import clingo

from .aspif_writer import text_of_symbol
from .atoms import Literal
from .found import Found
from .link import End
from .originals import StandIn, documented
from .reals import Number, fraction_of
from .selection import holds
from .shown import Entry, Shown

if TYPE_CHECKING:
    from .call import Call

REAL_COST = b"__lpx_cost("


def values_in(terms: Iterable[bytes]) -> dict[str, Number]:
    pairs = (term[term.index("(") + 1:-1].rpartition(",") for term in map(bytes.decode, terms))
    return {name: fraction_of(value[1:-1]) if value[0] == '"' else int(value) for name, _, value in pairs}


@documented
class SolveControl(StandIn, clingo.SolveControl):  # type: ignore[misc]
    """A clause holds for the rest of the call."""

    def __init__(self, call: "Call") -> None:
        self._call = call

    def add_clause(self, literals: Sequence[Literal]) -> None:
        self._call.add_clause(self._call.atoms.literals_of(literals))

    def add_nogood(self, literals: Sequence[Literal]) -> None:
        self._call.add_clause([-literal for literal in self._call.atoms.literals_of(literals)])

    @property
    def symbolic_atoms(self) -> clingo.SymbolicAtoms:
        return self._call.atoms.domain


@documented
class Model(StandIn, clingo.Model):  # type: ignore[misc]
    """Unlike clingo's, this model stays valid after the search has gone on."""

    def __init__(self, call: "Call", shown: Shown, found: Found, number: int) -> None:
        self._call = call
        self._shown = shown
        self._found = found
        self._number = number
        self._is_proven = found.is_proven
        self._open_consequences = found.open_consequences
        self.extension: Sequence[clingo.Symbol] = ()

    def after(self, end: End) -> "Model":
        """Returns this last model of a search, with what the end of that search has proven about it."""
        model = copy.copy(self)
        model._is_proven = self._is_proven or end.is_optimum_proven
        if end.is_exhausted and self._open_consequences:
            model._open_consequences = 0
        return model

    @cached_property
    def _texts(self) -> list[list[bytes]]:
        return self._found.texts()

    @cached_property
    def _values(self) -> list[bytes]:
        return [term for term in self._texts[1] if not term.startswith(REAL_COST)]

    @cached_property
    def _consequences(self) -> list[Entry]:
        entries = self._shown.by_text
        return [entries[text] for text in self._texts[0] if text in entries]

    @cached_property
    def _truth(self) -> bytes:
        """For consequences, only the shown atoms and the facts are known."""
        if self._open_consequences is None:
            return self._found.truth()
        atoms = [entry.atom for entry in self._consequences if entry.atom]
        truth = bytearray(self._call.atoms.facts().ljust(max(atoms, default=0) + 1, b"\0"))
        for atom in atoms:
            truth[atom] = True
        return bytes(truth)

    @property
    def values(self) -> dict[str, Number]:
        """The values of the shown theory variables, by their names."""
        return values_in(self._values)

    def all_values(self) -> dict[str, Number]:
        """Returns the values of the theory variables, also of those that &show hides."""
        return values_in([*self._values, *self._texts[2]])

    @property
    def cost(self) -> list[Number]:
        real = [fraction_of(term.decode().split('"')[1]) for term in self._texts[1] if term.startswith(REAL_COST)]
        return [*self._found.costs(), *real]

    @property
    def number(self) -> int:
        return self._number

    @property
    def optimality_proven(self) -> bool:
        return self._is_proven

    @property
    def thread_id(self) -> int:
        return 0

    @property
    def context(self) -> SolveControl:
        return SolveControl(self._call)

    @property
    def priority(self) -> list[int]:
        priorities = self._call.outline.priorities
        # The objective of --minimize-variable comes below all others.
        return [*priorities, min(priorities, default=1) - 1][:len(self._found.costs())]

    @property
    def type(self) -> clingo.ModelType:
        return self._call.model_type

    def is_true(self, literal: int) -> bool:
        return holds(literal, self._truth)

    def contains(self, atom: clingo.Symbol) -> bool:
        if self._open_consequences is None or self._shown.terms:
            return self.is_true(self._call.atoms.literal_of(atom))
        # This spares a caller who asks for a few consequences the look-up of all of them.
        return text_of_symbol(atom) in self._texts[0] or self._call.atoms.is_fact(atom)

    def is_consequence(self, literal: int) -> Optional[bool]:
        is_true = self.is_true(literal)
        if self._open_consequences is None:
            return is_true and self._is_shown(literal)
        if literal < 0 or not self._is_shown(literal):
            return False
        is_final = is_true == (self.type == clingo.ModelType.BraveConsequences)
        return is_true if is_final or not self._open_consequences or holds(literal, self._call.atoms.facts()) else None

    def _is_shown(self, literal: int) -> bool:
        return abs(literal) in self._shown.literals(self._call.atoms)

    def extend(self, symbols: Iterable[clingo.Symbol]) -> None:
        self.extension = [*self.extension, *symbols]

    def symbols(self, atoms: bool = False, terms: bool = False, shown: bool = False, theory: bool = False,
                complement: bool = False) -> list[clingo.Symbol]:
        """With theory, the values come as dl(x,3), __csp(x,3) or __lpx(x,"3/20"), as in the three systems."""
        symbols = self._false_atoms(atoms) if complement and (atoms or shown) else []
        if atoms and not complement:
            symbols = self._call.atoms.selection().true_in(self._truth)
        elif shown and not complement and self._open_consequences is not None:
            symbols = [entry.symbol for entry in self._consequences if entry.atom is not None]
        elif shown and not complement:
            symbols = self._shown.atom_selection.true_in(self._truth)
        if terms or shown:
            symbols += self._terms(complement)
        if theory:
            symbols += [*(clingo.parse_term(value.decode()) for value in self._values), *self.extension]
        return symbols

    def _false_atoms(self, hidden_too: bool) -> list[clingo.Symbol]:
        known = self._call.atoms
        shown, undefined = self._shown.literals(known), known.undefined()
        return [symbol for symbol, literal in known.all()
                if not self.is_true(literal) and literal not in undefined and (hidden_too or literal in shown)]

    def _terms(self, complement: bool) -> list[clingo.Symbol]:
        terms = self._shown.term_selection
        if self._open_consequences is None:
            true = terms.true_in(self._truth)
        else:
            true = [entry.symbol for entry in self._consequences if entry.is_term]
        if complement:
            known = set(true)
            return [symbol for symbol in dict.fromkeys(terms.symbols) if symbol not in known]
        return list(dict.fromkeys(true)) if terms.has_repeats else true

    def __repr__(self) -> str:
        return f"Model({self})"

    def __str__(self) -> str:
        return " ".join(map(str, self.symbols(shown=True)))
