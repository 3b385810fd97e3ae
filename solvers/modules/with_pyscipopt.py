"""SCIP."""
from typing import Any, Dict, List, Sequence

import pyscipopt
from pyscipopt import SCIP_EVENTTYPE, SCIP_RESULT

from interface import Listener, Row, Separator, Solver

OUTDATED_BELOW = None if hasattr(pyscipopt.Model, "attachEventHandlerCallback") else "5.2.1"
# The objective is always bounded.
ENDINGS = {"optimal": "optimal", "gaplimit": "within-gap", "infeasible": "infeasible", "inforunbd": "infeasible"}
TRUTHS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def truth_of(value: str) -> bool:
    if value.lower() not in TRUTHS:
        raise ValueError(f"it takes one of {', '.join(TRUTHS)}")
    return TRUTHS[value.lower()]


class LazyRows(pyscipopt.Conshdlr):  # type: ignore[misc]
    """SCIP calls these methods by their names."""

    def __init__(self, binding: "Binding", separator: Separator) -> None:
        self.binding = binding
        self.separator = separator

    def violated(self, solution: Any) -> List[Row]:
        return self.separator([self.model.getSolVal(solution, column) for column in self.binding.columns])

    def conscheck(self, _: Any, solution: Any, *__: Any) -> Dict[str, Any]:
        return {"result": SCIP_RESULT.INFEASIBLE if self.violated(solution) else SCIP_RESULT.FEASIBLE}

    def consenfolp(self, *_: Any) -> Dict[str, Any]:
        rows = self.violated(None)
        for row in rows:
            self.model.addCons(self.binding.total(row.columns, row.coefficients) >= row.bound)
        return {"result": SCIP_RESULT.CONSADDED if rows else SCIP_RESULT.FEASIBLE}

    consenfops = consenfolp

    def conslock(self, *_: Any) -> None:
        """No locks are needed, since the reductions that rely on them are off."""


class Binding(Solver):
    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.model: Any = pyscipopt.Model()
        self.model.hideOutput(not listener.logs)
        self.added: List[Any] = []

    def report_model(self, *_: Any) -> None:
        best = self.model.getBestSol()
        self.listener.model(self.model.getSolObjVal(best), [self.model.getSolVal(best, each) for each in self.columns])

    def report_bound(self, *_: Any) -> None:
        self.listener.bound(self.model.getDualbound())

    def total(self, columns: Sequence[int], coefficients: Sequence[float]) -> Any:
        return pyscipopt.quicksum(factor * self.columns[at] for at, factor in zip(columns, coefficients) if factor)

    def read(self, path: str) -> List[str]:
        self.model.readProblem(path)
        self.columns: List[Any] = self.model.getVars()
        self.model.attachEventHandlerCallback(self.report_model, [SCIP_EVENTTYPE.BESTSOLFOUND], "models")
        self.model.attachEventHandlerCallback(self.report_bound, [SCIP_EVENTTYPE.LPSOLVED], "bounds")
        return [column.name for column in self.columns]

    def set_separator(self, separator: Separator) -> None:
        # Below 0, it is asked only about whole points.
        self.model.includeConshdlr(LazyRows(self, separator), "lazy", "rows that are added when violated",
                                   enfopriority=-1, chckpriority=-1, needscons=False)
        self.model.setParams({"misc/allowstrongdualreds": False, "misc/allowweakdualreds": False,
                              "misc/usesymmetry": 0})

    def set_option(self, name: str, value: str) -> None:
        kind = type(self.model.getParam(name))
        self.model.setParam(name, truth_of(value) if kind is bool else kind(value))

    def set_tolerance(self, tolerance: float) -> None:
        self.model.setParam("numerics/feastol", tolerance)

    def add_rows(self, rows: List[Row]) -> None:
        self.added += [self.model.addCons(self.total(row.columns, row.coefficients) >= row.bound) for row in rows]

    def remove_last_rows(self, count: int) -> None:
        for _ in range(count):
            self.model.delCons(self.added.pop())

    def set_costs(self, costs: List[float]) -> None:
        self.model.setObjective(self.total(range(len(costs)), costs))

    def set_start(self, values: Dict[int, float]) -> None:
        start = self.model.createSol() if len(values) == len(self.columns) else self.model.createPartialSol()
        for column, value in values.items():
            self.model.setSolVal(start, self.columns[column], value)
        self.model.addSol(start)

    def solve(self) -> str:
        self.model.optimize()
        ending = ENDINGS.get(self.model.getStatus(), "stopped")
        if self.model.getNSols() > 0:
            self.report_model()
        self.report_bound()
        # Only then can the problem be changed.
        self.model.freeTransform()
        return ending
