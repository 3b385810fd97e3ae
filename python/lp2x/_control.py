import importlib.util
import os
import sys
from collections.abc import Mapping, Sequence
from typing import Callable, Optional

from . import _native
from ._commands import MODULES
from ._jobs import pass_on
from lp2x_control.control import LinkedControl, Logger
from lp2x_control.link import End, Found, Outline, Retracted
from lp2x_control.shown import ShownSymbols
from ._texts import bytes_of, keywords_of, text_of


class NativeLink:
    prints_answers = False

    def __init__(self, arguments: Sequence[str]) -> None:
        self._solver = solver = _native.ControlSolver(list(map(os.fsencode, arguments)))
        if solver.name == "auto" or (solver.name in MODULES and importlib.util.find_spec(MODULES[solver.name])):
            solver.prefer_python(os.fsencode(sys.executable))
        solver.configure([])
        self.arguments = list(map(os.fsdecode, solver.arguments_for_clingo()))

    def configure(self, options: Mapping[str, str]) -> None:
        self._solver.configure(keywords_of(options))

    def rewrite(self, source: str) -> str:
        return text_of(self._solver.rewrite(bytes_of(source)))

    def take_theory_definition(self) -> str:
        return self._solver.take_theory_definition()

    def add_step(self, aspif: bytes, retracted: Retracted) -> Outline:
        program = self._solver.program
        program.add_aspif(aspif, *retracted)
        return Outline(program.priorities(), program.has_theory_variables())

    def remove_minimize(self) -> None:
        self._solver.program.remove_minimize()

    def remove_project(self) -> None:
        self._solver.program.remove_project()

    def undefined_among(self, atoms: list[int]) -> list[int]:
        return self._solver.program.undefined_among(atoms)

    def solve(self, assumptions: list[int], on_answer: Callable[[Found], bool]) -> End:
        def take(atoms: bytes, costs: list[int], is_proven: bool, open_count: Optional[int], terms: bytes,
                 values: bytes) -> bool:
            return on_answer(Found(memoryview(atoms).cast("i"), costs, is_proven, open_count, terms, values))

        end = End(*self._solver.solve(assumptions, take))
        pass_on(self._solver.messages)
        return end

    def add_clause(self, literals: list[int]) -> None:
        self._solver.add_clause(literals)

    def extend(self, term: bytes) -> None:
        """Only the Model needs to know."""

    def core(self) -> list[int]:
        return self._solver.core()

    def set_interrupted(self, is_interrupted: bool) -> None:
        self._solver.set_interrupted(is_interrupted)


class Control(LinkedControl):
    """Stands in for clingo.Control. The arguments are the options of lp2x solve, such as ["0", "--solver=z3"]."""

    def __init__(self, arguments: Sequence[str] = (), logger: Optional[Logger] = None, message_limit: int = 20) -> None:
        super().__init__(NativeLink(arguments), logger, message_limit, ShownSymbols())
