"""Gurobi."""
from typing import Any, Dict, List

import gurobipy
from gurobipy import GRB

from interface import Listener, Row, Separator, Solver

# The objective is always bounded.
ENDINGS = {GRB.OPTIMAL: "within-gap", GRB.INFEASIBLE: "infeasible", GRB.INF_OR_UNBD: "infeasible"}


class Binding(Solver):
    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.environment = gurobipy.Env(params={"OutputFlag": int(listener.logs), "MIPGap": 0})
        self.added: List[Any] = []
        self.separator: Separator = lambda _: []

    def observe(self, model: Any, where: int) -> None:
        if where == GRB.Callback.MIPSOL:
            values = model.cbGetSolution(self.columns)
            violated = self.separator(values)
            for row in violated:
                model.cbLazy(self.total(row), GRB.GREATER_EQUAL, row.bound)
            if not violated:
                self.listener.model(model.cbGet(GRB.Callback.MIPSOL_OBJ), values)
        elif where == GRB.Callback.MIP:
            self.listener.bound(model.cbGet(GRB.Callback.MIP_OBJBND))

    def total(self, row: Row) -> Any:
        return gurobipy.LinExpr(row.coefficients, [self.columns[column] for column in row.columns])

    def set_separator(self, separator: Separator) -> None:
        self.separator = separator
        self.model.setParam("LazyConstraints", 1)

    def read(self, path: str) -> List[str]:
        self.model: Any = gurobipy.read(path, self.environment)
        self.columns: List[Any] = self.model.getVars()
        return list(self.model.getAttr("VarName", self.columns))

    def set_option(self, name: str, value: str) -> None:
        description = self.model.getParamInfo(name)
        if description is None:
            raise ValueError(f"Gurobi has no parameter {name}")
        self.model.setParam(name, description[1](value))

    def set_tolerance(self, tolerance: float) -> None:
        self.model.setParam("IntFeasTol", tolerance)

    def add_rows(self, rows: List[Row]) -> None:
        for row in rows:
            self.added.append(self.model.addLConstr(self.total(row), GRB.GREATER_EQUAL, row.bound))

    def remove_last_rows(self, count: int) -> None:
        self.model.remove(self.added[-count:])
        del self.added[-count:]

    def set_costs(self, costs: List[float]) -> None:
        self.model.setAttr("Obj", self.columns, costs)
        self.set_start(dict.fromkeys(range(len(costs)), GRB.UNDEFINED))

    def set_start(self, values: Dict[int, float]) -> None:
        self.model.setAttr("Start", [self.columns[column] for column in values], list(values.values()))

    def solve(self) -> str:
        self.model.optimize(self.observe)
        if self.model.SolCount > 0:
            self.listener.model(self.model.ObjVal, self.model.getAttr("X", self.columns))
            self.listener.bound(self.model.ObjBound)
        return ENDINGS.get(self.model.Status, "stopped")
