"""RC2, and for questions without costs, a SAT solver that keeps what it has learnt. A question has, as in DIMACS:

    variables   how many there are now
    clauses     those that the formula has gained
    assumed     clauses of at most one literal, for this question only
    objective   if there is one, pairs of a literal and what it costs
"""
from typing import Any, Callable, Dict, List

from pysat.examples.rc2 import RC2, RC2Stratified
from pysat.formula import WCNF
from pysat.solvers import Solver

from channel import Channel

# A bound goes as a float.
LARGEST_EXACT = 2 ** 52


def parse_truth(value: str) -> bool:
    return {"true": True, "1": True, "false": False, "0": False}[value.lower()]


OPTIONS: Dict[str, Callable[[str], Any]] = {"solver": str, "adapt": parse_truth, "exhaust": parse_truth,
                                            "minz": parse_truth, "trim": int}


class Binding:
    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        # As RC2 ran in the MaxSAT evaluations.
        self.options: Dict[str, Any] = {"solver": "glucose3", "adapt": True, "exhaust": True, "minz": True,
                                        "verbose": 2 * channel.logs}
        self.clauses: List[List[int]] = []
        self.variable_count = 0
        self.sat: Any = None

    def set_option(self, name: str, value: str) -> None:
        if name not in OPTIONS:
            raise ValueError(f"RC2 takes {', '.join(OPTIONS)}")
        self.options[name] = OPTIONS[name](value)
        Solver(name=self.options["solver"]).delete()

    def tell(self, model: List[int]) -> None:
        self.channel.tell_model(0, ((f"x{literal}", 1) for literal in model if 0 < literal <= self.variable_count))

    def decide(self, assumptions: List[int]) -> str:
        if not self.sat.solve(assumptions):
            return "infeasible"
        self.tell(self.sat.get_model())
        return "optimal"

    def minimize(self, costs: List[List[int]], assumed: List[List[int]]) -> str:
        """The hard clauses have a model, which an earlier question has found."""
        formula = WCNF()
        formula.hard, formula.nv = self.clauses + assumed, self.variable_count
        for literal, weight in costs:
            formula.append([-literal], weight)
        rc2 = (RC2Stratified if len({weight for _, weight in costs}) > 1 else RC2)(formula, **self.options)
        process_core, finish_level = rc2.process_core, getattr(rc2, "finish_level", None)

        def after_core() -> None:
            process_core()
            if rc2.cost < LARGEST_EXACT:
                self.channel.bound(rc2.cost)

        def after_level() -> None:
            self.tell(rc2.oracle.get_model())
            if finish_level:
                finish_level()

        rc2.process_core, rc2.finish_level = after_core, after_level
        model = rc2.compute()
        rc2.delete()
        if model is None:
            return "infeasible"
        self.tell(model)
        return "optimal"

    def answer(self, question: Dict[str, Any]) -> str:
        self.sat = self.sat or Solver(name=self.options["solver"])
        self.variable_count = question["variables"]
        self.sat.append_formula(question["clauses"])
        self.clauses += question["clauses"]
        if [] in question["assumed"]:
            return "infeasible"
        if question.get("objective"):
            return self.minimize(question["objective"], question["assumed"])
        return self.decide([literal for literal, in question["assumed"]])
