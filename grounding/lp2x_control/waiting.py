"""Waits that Ctrl-C can always end.

Python runs a signal's handler only when the main thread is awake. A signal that reaches another thread, or that comes
just before the main thread blocks, does not wake it. So the caller's thread never blocks for more than a moment.
"""
import math
import time
from typing import Callable

MOMENT = 0.05


def wait_in_moments(wait: Callable[[float], bool], seconds: float = math.inf) -> bool:
    """Repeats `wait(timeout)` until it succeeds or the seconds are up, and returns whether it has succeeded."""
    end = time.monotonic() + seconds
    while not wait(min(MOMENT, seconds)):
        seconds = end - time.monotonic()
        if seconds <= 0:
            return False
    return True
