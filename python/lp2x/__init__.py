"""Compiles answer-set programs to SAT, SMT and MILP, solves them, and counts their answer sets."""
import importlib
from typing import TYPE_CHECKING

from ._answers import Answer, Answers, Result, SearchStatistics, Stage, Statistics, Status
from ._commands import Count, Verdict, check, count, decode, solve, translate
from ._errors import Error, InputError, MissingProgramError, ProgramWarning, SolverError, UsageError
from ._explain import Culprit, Explanation, explain
from ._native import version as __version__
from ._program import Program

if TYPE_CHECKING:
    from ._control import Control
    from lp2x_control.handle import SolveHandle
    from lp2x_control.model import Model

__all__ = ["Answer", "Answers", "Control", "Count", "Culprit", "Error", "Explanation", "InputError",
           "MissingProgramError", "Model", "Program", "ProgramWarning", "Result", "SearchStatistics", "SolveHandle",
           "SolverError", "Stage", "Statistics", "Status", "UsageError", "Verdict", "__version__", "check", "count",
           "decode", "explain", "solve", "translate"]

# These need clingo, which takes a while to import.
_LATE = {"Control": "._control", "Model": "lp2x_control.model", "SolveHandle": "lp2x_control.handle"}

if not TYPE_CHECKING:
    def __getattr__(name: str) -> object:
        if name not in _LATE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        value = globals()[name] = getattr(importlib.import_module(_LATE[name], __name__), name)
        return value
