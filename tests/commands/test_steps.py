"""Steps, assumptions and cores on the command line."""
import json
import os
import re

import pytest

from conftest import ENDLESS, EXAMPLES, PYTHON, answers, lp2x, run, timed_out

LIFT = EXAMPLES / "lift.lp"
TALKS = EXAMPLES / "talks.lp"
# Debian's gringo writes the steps without hearing of the results, and the module runs a Control.
GROUNDERS = ["gringo", PYTHON]
WITH_MODULE = {**os.environ, "LP2X_PYTHON": str(PYTHON)}


def calls(*arguments, **options):
    output = json.loads(lp2x("solve", "--outf=2", *arguments, env=WITH_MODULE, **options).stdout)
    assert output["Calls"] == len(output["Call"])
    return [sorted(sorted(witness["Value"]) for witness in call.get("Witnesses", [])) for call in output["Call"]]


def with_main(body, rules=""):
    lines = "".join(f"    {line}\n" for line in body.splitlines())
    return f"{rules}\n#script (python)\nfrom clingo import *\ndef main(control):\n{lines}#end.\n"


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
@pytest.mark.parametrize("header", ["asp 1 0 0", "asp 1 0 0 incremental"])
def test_each_step_of_aspif_is_a_call(header, solver):
    steps = ["1 1 1 1 0 0\n5 2 2\n1 0 1 3 0 2 1 2\n4 1 a 1 1\n4 1 c 1 3", "5 2 1\n6 1 1", "",
             "1 0 1 2 0 1 -1\n1 0 0 0 1 2"]
    aspif = header + "\n" + "".join(step + "\n0\n" for step in steps)
    assert calls("0", "--solver", solver, stdin=aspif, status=30) == [
        [[], ["a"]], [["a", "c"]], [[], ["a", "c"]], [["a"]]]


def test_the_summary_counts_all_calls_and_tells_the_result_of_the_last():
    output = lp2x("solve", "0", stdin="asp 1 0 0\n1 1 1 1 0 0\n0\n6 2 1 -1\n0\n", status=20).stdout
    assert output.startswith("Solving...\nAnswer: 1\n\nAnswer: 2\n\nSolving...\nUNSATISFIABLE\n\nModels       : 2\n"
                             "Calls        : 2\n")


def test_a_loop_across_steps_supports_nothing():
    aspif = "asp 1 0 0\n5 1 2\n1 1 1 2 0 0\n1 0 1 3 0 1 1\n1 0 1 3 0 1 2\n4 1 q 1 1\n4 1 s 1 2\n0\n1 0 1 1 0 1 3\n0\n"
    assert calls("0", stdin=aspif) == [[[], ["s"]], [[], ["q", "s"]]]


def test_a_redefined_atom_is_an_error():
    result = lp2x("solve", stdin="asp 1 0 0\n1 1 1 1 0 0\n4 1 a 1 1\n0\n1 0 1 1 0 0\n0\n", status=65)
    assert "redefinition of atom a" in result.stderr


@pytest.mark.parametrize("grounder", GROUNDERS)
def test_incmode_follows_its_constants(grounder):
    def counts(*constants):
        return [len(call) for call in calls(LIFT, "0", "--grounder", grounder, *(f"-c{each}" for each in constants))]

    assert calls(LIFT, "0", "--grounder", grounder, status=30) == [[], [], [], [["up(1)", "up(2)", "up(3)"]]]
    assert counts("imax=2") == [0, 0]
    assert counts("imin=5") == [0, 0, 0, 1, 4]
    assert counts('istop="UNSAT"') == [0]
    assert counts('istop="UNKNOWN"', "imax=5") == [0, 0, 0, 1, 4]
    assert "istop takes" in lp2x("solve", LIFT, "-cistop=sat", "--grounder", grounder, status=65).stderr


@pytest.mark.parametrize("grounder", GROUNDERS)
def test_an_atom_that_is_reserved_a_step_early_is_shown_and_excludes_its_negation(grounder):
    source = """#include <incmode>. #program step(t).
        a(t) :- not p(t+1), not p(t). p(t) :- not a(t). -p(t) :- not -p(t+1), not b(t). b(t) :- not -p(t).
        #show p/1. #show -p/1."""
    found = calls("0", "-cimin=3", "--grounder", grounder, stdin=source)[-1]
    assert found == sorted(sorted(first + second) for first in ([], ["p(1)"], ["-p(1)"])
                           for second in ([], ["p(2)"], ["-p(2)"]))


