"""Puts lp2x in clingo's place, for a program that imports clingo. Nothing else in this package changes that module."""
import sys
from collections.abc import Sequence
from typing import Any, Callable, Optional

import clingo
import clingo.application
import clingo.statistics
import clingo.theory
from lp2x_control.call import Call
from lp2x_control.control import Logger
from lp2x_control.originals import ClingoControl, documented
from lp2x_control.theories import RECORDED_SETTINGS
from lp2x_control.user_statistics import StatisticsArray, StatisticsMap

from ._application import original_main, run_application
from ._comparison import ComparingControl, Comparison, Listener
from ._control import Control

# These modules of clingo wrap the Control that its C library hands them.
KEEP_THEIR_CONTROL = ("clingo.application", "clingo.script")
KEEP_THEIR_STATISTICS = ("clingo.control", "clingo.statistics")
original_configure = clingo.theory.Theory.configure


def recording_configure(theory: Any, key: str, value: str) -> None:
    """A theory object does not tell its settings, and lp2x needs those that it gets before it is registered."""
    original_configure(theory, key, value)
    vars(theory).setdefault(RECORDED_SETTINGS, []).append((key, value))


def replace_everywhere(*replacements: tuple[object, object, Sequence[str]]) -> None:
    """Each replacement has the old object, the new one, and the modules that keep the old one. All other modules that
    have already imported it get the new one."""
    by_old = {id(old): (new, kept_in) for old, new, kept_in in replacements}
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] in ("lp2x", "lp2x_control"):
            continue
        for key, value in list(getattr(module, "__dict__", {}).items()):
            if id(value) in by_old and name not in by_old[id(value)][1]:
                setattr(module, key, by_old[id(value)][0])


class Swap:
    """What is in clingo's place now."""
    control: type = ClingoControl
    main: Callable[..., int] = original_main


def swap(options: Sequence[str], comparison: Optional[Listener], on_call: Callable[[], None]) -> None:
    Control(options)
    base: Any = ComparingControl if comparison else Control

    class Swapped(base):  # type: ignore[misc]
        def __init__(self, arguments: Sequence[str] = (), logger: Optional[Logger] = None,
                     message_limit: int = 20) -> None:
            super().__init__([*options, *arguments], logger, message_limit)
            self._comparison = comparison

        def _note_call(self, call: Call) -> None:
            on_call()
            super()._note_call(call)

    def clingo_main(application: clingo.Application, arguments: Optional[Sequence[str]] = None) -> int:
        return run_application(application, arguments, Swapped, options, on_call)

    Swapped.__name__ = Swapped.__qualname__ = "Control"
    Swapped.__doc__ = Control.__doc__
    replace_everywhere((Swap.control, documented(Swapped), KEEP_THEIR_CONTROL), (Swap.main, clingo_main, ()),
                       (clingo.statistics.StatisticsMap, StatisticsMap, KEEP_THEIR_STATISTICS),
                       (clingo.statistics.StatisticsArray, StatisticsArray, KEEP_THEIR_STATISTICS))
    Swap.control, Swap.main = Swapped, clingo_main
    clingo.theory.Theory.configure = recording_configure


def install(options: Sequence[str] = (), compare: bool = False) -> None:
    """Makes clingo.Control and clingo.clingo_main those of lp2x, with these options of `lp2x solve`, such as
    ["--solver=z3"]. With `compare`, clingo answers each call too, and any difference goes to standard error."""
    swap(options, Comparison(lambda line: print(line, file=sys.stderr)) if compare else None, lambda: None)
