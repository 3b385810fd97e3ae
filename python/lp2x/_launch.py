"""Puts lp2x in clingo's place in all processes of one launch, and reports on them.

A program may read what its processes print. So those only note their events in a journal, and the launcher tells them.
"""
import atexit
import json
import os
import tempfile
from typing import Any, TextIO

from . import _native
from ._comparison import Comparison
from ._swap import swap

VARIABLE = "LP2X_LAUNCH"


class Journal:
    """Hears the events of a process other than the launcher's own."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._has_solved = False

    def solve(self) -> None:
        if not self._has_solved:
            self._has_solved = True
            self._note("solve")

    def add(self, *findings: Any) -> None:
        self._note("add", *findings)

    def skip(self, reason: str) -> None:
        self._note("skip", reason)

    def _note(self, *event: Any) -> None:
        # The process may outlive the launcher, and then nobody reads the journal.
        if os.path.exists(self.path):
            with open(self.path, "a") as file:
                file.write(json.dumps(event) + "\n")


class Report(Comparison):
    """Hears the events of the launcher's process, and at the end those of the journal."""

    def __init__(self, errors: TextIO, solver: str) -> None:
        super().__init__(lambda line: print(line, file=errors))
        self._solver = "its built-in solver" if solver in ("", "builtin") else f"--solver={solver}"
        self.has_solved = False

    def solve(self) -> None:
        if not self.has_solved:
            self.has_solved = True
            self.report(f"lp2x: solving in clingo's place, with {self._solver}")


class Launch:
    """Sends each event to the report, or in a forked process to the journal."""

    def __init__(self, options: list[str], compares: bool) -> None:
        # The program may capture standard error.
        errors = os.fdopen(os.dup(2), "w", buffering=1, errors="backslashreplace")
        self._report = Report(errors, _native.ControlSolver(list(map(os.fsencode, options))).name)
        self._compares = compares
        self._process = os.getpid()
        swap(options, self if compares else None, self.solve)
        descriptor, path = tempfile.mkstemp(prefix="lp2x-")
        os.close(descriptor)
        self._journal = Journal(path)
        atexit.register(self._conclude)
        os.environ[VARIABLE] = json.dumps([options, compares, path])
        folders = [os.path.join(os.path.dirname(__file__), "_site"), os.environ.get("PYTHONPATH")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, folders))

    def solve(self) -> None:
        self._listener.solve()

    def add(self, *findings: Any) -> None:
        self._listener.add(*findings)

    def skip(self, reason: str) -> None:
        self._listener.skip(reason)

    @property
    def _listener(self) -> Any:
        return self._report if os.getpid() == self._process else self._journal

    def _conclude(self) -> None:
        if os.getpid() != self._process:
            return
        with open(self._journal.path) as file:
            os.unlink(file.name)
            for name, *arguments in map(json.loads, file):
                getattr(self._report, name)(*arguments)
        if not self._report.has_solved:
            self._report.report("lp2x: warning: the program never asked lp2x to solve; it may run clingo's executable")
        elif self._compares:
            self._report.report(self._report.summary())


def join() -> None:
    """Is called in a Python that the launched program has started."""
    if VARIABLE in os.environ:
        options, compares, path = json.loads(os.environ[VARIABLE])
        journal = Journal(path)
        swap(options, journal if compares else None, journal.solve)
