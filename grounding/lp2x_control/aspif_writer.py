"""Writes what a grounder tells its observers as aspif, for a clingo whose own writer cannot be used."""
from collections.abc import Sequence
from typing import Any

import clingo

# A Control gives this number to a symbol that it has not ground.
UNKNOWN_ATOM = 0
# As aspif numbers them.
EXTERNAL_VALUES = {clingo.TruthValue.Free: 0, clingo.TruthValue.True_: 1, clingo.TruthValue.False_: 2,
                   clingo.TruthValue.Release: 3}
MODIFIERS = {clingo.HeuristicType.Level: 0, clingo.HeuristicType.Sign: 1, clingo.HeuristicType.Factor: 2,
             clingo.HeuristicType.Init: 3, clingo.HeuristicType.True_: 4, clingo.HeuristicType.False_: 5}


def counted(items: Sequence[int]) -> str:
    return " ".join(map(str, [len(items), *items]))


def weighted(items: Sequence[tuple[int, int]]) -> str:
    return " ".join([str(len(items)), *(f"{literal} {weight}" for literal, weight in items)])


def text_of_symbol(symbol: object) -> bytes:
    """A string in a symbol need not be UTF-8."""
    try:
        return str(symbol).encode()
    except UnicodeDecodeError as error:
        return error.object


def sized(symbol: object) -> str:
    text = text_of_symbol(symbol)
    return f"{len(text)} {text.decode(errors='surrogateescape')}"


def joined(lines: Sequence[str]) -> bytes:
    return "\n".join([*lines, "0\n"]).encode(errors="surrogateescape")


class AspifWriter(clingo.Observer):  # type: ignore[misc]
    def __init__(self) -> None:
        self.lines: list[str] = []

    def take_step(self) -> bytes:
        lines, self.lines = self.lines, []
        return joined(lines)

    def write(self, *parts: object) -> None:
        self.lines.append(" ".join(map(str, parts)))

    def write_theory(self, *parts: object) -> None:
        self.write(9, *parts)

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self.write(1, int(choice), counted(head), 0, counted(body))

    def weight_rule(self, choice: bool, head: Sequence[int], lower_bound: int, body: Sequence[tuple[int, int]]) -> None:
        self.write(1, int(choice), counted(head), 1, lower_bound, weighted(body))

    def minimize(self, priority: int, literals: Sequence[tuple[int, int]]) -> None:
        self.write(2, priority, weighted(literals))

    def project(self, atoms: Sequence[int]) -> None:
        self.write(3, counted([atom for atom in atoms if atom != UNKNOWN_ATOM]))

    def output_atom(self, symbol: Any, atom: int) -> None:
        self.output_term(symbol, [atom] if atom else [])

    def output_term(self, symbol: Any, condition: Sequence[int]) -> None:
        self.write(4, sized(symbol), counted(condition))

    def external(self, atom: int, value: Any) -> None:
        if atom != UNKNOWN_ATOM:
            self.write(5, atom, EXTERNAL_VALUES[value])

    def assume(self, literals: Sequence[int]) -> None:
        self.write(6, counted(literals))

    def heuristic(self, atom: int, type_: Any, bias: int, priority: int, condition: Sequence[int]) -> None:
        self.write(7, MODIFIERS[type_], atom, bias, priority, counted(condition))

    def acyc_edge(self, node_u: int, node_v: int, condition: Sequence[int]) -> None:
        self.write(8, node_u, node_v, counted(condition))

    def theory_term_number(self, term_id: int, number: int) -> None:
        self.write_theory(0, term_id, number)

    def theory_term_string(self, term_id: int, name: str) -> None:
        self.write_theory(1, term_id, sized(name))

    def theory_term_compound(self, term_id: int, name_id_or_type: int, arguments: Sequence[int]) -> None:
        self.write_theory(2, term_id, name_id_or_type, counted(arguments))

    def theory_element(self, element_id: int, terms: Sequence[int], condition: Sequence[int]) -> None:
        self.write_theory(4, element_id, counted(terms), counted(condition))

    def theory_atom(self, atom_id_or_zero: int, term_id: int, elements: Sequence[int]) -> None:
        self.write_theory(5, atom_id_or_zero, term_id, counted(elements))

    def theory_atom_with_guard(self, atom_id_or_zero: int, term_id: int, elements: Sequence[int], operator_id: int,
                               right_hand_side_id: int) -> None:
        self.write_theory(6, atom_id_or_zero, term_id, counted(elements), operator_id, right_hand_side_id)
