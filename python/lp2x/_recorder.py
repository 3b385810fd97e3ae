from collections.abc import Sequence
from typing import Any

import clingo

from ._errors import InputError
from lp2x_control.aspif_writer import AspifWriter, counted, joined, sized


class Recorder(AspifWriter):
    """Writes down all that a Control has ground so far as one step of aspif."""

    def __init__(self) -> None:
        super().__init__()
        # A Control can take these three back.
        self.objectives: list[str] = []
        self.projections: list[str] = []
        self.shown_atoms: dict[clingo.Symbol, int] = {}
        self.assumptions: list[int] = []
        self.has_solved = False
        self.has_theory = False
        self.has_solved_theory = False
        self.reuses_theory_numbers = False

    def aspif(self) -> bytes:
        if self.reuses_theory_numbers:
            raise InputError("the Control has ground theory atoms both before and after it solved")
        assumed = [f"6 {counted(self.assumptions)}"] if self.assumptions else []
        shown = [f"4 {sized(symbol)} {counted([atom] if atom else [])}" for symbol, atom in self.shown_atoms.items()]
        return joined(["asp 1 0 0", *self.lines, *self.objectives, *self.projections, *shown, *assumed])

    def write_theory(self, *parts: object) -> None:
        self.has_theory = True
        self.reuses_theory_numbers |= self.has_solved_theory
        super().write_theory(*parts)

    def end_step(self) -> None:
        self.assumptions.clear()
        self.has_solved = True
        self.has_solved_theory = self.has_theory

    def minimize(self, priority: int, literals: Sequence[tuple[int, int]]) -> None:
        super().minimize(priority, literals)
        self.objectives.append(self.lines.pop())

    def project(self, atoms: Sequence[int]) -> None:
        super().project(atoms)
        self.projections.append(self.lines.pop())

    def output_atom(self, symbol: Any, atom: int) -> None:
        if self.shown_atoms.setdefault(symbol, atom) != atom:
            super().output_atom(symbol, atom)

    def assume(self, literals: Sequence[int]) -> None:
        self.assumptions.extend(literals)
