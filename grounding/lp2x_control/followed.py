"""A clingo.Control that reports what its observers do not hear. It is the base of lp2x.Control and from_control."""
import itertools
import sys
import traceback
from collections.abc import Sequence
from types import FrameType
from typing import Any, Union

import clingo
import clingo.ast
import clingo.theory

from .ground_program import GroundProgram
from .originals import ClingoControl
from .shown import ShownSymbols

WRAPPER_DEPTH = 4


class Follower:
    """Keeps the ground program and the shown symbols of one Control."""

    def __init__(self, ground: GroundProgram, shown: ShownSymbols) -> None:
        self.ground = ground
        self.shown = shown

    def note_text(self, text: str) -> None:
        self.shown.signatures.note_text(text)

    def note_file(self, path: str) -> None:
        self.shown.signatures.note_file(path)

    def note_statement(self, statement: clingo.ast.AST) -> None:
        self.shown.signatures.note_statement(statement)

    def note_propagator(self, propagator: object) -> None:
        """The propagator may also be a clingo.theory.Theory."""

    def note_replacement(self) -> None:
        """Says that an observer or a backend has taken the place of all earlier ones."""


class FollowedControl(ClingoControl):  # type: ignore[misc]
    """The methods that are not overridden here either reach the observers, or change no program."""

    _followers: Sequence[Follower] = ()

    @classmethod
    def follow(cls, control: clingo.Control, follower: Follower) -> None:
        """Gives this one Control the methods of this class. No class of clingo is changed."""
        if not isinstance(control, cls):
            control.__class__ = type(type(control).__name__, (cls, type(control)), {})
        control._followers = [*control._followers, follower]

    def add(self, *args: Any, **kwargs: Any) -> None:
        super().add(*args, **kwargs)
        for follower in self._followers:
            follower.note_text(kwargs["program"] if "program" in kwargs else args[-1])

    def load(self, path: str) -> None:
        super().load(path)
        for follower in self._followers:
            follower.note_file(path)

    def load_aspif(self, files: Sequence[str]) -> None:
        self._grow()
        super().load_aspif(files)

    def ground(self, parts: Sequence[tuple[str, Sequence[clingo.Symbol]]] = (("base", ()),),
               context: Any = None) -> None:
        self._grow()
        super().ground(parts, context)

    def backend(self) -> clingo.Backend:
        self._grow()
        return super().backend()

    def remove_minimize(self) -> None:
        super().remove_minimize()
        for follower in self._followers:
            follower.ground.remove_minimize()

    def remove_project(self) -> None:
        self.replace_project([])

    def replace_project(self, atoms: Sequence[Union[clingo.Symbol, int]]) -> None:
        for follower in self._followers:
            follower.ground.remove_project()
        super().replace_project(atoms)

    def register_propagator(self, propagator: Any) -> None:
        self._note_propagator(propagator)
        super().register_propagator(propagator)

    def register_observer(self, observer: clingo.Observer, replace: bool = False) -> None:
        super().register_observer(observer, replace)
        for follower in self._followers if replace else ():
            follower.note_replacement()

    def register_backend(self, type: Any, file: str, replace: bool = False, reify_sccs: bool = False,
                         reify_steps: bool = False) -> None:
        super().register_backend(type, file, replace, reify_sccs, reify_steps)
        for follower in self._followers if replace else ():
            follower.note_replacement()

    def _grow(self) -> None:
        for follower in self._followers:
            follower.shown.note_ground_call()

    def _note_statement(self, statement: clingo.ast.AST) -> None:
        for follower in self._followers:
            follower.note_statement(statement)

    def _note_propagator(self, propagator: object) -> None:
        for follower in self._followers:
            follower.note_propagator(propagator)

    def _note_theory(self, theory: clingo.theory.Theory) -> None:
        self._note_propagator(theory)

    def _note_stranger(self) -> None:
        """Is called when code outside clingo fetches the handle."""

    # A ProgramBuilder and a Theory call no method of a Control, but fetch its handle. lp2x never uses that handle
    # itself. It only watches who asks for it, since an unseen #show or propagator would lead to wrong answers.

    @property
    def _rep(self) -> Any:
        caller = sys._getframe(1)
        if caller.f_globals.get("__name__") != "clingo.control":
            self._meet(caller)
        return vars(self)["_rep"]

    @_rep.setter
    def _rep(self, handle: Any) -> None:
        self.__dict__["_rep"] = handle

    def _meet(self, caller: FrameType) -> None:
        # A wrapper of the Control, such as clorm's, may stand between.
        frames = itertools.islice(traceback.walk_stack(caller), WRAPPER_DEPTH)
        frame = next((each for each, _ in frames if each.f_globals.get("__name__", "").startswith("clingo.")), None)
        user = frame.f_locals.get("self") if frame else None
        if frame is None:
            self._note_stranger()
        elif isinstance(user, clingo.theory.Theory) and frame.f_code.co_name == "register":
            self._note_theory(user)
        if isinstance(user, clingo.ast.ProgramBuilder):
            builder: Any = user

            def add(statement: clingo.ast.AST) -> None:
                type(builder).add(builder, statement)
                self._note_statement(statement)

            builder.add = add

    def __del__(self) -> None:
        # There is no handle if the arguments were refused.
        if "_rep" in vars(self):
            super().__del__()
