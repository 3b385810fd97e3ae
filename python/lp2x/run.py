"""usage: python -m lp2x.run [--compare] [OPTION...] (SCRIPT | -m MODULE) [ARGUMENT...]

Runs an unchanged Python program with lp2x in clingo's place. The options are those of lp2x solve, such as --solver=z3.
With --compare, clingo answers each call too, and any difference is reported.
"""
import os
import runpy
import sys
from collections.abc import Sequence
from typing import NoReturn

from . import _native
from ._errors import Error, UsageError
from ._launch import Launch

USAGE_ERROR = 64


def awaits_value(options: Sequence[str]) -> bool:
    try:
        _native.ControlSolver(list(map(os.fsencode, options)))
    except UsageError as error:
        return "needs a value" in str(error)
    return False


def split(words: Sequence[str]) -> tuple[list[str], list[str]]:
    """Returns the launcher's own options, and the program with its arguments."""
    for position, word in enumerate(words):
        options = [each for each in words[:position] if each != "--compare"]
        if word == "-m" or not (word.startswith("-") or awaits_value(options)):
            return list(words[:position]), list(words[position:])
    return list(words), []


def refuse(message: str) -> NoReturn:
    print(f"lp2x: error: {message}", file=sys.stderr)
    sys.exit(USAGE_ERROR)


def main(words: Sequence[str]) -> None:
    options, program = split(words)
    if {"-h", "--help"} & set(options):
        return print(__doc__, end="")
    if program in ([], ["-m"]):
        refuse("give a script, or -m and a module; see --help")
    if program[0] != "-m" and not os.path.exists(program[0]):
        refuse(f"there is no script {program[0]}")
    try:
        Launch([option for option in options if option != "--compare"], "--compare" in options)
    except Error as error:
        refuse(str(error))
    if program[0] == "-m":
        sys.argv = program[1:]
        runpy.run_module(program[1], run_name="__main__", alter_sys=True)
    else:
        sys.argv = program
        sys.path[0] = os.path.dirname(os.path.realpath(program[0]))
        runpy.run_path(program[0], run_name="__main__")


if __name__ == "__main__":
    main(sys.argv[1:])
