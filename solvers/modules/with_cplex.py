"""IBM ILOG CPLEX."""
import functools
import sys
import threading
from typing import Any, Dict, List

import cplex

from interface import Listener, Row, Separator, Solver

Context = cplex.callbacks.Context
# CPXMIP_OPTIMAL, _OPTIMAL_TOL, _INFEASIBLE and _INForUNBD; the objective is always bounded.
ENDINGS = {101: "optimal", 102: "within-gap", 103: "infeasible", 119: "infeasible"}
NO_INCUMBENT = 1e75


class Binding(Solver):
    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.best = NO_INCUMBENT
        self.separator: Separator = lambda _: []
        self.one_thread_reports = threading.Lock()
        self.problem = cplex.Cplex()
        for direct in (self.problem.set_log_stream, self.problem.set_results_stream, self.problem.set_warning_stream):
            direct(sys.stderr if listener.logs else None)
        self.problem.parameters.mip.tolerances.mipgap.set(0)

    def invoke(self, context: Any) -> None:
        """CPLEX calls this as the search goes on."""
        if context.in_candidate():
            if context.is_candidate_point() and (rows := self.separator(context.get_candidate_point())):
                context.reject_candidate([[row.columns, row.coefficients] for row in rows], "G" * len(rows),
                                         [row.bound for row in rows])
            return
        with self.one_thread_reports:
            if context.get_int_info(Context.info.feasible) and context.get_incumbent_objective() < self.best:
                self.best = context.get_incumbent_objective()
                self.listener.model(self.best, context.get_incumbent())
            self.listener.bound(context.get_double_info(Context.info.best_bound))

    def read(self, path: str) -> List[str]:
        self.problem.read(path)
        self.problem.set_callback(self, Context.id.global_progress)
        return list(self.problem.variables.get_names())

    def set_separator(self, separator: Separator) -> None:
        self.separator = separator
        self.problem.set_callback(self, Context.id.global_progress | Context.id.candidate)

    def set_option(self, name: str, value: str) -> None:
        parameter: Any = functools.reduce(getattr, name.split("."), self.problem.parameters)
        parameter.set(parameter.type()(value))

    def set_tolerance(self, tolerance: float) -> None:
        self.problem.parameters.mip.tolerances.integrality.set(tolerance)

    def add_rows(self, rows: List[Row]) -> None:
        if rows:
            self.problem.linear_constraints.add(lin_expr=[[row.columns, row.coefficients] for row in rows],
                                                senses="G" * len(rows), rhs=[row.bound for row in rows])

    def remove_last_rows(self, count: int) -> None:
        total = self.problem.linear_constraints.get_num()
        self.problem.linear_constraints.delete(total - count, total - 1)

    def set_costs(self, costs: List[float]) -> None:
        self.problem.objective.set_linear(list(enumerate(costs)))
        # Otherwise it tries to repair its last solutions.
        self.problem.MIP_starts.delete()

    def set_start(self, values: Dict[int, float]) -> None:
        starts = self.problem.MIP_starts
        is_whole = len(values) == self.problem.variables.get_num()
        starts.add([list(values), list(map(float, values.values()))],
                   starts.effort_level.solve_fixed if is_whole else starts.effort_level.repair)

    def solve(self) -> str:
        self.best = NO_INCUMBENT
        self.problem.solve()
        solution = self.problem.solution
        ending = ENDINGS.get(solution.get_status(), "stopped")
        if ending != "infeasible":
            if solution.get_solution_type() != solution.type.none:
                self.listener.model(solution.get_objective_value(), solution.get_values())
            self.listener.bound(solution.MIP.get_best_objective())
        return ending
