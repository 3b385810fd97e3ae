"""Runs the main of a #script for the lp2x command, which solves and prints.

A message is a line with its name and the length of its content, and then that content. From here come

    print TEXT, configure OPTIONS                     without a reply
    remove-minimize, remove-project                   likewise
    propagator FUNCTIONS, theory OPTIONS              likewise
    init                                              with the reply outline
    step RETRACTED, a line break and ASPIF            with the reply outline
    rewrite SOURCE, definition                        with the reply source
    core, undefined ATOMS                             with the reply atoms
    solve ASSUMPTIONS                                 with replies answers and bound, and then end
    clause LITERALS, extend TERM, more, enough        for each answer of a batch, which the last two close

Before any reply, the command may send call, for a function of a propagator. From here then come

    ask REQUEST                                       with the reply value, or error
    return DECISION, failed                           which end that call

The first message from the command is start, with the part that names atoms and clingo's arguments.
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
from typing import Any, Optional

import __main__
import clingo.script

from .aspif_writer import text_of_symbol
from .control import LinkedControl
from .link import End, OnAnswer, OnBound, OnPropagator, Outline, Retracted
from .model import Model
from .shown import ShownSymbols

BAD_INPUT = 65
OWN_PREFIX = "__lp2x_"


class PipeLink:
    prints_answers = True
    on_propagator: OnPropagator

    def __init__(self, interruption_path: str) -> None:
        self._replies = os.fdopen(os.dup(0), "rb")
        self._requests = os.fdopen(os.dup(1), "wb")
        self._lock = threading.Lock()
        self._on_bound: Optional[OnBound] = None
        self._failure: Optional[BaseException] = None
        self._has_ended = self._has_added_clause = False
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

    def leave_theory_to_object(self, options: Mapping[str, Optional[str]]) -> None:
        self.send(b"theory", json.dumps(options).encode())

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

    def solve(self, assumptions: list[int], on_answer: OnAnswer, on_bound: Optional[OnBound]) -> End:
        self._on_bound, self._has_ended = on_bound, False
        name, content = self._ask(b"solve", json.dumps(assumptions).encode())
        try:
            while name == b"answers":
                self._go_through(io.BytesIO(content), on_answer)
                name, content = self._await_reply()
        finally:
            # The script may go on after an exception.
            while name == b"answers" and not self._has_ended:
                name, content = self._ask(b"enough")
        return End(*json.loads(content))

    def _go_through(self, batch: io.BytesIO, on_answer: OnAnswer) -> None:
        """A clause may rule out the rest of the batch, so the command then sends what is left of it anew."""
        self._has_added_clause = False
        while not self._has_added_clause and (size := batch.readline()):
            wants_more = on_answer(batch.read(int(size)))
            sys.stdout.flush()
            self._requests.write(b"more 0\n" if wants_more else b"enough 0\n")
            if not wants_more:
                return

    def add_clause(self, literals: list[int]) -> None:
        self._has_added_clause = True
        self.send(b"clause", json.dumps(literals).encode())

    def show(self, model: Model) -> None:
        for symbol in model.extension:
            self.send(b"extend", text_of_symbol(symbol))

    def add_propagator(self, functions: list[str]) -> None:
        self.send(b"propagator", json.dumps(functions).encode())

    def init_propagators(self) -> Outline:
        return Outline(*json.loads(self._ask(b"init")[1]))

    def ask(self, request: str, arguments: Sequence[int]) -> int:
        name, content = self._ask(b"ask", json.dumps([request, arguments]).encode())
        if name == b"error":
            raise RuntimeError(content.decode())
        return int(content)

    def core(self) -> list[int]:
        return list(json.loads(self._ask(b"core")[1]))

    def rest(self) -> None:
        """The command ends its solver when the script ends."""

    def set_interrupted(self, is_interrupted: bool) -> None:
        if is_interrupted:
            self._interruption.touch()
        else:
            self._interruption.unlink(missing_ok=True)

    def _ask(self, name: bytes, content: bytes = b"") -> tuple[bytes, bytes]:
        sys.stdout.flush()
        self.send(name, content)
        return self._await_reply()

    def _await_reply(self) -> tuple[bytes, bytes]:
        self._requests.flush()
        while (reply := self._receive())[0] in (b"call", b"bound"):
            self._serve(*reply)
        self._has_ended = self._has_ended or reply[0] == b"end"
        # An exception of a callback waits until the command has ended what it was doing.
        if self._failure and reply[0] != b"answers":
            failures, self._failure = [self._failure], None
            raise failures.pop()
        return reply

    def _serve(self, name: bytes, content: bytes) -> None:
        try:
            if name == b"call":
                self.send(b"return", b"%d" % self.on_propagator(*json.loads(content)))
            elif self._on_bound:
                self._on_bound(*json.loads(content))
        except BaseException as error:
            self._failure = error
            if name == b"call":
                self.send(b"failed")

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
