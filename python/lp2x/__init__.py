"""Compiles answer-set programs to SAT, SMT and MILP, solves them, and counts their answer sets."""
import importlib
import os
import sysconfig
from typing import TYPE_CHECKING

from . import _native
from ._errors import Error, InputError, MissingProgramError, ProgramWarning, SolverError, UsageError
from ._native import version as __version__

if TYPE_CHECKING:
    from ._answers import Answer, Answers, Result, SearchStatistics, Stage, Statistics, Status
    from ._application import clingo_main
    from ._commands import Count, Verdict, Verification, check, count, decode, solve, translate, verify
    from ._control import Control
    from ._explain import Culprit, Explanation, explain
    from ._program import Program
    from ._swap import install
    from lp2x_control.handle import SolveHandle
    from lp2x_control.model import Model

__all__ = ["Answer", "Answers", "Control", "Count", "Culprit", "Error", "Explanation", "InputError",
           "MissingProgramError", "Model", "Program", "ProgramWarning", "Result", "SearchStatistics", "SolveHandle",
           "SolverError", "Stage", "Statistics", "Status", "UsageError", "Verdict", "Verification", "__version__",
           "check", "clingo_main", "count", "decode", "explain", "install", "solve", "translate", "verify"]

# That is where pip puts z3, whether or not the environment is activated.
_native.look_up_also_in(os.fsencode(sysconfig.get_path("scripts")))

# Each part is imported when it is first used, so that the command and a swapped Control start quickly.
_PARTS = {"._answers": "Answer Answers Result SearchStatistics Stage Statistics Status", "._application": "clingo_main",
          "._commands": "Count Verdict Verification check count decode solve translate verify", "._control": "Control",
          "._explain": "Culprit Explanation explain", "._program": "Program", "._swap": "install",
          "lp2x_control.handle": "SolveHandle", "lp2x_control.model": "Model"}
_LATE = {name: part for part, names in _PARTS.items() for name in names.split()}

if not TYPE_CHECKING:
    def __getattr__(name: str) -> object:
        if name not in _LATE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        value = globals()[name] = getattr(importlib.import_module(_LATE[name], __name__), name)
        return value

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