@pytest.mark.parametrize("grounder", GROUNDERS)
def test_an_assumed_atom_may_come_with_a_later_step(grounder):
    found = calls(LIFT, "0", "--grounder", grounder, "--assume=floor(0,1)", "--assume=not floor(2,2)", "--assume=up(4)")
    assert found == [[], [], [], [], [["up(2)", "up(3)", "up(4)"]]]


def test_translate_writes_the_program_after_a_step():
    assert "--step N" in lp2x("translate", LIFT, "--to=cnf", status=65).stderr
    for step, verdict in (2, "s UNSATISFIABLE"), (3, "s SATISFIABLE"):
        cnf = lp2x("translate", LIFT, "--to=cnf", "--step", step, status=0).stdout
        assert verdict in run("cadical", stdin=cnf).stdout
    assert "Models : 4\n" in lp2x("count", LIFT, "--step=4", status=30).stdout
    assert "there is no step 2" in lp2x("solve", "--step=2", stdin="asp 1 0 0\n0\n0\n", status=65).stderr
    script = with_main("control.ground()\nif control.solve().satisfiable:\n  control.add('more', [], 'b :- a.')\n"
                       "control.ground([('more', [])])\ncontrol.solve([(Function('a'), True)])", "{a}.")
    assert calls("0", "--step=1", stdin=script) == [[["a", "b"]]]


def test_a_main_gets_a_control_and_prints_among_the_answers():
    script = with_main("""control.ground()
print("before")
control.solve(on_model=lambda model: model.extend([Number(len(model.symbols(atoms=True)))]))
control.assign_external(Function("e"), True)
control.configuration.solve.models = 1
print(control.solve([(Function("a"), False), (Function("b"), True)], on_core=lambda core: print(len(core))))
control.add("times", [], "&diff{0 - x} <= -3.")
control.ground([("times", [])])
with control.solve([(Function("b"), False)], yield_=True) as handle:
    print([model.values for model in handle])""", "#external e. {a; b}. :- e, not a. :- not e, a. :- not e, not b.")
    output = lp2x("solve", "0", "-V0", stdin=script, env=WITH_MODULE, status=10).stdout
    assert output == "before\nb 1\n1\nUNSAT\ne a dl(x,3)\n[{'x': 3}]\nSATISFIABLE\n"


def test_a_main_can_cancel_a_search():
    script = with_main("control.ground()\nwith control.solve(async_=True, yield_=True) as handle:\n  handle.wait()\n"
                       "  handle.resume()\n  handle.cancel()\n  print(handle.get().interrupted)", ENDLESS)
    assert lp2x("solve", "-q", "-V0", stdin=script, env=WITH_MODULE, status=10).stdout == "True\nSATISFIABLE\n"


def test_errors_of_a_main_are_told():
    for body, message in (("1/0", "ZeroDivisionError"), ("control.add('p(.')", "syntax error")):
        assert message in lp2x("solve", stdin=with_main(body), env=WITH_MODULE, status=65).stderr
    twice = with_main("control.ground([('base', [])])\ncontrol.solve()\ncontrol.solve()", "a.")
    assert "pip install clingo" in lp2x("solve", "--grounder=gringo", stdin=twice, status=65).stderr


@pytest.mark.parametrize("grounder", GROUNDERS)
def test_a_time_limit_ends_endless_steps(tmp_path, grounder):
    result = timed_out(tmp_path, "#include <incmode>. #program check(t). :- query(t).", "--grounder", grounder,
                       is_due=lambda line: "Solving" in line)
    assert result.returncode == 1 and "UNKNOWN\n\nTIME LIMIT" in result.stdout


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs", "cpsat"])
def test_the_core_is_minimal(solver):
    assumed = [f"--assume={each}" for each in ("talk(lp)", "talk( sat )", "not talk(mip)", "talk(smt)", "talk(asp)")]
    output = lp2x("solve", TALKS, *assumed, "--solver", solver, env=WITH_MODULE, status=20).stdout
    assert output.startswith("UNSATISFIABLE\nCore: talk(sat) talk(smt) talk(asp)\n")


def test_a_core_comes_in_json_and_from_count_but_only_if_the_assumptions_are_to_blame():
    options = ["--assume=not a", "--assume=c", "--assume=b"]
    output = json.loads(lp2x("solve", *options, "--outf=2", stdin="{a;c}. b :- a.", status=20).stdout)
    assert output["Core"] == {"Value": ["not a", "b"], "Minimal": True}
    assert "\nCore: not a b\n" in lp2x("count", *options, stdin="{a;c}. b :- a.", status=20).stdout
    assert "Core" not in lp2x("solve", *options, stdin="{a;b;c}. d :- not d.", status=20).stdout


