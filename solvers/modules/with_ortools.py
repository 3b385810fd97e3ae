"""CP-SAT. A question has what the model has gained, in CP-SAT's own numbers for variables and literals:

    domains, resources           only at first: of the integers; [kind, capacity, tasks]
    variables                    how many there are now: the integers, one that is always true, and the atoms
    clauses, groups              at least one, and at most one, of the literals holds
    implications                 [literal, literals]
    rows                         [conditions, variables, factors, lower bound]
    assumptions, hints           literals, for this question only
    objective                    [variables, factors, constant], if there is one
    workers, seed

The model is filled in through its fields, since this module reads no binary one and its text is slow. The layer above,
cp_model, would take half a second to import.
"""
from typing import Any, Dict, List, Sequence

from ortools.sat.python import cp_model_helper as sat

from channel import Channel

ENDLESS = 2 ** 63 - 1
# A bound comes as a float.
LARGEST_EXACT = 2 ** 52
# Left to itself, one worker neither uses cores nor relaxes clauses. Here those two searches take turns, and the
# presolve does not repeat what lp2x has done. docs/reference/studies.md has the figures.
ONE_WORKER = """interleave_search: true subsolvers: ["core", "max_lp"] use_lns: false use_feasibility_jump: false
    num_violation_ls: 0 cp_model_probing_level: 0 symmetry_level: 0 max_presolve_iterations: 1"""


def set_affine(target: Any, affine: List[Any], more: int = 0) -> None:
    variables, factors, constant = affine
    target.vars.extend(variables)
    target.coeffs.extend(factors)
    target.offset = constant + more


class Observer(sat.SolutionCallback):  # type: ignore[misc]
    def __init__(self, binding: "Binding") -> None:
        super().__init__()
        self.binding = binding

    def OnSolutionCallback(self) -> None:
        self.binding.tell(self.Response().solution)


