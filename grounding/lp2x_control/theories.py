"""Lets the theory objects of clingo-dl, clingcon and clingo-lpx work with lp2x's Control.

Such an object still adds its #theory and rewrites statements by itself, and lp2x reads the ground atoms. But its
propagator sits in clingo's solver, which never searches. So the methods that read a search get lp2x's values.
"""
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, Callable, Optional, Union

import clingo

from .model import Model
from .reals import text_of_number

KNOWN_THEORIES = ("ClingoDLTheory", "ClingconTheory", "ClingoLPXTheory")
# The other settings of the three systems only steer their search, or are followed in any case.
SETTINGS = ("min-int", "max-int", "objective")
FLAGS = ("rdl", "strict")
# `lp2x.install` records under this name what a theory was told before it was registered.
RECORDED_SETTINGS = "lp2x_settings"


def system_of(theory: object) -> Optional[str]:
    return next((cls.__name__ for cls in type(theory).__mro__ if cls.__name__ in KNOWN_THEORIES), None)


def options_for(name: str, value: str) -> dict[str, Optional[str]]:
    if name in FLAGS:
        return {} if value.lower() in ("no", "off", "false", "0") else {name: None}
    return {name: value} if name in SETTINGS else {}


class TheoryValues:
    """Gives one theory object methods of its own. No class is changed."""

    def __init__(self, theory: Any, last_model: Callable[[], Optional[Model]],
                 configure: Callable[[dict[str, Optional[str]]], None]) -> None:
        if not (system := system_of(theory)):
            raise RuntimeError(f"lp2x cannot run {type(theory).__name__}, whose propagator is compiled into a library; "
                               f"it stands in for {', '.join(KNOWN_THEORIES)}")
        self._last_model = last_model
        self._configure = configure
        self._model: Optional[Model] = None
        self._values: dict[clingo.Symbol, Union[int, clingo.Symbol]] = {}
        self._symbols: list[clingo.Symbol] = []
        self._indices: dict[clingo.Symbol, int] = {}
        configure({"reals": None} if system == "ClingoLPXTheory" else {})
        for name, value in getattr(theory, RECORDED_SETTINGS, ()):
            self.configure(name, value)
        for name in ("configure", "on_model", "on_statistics", "assignment", "lookup_symbol", "get_symbol", "has_value",
                     "get_value"):
            setattr(theory, name, getattr(self, name))

    def configure(self, key: str, value: str) -> None:
        self._configure(options_for(key, value))

    def on_model(self, model: Model) -> None:
        """lp2x's models have the values among their theory symbols in any case."""

    def on_statistics(self, step: object, accu: object) -> None:
        """The figures of the theory's own propagator have no counterpart."""

    def assignment(self, thread_id: int) -> Iterator[tuple[clingo.Symbol, Union[int, clingo.Symbol]]]:
        return iter(self._current().items())

    def lookup_symbol(self, symbol: clingo.Symbol) -> Optional[int]:
        """Before the first model, any symbol may turn out to be a variable."""
        may_be_variable = symbol in self._current() or symbol in self._indices or not self._model
        return self._index_of(symbol) if may_be_variable else None

    def get_symbol(self, index: int) -> clingo.Symbol:
        return self._symbols[index - 1]

    def has_value(self, thread_id: int, index: int) -> bool:
        return self.get_symbol(index) in self._current()

    def get_value(self, thread_id: int, index: int) -> Union[int, clingo.Symbol]:
        return self._current()[self.get_symbol(index)]

    def _index_of(self, symbol: clingo.Symbol) -> int:
        if symbol not in self._indices:
            self._symbols.append(symbol)
        return self._indices.setdefault(symbol, len(self._symbols))

    def _current(self) -> dict[clingo.Symbol, Union[int, clingo.Symbol]]:
        if (model := self._last_model()) is not self._model and model:
            self._model = model
            self._values = {
                clingo.parse_term(name): clingo.String(text_of_number(value)) if isinstance(value, Fraction) else value
                for name, value in model.all_values().items()}
        return self._values
