"""Grounds a small source with a Control in this process, which saves the start of a grounder."""
from collections.abc import Sequence
from typing import Optional

import clingo

from . import _native
from ._control import Control
from ._follower import ProgramFollower
from ._jobs import warn

# Following more rules takes as long as starting a grounder, which Ctrl-C can end and which gives its memory back.
MOST_RULES = 10_000


class RuleLimit(clingo.Observer):  # type: ignore[misc]
    def __init__(self) -> None:
        self._left = MOST_RULES

    def rule(self, *_: object) -> None:
        self._left -= 1
        if self._left < 0:
            raise RuntimeError("the program is large")


def ground(paths: Sequence[str], text: str, constants: Sequence[str]) -> Optional[_native.Program]:
    """Returns None to leave the program, and any error in it, to a grounder of its own."""
    messages: list[str] = []
    try:
        control = Control([f"--const={each}" for each in constants], lambda _, message: messages.append(message))
        follower = ProgramFollower(control, {})
        control.register_observer(RuleLimit())
        for path in paths:
            control.load(path)
        control.add(text)
        control.ground()
        program = follower.program()
    except (RuntimeError, UnicodeError):
        return None
    if messages:
        warn("\n".join(messages).replace("<block>:", "<text>:").rstrip("\n"))
    return program
