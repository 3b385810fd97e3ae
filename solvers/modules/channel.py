"""The way between lp2x and a solver's module.

One process serves many sessions. On standard input, a session is a line with the path of its file in hexadecimal, a
line of JSON for each question, and an empty line. The replies are lines on standard output:

    model VALUE NAME N...  a model, by its objective value and its variables and integers that are not 0
    bound VALUE            a lower bound
    done ENDING            ends the answer to a question
    missing                the module is not installed
    outdated VERSION       the module is older than this
    refused TEXT           an option is wrong
"""
import importlib
import importlib.util
import itertools
import json
import os
import signal
import sys
from typing import Any, Callable, Iterable, Iterator, List, NoReturn, Optional, Tuple

# Solvers have their own numbers for infinity.
LARGEST_BOUND = 1e19


class Channel:
    def __init__(self, module: str, options: List[str]) -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        # Whatever the solver prints, such as the terms of its licence, goes to standard error.
        self.replies = os.fdopen(os.dup(1), "w")
        os.dup2(2, 1)
        sys.stdout = sys.stderr
        # The solvers use numpy only for arrays, and its idle threads would spin.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        if importlib.util.find_spec(module) is None:
            self.give_up("missing")
        wrapper = importlib.import_module(f"with_{module}")
        if needed := getattr(wrapper, "OUTDATED_BELOW", None):
            self.give_up(f"outdated {needed}")
        self.binding: Any = wrapper.Binding
        self.logs = options[:1] == ["--log"]
        self.options = options[self.logs:]
        self.last_bound: Optional[float] = None

    def sessions(self) -> Iterator[Tuple[str, Iterator[Any]]]:
        """Yields the path and the questions of each session."""
        for path in sys.stdin:
            yield os.fsdecode(bytes.fromhex(path)), map(json.loads, itertools.takewhile(str.strip, sys.stdin))

    def reply(self, line: str) -> None:
        """One write for each line, since a solver's threads may call at the same time."""
        self.replies.write(line + "\n")
        self.replies.flush()

    def give_up(self, line: str) -> NoReturn:
        self.reply(line)
        sys.exit(1)

    def tell_model(self, value: float, values: Iterable[Tuple[str, int]]) -> None:
        self.reply(f"model {float(value)} {' '.join(f'{name} {number}' for name, number in values if number)}")

    def bound(self, value: float) -> None:
        if abs(value) < LARGEST_BOUND and value != self.last_bound:
            self.last_bound = value
            self.reply(f"bound {float(value)}")

    def done(self, ending: str) -> None:
        self.last_bound = None
        self.reply(f"done {ending}")

    def set_options(self, set_option: Callable[[str, str], None]) -> None:
        for option in self.options:
            name, equals, value = option.partition("=")
            try:
                if not equals:
                    raise ValueError("a Python module takes NAME=VALUE")
                set_option(name.strip("- "), value.strip())
            except Exception as error:
                self.give_up(f"refused {option!r}: {' '.join(str(error).split())}")
