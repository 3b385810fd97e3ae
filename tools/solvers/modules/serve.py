"""Runs a MILP solver's Python module for lp2x: serve.py MODULE FILE [NAME=VALUE...].

Each line of standard input is a question in JSON, over the names of the columns:

    rows       rows to add for good, each as [names, coefficients, lower bound]
    temporary  rows for this question only
    objective  a row whose bound is 0
    tolerance  the integrality tolerance

FILE is read when the first one arrives. The replies are lines on standard output:

    model VALUE NAME N...  a model, by its objective value and its variables and integers that are not 0
    bound VALUE            a lower bound
    done ENDING            ends the answer to a question
    missing                the module is not installed
    refused TEXT           an option is wrong
"""
import importlib
import importlib.util
import json
import os
import signal
import sys
from typing import Any, Dict, List, NoReturn, Optional, Sequence

from interface import Row, Solver

# Solvers have their own numbers for infinity.
LARGEST_BOUND = 1e19


class Server:
    def __init__(self, module: str, path: str, options: List[str]) -> None:
        # Whatever the solver prints, such as the terms of its licence, goes to standard error.
        self.replies = os.fdopen(os.dup(1), "w")
        os.dup2(2, 1)
        if importlib.util.find_spec(module) is None:
            self.give_up("missing")
        self.solver: Solver = importlib.import_module(f"with_{module}").Binding(self)
        self.path = path
        self.options = options
        self.column_count = 0
        self.column_of: Dict[str, int] = {}
        self.last_model: Optional[Sequence[float]] = None
        self.last_bound: Optional[float] = None

    def reply(self, line: str) -> None:
        print(line, file=self.replies, flush=True)

    def give_up(self, line: str) -> NoReturn:
        self.reply(line)
        sys.exit(1)

    def model(self, value: float, columns: Sequence[float]) -> None:
        self.last_model = columns = list(columns)
        values = ((name, round(columns[column])) for name, column in self.column_of.items())
        self.reply(f"model {float(value)} {' '.join(f'{name} {number}' for name, number in values if number)}")

    def bound(self, value: float) -> None:
        if abs(value) < LARGEST_BOUND and value != self.last_bound:
            self.last_bound = value
            self.reply(f"bound {float(value)}")

    def load(self) -> None:
        names = self.solver.read(self.path)
        self.column_count = len(names)
        self.column_of = {name: column for column, name in enumerate(names) if name[0] in "xn"}

    def set_options(self) -> None:
        for option in self.options:
            name, equals, value = option.partition("=")
            try:
                if not equals:
                    raise ValueError("a Python module takes NAME=VALUE")
                self.solver.set_option(name.strip("- "), value.strip())
            except Exception as error:
                self.give_up(f"refused {option!r}: {' '.join(str(error).split())}")

    def rows(self, listed: List[Any]) -> List[Row]:
        return [Row([self.column_of[name] for name in names], coefficients, bound)
                for names, coefficients, bound in listed]

    def answer(self, question: Dict[str, Any]) -> None:
        if not self.column_of:
            self.load()
        self.solver.set_tolerance(question["tolerance"])
        self.set_options()
        temporary = self.rows(question["temporary"])
        self.solver.add_rows(self.rows(question["rows"]) + temporary)
        [objective] = self.rows([question["objective"]])
        costs = dict(zip(objective.columns, objective.coefficients))
        self.solver.set_costs([costs.get(column, 0) for column in range(self.column_count)])
        # Temporary rows ask for something better than the last model.
        if costs and not temporary and self.last_model is not None:
            self.solver.set_start(self.last_model)
        self.last_bound = None
        ending = self.solver.solve()
        if temporary:
            self.solver.remove_last_rows(len(temporary))
        self.reply(f"done {ending}")


def main(module: str, path: str, *options: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    server = Server(module, path, list(options))
    for line in sys.stdin:
        server.answer(json.loads(line))


if __name__ == "__main__":
    main(*sys.argv[1:])
