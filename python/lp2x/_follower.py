"""Keeps a program of lp2x equal to that of a Control whose own solver still searches, for Program.from_control."""
import gc
import pathlib
from collections.abc import Mapping
from typing import Any, Optional

import clingo
import clingo.ast
from lp2x_control.aspif_writer import AspifWriter, counted, joined, sized
from lp2x_control.followed import FollowedControl, Follower
from lp2x_control.ground_program import GroundProgram
from lp2x_control.link import Outline, Retracted
from lp2x_control.originals import ClingoControl
from lp2x_control.shown import ShownSymbols
from lp2x_control.signatures import parse
from lp2x_control.theories import system_of

from . import _native
from ._errors import Error, InputError, UsageError
from ._texts import Option, keywords_of

# These options of clingo change what is asked, unless they have these values.
SOLVE_OPTIONS = {"models": "-1", "enum_mode": "auto", "project": "no", "opt_mode": "opt", "opt_stop": "no",
                 "solve_limit": "umax,umax"}
DOMAIN_MODIFIERS = {"level": 1, "pos": 2, "true": 3, "neg": 4, "false": 5, "init": 6, "factor": 7}


def earlier_propagator(control: ClingoControl) -> Optional[object]:
    """A Control keeps its callbacks alive, so a propagator is among the objects that clingo's parts of it refer to."""
    kept: list[object] = [control]
    seen = set()
    for each in kept:
        if id(each) in seen or isinstance(each, type):
            continue
        seen.add(id(each))
        if each is control or type(each) in (dict, list) or type(each).__module__.startswith(("clingo._", "_cffi")):
            kept += gc.get_referents(each)
        elif any(hasattr(each, name) for name in ("init", "propagate", "check")):
            return each
    return None


def default_modification(parts: list[str]) -> str:
    """A Control tells its --dom-mod in parts, such as level,neg for false."""
    modifier = sum(DOMAIN_MODIFIERS.get(part, 0) for part in parts)
    return ",".join([str(modifier), *(part for part in parts if part not in DOMAIN_MODIFIERS and part != "no")])


class WriterWithoutAtoms(AspifWriter):
    def output_atom(self, symbol: Any, atom: int) -> None:
        """A later #show can hide an atom again, so the shown atoms are added only when the program is used."""


class ProgramFollower(Follower):
    def __init__(self, control: clingo.Control, options: Mapping[str, Option]) -> None:
        if len(control.symbolic_atoms) > 0:
            raise UsageError("from_control must come before Control.ground, since clingo does not keep its rules")
        self.control = control
        self.obstacles: list[str] = []
        self._program = _native.Program(keywords_of(options))
        self._has_solved = False
        if not isinstance(control, FollowedControl) and (propagator := earlier_propagator(control)):
            self.note_propagator(propagator)
        # clingo's own aspif output would hold the current step back until the Control solves.
        self.writer = WriterWithoutAtoms()
        super().__init__(GroundProgram(control, self, self.writer.take_step), ShownSymbols())
        self.ground.step.on_end = self.ground.hand_step_on
        for observer in (self.writer, self.shown):
            ClingoControl.register_observer(control, observer)
        FollowedControl.follow(control, self)

    def add_step(self, aspif: bytes, retracted: Retracted) -> Outline:
        self._has_solved = True
        # An error must not break the user's own call to solve, which this is part of.
        try:
            self._program.add_aspif(aspif, *retracted)
            self._program.end_step()
        except Error as error:
            self.obstacles.append(str(error))
        return Outline([], False)

    def remove_minimize(self) -> None:
        self._program.remove_minimize()

    def remove_project(self) -> None:
        self._program.remove_project()

    def note_text(self, text: str) -> None:
        super().note_text(text)
        if "#theory" in text or "#include" in text:
            parse(text, self._note_theory)

    def note_file(self, path: str) -> None:
        super().note_file(path)
        file = pathlib.Path(path)
        if not file.is_file():
            if len(self.control.symbolic_atoms) > 0:
                self.obstacles.append(f"it loaded {path} after grounding, and lp2x cannot read that again for #show")
        elif any(word in file.read_bytes() for word in (b"#theory", b"#include")):
            clingo.ast.parse_files([path], self._note_theory, logger=lambda *_: None)

    def note_statement(self, statement: clingo.ast.AST) -> None:
        super().note_statement(statement)
        self._note_theory(statement)

    def note_propagator(self, propagator: object) -> None:
        if system_of(propagator) not in ("ClingoDLTheory", "ClingconTheory"):
            self.obstacles.append(f"the propagator of {type(propagator).__name__} is registered, and only lp2x.Control "
                                  "can run it")

    def note_replacement(self) -> None:
        for observer in (self.ground.step, self.writer, self.shown):
            ClingoControl.register_observer(self.control, observer)

    def _note_theory(self, statement: Any) -> None:
        if statement.ast_type == clingo.ast.ASTType.TheoryDefinition:
            self.obstacles += [f"#theory {statement.name} defines &{atom} in its own way"
                               for atom in _native.redefined_theory_atoms(str(statement).encode())]

    def program(self) -> _native.Program:
        """The steps that have ended, and what the current one has so far."""
        if self._has_solved and not self.control.enable_enumeration_assumption:
            raise InputError("lp2x cannot follow the Control: it has solved without enable_enumeration_assumption, "
                             "and keeps to itself which answers that excludes")
        if self.obstacles:
            raise InputError(f"lp2x cannot follow the Control: {self.obstacles[0]}")
        shown = self.shown.at_this_call(self.control.symbolic_atoms).atoms
        outputs = (f"4 {sized(symbol)} {counted([atom] if atom else [])}" for symbol, atom in shown)
        lines = [*self.writer.lines, *outputs]
        program = self._program.copy()
        program.add_aspif(joined(lines), *self.ground.step.retracted)
        return program

    def options(self) -> dict[str, Option]:
        """Those of the Control's options that change what is asked."""
        configuration: Any = self.control.configuration
        values = {name: getattr(configuration.solve, name) for name in configuration.solve.keys
                  if name in SOLVE_OPTIONS}
        options: dict[str, Option] = {name: value for name, value in values.items() if value != SOLVE_OPTIONS[name]}
        if "1" in (configuration.asp.supp_models, configuration.asp.no_ufs_check):
            options["supp_models"] = True
        if configuration.solver.heuristic.startswith("domain"):
            options.update(heuristic="Domain", dom_mod=default_modification(configuration.solver.dom_mod.split(",")))
        return options
