"""Runs a clingo.Application with lp2x's Control.

clingo's own `clingo_main` still reads the command line, since only it can take the options of a theory object, and so
--help and its errors are clingo's. It ends before the application's `main` begins.
"""
import contextlib
import io
import os
import pathlib
import re
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Iterator, Sequence
from typing import Any, Callable, NoReturn, Optional

import __main__
import clingo
from clingo.application import clingo_main as original_main
from lp2x_control.model import Model
from lp2x_control.originals import is_overridden

from . import _native
from ._control import Control, NativeLink
from ._texts import bytes_of, text_of

__all__ = ["clingo_main", "original_main", "run_application"]

BAD_INPUT = 65
# These are the values of lp2x::Ending.
BY_ITSELF, INTERRUPTED, TIME_LIMIT = range(3)
ONLY_GROUNDS = re.compile(r"--text$|--output(=|$)|-o|--mode=gringo$")
INCMODE = re.compile(rb"#include\s*<incmode>")
# clingo takes these signals for itself, and does not give them back.
SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGUSR1, signal.SIGUSR2, signal.SIGQUIT, signal.SIGHUP, signal.SIGXCPU,
           signal.SIGXFSZ, signal.SIGALRM)


class TimeIsUp(KeyboardInterrupt):
    """The --time-limit has passed."""


class OptionReader:
    """Stands in for the application while clingo reads the command line."""

    def __init__(self, application: Any) -> None:
        self._application = application
        for name in ("program_name", "version", "validate_options"):
            if is_overridden(clingo.Application, application, name):
                setattr(self, name, getattr(application, name))
        self.files: Optional[list[str]] = None
        self._takes_value: dict[str, bool] = {}
        self._was_given: dict[str, Callable[[], bool]] = {}

    def register_options(self, options: Any) -> None:
        add, add_flag = options.add, options.add_flag

        def add_recorded(group: str, option: str, description: str, parser: Callable[[str], bool], multi: bool = False,
                         argument: Optional[str] = None) -> None:
            values: list[str] = []
            self._record(option, True, lambda: bool(values))

            def parse(value: str) -> bool:
                values.append(value)
                return parser(value)

            add(group, option, description, parse, multi, argument)

        def add_recorded_flag(group: str, option: str, description: str, target: clingo.Flag) -> None:
            before = target.flag
            self._record(option, False, lambda: bool(target.flag != before))
            add_flag(group, option, description, target)

        options.add, options.add_flag = add_recorded, add_recorded_flag
        if is_overridden(clingo.Application, self._application, "register_options"):
            self._application.register_options(options)
        for name, value_name, text in _native.own_options():
            if f"--{name}" in self._takes_value:
                continue
            text = text.replace("%", "%%")
            if value_name:
                add("lp2x Options", name, text, lambda value: True, True, value_name)
            else:
                add_flag("lp2x Options", name, text, clingo.Flag())

    def main(self, control: object, files: Sequence[str]) -> None:
        self.files = list(files)

    def without_own_options(self, arguments: Sequence[str]) -> list[str]:
        rest, words = [], iter(arguments)
        for word in words:
            name = word.partition("=")[0] if word.startswith("--") else word[:2]
            given = (each for each, was_given in self._was_given.items()
                     if len(name) > 2 and each.startswith(name) and was_given())
            option = name if name in self._takes_value else next(given, "")
            if word == "--":
                rest += [word, *words]
            elif not option:
                rest.append(word)
            elif self._takes_value[option] and word == name:
                next(words, None)
        return rest

    def _record(self, option: str, takes_value: bool, was_given: Callable[[], bool]) -> None:
        """An option is written as NAME, with ! if it can be negated, with ,LETTER, and with a level of help."""
        name, *more = option.split(",")
        name = name.partition("@")[0]
        spellings = [f"--{name.rstrip('!')}", *(f"-{part[0]}" for part in more if part[:1].isalpha())]
        for spelling in [*spellings, *([f"--no-{name[:-1]}"] if name.endswith("!") else [])]:
            self._takes_value[spelling], self._was_given[spelling] = takes_value, was_given


def without_files(arguments: Sequence[str], files: Sequence[str]) -> list[str]:
    rest = [word for word in arguments if word not in ("--", "-f", "--file")]
    for file in files:
        rest.remove(next(word for word in rest if word in (file, f"--file={file}", f"-f{file}")))
    return rest


