"""HiGHS."""
from typing import Any, Dict, List

import highspy

from interface import Listener, Row, Solver

# The callbacks of earlier versions crash.
OUTDATED_BELOW = "1.11" if (highspy.HIGHS_VERSION_MAJOR, highspy.HIGHS_VERSION_MINOR) < (1, 11) else None
Status = highspy.HighsModelStatus
# The objective is always bounded.
ENDINGS = {Status.kOptimal: "within-gap", Status.kInfeasible: "infeasible", Status.kUnboundedOrInfeasible: "infeasible"}
FAILURES = (Status.kNotset, Status.kLoadError, Status.kModelError, Status.kPresolveError, Status.kSolveError,
            Status.kPostsolveError)


def check(status: Any, action: str) -> None:
    if status == highspy.HighsStatus.kError:
        raise RuntimeError(f"HiGHS cannot {action}")


class Binding(Solver):
    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.highs = highspy.Highs()
        self.set_option("output_flag", str(listener.logs).lower())
        self.set_option("mip_rel_gap", "0")
        self.highs.cbMipImprovingSolution.subscribe(
            lambda event: listener.model(event.data_out.objective_function_value, event.data_out.mip_solution))
        self.highs.cbMipInterrupt.subscribe(lambda event: listener.bound(event.data_out.mip_dual_bound))

    def read(self, path: str) -> List[str]:
        check(self.highs.readModel(path), "read the translation")
        return list(self.highs.getLp().col_names_)

    def set_option(self, name: str, value: str) -> None:
        check(self.highs.setOptionValue(name, value), f"set {name} to {value}")

    def set_tolerance(self, tolerance: float) -> None:
        self.set_option("mip_feasibility_tolerance", str(tolerance))

    def add_rows(self, rows: List[Row]) -> None:
        for row in rows:
            check(self.highs.addRow(row.bound, highspy.kHighsInf, len(row.columns), row.columns, row.coefficients),
                  "add a row")

    def remove_last_rows(self, count: int) -> None:
        total = self.highs.getNumRow()
        check(self.highs.deleteRows(count, list(range(total - count, total))), "remove rows")

    def set_costs(self, costs: List[float]) -> None:
        check(self.highs.changeColsCost(len(costs), list(range(len(costs))), costs), "set the objective")
        # Otherwise it tries to repair its last solution.
        self.highs.clearSolver()

    def set_start(self, values: Dict[int, float]) -> None:
        self.highs.setSolution(len(values), list(values), list(values.values()))

    def solve(self) -> str:
        self.highs.run()
        status, info = self.highs.getModelStatus(), self.highs.getInfo()
        if status in FAILURES:
            raise RuntimeError(f"HiGHS ended with: {self.highs.modelStatusToString(status)}")
        if info.primal_solution_status == highspy.kSolutionStatusFeasible:
            self.listener.model(info.objective_function_value, self.highs.getSolution().col_value)
        if info.valid:
            self.listener.bound(info.mip_dual_bound)
        return ENDINGS.get(status, "stopped")
