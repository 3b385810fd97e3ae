"""Grounds in this process, which saves a small program the start of another."""
import os
from collections.abc import Sequence
from typing import Optional

import clingo

from ._recorder import Recorder
from ._texts import bytes_of

# Recording more takes as long as starting a grounder, which Ctrl-C can end and which gives its memory back.
MOST_STATEMENTS = 10_000


class BoundedRecorder(Recorder):
    def write(self, *parts: object) -> None:
        if len(self.lines) == MOST_STATEMENTS:
            raise RuntimeError("the program is large")
        super().write(*parts)


def ground(options: Sequence[bytes], files: Sequence[bytes]) -> Optional[tuple[bytes, bytes]]:
    """The aspif and the messages. None leaves the program, and any error in it, to a grounder of its own."""
    messages: list[str] = []
    recorder = BoundedRecorder()
    try:
        control = clingo.Control(list(map(os.fsdecode, options)), lambda _, message: messages.append(message))
        control.register_observer(recorder, replace=True)
        for file in files:
            control.load(os.fsdecode(file))
        control.ground([("base", [])])
    except (RuntimeError, UnicodeError):
        return None
    return recorder.aspif(), bytes_of("\n".join(messages))
