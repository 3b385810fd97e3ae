import os
import sys
import threading
from collections.abc import Mapping, Sequence
from typing import Callable, Optional

from lp2x_control.aspif_writer import text_of_symbol
from lp2x_control.control import LinkedControl, Logger
from lp2x_control.link import End, OnAnswer, OnBound, OnPropagator, Outline, Retracted
from lp2x_control.model import Model
from lp2x_control.originals import documented
from lp2x_control.shown import ShownSymbols

from . import _native
from ._jobs import pass_on
from ._solvers import has_module
from ._texts import bytes_of, keywords_of, text_of


class NativeLink:
    prints_answers = False
    on_propagator: OnPropagator
    text_of_model: Optional[Callable[[Model], bytes]] = None

    def __init__(self, arguments: Sequence[str]) -> None:
        self.solver = solver = _native.ControlSolver(list(map(os.fsencode, arguments)))
        if solver.name == "auto" or has_module(solver.name):
            solver.prefer_python(os.fsencode(sys.executable))
        solver.configure([])
        self.ask = solver.ask
        self._in_use = threading.Lock()
        self.arguments = list(map(os.fsdecode, solver.arguments_for_clingo()))

    def configure(self, options: Mapping[str, str]) -> None:
        self.solver.configure(keywords_of(options))

    def leave_theory_to_object(self, options: Mapping[str, Optional[str]]) -> None:
        self.solver.leave_theory_to_object(keywords_of({name: value or True for name, value in options.items()}))

    def rewrite(self, source: str) -> str:
        return text_of(self.solver.rewrite(bytes_of(source)))

    def take_theory_definition(self) -> str:
        return self.solver.take_theory_definition()

    def add_step(self, aspif: bytes, retracted: Retracted) -> Outline:
        self.solver.program.add_aspif(aspif, *retracted)
        return self._outline()

    def add_propagator(self, functions: list[str]) -> None:
        self.solver.add_propagator(functions)

    def init_propagators(self) -> Outline:
        self.solver.init_propagators(self.on_propagator)
        return self._outline()

    def _outline(self) -> Outline:
        program = self.solver.program
        return Outline(program.priorities(), program.has_theory_variables())

    def remove_minimize(self) -> None:
        self.solver.program.remove_minimize()

    def remove_project(self) -> None:
        self.solver.program.remove_project()

    def undefined_among(self, atoms: list[int]) -> list[int]:
        return self.solver.program.undefined_among(atoms)

    def solve(self, assumptions: list[int], on_answer: OnAnswer, on_bound: Optional[OnBound]) -> End:
        end = End(*self.solver.solve(assumptions, on_answer, on_bound, self.on_propagator))
        pass_on(self.solver.messages)
        return end

    def add_clause(self, literals: list[int]) -> None:
        self.solver.add_clause(literals)

    def show(self, model: Model) -> None:
        text = self.text_of_model(model) if self.text_of_model else None
        self.solver.print_answer(list(map(text_of_symbol, model.extension)), text)

    def core(self) -> list[int]:
        with self._in_use:
            return self.solver.core(self.on_propagator)

    def rest(self) -> None:
        with self._in_use:
            self.solver.rest()

    def set_interrupted(self, is_interrupted: bool) -> None:
        self.solver.set_interrupted(is_interrupted)


@documented
class Control(LinkedControl):
    """Stands in for clingo.Control. The arguments are the options of lp2x solve, such as ["0", "--solver=z3"]."""

    def __init__(self, arguments: Sequence[str] = (), logger: Optional[Logger] = None, message_limit: int = 20) -> None:
        self._native_link = NativeLink(arguments)
        super().__init__(self._native_link, logger, message_limit, ShownSymbols())
