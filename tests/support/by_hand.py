"""by_hand.py MODULE MODEL SOLUTION: the solver reads the model and writes its own solution file, as for any user.

It first reads the start file that the variable START names, if that is set.
"""
import importlib
import os
import sys

START = os.environ.get("START")


def highspy(module, model, solution):
    highs = module.Highs()
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.readModel(model)
    assert not START or highs.readSolution(START, 0) != module.HighsStatus.kError
    highs.run()
    highs.writeSolution(solution, 0)


def cplex(module, model, solution):
    problem = module.Cplex(model)
    problem.parameters.mip.tolerances.mipgap.set(0)
    if START:
        problem.MIP_starts.read(START)
    problem.solve()
    problem.solution.write(solution)


def gurobipy(module, model, solution):
    problem = module.read(model)
    problem.Params.MIPGap = 0
    if START:
        problem.read(START)
    problem.optimize()
    # The extension chooses the form.
    form = solution + (".sol" if sys.argv[4:] == ["sol"] else ".json")
    problem.write(form)
    os.rename(form, solution)


def pyscipopt(module, model, solution):
    problem = module.Model()
    problem.readProblem(model)
    if START:
        problem.readSol(START)
    problem.optimize()
    problem.writeBestSol(solution)


SOLVERS = {solver.__name__: solver for solver in (highspy, cplex, gurobipy, pyscipopt)}
SOLVERS[sys.argv[1]](importlib.import_module(sys.argv[1]), *sys.argv[2:4])
