"""Has clingo answer each call after lp2x has, and reports where they differ.

clingo's solver already has the program, since it preprocesses each step. Here it searches as well.
"""
import copy
import time
from collections import Counter
from typing import Any, Callable, Optional, Protocol

import clingo
from lp2x_control.atoms import FALSE_ATOM
from lp2x_control.call import Call
from lp2x_control.model import Model
from lp2x_control.originals import ClingoControl
from lp2x_control.propagators import functions_of

from ._control import Control

Listed = frozenset[clingo.Symbol]


class Listener(Protocol):
    def add(self, difference: Optional[str], seconds: float, clingo_seconds: float, /) -> None:
        """Hears of a call that both have answered."""

    def skip(self, reason: str) -> None:
        """Hears of a call that cannot be compared."""


class Comparison:
    """Collects the findings of all Controls."""

    def __init__(self, report: Callable[[str], None]) -> None:
        self.report = report
        self.calls = self.differences = 0
        self.seconds = self.clingo_seconds = 0.0
        self.skipped: Counter[str] = Counter()

    def add(self, difference: Optional[str], seconds: float, clingo_seconds: float) -> None:
        self.calls += 1
        self.seconds += seconds
        self.clingo_seconds += clingo_seconds
        if difference:
            self.differences += 1
            self.report(f"lp2x: call {self.calls} differs: {difference} (lp2x {seconds:.3f} s, clingo "
                        f"{clingo_seconds:.3f} s)")

    def skip(self, reason: str) -> None:
        if not self.skipped[reason]:
            self.report(f"lp2x: a call is not compared, since {reason}")
        self.skipped[reason] += 1

    def summary(self) -> str:
        skipped = f", and {sum(self.skipped.values())} not compared" if self.skipped else ""
        return (f"lp2x: {self.differences} of {self.calls} calls differ from clingo{skipped}; lp2x searched for "
                f"{self.seconds:.3f} s, and clingo for {self.clingo_seconds:.3f} s")


class Findings:
    """What one solver has found in one call."""

    def __init__(self) -> None:
        self.count = 0
        self.costs: list[Any] = []
        self.last: Listed = frozenset()
        self.answers: Counter[Listed] = Counter()
        self.result = clingo.SolveResult(0)

    def add(self, model: clingo.Model) -> None:
        self.count += 1
        self.costs, self.last = model.cost, frozenset(model.symbols(shown=True))
        # Two solvers take different ways to the optimum.
        if model.optimality_proven or not self.costs:
            self.answers[self.last] += 1


def text_of(answer: Listed) -> str:
    return "{" + " ".join(map(str, sorted(answer))) + "}"


class CopyForClingo:
    """A copy of a propagator for clingo's search. It is initialized when a step ends, and not again for the search."""

    def __init__(self, propagator: object, is_searching: list[bool]) -> None:
        twin: Any = copy.deepcopy(propagator)
        for name in functions_of(twin):
            setattr(self, name, getattr(twin, name))
        if hasattr(self, "init"):
            self.init = lambda init: None if is_searching[0] else twin.init(init)


class ComparingControl(Control):
    _comparison: Listener
    _obstacle: Optional[str] = None

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._is_searching = [False]

    def register_propagator(self, propagator: Any) -> None:
        try:
            ClingoControl.register_propagator(self, CopyForClingo(propagator, self._is_searching))
        except (TypeError, RuntimeError, copy.Error):
            self._obstacle = f"its {type(propagator).__name__} cannot be copied for clingo"
        super().register_propagator(propagator)

    def _note_call(self, call: Call) -> None:
        super()._note_call(call)
        own = Findings()
        listeners = call.listeners
        call.find_shown = self._find_shown

        def on_model(model: Model) -> Optional[bool]:
            own.add(model)
            return listeners.on_model(model) if listeners.on_model else None

        def on_finish(result: clingo.SolveResult) -> None:
            own.result = result
            self._compare(call, own)
            if listeners.on_finish:
                listeners.on_finish(result)

        call.listeners = listeners._replace(on_model=on_model, on_finish=on_finish)

    def _compare(self, call: Call, own: Findings) -> None:
        # clingo's propagators must be initialized anew for each call.
        self._has_news = self._has_news or bool(self._propagators.all)
        if call.outline.has_theory_variables and not self._theories:
            return self._comparison.skip("clingo has no theory object for its theory atoms")
        if self._obstacle or own.result.unknown:
            return self._comparison.skip(self._obstacle or "lp2x was stopped before it had a verdict")
        # Clauses from on_model are lp2x's alone, so then only the verdicts can be compared.
        is_complete = own.result.exhausted and not call.has_added_clauses
        start = time.perf_counter()
        theirs = self._ask_clingo(call, is_complete, own)
        self._comparison.add(self._difference(own, theirs, is_complete), call.seconds, time.perf_counter() - start)

    def _ask_clingo(self, call: Call, is_complete: bool, own: Findings) -> Findings:
        theirs = Findings()

        def on_model(model: clingo.Model) -> bool:
            theirs.add(model)
            return is_complete

        assumptions = [literal for literal in call.assumptions if literal != -FALSE_ATOM]
        if FALSE_ATOM in assumptions:
            theirs.result = own.result
            return theirs
        self._is_searching[0] = True
        try:
            theirs.result = ClingoControl.solve(self, assumptions, on_model=on_model)
        finally:
            self._is_searching[0] = False
            self._ground.hand_step_on()
        return theirs

    def _difference(self, own: Findings, theirs: Findings, is_complete: bool) -> Optional[str]:
        if not theirs.result.unknown and own.result.satisfiable != theirs.result.satisfiable:
            return f"lp2x says {own.result}, and clingo {theirs.result}"
        if not is_complete or not theirs.result.exhausted:
            return None
        if self._model_type != clingo.ModelType.StableModel:
            return None if own.last == theirs.last else (
                f"the consequences are {text_of(own.last)} for lp2x, and {text_of(theirs.last)} for clingo")
        if self._opt_mode.startswith("opt") and own.costs != theirs.costs and (theirs.costs or not self._theories):
            return f"the optimum is {own.costs} for lp2x, and {theirs.costs} for clingo"
        if own.costs and self._opt_mode.split(",")[0] == "opt":
            return None
        counts = [findings.count if self._opt_mode.startswith("enum") else sum(findings.answers.values())
                  for findings in (own, theirs)]
        # Each solver picks its own answer for a projection.
        is_projected = self.configuration.solve.project != "no"
        for name, answers, others in [] if is_projected else [("lp2x", own, theirs), ("clingo", theirs, own)]:
            if extra := answers.answers.keys() - others.answers.keys():
                return f"only {name} has the answer {text_of(min(extra, key=sorted))}"
        # clingo-dl lists an answer once for each side of a disequality.
        return None if counts[0] == counts[1] or self._theories else (
            f"lp2x has {counts[0]} answers, and clingo {counts[1]}")
