"""The outside solvers that are Python modules."""
import importlib.util
from typing import Optional

MODULES = {"highs": "highspy", "scip": "pyscipopt", "cplex": "cplex", "gurobi": "gurobipy", "cpsat": "ortools",
           "rc2": "pysat"}


def has_module(solver: Optional[str]) -> bool:
    return solver in MODULES and importlib.util.find_spec(MODULES[solver]) is not None
