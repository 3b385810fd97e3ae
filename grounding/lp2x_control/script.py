"""Runs the main of a #script for the lp2x command, which solves and prints.

A message is a line with its name and the length of its content, and then that content. From here come

    print TEXT, configure OPTIONS                     without a reply
    remove-minimize, remove-project                   likewise
    step RETRACTED, a line break and ASPIF            with the reply outline
    rewrite SOURCE, definition                        with the reply source
    core, undefined ATOMS                             with the reply atoms
    solve ASSUMPTIONS                                 with replies answer, and then end
    clause LITERALS, extend TERM, more, enough        after an answer; the last two ask for the next reply

and the first message from the command is start, with the part that names atoms and clingo's arguments.
"""
import io
import itertools
import json
import os
import pathlib
import sys
import threading
import traceback
from collections.abc import Mapping, Sequence
from typing import Any, Callable

import __main__
import clingo.script

from .control import LinkedControl
from .link import End, Found, Outline, Retracted
from .shown import ShownSymbols

BAD_INPUT = 65
OWN_PREFIX = "__lp2x_"


class PipeLink:
    prints_answers = True

    def __init__(self, interruption_path: str) -> None:
        self._replies = os.fdopen(os.dup(0), "rb")
        self._requests = os.fdopen(os.dup(1), "wb")
        self._lock = threading.Lock()
        self._interruption = pathlib.Path(interruption_path)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.names_part, *self.arguments = map(os.fsdecode, self._receive()[1].split(b"\0"))

    def send(self, name: bytes, content: bytes = b"") -> None:
        with self._lock:
            self._requests.write(b"%s %d\n%s" % (name, len(content), content))
            self._requests.flush()

    def configure(self, options: Mapping[str, str]) -> None:
        self.send(b"configure", json.dumps(options).encode())

    def rewrite(self, source: str) -> str:
        return self._ask(b"rewrite", source.encode())[1].decode()

    def take_theory_definition(self) -> str:
        return self._ask(b"definition")[1].decode()

    def add_step(self, aspif: bytes, retracted: Retracted) -> Outline:
        return Outline(*json.loads(self._ask(b"step", b"%s\n%s" % (json.dumps(retracted).encode(), aspif))[1]))

    def remove_minimize(self) -> None:
        self.send(b"remove-minimize")

    def remove_project(self) -> None:
        self.send(b"remove-project")

    def undefined_among(self, atoms: list[int]) -> list[int]:
        return list(json.loads(self._ask(b"undefined", json.dumps(atoms).encode())[1]))

    def solve(self, assumptions: list[int], on_answer: Callable[[Found], bool]) -> End:
        name, content = self._ask(b"solve", json.dumps(assumptions).encode())
        try:
            while name == b"answer":
                figures, terms, values = content.split(b"\0")
                wants_more = on_answer(Found._make([*json.loads(figures), terms, values]))
                name, content = self._ask(b"more" if wants_more else b"enough")
        finally:
            # The script may go on after an exception.
            while name == b"answer":
                name, content = self._ask(b"enough")
        return End(*json.loads(content))

    def add_clause(self, literals: list[int]) -> None:
        self.send(b"clause", json.dumps(literals).encode())

    def extend(self, term: bytes) -> None:
        self.send(b"extend", term)

    def core(self) -> list[int]:
        return list(json.loads(self._ask(b"core")[1]))

    def set_interrupted(self, is_interrupted: bool) -> None:
        if is_interrupted:
            self._interruption.touch()
        else:
            self._interruption.unlink(missing_ok=True)

    def _ask(self, name: bytes, content: bytes = b"") -> tuple[bytes, bytes]:
        sys.stdout.flush()
        self.send(name, content)
        return self._receive()

    def _receive(self) -> tuple[bytes, bytes]:
        name, size = self._replies.readline().split()
        return name, self._replies.read(int(size))


class Printed(io.RawIOBase):
    """Standard output, in its place among the answers."""

    def __init__(self, link: PipeLink) -> None:
        self._link = link

    def writable(self) -> bool:
        return True

    def write(self, text: Any) -> int:
        self._link.send(b"print", bytes(text))
        return len(text)


class ScriptControl(LinkedControl):
    def __init__(self, link: PipeLink, reads_models: bool) -> None:
        super().__init__(link, shown=ShownSymbols(OWN_PREFIX if link.names_part else "") if reads_models else None)
        self._names_part = link.names_part
        self._steps = itertools.count()

    def _end_step(self, assumptions: list[int]) -> list[int]:
        if self._names_part and self._has_news:
            self.ground([(self._names_part, [clingo.Number(next(self._steps))])])
        return super()._end_step(assumptions)


def run(interruption_path: str, is_incmode: bool, files: Sequence[str]) -> None:
    link = PipeLink(interruption_path)
    sys.stdout = io.TextIOWrapper(io.BufferedWriter(Printed(link)), line_buffering=True)
    clingo.script.enable_python()
    try:
        control = ScriptControl(link, reads_models=not is_incmode)
        for file in files:
            control.load_as_it_is(file)
        if hasattr(__main__, "main"):
            __main__.main(control)
        else:
            control.ground()
            control.solve()
    except Exception as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__)
                  if os.path.dirname(frame.filename) != os.path.dirname(__file__)]
        kind = f"{type(error).__name__}: " if frames else ""
        sys.stderr.writelines([*traceback.format_list(frames), f"*** ERROR: (script): {kind}{error}\n"])
        sys.exit(BAD_INPUT)
    finally:
        sys.stdout.flush()
