"""The Control of lp2x: clingo grounds and preprocesses, and the other end of a link searches."""
import os
import pathlib
import weakref
from collections.abc import Iterable, Sequence
from typing import Any, Callable, Optional, Union, overload
from typing import Literal as Exactly

import clingo
import clingo.ast

from .atoms import FALSE_ATOM, Atoms, Literal
from .call import Call, Interruption, Listeners, Statistics
from .configuration import Configuration
from .followed import FollowedControl, Follower
from .ground_program import GroundProgram, register_aspif_output
from .handle import Progress, SolveHandle, Worker
from .link import Link
from .model import Model
from .originals import ClingoControl, PrivateHandleError
from .propagators import Propagators
from .shown import Shown, ShownSymbols
from .signals import SignalHold
from .signatures import INCLUDE
from .statistics import Totals
from .theories import TheoryValues
from .user_statistics import StatisticsMap

MODEL_TYPES = {"brave": clingo.ModelType.BraveConsequences, "cautious": clingo.ModelType.CautiousConsequences}

Logger = Callable[[clingo.MessageCode, str], None]


def may_have_theory(path: pathlib.Path, seen: set[pathlib.Path]) -> bool:
    if not path.is_file() or path.resolve() in seen:
        return False
    seen.add(path.resolve())
    text = path.read_bytes()
    included = map(os.fsdecode, INCLUDE.findall(text))
    return b"&" in text or any(may_have_theory(folder / name, seen) for name in included
                               for folder in (pathlib.Path(), path.parent))


class StepEnd:
    """A propagator for clingo's own solver. Its `init` is the only moment at which a step has ended while its theory
    atoms are still there, so the user's propagators are initialized from it."""

    def __init__(self, on_end: Callable[[], None]) -> None:
        self._on_end = weakref.WeakMethod(on_end)

    def init(self, init: clingo.PropagateInit) -> None:
        if on_end := self._on_end():
            on_end()


