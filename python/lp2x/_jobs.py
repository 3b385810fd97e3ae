"""Native work runs in a thread of its own, so that the caller's thread is free to hear Ctrl-C."""
import atexit
import logging
import sys
import threading
import warnings
from typing import Callable, Generic, Optional, TypeVar

from lp2x_control.signals import wait_in_moments

from . import _native
from ._errors import ProgramWarning
from ._texts import text_of

Value = TypeVar("Value")

running: dict[threading.Thread, Callable[[], None]] = {}


@atexit.register
def end_all() -> None:
    """Solvers and their files must not outlive the interpreter."""
    for thread, cancel in list(running.items()):
        cancel()
        thread.join()


def warn(message: str) -> None:
    """The warning names the first caller outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and (frame.f_globals.get("__package__") or "").partition(".")[0] in ("lp2x", "lp2x_control"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ProgramWarning, stacklevel=level)


def pass_on(messages: list[tuple[bool, bytes]]) -> None:
    while messages:
        is_warning, message = messages.pop(0)
        if is_warning:
            warn(text_of(message))
        else:
            logging.getLogger("lp2x").info("%s", text_of(message))


class Job(Generic[Value]):
    def __init__(self, work: Callable[[_native.Job], Value], on_cancel: Callable[[], None] = lambda: None) -> None:
        self.native = _native.Job()
        self.on_cancel = on_cancel
        self.is_done = threading.Event()
        self.values: list[Value] = []
        self.error: Optional[BaseException] = None
        thread = threading.Thread(target=self.run, args=[work], name="lp2x", daemon=True)
        running[thread] = self.cancel
        thread.start()

    def run(self, work: Callable[[_native.Job], Value]) -> None:
        try:
            self.values.append(work(self.native))
        except BaseException as error:
            self.error = error
        self.is_done.set()
        del running[threading.current_thread()]

    def cancel(self) -> None:
        self.native.cancel()
        self.on_cancel()

    def pass_messages_on(self) -> None:
        pass_on(self.native.messages)

    def wait(self) -> None:
        wait_in_moments(self.is_done.wait)

    def result(self) -> Value:
        try:
            self.wait()
        except BaseException:
            self.cancel()
            raise
        self.pass_messages_on()
        if self.error:
            # Its traceback would otherwise keep this job, and so itself, alive.
            errors, self.error = [self.error], None
            raise errors.pop()
        return self.values[0]