class Binding:
    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.model = sat.CpModelProto()
        self.options: List[str] = []
        self.truth = 0
        self.last: List[int] = []

    def set_option(self, name: str, value: str) -> None:
        if not sat.SatParameters().merge_text_format(f"{name}: {value}"):
            raise ValueError("CP-SAT has no such parameter, or it takes no such value")
        self.options.append(f"{name}: {value}")

    def tell(self, solution: Sequence[int]) -> None:
        values = list(solution)
        if values != self.last:
            self.last = values
            integers = [(f"n{number}", value) for number, value in enumerate(values[:self.truth])]
            atoms = [(f"x{number}", 1) for number, value in enumerate(values[self.truth + 1:], 1) if value]
            self.channel.tell_model(0, integers + atoms)

    def tell_bound(self, bound: float, constant: int) -> None:
        if abs(bound) + abs(constant) < LARGEST_EXACT:
            self.channel.bound(bound + constant)

    def add_booleans(self, count: int) -> None:
        """By doubling, which takes no call for each."""
        block = sat.CpModelProto()
        block.variables.add().domain.extend([0, 1])
        while count:
            if count % 2:
                self.model.merge_from(block)
            count //= 2
            twin = sat.CpModelProto()
            twin.copy_from(block)
            block.merge_from(twin)

    def add_interval(self, start: List[Any], length: int, is_present: int) -> int:
        constraint = self.model.constraints.add()
        if is_present != self.truth:
            constraint.enforcement_literal.append(is_present)
        set_affine(constraint.interval.start, start)
        set_affine(constraint.interval.end, start, length)
        constraint.interval.size.offset = length
        return len(self.model.constraints) - 1

    def add_resource(self, kind: str, capacity: List[Any], tasks: List[Any]) -> None:
        if kind == "all_diff":
            values = self.model.constraints.add().all_diff.exprs
            for start, *_ in tasks:
                set_affine(values.add(), start)
            return
        intervals = [self.add_interval(start, length, is_present) for start, length, _, is_present in tasks]
        resource = getattr(self.model.constraints.add(), kind)
        resource.intervals.extend(intervals)
        if kind == "cumulative":
            set_affine(resource.capacity, capacity)
            for _, _, use, _ in tasks:
                resource.demands.add().offset = use

    def start(self, question: Dict[str, Any]) -> None:
        self.truth = len(question["domains"])
        for domain in question["domains"]:
            self.model.variables.add().domain.extend(domain)
        self.model.variables.add().domain.extend([1, 1])
        for resource in question["resources"]:
            self.add_resource(*resource)

    def grow(self, question: Dict[str, Any]) -> None:
        self.add_booleans(question["variables"] - len(self.model.variables))
        add = self.model.constraints.add
        for clause in question.pop("clauses"):
            add().bool_or.literals.extend(clause)
        for literal, implied in question.pop("implications"):
            constraint = add()
            constraint.enforcement_literal.append(literal)
            constraint.bool_and.literals.extend(implied)
        for group in question.pop("groups"):
            add().at_most_one.literals.extend(group)
        for conditions, variables, factors, bound in question.pop("rows"):
            constraint = add()
            constraint.enforcement_literal.extend(conditions)
            row = constraint.linear
            row.vars.extend(variables)
            row.coeffs.extend(factors)
            row.domain.extend([bound, ENDLESS])

    def asked_model(self, question: Dict[str, Any]) -> Any:
        """CP-SAT's own assumptions would switch off most of its presolve."""
        model = self.model
        if question["assumptions"]:
            model = sat.CpModelProto()
            model.copy_from(self.model)
            model.constraints.add().bool_and.literals.extend(question["assumptions"])
        model.clear_objective()
        model.clear_solution_hint()
        if "objective" in question:
            model.objective.vars.extend(question["objective"][0])
            model.objective.coeffs.extend(question["objective"][1])
        if question["hints"]:
            hinted = {max(literal, ~literal): int(literal >= 0) for literal in question["hints"]}
            # The last solution is the best one, and only it has the integers.
            if all(variable >= len(self.last) or self.last[variable] == value for variable, value in hinted.items()):
                hinted.update(enumerate(self.last))
            model.solution_hint.vars.extend(list(hinted))
            model.solution_hint.values.extend(list(hinted.values()))
        return model

    def parameters(self, question: Dict[str, Any]) -> Any:
        parameters = sat.SatParameters()
        parameters.num_workers = question["workers"]
        parameters.random_seed = question["seed"] + 1
        parameters.absolute_gap_limit = 0
        parameters.catch_sigint_signal = False
        parameters.log_search_progress = self.channel.logs
        if question["workers"] == 1 and "objective" in question:
            parameters.merge_text_format(ONE_WORKER)
        for option in self.options:
            parameters.merge_text_format(option)
        return parameters

    def answer(self, question: Dict[str, Any]) -> str:
        if "domains" in question:
            self.start(question)
        self.grow(question)
        model, solver, observer = self.asked_model(question), sat.SolveWrapper(), Observer(self)
        self.last = []
        solver.set_parameters(self.parameters(question))
        variables, factors, constant = question.get("objective", ([], [], 0))
        if variables:
            solver.add_solution_callback(observer)
            solver.add_best_bound_callback(lambda bound: self.tell_bound(bound, constant))
        response = solver.solve(model)
        if response.status == sat.CpSolverStatus.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refuses the model: {response.solution_info.splitlines()[0]}")
        if response.status not in (sat.CpSolverStatus.OPTIMAL, sat.CpSolverStatus.FEASIBLE):
            return "infeasible" if response.status == sat.CpSolverStatus.INFEASIBLE else "stopped"
        self.tell(response.solution)
        # It also says optimal within a gap that the user has allowed.
        cost = sum(factor * self.last[variable] for variable, factor in zip(variables, factors))
        return "optimal" if not variables or response.inner_objective_lower_bound >= cost else "stopped"