class LinkedControl(FollowedControl):
    """A clingo.Control whose own solver never searches. That is left to the other end of a link."""

    def __init__(self, link: Link, logger: Optional[Logger] = None, message_limit: int = 20,
                 shown: Optional[ShownSymbols] = None) -> None:
        """Without `shown`, its models have no shown symbols, which saves the time of observing those."""
        super().__init__(link.arguments, logger, message_limit)
        self._link = link
        self._logger = logger
        self._ground = GroundProgram(self, link, register_aspif_output(self))
        self._atoms = Atoms(self.symbolic_atoms, link)
        self._shown = shown or ShownSymbols()
        self._followers = [Follower(self._ground, self._shown)]
        if shown:
            super().register_observer(shown)
        self._interruption = Interruption(link)
        self._options: dict[str, str] = {}
        self._totals = Totals()
        self._worker: Optional[Worker] = None
        self._progress: Optional[Progress] = None
        self._call: Optional[Call] = None
        self._flaw: Optional[Exception] = None
        self._has_news = self._forgets_calls = True
        self._last_call_lasts = self._is_clean = False
        self._is_observed = self._is_replaced = False
        self._theories: list[TheoryValues] = []
        self._propagators = Propagators(link, weakref.proxy(self))
        # The link must not keep the propagators, which hold the link.
        propagators = weakref.proxy(self._propagators)
        link.on_propagator = lambda number, function, arguments: int(propagators.call(number, function, arguments))
        self._step_assumptions: Optional[list[int]] = []
        self._failure_of_init: Optional[BaseException] = None
        self._signal_hold = SignalHold()
        self._read_query()

    # The program

    def add(self, *args: Any, **kwargs: Any) -> None:
        """As clingo's: a program, with or without the name and the parameters of its part before it."""
        if "program" in kwargs:
            kwargs["program"] = self._rewritten(kwargs["program"])
        elif args:
            args = (*args[:-1], self._rewritten(args[-1]))
        super().add(*args, **kwargs)
        self._change()

    def add_statements(self, statements: Iterable[clingo.ast.AST]) -> None:
        """As a clingo.ast.ProgramBuilder on this Control, which works too, but with lp2x's own theory atoms."""
        with clingo.ast.ProgramBuilder(self) as builder:
            for statement in statements:
                text = str(statement)
                if (rewritten := self._rewritten(text)) == text:
                    builder.add(statement)
                else:
                    parsed: list[clingo.ast.AST] = []
                    clingo.ast.parse_string(rewritten, parsed.append)
                    builder.add(parsed[-1].update(location=statement.location))

    def load(self, path: str) -> None:
        if not may_have_theory(pathlib.Path(path), set()):
            self.load_as_it_is(path)
            return
        statements: list[clingo.ast.AST] = []
        # A file in aspif goes straight to the Control.
        self._change()
        clingo.ast.parse_files([path], statements.append, control=self, logger=self._logger)
        self.add_statements(statements)

    def load_as_it_is(self, path: str) -> None:
        self._change()
        super().load(path)

    def ground(self, parts: Sequence[tuple[str, Sequence[clingo.Symbol]]] = (("base", ()),),
               context: Any = None) -> None:
        self._change()
        if definition := self._link.take_theory_definition():
            ClingoControl.add(self, "base", [], definition)
        try:
            super().ground(parts, context)
        except RuntimeError as error:
            # lp2x has already been given the rule that clingo's solver refuses.
            if "redefinition" in str(error):
                self._flaw = error
            raise

    def assign_external(self, external: Union[clingo.Symbol, int], truth: Optional[bool]) -> None:
        self._change()
        if atom := self._atom_of(external):
            super().assign_external(atom, truth)

    def release_external(self, external: Union[clingo.Symbol, int]) -> None:
        self._change()
        if atom := self._atom_of(external):
            super().release_external(atom)

    def remove_minimize(self) -> None:
        self._change()
        super().remove_minimize()

    def add_project(self, atoms: Sequence[Union[clingo.Symbol, int]]) -> None:
        self._change()
        super().add_project(list(filter(None, map(self._atom_of, atoms))))

    def replace_project(self, atoms: Sequence[Union[clingo.Symbol, int]]) -> None:
        self._change()
        super().replace_project(list(filter(None, map(self._atom_of, atoms))))

    def cleanup(self) -> None:
        self._settle()
        super().cleanup()
        self._is_clean = True
        self._atoms.forget_list()

    def register_observer(self, observer: clingo.Observer, replace: bool = False) -> None:
        self._is_observed, self._is_replaced = True, self._is_replaced or replace
        super().register_observer(observer, replace)

    def register_propagator(self, propagator: Any) -> None:
        self._change()
        self._note_propagator(propagator)
        if not self._propagators.all:
            ClingoControl.register_propagator(self, StepEnd(self._init_propagators))
        self._propagators.add(propagator)

    def register_backend(self, type: Any, file: str, replace: bool = False, reify_sccs: bool = False,
                         reify_steps: bool = False) -> None:
        self._is_observed, self._is_replaced = True, self._is_replaced or replace
        super().register_backend(type, file, replace, reify_sccs, reify_steps)

    # Solving

    @overload
    def solve(self, assumptions: Sequence[Literal] = ..., on_model: Optional[Callable[[Model], Optional[bool]]] = ...,
              *, yield_: Exactly[True], async_: bool = ..., **listeners: Any) -> SolveHandle: ...

    @overload
    def solve(self, assumptions: Sequence[Literal] = ..., on_model: Optional[Callable[[Model], Optional[bool]]] = ...,
              *, async_: Exactly[True], yield_: bool = ..., **listeners: Any) -> SolveHandle: ...

    @overload
    def solve(self, assumptions: Sequence[Literal] = ..., on_model: Optional[Callable[[Model], Optional[bool]]] = ...,
              *listeners: Any, **named_listeners: Any) -> clingo.SolveResult: ...

    def solve(  # type: ignore[misc]
            self, assumptions: Sequence[Literal] = (), on_model: Optional[Callable[[Model], Optional[bool]]] = None,
            on_unsat: Optional[Callable[[Sequence[int]], None]] = None,
            on_statistics: Optional[Callable[[StatisticsMap, StatisticsMap], None]] = None,
            on_finish: Optional[Callable[[clingo.SolveResult], None]] = None,
            on_core: Optional[Callable[[Sequence[int]], None]] = None,
            on_last: Optional[Callable[[Model], None]] = None, yield_: bool = False,
            async_: bool = False) -> Union[SolveHandle, clingo.SolveResult]:
        if self._is_replaced:
            # The user has put something else in the solver's place.
            return super().solve(assumptions, on_finish=on_finish, yield_=yield_, async_=async_)
        self._refuse_after_lasting_call()
        literals = self._end_step(self._atoms.literals_of(assumptions or ()))
        call = self._call = Call(self._link, self._atoms, self._ground.outline, self._model_type, self._interruption,
                                 literals, Listeners(on_model, on_unsat, on_statistics, on_finish))
        if on_model or on_last or yield_ or async_ or self._link.prints_answers:
            call.find_shown = self._find_shown
        self._last_call_lasts = not self._forgets_calls
        call.has_added_constraints = self._last_call_lasts and self._lists_by_constraints()
        self._note_call(call)
        totals = self._totals

        def finish() -> None:
            totals.add(call)
            call.finish(totals.user_statistics)

        if yield_ or async_:
            # A propagator must stay in the state of a model for as long as the caller has that model.
            needs_worker = (async_ or self._link.prints_answers or bool(self._propagators.all)
                            or self._may_have_several_answers())
            if needs_worker and not self._worker:
                self._worker = Worker()
            self._progress = Progress(call, yield_, finish, self._worker if needs_worker else None)
            if async_:
                self._progress.start_in_background()
            return SolveHandle(self._progress)
        call.search()
        finish()
        if on_core and call.result.unsatisfiable:
            on_core(call.core())
        if on_last and (last := call.final_model()):
            on_last(last)
        return call.result

    def interrupt(self) -> None:
        self._interruption.set()

    def close(self) -> None:
        """Ends a search whose handle was left open."""
        self._settle()

    @property
    def configuration(self) -> Configuration:
        return Configuration(super().configuration, self._set_option)

    @property
    def statistics(self) -> Statistics:
        return self._totals.statistics(self._call, super().statistics if self._call else {})

    @property
    def is_conflicting(self) -> bool:
        """True once preprocessing or a call has shown that there is no answer set, whatever is assumed."""
        if super().is_conflicting:
            return True
        call = self._call
        return bool(call and call.result.unsatisfiable and not call.assumptions and "," not in self._opt_mode
                    and not any(atom.is_external for atom in self._atoms.domain))

    @property
    def enable_enumeration_assumption(self) -> bool:
        return self._forgets_calls

    @enable_enumeration_assumption.setter
    def enable_enumeration_assumption(self, value: bool) -> None:
        self._forgets_calls = value

    def __del__(self) -> None:
        if getattr(self, "_progress", None):
            self._settle()
        # A solver's process can serve the next Control only in the thread that has started it.
        if worker := getattr(self, "_worker", None):
            worker.tasks.put(self._link.rest)
        elif getattr(self, "_call", None):
            self._link.rest()
        super().__del__()

    def _atom_of(self, given: Union[clingo.Symbol, int]) -> int:
        """0 for a symbol that is not ground."""
        literal = given if isinstance(given, int) else self._atoms.literal_of(given)
        return 0 if abs(literal) == FALSE_ATOM else literal

    def _rewritten(self, source: str) -> str:
        return self._link.rewrite(source) if "&" in source else source

    def _note_statement(self, statement: clingo.ast.AST) -> None:
        self._change()
        super()._note_statement(statement)
        if statement.ast_type == clingo.ast.ASTType.TheoryDefinition:
            self._rewritten(str(statement))

    def _note_theory(self, theory: Any) -> None:
        control = weakref.ref(self)

        def last_model() -> Optional[Model]:
            alive = control()
            return alive._call.last if alive and alive._call else None

        self._theories.append(TheoryValues(theory, last_model, self._link.leave_theory_to_object))
        super()._note_theory(theory)

    def _note_stranger(self) -> None:
        raise PrivateHandleError(self)

    def _note_call(self, call: Call) -> None:
        """Is called before each search."""

    @property
    def _find_shown(self) -> Callable[[], Shown]:
        """The function must not hold the Control, which holds the call."""
        shown, domain = self._shown, self._atoms.domain
        return lambda: shown.at_this_call(domain)

    def _settle(self) -> None:
        if self._progress:
            progress, self._progress = self._progress, None
            progress.cancel()

    def _change(self) -> None:
        self._settle()
        self._has_news = True

    def _grow(self) -> None:
        self._change()
        super()._grow()
        self._atoms.forget_literals()

    def _lists_by_constraints(self) -> bool:
        """Otherwise clingo lists answers by backtracking, and no program can count on what that leaves behind."""
        optimizes = bool(self._ground.outline.priorities) and self._opt_mode != "ignore"
        return optimizes or self._enum_mode not in ("auto", "bt") or super().configuration.solve.project != "no"

    def _refuse_after_lasting_call(self) -> None:
        self._settle()
        if self._last_call_lasts and self._call and self._call.has_added_constraints:
            raise RuntimeError("without enable_enumeration_assumption, clingo would keep the constraints that the last "
                               "call has added for its answers; lp2x cannot")

    def _end_step(self, assumptions: list[int]) -> list[int]:
        """Returns those assumptions together with the ones that the backend has added."""
        self._settle()
        if self._flaw:
            raise self._flaw
        if not self._has_news and not self._is_observed and not self._propagators.all:
            if not self._is_clean and self.enable_cleanup:
                self.cleanup()
            return assumptions
        # clingo ends the process at an exception in its last callbacks, and cannot write a step a second time.
        with self._signal_hold:
            return self._end_new_step(assumptions)

    def _end_new_step(self, assumptions: list[int]) -> list[int]:
        self._has_news = self._is_clean = False
        self._atoms.forget_list()
        observed = [literal for literal in assumptions if abs(literal) != FALSE_ATOM] if self._is_observed else []
        self._step_assumptions = self._failure_of_init = None
        # An interrupt that waits ends the call as soon as clingo's solver has preprocessed the step.
        super().interrupt()
        super().solve(observed)
        if self._failure_of_init:
            raise self._failure_of_init
        if self.enable_cleanup:
            self._shown.note_cleanup()
        return list(dict.fromkeys([*self._hand_step_on(), *assumptions]))

    def _hand_step_on(self) -> list[int]:
        """Does so once for each step, and returns the assumptions that the backend has added."""
        if self._step_assumptions is None:
            try:
                self._step_assumptions = self._ground.hand_step_on()
            except Exception as error:
                self._flaw = error
                raise
        return self._step_assumptions

    def _init_propagators(self) -> None:
        """An exception must not pass through clingo's solver, which would be of no use afterwards."""
        try:
            if self._step_assumptions is None:
                self._hand_step_on()
                with self._signal_hold.lifted():
                    self._ground.outline = self._link.init_propagators()
        except BaseException as error:
            self._failure_of_init = error

    def _set_option(self, name: str, value: str) -> None:
        self._settle()
        self._link.configure({**self._options, name: value})
        self._options[name] = value
        self._read_query()

    def _read_query(self) -> None:
        solve = super().configuration.solve
        self._models, self._opt_mode, self._enum_mode = solve.models, solve.opt_mode, solve.enum_mode
        self._model_type = MODEL_TYPES.get(self._enum_mode, clingo.ModelType.StableModel)

    def _may_have_several_answers(self) -> bool:
        if self._enum_mode in MODEL_TYPES or self._opt_mode.startswith("optN"):
            return True
        may_optimize = self._ground.outline.priorities or self._ground.outline.has_theory_variables
        return bool(self._models != "1" and (self._models != "-1" or may_optimize))
