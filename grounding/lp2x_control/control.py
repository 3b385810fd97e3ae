import functools
import os
import pathlib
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
from .model import NO_PROPAGATORS, Model
from .shown import ShownSymbols
from .signatures import INCLUDE
from .statistics import Totals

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
        self._last_call_lasts = False
        self._is_observed = self._is_replaced = False
        self._read_query()

    # The program

    def add(self, *arguments: Any, **keywords: Any) -> None:
        """As clingo's: a program, with or without the name and the parameters of its part before it."""
        if "program" in keywords:
            keywords["program"] = self._rewritten(keywords["program"])
        elif arguments:
            arguments = (*arguments[:-1], self._rewritten(arguments[-1]))
        super().add(*arguments, **keywords)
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
            clingo.Control.add(self, "base", [], definition)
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

    def register_observer(self, observer: clingo.Observer, replace: bool = False) -> None:
        self._is_observed, self._is_replaced = True, self._is_replaced or replace
        super().register_observer(observer, replace)

    def register_backend(self, type: Any, file: str, replace: bool = False, *more: Any, **options: Any) -> None:
        self._is_observed, self._is_replaced = True, self._is_replaced or replace
        super().register_backend(type, file, replace, *more, **options)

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
            on_statistics: Optional[Callable[[Statistics, Statistics], None]] = None,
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
        if on_model or on_last or yield_ or async_:
            call.find_shown = functools.partial(self._shown.at_this_call, self._atoms.domain)
        self._last_call_lasts = not self._forgets_calls
        call.has_added_constraints = self._last_call_lasts and self._lists_by_constraints()
        totals = self._totals

        def finish() -> None:
            totals.add(call)
            call.finish(totals.user_statistics)

        if yield_ or async_:
            needs_worker = async_ or self._link.prints_answers or self._may_have_several_answers()
            if needs_worker and not self._worker:
                self._worker = Worker()
            self._progress = Progress(call, yield_, finish, self._worker if needs_worker else None)
            if async_:
                self._progress.start()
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

    @property
    def configuration(self) -> Configuration:
        return Configuration(super().configuration, self._set_option)

    @property
    def statistics(self) -> Statistics:
        return self._totals.statistics(self._call, super().statistics["problem"] if self._call else {})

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

    def _note_propagator(self, propagator: object) -> None:
        raise RuntimeError(NO_PROPAGATORS)

    def _settle(self) -> None:
        """Ends a search whose handle was left open."""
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
        if not self._has_news and not self._is_observed:
            if self.enable_cleanup:
                super().cleanup()
            self._atoms.forget_list()
            return assumptions
        self._has_news = False
        self._atoms.forget_list()
        observed = [literal for literal in assumptions if abs(literal) != FALSE_ATOM] if self._is_observed else []
        # An interrupt that waits ends the call as soon as clingo's solver has preprocessed the step.
        super().interrupt()
        super().solve(observed)
        if self.enable_cleanup:
            self._shown.note_cleanup()
        try:
            return list(dict.fromkeys([*self._ground.hand_step_on(), *assumptions]))
        except Exception as error:
            self._flaw = error
            raise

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
