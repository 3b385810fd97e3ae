"""Runs a MILP solver's Python module for lp2x: serve_milp.py MODULE [--log] [NAME=VALUE...].

A question is over the names of the columns:

    rows       rows to add for good, each as [names, coefficients, lower bound]
    temporary  rows for this question only
    start      the values of some columns to begin with, by their names
    objective  a row whose bound is 0
    arcs       in the first question, those that must form no cycle although the file has no rows for that, each as
               [source, target, name or null, whether negated]
    tolerance  the integrality tolerance

The session's file is read when the first one arrives.
"""
import functools
import sys
from typing import Any, Dict, List, Optional, Sequence

from channel import Channel
from interface import Row, Solver
from subtours import Arc, violated_rows

LARGEST_VALUE = 2**61


class Server(Channel):
    def start(self, path: str) -> None:
        self.solver: Solver = self.binding(self)
        self.path = path
        self.column_count = 0
        self.column_of: Dict[str, int] = {}
        self.last_model: Optional[Sequence[float]] = None

    def model(self, value: float, columns: Sequence[float]) -> None:
        self.last_model = columns = list(columns)
        # lp2x finds exact values for the reals by itself.
        self.tell_model(value, ((name, round(columns[column])) for name, column in self.column_of.items()
                                if name[0] != "y" and abs(columns[column]) < LARGEST_VALUE))

    def load(self) -> None:
        names = self.solver.read(self.path)
        self.column_count = len(names)
        self.column_of = {name: column for column, name in enumerate(names) if name[0] in "xny"}

    def rows(self, listed: List[Any]) -> List[Row]:
        return [Row([self.column_of[name] for name in names], coefficients, bound)
                for names, coefficients, bound in listed]

    def answer(self, question: Dict[str, Any]) -> None:
        if not self.column_of:
            self.load()
        if arcs := [Arc(source, target, self.column_of[name] if name else None, is_negated)
                    for source, target, name, is_negated in question.get("arcs", [])]:
            self.solver.set_separator(functools.partial(violated_rows, arcs))
        self.solver.set_tolerance(question["tolerance"])
        self.set_options(self.solver.set_option)
        temporary = self.rows(question["temporary"])
        self.solver.add_rows(self.rows(question["rows"]) + temporary)
        [objective] = self.rows([question["objective"]])
        costs = dict(zip(objective.columns, objective.coefficients))
        self.solver.set_costs([costs.get(column, 0) for column in range(self.column_count)])
        # Temporary rows ask for something better than the last model.
        if costs and not temporary and self.last_model is not None:
            self.solver.set_start(dict(enumerate(self.last_model)))
        elif start := {self.column_of[name]: value for name, value in question["start"].items()
                       if name in self.column_of}:
            self.solver.set_start(start)
        ending = self.solver.solve()
        if temporary:
            self.solver.remove_last_rows(len(temporary))
        self.done(ending)


def main(module: str, *options: str) -> None:
    server = Server(module, list(options))
    for path, questions in server.sessions():
        server.start(path)
        for question in questions:
            server.answer(question)


if __name__ == "__main__":
    main(*sys.argv[1:])
