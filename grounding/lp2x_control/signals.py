"""A signal must end every wait, and must not tear apart work that cannot be taken up again."""
import contextlib
import math
import signal
import threading
import time
from collections.abc import Iterator
from types import FrameType
from typing import Callable, Optional

Handler = Callable[[int, Optional[FrameType]], object]

# Python runs a signal's handler only when the main thread is awake. A signal that reaches another thread, or that comes
# just before the main thread blocks, does not wake it. So the caller's thread never blocks for longer than this.
MOMENT = 0.05


def wait_in_moments(wait: Callable[[float], bool], seconds: float = math.inf) -> bool:
    """Repeats `wait(timeout)` until it succeeds or the seconds are up, and returns whether it has succeeded."""
    end = time.monotonic() + seconds
    while not wait(min(MOMENT, seconds)):
        seconds = end - time.monotonic()
        if seconds <= 0:
            return False
    return True


class SignalHold:
    """Puts off the handlers of Ctrl-C and of an alarm, whose exceptions could otherwise come at any point."""

    def __init__(self) -> None:
        self._handlers: dict[int, Handler] = {}
        self._due: list[int] = []

    def __enter__(self) -> None:
        if threading.current_thread() is not threading.main_thread():
            return
        for number in (signal.SIGINT, signal.SIGALRM):
            if callable(handler := signal.getsignal(number)):
                self._handlers[number] = handler
                signal.signal(number, lambda due, _frame: self._due.append(due))

    def __exit__(self, *_exception: object) -> None:
        handlers, self._handlers = self._handlers, {}
        for number, handler in handlers.items():
            signal.signal(number, handler)
        due, self._due = self._due, []
        for number in due:
            handlers[number](number, None)

    @contextlib.contextmanager
    def lifted(self) -> Iterator[None]:
        try:
            self.__exit__()
            yield
        finally:
            self.__enter__()
