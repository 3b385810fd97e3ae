"""Hands each step that clingo grounds to lp2x, unchanged.

clingo's own solver gets the same statements, but never searches. So the grounder learns from it what it would learn in
clingo, and externals, cleanup and redefinitions behave as they do there.
"""
import os
import tempfile
import weakref
from collections.abc import Sequence
from typing import Callable

import clingo

from .aspif_writer import AspifWriter
from .link import Outline, Retracted, StepReceiver
from .originals import ClingoControl

# Earlier versions have no aspif backend, or do not flush it at the end of a step.
FIRST_TO_FLUSH = (5, 8, 1)
CONTRADICTION = b"1 0 0 0 0\n0\n"


class StepCounts(clingo.Observer):  # type: ignore[misc]
    """Counts the statements of a step that the Control can take back before that step is handed over."""

    def __init__(self) -> None:
        self.on_end: Callable[[], object] = lambda: None
        self.start()

    def start(self) -> None:
        self.counts = self.retracted = Retracted()
        self.assumptions: list[int] = []
        self.has_ended = False

    def minimize(self, priority: int, literals: Sequence[tuple[int, int]]) -> None:
        self.counts = self.counts._replace(minimize=self.counts.minimize + 1)

    def project(self, atoms: Sequence[int]) -> None:
        self.counts = self.counts._replace(project=self.counts.project + 1)

    def assume(self, literals: Sequence[int]) -> None:
        self.counts = self.counts._replace(assume=self.counts.assume + 1)
        self.assumptions += literals

    def end_step(self) -> None:
        self.has_ended = True
        self.on_end()


class AspifFile:
    """A file without a name, which clingo's aspif backend writes many times faster than an observer could."""

    def __init__(self, control: ClingoControl) -> None:
        self._file, path = tempfile.mkstemp(prefix="lp2x-")
        weakref.finalize(self, os.close, self._file)
        try:
            ClingoControl.register_backend(control, clingo.BackendType.Aspif, path)
        finally:
            os.unlink(path)

    def take_step(self) -> bytes:
        with open(self._file, "rb", closefd=False) as file:
            aspif = file.read()
        # This frees the space. The backend goes on writing at its offset, which is also where the next read starts.
        os.ftruncate(self._file, 0)
        return aspif


def register_aspif_output(control: ClingoControl) -> Callable[[], bytes]:
    """Returns a function that takes the aspif of the step that has just ended."""
    if clingo.version() >= FIRST_TO_FLUSH:
        return AspifFile(control).take_step
    writer = AspifWriter()
    ClingoControl.register_observer(control, writer)
    return writer.take_step


class GroundProgram:
    def __init__(self, control: clingo.Control, receiver: StepReceiver, take_step: Callable[[], bytes]) -> None:
        self._receiver = receiver
        self._take_step = take_step
        self.step = StepCounts()
        ClingoControl.register_observer(control, self.step)
        self.outline = Outline([], False)

    def remove_minimize(self) -> None:
        self.step.retracted = self.step.retracted._replace(minimize=self.step.counts.minimize)
        self._receiver.remove_minimize()

    def remove_project(self) -> None:
        self.step.retracted = self.step.retracted._replace(project=self.step.counts.project)
        self._receiver.remove_project()

    def hand_step_on(self) -> list[int]:
        """Returns the step's assumptions. They go to the call instead of the program, so that they can be in a core."""
        step = self.step
        # Once its solver has met a contradiction, the grounder writes nothing more, not even the end of the step.
        aspif = self._take_step() if step.has_ended else CONTRADICTION
        self.outline = self._receiver.add_step(aspif, step.retracted._replace(assume=step.counts.assume))
        assumptions = step.assumptions
        step.start()
        return assumptions
