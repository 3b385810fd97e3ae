import shutil

import pytest

from conftest import LOOPS, LOOPS_ANSWERS, PYTHON, answers, lp2x, script


def path_with(folder, *names):
    """An environment with only these programs, each of which notes that it ran."""
    for name in names:
        real = PYTHON if name == "python3" else shutil.which(name)
        script(folder / name, f'echo {name} >> {folder}/ran; exec {real} "$@"')
    return {"PATH": str(folder)}


@pytest.mark.parametrize("present, choice, expected", [
    (["gringo", "clingo", "python3"], [], "gringo"), (["clingo", "python3"], [], "clingo"),
    (["python3"], [], "python3"),
    (["gringo", "clingo", "python3"], ["--grounder", "clingo"], "clingo"),
    (["gringo", "python3"], ["--grounder", "clingo"], "python3"),
    (["gringo", "clingo", "python3"], ["--grounder", "python3"], "python3")])
def test_the_first_grounder_that_is_there_or_named_runs(tmp_path, present, choice, expected):
    result = lp2x("solve", LOOPS, "-n0", *choice, env=path_with(tmp_path, *present), status=30)
    assert (sorted(answers(result.stdout)), result.stderr) == (LOOPS_ANSWERS, "")
    assert (tmp_path / "ran").read_text() == expected + "\n"


@pytest.mark.parametrize("grounder", ["gringo", "clingo", PYTHON])
def test_each_grounder_takes_constants_and_reports_errors(tmp_path, grounder):
    (tmp_path / "clingo.py").write_text("raise SystemExit(3)")
    assert answers(lp2x("solve", "--grounder", grounder, "-c", "n=7", stdin="p(n).", cwd=tmp_path).stdout) == [["p(7)"]]
    for source, message in (("a :- b c.", "syntax error"), ("a(X) :- not b(X).", "unsafe")):
        result = lp2x("solve", "--grounder", grounder, stdin=source, status=65)
        assert message in result.stderr and result.stdout == ""


def test_the_module_runs_python_scripts_and_refuses_several_steps():
    source = "#script (python)\nimport clingo\ndef twice(x): return clingo.Number(2 * x.number)\n#end.\np(@twice(4))."
    assert answers(lp2x("solve", "--grounder", PYTHON, stdin=source, status=30).stdout) == [["p(8)"]]
    steps = "#include <incmode>. #program step(t). {a(t)}."
    assert "second step" in lp2x("solve", "--grounder", PYTHON, stdin=steps, status=65).stderr


def test_without_a_grounder_both_ways_to_get_one_are_named(tmp_path):
    script(tmp_path / "python3", f'exec {PYTHON} -S "$@"')
    for folder in (tmp_path, "/nonexistent"):
        message = lp2x("solve", LOOPS, env={"PATH": str(folder)}, status=69).stderr
        assert "Debian package gringo" in message and "pip install clingo" in message


@pytest.mark.parametrize("text", ["c written by a script\n1 -2 0\n", "-1 2 0\n", "p edge 2 1\ne 1 2\n", "h 1 2 0\n",
                                  "digraph 0 0 0 -1\nforest 0 1\n", "c monosat\nbv const 0 4 1\n", "c monosat \n"])
def test_no_dimacs_or_gnf_reaches_a_grounder(tmp_path, text):
    result = lp2x("solve", stdin=text, env=path_with(tmp_path, "gringo"))
    assert result.returncode in (10, 30, 65) and not (tmp_path / "ran").exists()
