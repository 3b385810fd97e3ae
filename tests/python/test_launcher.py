"""python -m lp2x.run, lp2x.install and lp2x.clingo_main, each in an interpreter of its own."""
import json
import subprocess
import sys
import textwrap

import pytest

SOLVING = "lp2x: solving in clingo's place, with "
COUNT = """
    import sys
    from clingo import Control
    def count(source="{ a; b }."):
        control = Control(["0"])
        control.add("base", [], source)
        control.ground([("base", [])])
        with control.solve(yield_=True) as handle:
            return sum(type(model).__module__.startswith("lp2x") for model in handle)
"""
APPLICATION = """
    import sys, clingo, lp2x
    class Lamps(clingo.Application):
        program_name, version, count, loud = "lamps", "3.1", "1", clingo.Flag()
        def register_options(self, options):
            options.add("Lamps", "lamps,l", "How many", lambda value: setattr(self, "count", value) or value.isdigit())
            options.add_flag("Lamps", "loud", "Shout", self.loud)
        def logger(self, code, message):
            print("heard", code.name)
        def print_model(self, model, printer):
            print(len(model.symbols(shown=True)), "LIT" if self.loud.flag else "lit")
        def main(self, control, files):
            for file in files:
                control.load(file)
            control.add("base", [], f"{{ on(1..{self.count}) }}. :- ghost.")
            control.ground([("base", [])])
            control.solve()
    sys.exit(lp2x.clingo_main(Lamps()))
"""


@pytest.fixture
def python(tmp_path):
    def run(*arguments, status=0, **files):
        for name, text in files.items():
            (tmp_path / f"{name}.py").write_text(textwrap.dedent(text))
        result = subprocess.run([sys.executable, "-B", *arguments], cwd=tmp_path, capture_output=True, text=True,
                                stdin=subprocess.DEVNULL, timeout=120)
        assert result.returncode == status, result.stderr
        return result
    return run


@pytest.mark.parametrize("options, solver", [([], "its built-in solver"), (["--solver", "z3"], "--solver=z3")])
@pytest.mark.parametrize("program", [["script.py"], ["-m", "script"]])
def test_an_unchanged_program_runs_on_lp2x(python, options, solver, program):
    result = python("-m", "lp2x.run", *options, *program, "--solver=x", status=7,
                    script=COUNT + "    print(count(), count(), __name__, sys.argv[1:]); sys.exit(7)")
    assert (result.stdout, result.stderr) == ("4 4 __main__ ['--solver=x']\n", f"{SOLVING}{solver}\n")


def test_a_program_that_never_solves_gets_a_warning(python):
    assert "warning: the program never asked lp2x" in python("-m", "lp2x.run", "idle.py", idle=COUNT).stderr


@pytest.mark.parametrize("start", ["subprocess.run([sys.executable, 'child.py'], stderr=1)",
                                   "p = multiprocessing.get_context('fork').Process(target=__import__, args=['child']);"
                                   "p.start(); p.join()"])
def test_the_programs_own_processes_use_lp2x_too(python, start):
    result = python("-m", "lp2x.run", "--compare", "parent.py", child=COUNT + "    print(count())",
                    parent=f"import multiprocessing, subprocess, sys; {start}")
    assert result.stdout == "4\n" and result.stderr.startswith(SOLVING) and "0 of 1 calls differ" in result.stderr


@pytest.mark.parametrize("arguments, message", [([], "give a script"), (["nowhere.py"], "no script nowhere.py"),
                                                (["--colour", "-m", "this"], "--colour")])
def test_a_wrong_line_is_refused_before_the_program_starts(python, arguments, message):
    result = python("-m", "lp2x.run", *arguments, status=64)
    assert message in result.stderr and not result.stdout


def test_only_install_changes_clingo(python):
    script = COUNT + "    import lp2x; lp2x.Control(); print(count()); lp2x.install(['--solver=z3']); print(count())"
    assert python("script.py", script=script).stdout == "0\n4\n"


def test_a_swapped_program_can_still_use_the_package(python):
    script = "import lp2x; print(len(list(lp2x.solve(lp2x.Program.from_source('{ a; b }.'), 0))))"
    assert python("-m", "lp2x.run", "script.py", script=script).stdout == "4\n"


@pytest.mark.parametrize("goal, condition, difference", [
    ("", "True", "lp2x says UNSAT, and clingo SAT"), ("", "is_true", "only clingo has the answer {a}"),
    ("#maximize { 2 : a }.", "is_true", "the optimum is [0] for lp2x, and [-2] for clingo")])
def test_compare_reports_a_difference_with_both_times(python, goal, condition, difference):
    script = COUNT + f"""
    class Partial:
        def init(self, init):
            self.literal, = (init.solver_literal(atom.literal) for atom in init.symbolic_atoms)
        def check(self, control):
            is_true = control.assignment.is_true(self.literal)
            if type(control).__module__.startswith("lp2x") and {condition}:
                control.add_nogood([self.literal if is_true else -self.literal])
    count("{{ a; b }}. :~ a. [1]")
    control = Control(["0"])
    control.register_propagator(Partial())
    control.add("base", [], "{{ a }}. {goal}")
    control.ground([("base", [])])
    control.solve()
    """
    errors = python("-m", "lp2x.run", "--compare", "script.py", script=script).stderr
    assert f"call 2 differs: {difference} (lp2x 0." in errors and "1 of 2 calls differ" in errors


@pytest.mark.parametrize("solver", ["builtin", "z3"])
def test_an_application_has_its_options_printer_and_logger(python, tmp_path, solver):
    (tmp_path / "more.lp").write_text(":- not on(1).")
    lines = python("lamps.py", "-l", "2", "more.lp", "0", "--loud", f"--solver={solver}", status=30,
                   lamps=APPLICATION).stdout.splitlines()
    assert sorted(line for line in lines if line.endswith("LIT")) == ["1 LIT", "2 LIT"]
    assert {"heard AtomUndefined", "SATISFIABLE", "Models       : 2"} <= set(lines)


def test_an_application_has_its_help_and_its_errors(python):
    text = python("lamps.py", "--help", lamps=APPLICATION).stdout
    assert all(word in text for word in ("3.1", "--lamps", "--solver"))
    for arguments in (["--lamps=many"], ["--colour"]):
        refusal = python("-c", "import subprocess, sys; assert subprocess.call([sys.executable, *sys.argv[1:]])",
                         "lamps.py", *arguments)
        assert arguments[0][2:7] in refusal.stderr and "lit" not in refusal.stdout


def test_the_command_of_the_module_clingo_runs_on_lp2x(python, tmp_path):
    (tmp_path / "tea.lp").write_text("1 { tea; coffee }. :~ tea. [1] :~ coffee. [2]")
    result = python("-c", "import subprocess, sys; subprocess.call([sys.executable, *sys.argv[1:]])",
                    "-m", "lp2x.run", "-m", "clingo", "tea.lp", "--outf=2")
    output = json.loads(result.stdout)
    assert output["Result"] == "OPTIMUM FOUND" and output["Call"][0]["Witnesses"][-1]["Value"] == ["tea"]
    assert output["Solver"].startswith("lp2x") and output["Input"] == ["tea.lp"]
