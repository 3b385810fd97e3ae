"""Compiles answer-set programs to SAT, SMT and MILP, solves them, and counts their answer sets."""
from ._answers import Answer, Answers, Result, SearchStatistics, Stage, Statistics, Status
from ._commands import Count, Verdict, check, count, decode, solve, translate
from ._errors import Error, InputError, MissingProgramError, ProgramWarning, SolverError, UsageError
from ._native import version as __version__
from ._program import Program

__all__ = ["Answer", "Answers", "Count", "Error", "InputError", "MissingProgramError", "Program", "ProgramWarning",
           "Result", "SearchStatistics", "SolverError", "Stage", "Statistics", "Status", "UsageError", "Verdict",
           "__version__", "check", "count", "decode", "solve", "translate"]
