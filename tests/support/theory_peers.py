"""Runs clingo-dl or clingcon on many programs: [[PEER, FORMAT, TEXT], ...] as JSON on standard input.

For each it prints a line of JSON with its answers as [TERMS, VALUES, COSTS], or null if the peer refuses it.
"""
import json
import sys
import tempfile

import clingcon
import clingo
import clingo.ast
import clingodl

THEORIES = {"clingcon": clingcon.ClingconTheory, "clingodl": clingodl.ClingoDLTheory}


def load(control, theory, form, text):
    if form == "aspif":
        with tempfile.NamedTemporaryFile("w") as file:
            file.write(text)
            file.flush()
            control.load_aspif([file.name])
        return
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string(text, lambda statement: theory.rewrite_ast(statement, builder.add))
    control.ground([("base", [])])


def answers_of(peer, form, text):
    theory, control, found = THEORIES[peer](), clingo.Control(["0", "--warn=none"]), []
    theory.register(control)
    load(control, theory, form, text)
    theory.prepare(control)

    def on_model(model):
        theory.on_model(model)
        added = model.symbols(theory=True)
        values = {str(each.arguments[0]): each.arguments[1].number for each in added if len(each.arguments) == 2}
        costs = [int(each.arguments[0].string) for each in added if each.name == "__csp_cost"]
        found.append([list(map(str, model.symbols(shown=True))), values, list(model.cost) + costs])

    control.solve(on_model=on_model)
    return found


for job in json.load(sys.stdin):
    try:
        print(json.dumps(answers_of(*job)))
    except RuntimeError:
        print("null")
