from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NoReturn, Optional

import clingo

from .atoms import Literal
from .link import Found
from .reals import Number, fraction_of

if TYPE_CHECKING:
    from .call import Call

REAL_COST = b"__lpx_cost("
NO_PROPAGATORS = "lp2x cannot run propagators; it reads the theory atoms of clingo-dl and clingcon by itself"


class SolveControl:
    """As clingo.SolveControl. A clause holds for the rest of the call."""

    def __init__(self, call: "Call") -> None:
        self._call = call

    def add_clause(self, literals: Sequence[Literal]) -> None:
        self._call.add_clause(self._call.atoms.literals_of(literals))

    def add_nogood(self, literals: Sequence[Literal]) -> None:
        self._call.add_clause([-literal for literal in self._call.atoms.literals_of(literals)])

    @property
    def symbolic_atoms(self) -> clingo.SymbolicAtoms:
        return self._call.atoms.domain


class Model:
    """As clingo.Model, but it stays valid after the search has gone on."""

    thread_id = 0

    def __init__(self, call: "Call", found: Found, number: int) -> None:
        self._call = call
        self._found = found
        self._extension: list[clingo.Symbol] = []
        self.number = number
        self.cost: list[Number] = list(found.costs)
        self._values = found.values.splitlines()
        if self._values and self._values[-1].startswith(REAL_COST):
            self.cost.append(fraction_of(self._values.pop().decode().split('"')[1]))
        self.optimality_proven = found.is_proven

    @property
    def _rep(self) -> NoReturn:
        """A theory of clingo's asks for this."""
        raise RuntimeError(NO_PROPAGATORS)

    @cached_property
    def _true_atoms(self) -> frozenset[int]:
        """Of consequences, only the shown atoms and the facts are known."""
        if self._found.open_consequences is None:
            return frozenset(self._found.atoms)
        atoms = self._call.atoms
        return frozenset([*(atom.literal for atom in map(atoms.domain.__getitem__, self.symbols(shown=True)) if atom),
                          *(atom.literal for atom in atoms.domain if atom.is_fact)])

    @property
    def values(self) -> dict[str, Number]:
        """Of the shown theory variables, by their names."""
        terms = map(bytes.decode, self._values)
        pairs = (term[term.index("(") + 1:-1].rpartition(",") for term in terms)
        return {name: fraction_of(value[1:-1]) if value[0] == '"' else int(value) for name, _, value in pairs}

    @property
    def context(self) -> SolveControl:
        return SolveControl(self._call)

    @property
    def priority(self) -> list[int]:
        stated, count = self._call.ground.priorities, len(self._found.costs)
        return sorted(stated if len(stated) >= count else {0, *stated}, reverse=True)[:count]

    @property
    def type(self) -> clingo.ModelType:
        return self._call.model_type

    def is_true(self, literal: int) -> bool:
        return (abs(literal) in self._true_atoms) == (literal > 0)

    def contains(self, atom: clingo.Symbol) -> bool:
        return self.is_true(self._call.atoms.literal_of(atom))

    def is_consequence(self, literal: int) -> Optional[bool]:
        holds = self.is_true(literal)
        is_final = not self._found.open_consequences or holds == (self.type == clingo.ModelType.BraveConsequences)
        return holds if is_final else None

    def extend(self, symbols: Iterable[clingo.Symbol]) -> None:
        for symbol in symbols:
            self._extension.append(symbol)
            self._call.link.extend(str(symbol))

    def symbols(self, atoms: bool = False, terms: bool = False, shown: bool = False, theory: bool = False,
                complement: bool = False) -> list[clingo.Symbol]:
        """With theory, the values come as dl(x,3), __csp(x,3) or __lpx(x,"3/20"), as in the three systems."""
        known = self._call.atoms
        symbols: list[clingo.Symbol] = []
        if atoms:
            symbols += [symbol for symbol, literal in known.all() if self.is_true(literal) != complement]
        if terms or (shown and atoms):
            symbols += self._terms(complement)
        elif shown:
            true = known.parse(self._found.terms)
            symbols += self._false_shown(set(true)) if complement else true
        if terms and shown and not atoms:
            symbols = list(dict.fromkeys(self.symbols(shown=True, complement=complement)))
        if theory:
            symbols += known.parse(b"\n".join(self._values)) + self._extension
        return symbols

    def _terms(self, complement: bool) -> list[clingo.Symbol]:
        true = set(self._call.atoms.parse(self._found.terms))
        return [symbol for symbol in dict(self._call.atoms.terms.statements) if (symbol in true) != complement]

    def _false_shown(self, true: set[clingo.Symbol]) -> list[clingo.Symbol]:
        return [symbol for symbol in self._call.atoms.parse(self._call.ground.shown_terms()) if symbol not in true]

    def __str__(self) -> str:
        return " ".join(self._found.terms.decode().splitlines())
