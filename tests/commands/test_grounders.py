import os
import re
import shutil

import pytest

from conftest import LOOPS, LOOPS_ANSWERS, PYTHON, answers, lp2x, script


def path_with(folder, *names):
    """An environment with only these programs, each of which notes when it grounds. The module is the newest."""
    for name in names:
        real = PYTHON if name == "python3" else shutil.which(name)
        script(folder / name, f'[[ $* == *.lp* ]] && echo {name} >> {folder}/ran; exec {real} "$@"')
    return {"PATH": str(folder)}


@pytest.mark.parametrize("present, choice, expected", [
    (["gringo", "clingo", "python3"], [], "python3"), (["gringo", "clingo"], [], "gringo"),
    (["python3"], [], "python3"), (["gringo", "python3"], ["--grounder", "gringo"], "gringo"),
    (["gringo", "clingo", "python3"], ["--grounder", "clingo"], "clingo"),
    (["gringo", "python3"], ["--grounder", "clingo"], "python3")])
def test_the_newest_grounder_or_the_named_one_runs(tmp_path, present, choice, expected):
    result = lp2x("solve", LOOPS, "-n0", *choice, env=path_with(tmp_path, *present), status=30)
    assert (sorted(answers(result.stdout)), result.stderr) == (LOOPS_ANSWERS, "")
    assert (tmp_path / "ran").read_text() == expected + "\n"


def test_lua_gets_an_older_grounder_even_from_an_included_file(tmp_path):
    (tmp_path / "part.lp").write_text("#script (lua)\nfunction next(x) return x.number + 1 end\n#end.")
    source = '#include "part.lp". p(@next(4)).'
    result = lp2x("solve", stdin=source, env=path_with(tmp_path, "gringo", "python3"), cwd=tmp_path, status=30)
    assert answers(result.stdout) == [["p(5)"]] and (tmp_path / "ran").read_text() == "gringo\n"


def test_versions_are_asked_once_until_a_module_is_installed(tmp_path):
    modules = tmp_path / "modules"
    modules.mkdir()
    environment = {**path_with(tmp_path, "gringo"), "XDG_CACHE_HOME": str(tmp_path), "PYTHONPATH": str(modules)}
    script(tmp_path / "python3", f'echo python3 >> {tmp_path}/ran; exec {PYTHON} -S "$@"')
    for _ in range(2):
        lp2x("solve", LOOPS, env=environment, status=10)
    packages, = PYTHON.parents[1].glob("lib/*/site-packages")
    for package in (packages / "clingo", *packages.glob("_cffi_backend*"), *packages.glob("clingo.libs")):
        (modules / package.name).symlink_to(package)
    lp2x("solve", LOOPS, env=environment, status=10)
    assert (tmp_path / "ran").read_text().split() == ["python3", "gringo", "gringo", "python3", "python3"]


@pytest.mark.parametrize("grounder", ["gringo", PYTHON])
@pytest.mark.parametrize("mistake, cause", [
    ("&dif{ x - 0 } <= 1.", "no definition found"), ("&sum{ X } <= 1.", "unsafe"), ("a :- b c.", "syntax error"),
    ("&sum{ x*y } <= 1.", "use &nsum"), ('&sum{ x / "0.0" } <= 1.', "divides by zero")])
def test_an_error_names_the_users_file_and_line(tmp_path, grounder, mistake, cause):
    (tmp_path / "my part.lp").write_text("&sum{ x : p((1;2));\n  y } <= 1.\n" + mistake)
    result = lp2x("solve", "--grounder", grounder, "-Wnone", stdin='#include "my part.lp". p(1).', cwd=tmp_path,
                  status=65)
    assert "my part.lp:3:" in result.stderr.splitlines()[0] and cause in result.stderr
    assert result.stderr.count("error:") == 1 and not re.search(r"lp2x-|__at|\*\*\*|aspif", result.stderr)


@pytest.mark.parametrize("grounder", ["gringo", "clingo", PYTHON])
def test_each_grounder_takes_constants_and_reports_errors(tmp_path, grounder):
    (tmp_path / "clingo.py").write_text("raise SystemExit(3)")
    assert answers(lp2x("solve", "--grounder", grounder, "-c", "n=7", stdin="p(n).", cwd=tmp_path).stdout) == [["p(7)"]]
    for source, message in (("a :- b c.", "syntax error"), ("a(X) :- not b(X).", "unsafe")):
        result = lp2x("solve", "--grounder", grounder, stdin=source, status=65)
        assert message in result.stderr and result.stdout == ""


def test_the_module_runs_python_scripts():
    source = "#script (python)\nimport clingo\ndef twice(x): return clingo.Number(2 * x.number)\n#end.\np(@twice(4))."
    assert answers(lp2x("solve", "--grounder", PYTHON, stdin=source, status=30).stdout) == [["p(8)"]]


def test_the_module_buffers_its_output_whatever_the_environment_says():
    source = """#script (python)
import clingo, ctypes
def is_buffered():
    libc = ctypes.CDLL(None)
    return clingo.Number(int(libc["__fbufsize"](ctypes.c_void_p.in_dll(libc, "stdout")) > 1))
#end.
p(@is_buffered())."""
    result = lp2x("solve", "--grounder", PYTHON, stdin=source, env={**os.environ, "PYTHONUNBUFFERED": "1"}, status=30)
    assert answers(result.stdout) == [["p(1)"]]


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
