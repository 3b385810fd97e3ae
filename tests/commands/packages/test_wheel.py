"""Builds the wheel from a git URL, and tries it in a fresh environment that has no other program on its PATH."""
import re
import shutil

import pytest

from conftest import EXAMPLES, LOOPS, LOOPS_ANSWERS, ROOT, SHORTEST_TOUR, TOUR, answers, lowest_versions, run
from packaged import git_url_of_a_copy


@pytest.fixture(scope="module")
def plain_home(tmp_path_factory):
    home = tmp_path_factory.mktemp("wheel")
    run("/usr/bin/python3", "-m", "venv", home / "venv", status=0)
    pip = [home / "venv/bin/python", "-m", "pip", "--disable-pip-version-check"]
    # The last two only shorten the build.
    settings = ["LP2X_UNPACK_DEPENDENCIES=ON", "LP2X_UNITY_HALVES=ON", "CMAKE_CXX_FLAGS_RELEASE=-O0"]
    run(*pip, "wheel", "--no-deps", "-w", home, *(f"--config-settings=cmake.define.{each}" for each in settings),
        "git+" + git_url_of_a_copy(home), status=0, timeout=3000)
    shutil.rmtree(home / "origin")
    wheel, = home.glob("lp2x-*.whl")
    run(*pip, "install", wheel, status=0, timeout=900)
    return home


@pytest.fixture(scope="module")
def home(plain_home):
    wheel, = plain_home.glob("lp2x-*.whl")
    run(plain_home / "venv/bin/pip", "install", f"{wheel}[highs,z3,count]", "pytest", status=0, timeout=900)
    return plain_home


def run_in(home, program, *arguments, **options):
    return run(home / "venv/bin" / program, *arguments, cwd=home, env={"PATH": "/nonexistent"}, **options)


def test_the_examples_of_the_manual_need_no_extras(plain_home):
    result = run_in(plain_home, "python", "-m", "doctest", "-v", ROOT / "docs" / "python.md")
    assert result.returncode == 0 and int(re.search(r"(\d+) passed", result.stdout)[1]) > 20, result.stdout


def test_the_wheel_needs_only_the_libraries_of_c_and_cpp(home):
    package, = home.glob("venv/lib/python*/site-packages/lp2x")
    for binary in (package / "bin/lp2x", *package.glob("_native*.so")):
        needed = re.findall(r"NEEDED.*\[(?:lib)?([a-z_+]+)", run("readelf", "-d", binary, status=0).stdout)
        assert "c" in needed and set(needed) <= {"c", "m", "stdc++", "gcc_s", "ld"}
    assert (package / "py.typed").exists()


def test_the_command_finds_clingo_and_the_extras_without_activation(home):
    assert sorted(answers(run_in(home, "lp2x", "solve", LOOPS, "0", status=30).stdout)) == LOOPS_ANSWERS
    for solver in ("highs", "z3"):
        output = run_in(home, "lp2x", "solve", *TOUR, "--solver", solver, status=30).stdout
        assert answers(output)[-1] == sorted(SHORTEST_TOUR)
    assert f"Models : {2 ** 70}\n" in run_in(home, "lp2x", "count", stdin="{a(1..70)}.", status=30).stdout
    version = run_in(home, "python", "-c", "from importlib.metadata import version; print(version('lp2x'))").stdout
    assert run_in(home, "python", "-m", "lp2x", "--version").stdout == f"lp2x {version}"


def run_python_tests(home):
    result = run_in(home, "python", "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", ROOT / "tests" / "python",
                    timeout=900)
    assert result.returncode == 0, result.stdout


def test_the_api(home):
    run_python_tests(home)


def test_the_api_with_the_clingo_that_does_not_flush_its_aspif(home):
    run(home / "venv/bin/pip", "install", "clingo==5.8.0", status=0, timeout=900)
    run_python_tests(home)
    assert "SATISFIABLE" in run_in(home, "lp2x", "solve", EXAMPLES / "lift.lp", status=10).stdout


def test_the_api_with_the_lowest_versions(home):
    run(home / "venv/bin/pip", "install", *lowest_versions("highs", "scip", "z3", "cpsat", "rc2", "count"), status=0,
        timeout=900)
    run_python_tests(home)
    for solver in ("highs", "scip", "z3", "cpsat", "rc2"):
        assert answers(run_in(home, "lp2x", "solve", *TOUR, "--solver", solver, status=30).stdout)[-1] == sorted(
            SHORTEST_TOUR)
    assert f"Models : {2 ** 70}\n" in run_in(home, "lp2x", "count", stdin="{a(1..70)}.", status=30).stdout
    assert "Models : 5" in run_in(home, "lp2x", "count", "--approximate", LOOPS, status=10).stdout


@pytest.mark.parametrize("solver, requirement", [("highs", "highspy==1.10.0"), ("scip", "pyscipopt==5.1.1")])
def test_an_older_module_is_refused(home, solver, requirement):
    run(home / "venv/bin/pip", "install", requirement, status=0, timeout=900)
    assert "or later" in run_in(home, "lp2x", "solve", *TOUR, "--solver", solver, status=69).stderr
