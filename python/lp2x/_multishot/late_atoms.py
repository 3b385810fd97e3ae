"""Makes up for what clingo's grounder leaves to its own solver.

The grounder may reserve an atom in one call and define it only in a later one. It then neither shows that atom, nor
keeps it from holding together with its classical negation. With its own solver that does no harm, since that has
reserved atoms deleted after each step, and takes what is shown from the domains. Without one, the domains only grow, so
the look at each goes on where it has ended.
"""
from collections.abc import Iterator

import clingo
from clingo._internal import _ffi, _lib

from .atoms import Atoms
from .link import Link
from .signatures import ShownSignatures, Signature


def show_statement(symbol: clingo.Symbol, condition: list[int]) -> bytes:
    text = str(symbol).encode()
    return b"4 %d %s %s\n" % (len(text), text, b" ".join(b"%d" % number for number in [len(condition), *condition]))


class LateAtoms:
    def __init__(self, atoms: Atoms, shown: ShownSignatures, link: Link) -> None:
        self._atoms = atoms
        self._shown = shown
        self._link = link
        self._ground_calls = 0
        self._calls_in_step = 0
        # Atoms are given by clingo's iterators.
        self._last: dict[Signature, int] = {}
        self._waiting: dict[Signature, list[int]] = {}

    def before_ground_call(self) -> None:
        self._shown.has_ground = True
        self._ground_calls += 1
        self._calls_in_step += 1

    def after_step(self) -> None:
        calls, self._calls_in_step = self._calls_in_step, 0
        # A signature that comes late holds for the earlier atoms too, and the first one hides all others.
        starts_anew = self._shown.take_news()
        if not starts_anew and (calls == 0 or self._ground_calls == 1):
            return
        statements = []
        if starts_anew:
            self._link.remove_show()
            self._last, self._waiting = {}, {}
            statements += [show_statement(*term) for term in self._atoms.terms.statements]
        signatures = set(self._atoms.domain.signatures)
        for name, arity, is_positive in sorted(signatures):
            signature, has_negation = (name, arity, is_positive), (name, arity, not is_positive) in signatures
            if has_negation or signature in self._shown:
                doubts_all = starts_anew or calls > 1 or signature not in self._last
                statements += self._statements_for(signature, has_negation, doubts_all)
        if statements:
            self._link.add_step(b"".join([*statements, b"0\n"]))

    def _statements_for(self, signature: Signature, has_negation: bool, doubts_all: bool) -> Iterator[bytes]:
        domain = self._atoms.domain
        waited = self._waiting.get(signature, [])
        places = waited + list(self._new_places(signature))
        literals = self._literals_at(places)
        undefined = set(self._link.without_rules(literals))
        waiting = self._waiting[signature] = []
        for position, (place, literal) in enumerate(zip(places, literals)):
            is_doubted = doubts_all or position < len(waited)
            if literal == 0 or literal in undefined:
                is_external = literal != 0 and clingo.SymbolicAtom(domain._rep, place).is_external
                # After its release, an external may get rules as a new atom.
                if has_negation or not is_external:
                    waiting.append(place)
                is_doubted = is_doubted and is_external
            if not is_doubted:
                continue
            atom = clingo.SymbolicAtom(domain._rep, place)
            if signature in self._shown:
                yield show_statement(atom.symbol, [] if atom.is_fact else [literal])
            if has_negation:
                other = domain[clingo.Function(signature[0], atom.symbol.arguments, not signature[2])]
                if other is not None and other.literal != 0:
                    yield b"1 0 0 0 2 %d %d\n" % (literal, other.literal)

    def _new_places(self, signature: Signature) -> Iterator[int]:
        domain = self._atoms.domain
        if signature not in self._last:
            first = next(domain.by_signature(*signature), None)
            if first is None:
                return
            self._last[signature] = first._it
            yield first._it
        place, is_valid = _ffi.new("clingo_symbolic_atom_iterator_t*"), _ffi.new("bool*")
        while (_lib.clingo_symbolic_atoms_next(domain._rep, self._last[signature], place)
               and _lib.clingo_symbolic_atoms_is_valid(domain._rep, place[0], is_valid) and is_valid[0]):
            self._last[signature] = place[0]
            yield place[0]

    def _literals_at(self, places: list[int]) -> list[int]:
        domain, literal = self._atoms.domain._rep, _ffi.new("clingo_literal_t*")
        return [_lib.clingo_symbolic_atoms_literal(domain, place, literal) and literal[0] for place in places]
