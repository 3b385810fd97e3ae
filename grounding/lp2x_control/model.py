import copy
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NoReturn, Optional

import clingo

from .aspif_writer import text_of_symbol
from .atoms import Literal
from .link import End, Found
from .reals import Number, fraction_of
from .shown import FACT, Shown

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

    def __init__(self, call: "Call", shown: Shown, found: Found, number: int) -> None:
        self._call = call
        self._shown = shown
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

    def after(self, end: End) -> "Model":
        """This last model of a search, once that has ended so."""
        model = copy.copy(self)
        model.optimality_proven = self.optimality_proven or end.is_optimum_proven
        if end.is_exhausted and self._found.open_consequences:
            model._found = self._found._replace(open_consequences=0)
        return model

    @cached_property
    def _consequences(self) -> frozenset[clingo.Symbol]:
        texts = self._found.consequences.split(b"\n")
        return frozenset(self._shown.by_text[text] for text in texts if text in self._shown.by_text)

    @cached_property
    def _facts(self) -> frozenset[int]:
        return frozenset(atom.literal for atom in self._call.atoms.domain if atom.is_fact)

    @cached_property
    def _true_atoms(self) -> frozenset[int]:
        """Of consequences, only the shown atoms and the facts are known."""
        if self._found.open_consequences is None:
            return frozenset(self._found.atoms).union([FACT])
        return self._facts.union([FACT], (atom for symbol, atom in self._shown.atoms if symbol in self._consequences))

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
        priorities = self._call.outline.priorities
        # The objective of --minimize-variable comes below all others.
        return [*priorities, min(priorities, default=1) - 1][:len(self._found.costs)]

    @property
    def type(self) -> clingo.ModelType:
        return self._call.model_type

    def is_true(self, literal: int) -> bool:
        return (abs(literal) in self._true_atoms) == (literal > 0)

    def contains(self, atom: clingo.Symbol) -> bool:
        return self.is_true(self._call.atoms.literal_of(atom))

    def is_consequence(self, literal: int) -> Optional[bool]:
        holds = self.is_true(literal)
        if self._found.open_consequences is None:
            return holds and self._is_shown(literal)
        if not self._is_shown(literal):
            return False
        is_final = holds == (self.type == clingo.ModelType.BraveConsequences) or literal in self._facts
        return holds if is_final or not self._found.open_consequences else None

    def _is_shown(self, literal: int) -> bool:
        return abs(literal) in self._shown.literals(self._call.atoms)

    def extend(self, symbols: Iterable[clingo.Symbol]) -> None:
        for symbol in symbols:
            self._extension.append(symbol)
            self._call.link.extend(text_of_symbol(symbol))

    def symbols(self, atoms: bool = False, terms: bool = False, shown: bool = False, theory: bool = False,
                complement: bool = False) -> list[clingo.Symbol]:
        """With theory, the values come as dl(x,3), __csp(x,3) or __lpx(x,"3/20"), as in the three systems."""
        symbols = self._false_atoms(atoms) if complement and (atoms or shown) else []
        if atoms and not complement:
            symbols = [symbol for symbol, literal in self._call.atoms.all() if self.is_true(literal)]
        elif shown and not complement:
            true = self._true_atoms
            symbols = [symbol for symbol, atom in self._shown.atoms if atom in true]
        if terms or shown:
            symbols += self._terms(complement)
        if theory:
            symbols += [*(clingo.parse_term(value.decode()) for value in self._values), *self._extension]
        return symbols

    def _false_atoms(self, hidden_too: bool) -> list[clingo.Symbol]:
        known = self._call.atoms
        shown, undefined = self._shown.literals(known), known.undefined()
        return [symbol for symbol, literal in known.all()
                if not self.is_true(literal) and literal not in undefined and (hidden_too or literal in shown)]

    def _terms(self, complement: bool) -> list[clingo.Symbol]:
        terms = self._shown.terms
        if self._found.open_consequences is None:
            true = dict.fromkeys(symbol for symbol, condition in terms if all(map(self.is_true, condition)))
        else:
            true = dict.fromkeys(symbol for symbol, _ in terms if symbol in self._consequences)
        return [symbol for symbol in dict(terms) if symbol not in true] if complement else list(true)

    def __str__(self) -> str:
        return " ".join(map(str, self.symbols(shown=True)))