@pytest.mark.parametrize("grounder", GROUNDERS)
def test_hidden_atoms_can_be_assumed_and_assigned(grounder):
    source = '#external e(1..3). { p(1;"a b"); -q }. r :- p(1), e(2). #show r/0. #show s : e(3).'
    options = ["--grounder", grounder, "--assume=p(1)", '--assume=not p("a b")', "--assume=-q", "--assign=e(2)"]
    assert answers(lp2x("solve", "0", *options, stdin=source, status=30).stdout) == [["r"]]
    assert "Models : 2\n" in lp2x("count", *options, "--assign=e(3)=free", stdin=source, status=30).stdout
    aspif = lp2x("translate", "--to=aspif", *options, stdin=source, status=0).stdout
    assert answers(run("clasp", "0", stdin=aspif).stdout) == [["r"]]


@pytest.mark.parametrize("option, message", [
    ("--assume=hidden(12)", "no atom hidden(12); did you mean hidden(1)?"),
    ("--assume=not hiden(2)", "did you mean hidden(2)?"),
    ("--assume=hidden", "did you mean hidden(1)?"), ("--assign=hidden(1)", "hidden(1) is not an external"),
    ("--assume=p. #show x", "no atom p.#showx")])
def test_an_unknown_atom_is_an_error(option, message):
    assert message in lp2x("solve", option, stdin="{ hidden(1..2); other }. #show other/0.", status=65).stderr


LISTING = """{ p(1..10) }.
#script (python)
import clingo
def main(control):
    control.ground([("base", [])])
    seen = []
    def on_model(model):
        seen.append(frozenset(model.symbols(shown=True)))
        print("saw", model.number)
        model.extend([clingo.Number(model.number)])
        ACTION
    result = control.solve(on_model=on_model)
    print("total", len(seen), len(set(seen)), result.exhausted)
    REPORT
#end.
"""


def test_a_script_ends_a_long_list_at_its_own_answer():
    source = LISTING.replace("ACTION", "return model.number < 300").replace("REPORT", "")
    output = lp2x("solve", "0", stdin=source, env=WITH_MODULE, status=10).stdout
    assert "total 300 300 False" in output and "Models       : 300+" in output
    assert re.findall(r"saw (\d+)\nAnswer: (\d+)\n(?:.* )?(\d+)\n", output) == [(str(n),) * 3 for n in range(1, 301)]


def test_a_clause_of_a_script_holds_for_all_later_answers_of_a_long_list():
    action = "model.number == 200 and model.context.add_clause([(first, False)])\n        return True"
    report = 'print("later", sum(first in each for each in seen[200:]), sum(first not in each for each in seen))'
    source = LISTING.replace("ACTION", action).replace("REPORT", report).replace(
        "seen = []", 'seen, first = [], clingo.Function("p", [clingo.Number(10)])')
    for atom in ("10", "1"):
        output = lp2x("solve", "0", stdin=source.replace("Number(10)", f"Number({atom})"), env=WITH_MODULE,
                      status=30).stdout
        total = re.search(r"total (\d+) \1 True", output)[1]
        assert "later 0 512" in output and f"Models       : {total}\n" in output


@pytest.mark.parametrize("solver", ["builtin", "cadical"])
def test_a_script_registers_a_propagator(solver):
    source = """{ p(1..4) }.
#script (python)
class AtMostOne:
    def init(self, init):
        self.literals = [init.solver_literal(atom.literal) for atom in init.symbolic_atoms]
        for literal in self.literals:
            init.add_watch(literal)
    def propagate(self, control, changes):
        all(control.add_nogood([changes[0], other]) for other in self.literals if other != changes[0])
def main(control):
    control.ground([("base", [])])
    control.register_propagator(AtMostOne())
    control.solve()
#end.
"""
    output = lp2x("solve", "0", "--solver", solver, stdin=source, env=WITH_MODULE, status=30).stdout
    assert sorted(answers(output)) == [[], ["p(1)"], ["p(2)"], ["p(3)"], ["p(4)"]]
    assert "takes part in the solving" in lp2x("translate", "--to", "cnf", stdin=source, env=WITH_MODULE,
                                               status=65).stderr
    failing = source.replace("all(control", "1 / 0, all(control")
    assert "ZeroDivisionError" in lp2x("solve", "0", "--solver", solver, stdin=failing, env=WITH_MODULE,
                                       status=65).stderr