def silenced(arguments: Sequence[str]) -> list[str]:
    """Makes clingo print no result of its own."""
    kept = [word for before, word in zip(["", *arguments], arguments)
            if before != "--outf" and word.partition("=")[0] != "--outf"]
    return ["--outf=3", *kept]


@contextlib.contextmanager
def own_signals() -> Iterator[None]:
    handlers = {each: signal.getsignal(each) for each in SIGNALS}
    try:
        yield
    finally:
        for each, handler in handlers.items() if threading.current_thread() is threading.main_thread() else ():
            signal.signal(each, signal.SIG_DFL if handler is None else handler)


@contextlib.contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """As in clingo, the limit is for the whole run and not for each call."""
    def end(*_: object) -> NoReturn:
        raise TimeIsUp

    if not seconds:
        yield
        return
    with own_signals():
        signal.signal(signal.SIGALRM, end)
        signal.setitimer(signal.ITIMER_REAL, seconds)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)


def printed_by(application: Any, model: Model) -> bytes:
    """lp2x's Printer decides whether and when the text appears."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        application.print_model(model, lambda: print(*model.symbols(shown=True, theory=True)))
    return bytes_of(output.getvalue().removesuffix("\n"))


def default_main(control: Control, files: Sequence[str]) -> None:
    earlier = getattr(__main__, "main", None)
    for file in files or ["-"]:
        control.load(file)
    if (script_main := getattr(__main__, "main", None)) and script_main is not earlier:
        script_main(control)
    else:
        control.ground()
        control.solve()


def write(text: bytes) -> None:
    sys.stdout.write(text_of(text))
    sys.stdout.flush()


def run_main(application: Any, control: Control, link: NativeLink, files: list[str]) -> int:
    seconds = link.solver.start_printing(list(map(os.fsencode, files)), write)
    link.prints_answers = True
    if is_overridden(clingo.Application, application, "print_model") and link.solver.prints_terms:
        link.text_of_model = lambda model: printed_by(application, model)
    main = application.main if is_overridden(clingo.Application, application, "main") else default_main
    try:
        with time_limit(seconds), contextlib.closing(control):
            main(control, files)
    except KeyboardInterrupt as interruption:
        return link.solver.finish_printing(TIME_LIMIT if isinstance(interruption, TimeIsUp) else INTERRUPTED)
    except Exception as error:
        traceback.print_exc()
        print(f"*** ERROR: ({getattr(application, 'program_name', 'clingo')}): {error}", file=sys.stderr)
        link.solver.finish_printing(BY_ITSELF)
        return BAD_INPUT
    return link.solver.finish_printing(BY_ITSELF)


def run_application(application: Any, arguments: Optional[Sequence[str]], control_class: type[Control],
                    options: Sequence[str], on_call: Callable[[], None]) -> int:
    """`control_class` adds the `options` by itself, and calls `on_call` for each solve call."""
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    reader = OptionReader(application)
    with own_signals():
        if any(map(ONLY_GROUNDS.match, arguments)):
            return int(original_main(application, arguments))
        status = original_main(reader, silenced(arguments))
    if reader.files is None:
        return int(status)
    arguments = reader.without_own_options(arguments)
    # clingo runs incmode in its C library, and lp2x in its command.
    if not is_overridden(clingo.Application, application, "main") and any(
            os.path.isfile(file) and INCMODE.search(pathlib.Path(file).read_bytes()) for file in reader.files):
        on_call()
        return subprocess.call([sys.executable, "-m", "lp2x", "solve", *options, *arguments])
    logger = application.logger if is_overridden(clingo.Application, application, "logger") else None
    try:
        control = control_class(without_files(arguments, reader.files), logger,
                                getattr(application, "message_limit", 20))
    except RuntimeError as error:
        print(f"*** ERROR: (lp2x): {error}", file=sys.stderr)
        return BAD_INPUT
    return run_main(application, control, control._native_link, reader.files)


def clingo_main(application: clingo.Application, arguments: Optional[Sequence[str]] = None) -> int:
    """Stands in for clingo.clingo_main. The arguments may also be the options of lp2x solve, such as --solver=z3."""
    return run_application(application, arguments, Control, (), lambda: None)
