"""Builds the wheel from a git URL, and tries it in a fresh environment that has no other program on its PATH."""
import re
import shutil

import pytest

from conftest import EXAMPLES, LOOPS, LOOPS_ANSWERS, ROOT, SHORTEST_TOUR, TOUR, answers, lowest_versions, run
from packaged import git_url_of_a_copy

THEORIES = ["clingo-dl==1.5.0.post1", "clingcon==5.2.1.post2", "clingo-lpx==1.3.0.post1"]
# xclingo pins clingo 5.8.0, and clinguin needs a module that later versions of clingexplaid have renamed.
APPLICATIONS = ["asprin==3.1.2", "bonesis==0.7.1", "clingox==1.2.1", "clinguin==2.8.5", "clingexplaid==1.3.4",
                "clintest==0.4.0", "clorm==1.6.3", "mpbn==4.4", "plingo==1.1.0", "telingo==2.1.3", "xclingo==2.0b24"]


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
    run(plain_home / "venv/bin/pip", "install", f"{wheel}[highs,z3,count,cluster]", "pytest", *THEORIES, status=0,
        timeout=900)
    return plain_home


def run_in(home, program, *arguments, **options):
    return run(home / "venv/bin" / program, *arguments, cwd=home, env={"PATH": "/nonexistent"}, **options)


def test_the_examples_of_the_manual_need_no_extras(plain_home):
    result = run_in(plain_home, "python", "-m", "doctest", "-v", ROOT / "docs" / "python.md",
                    ROOT / "docs" / "propagators.md")
    assert result.returncode == 0 and int(re.search(r"(\d+) passed", result.stdout)[1]) > 20, result.stdout


def test_the_wheel_needs_only_its_own_libraries_and_those_of_c_and_cpp(home):
    package, = home.glob("venv/lib/python*/site-packages/lp2x")
    for binary in (package / "bin/lp2x", *package.glob("_native*.so")):
        loaded = re.findall(r"lib([a-z_+]+)\S* => (\S+)", run("ldd", binary, status=0).stdout)
        needed = {name for name, path in loaded if not path.startswith(str(package))}
        assert "c" in needed and needed <= {"c", "m", "stdc++", "gcc_s"}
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
                    # A test that hangs is named, with the stacks of its threads.
                    "-o", "faulthandler_timeout=240", "-o", "faulthandler_exit_on_timeout=true", timeout=900)
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_api(home):
    run_python_tests(home)


def test_the_processes_of_an_mpi_job_are_workers(home):
    run(home / "venv/bin/pip", "install", "mpi4py==4.1.2", "mpich==5.0.2", status=0, timeout=900)
    # This launcher forks its processes, and so needs no host name that resolves.
    assert run_in(home, "mpiexec.gforker", "-n", "3", home / "venv/bin/python", "-m", "mpi4py.futures",
                  ROOT / "tests/commands/packages/count_on_mpi.py", status=0).stdout == "352\n"


def test_the_api_with_the_clingo_that_does_not_flush_its_aspif(home):
    run(home / "venv/bin/pip", "install", "clingo==5.8.0", status=0, timeout=900)
    run_python_tests(home)
    assert "SATISFIABLE" in run_in(home, "lp2x", "solve", EXAMPLES / "lift.lp", status=10).stdout


def test_the_api_with_the_lowest_versions(home):
    run(home / "venv/bin/pip", "install", *lowest_versions("highs", "scip", "z3", "cpsat", "rc2", "count", "cluster"),
        status=0, timeout=900)
    run_python_tests(home)
    for solver in ("highs", "scip", "z3", "cpsat", "rc2"):
        assert answers(run_in(home, "lp2x", "solve", *TOUR, "--solver", solver, status=30).stdout)[-1] == sorted(
            SHORTEST_TOUR)
    assert f"Models : {2 ** 70}\n" in run_in(home, "lp2x", "count", stdin="{a(1..70)}.", status=30).stdout
    assert "Models : ~5" in run_in(home, "lp2x", "count", "--approximate", LOOPS, status=10).stdout


@pytest.mark.parametrize("solver, requirement", [("highs", "highspy==1.10.0"), ("scip", "pyscipopt==5.1.1")])
def test_an_older_module_is_refused(home, solver, requirement):
    run(home / "venv/bin/pip", "install", requirement, status=0, timeout=900)
    assert "or later" in run_in(home, "lp2x", "solve", *TOUR, "--solver", solver, status=69).stderr


@pytest.fixture(scope="module")
def applications(plain_home, tmp_path_factory):
    home = tmp_path_factory.mktemp("applications")
    shutil.copytree(ROOT / "tests" / "applications", home, dirs_exist_ok=True)
    run("/usr/bin/python3", "-m", "venv", home / "venv", status=0)
    wheel, = plain_home.glob("lp2x-*.whl")
    run(home / "venv/bin/pip", "install", f"{wheel}[z3]", *APPLICATIONS, status=0, timeout=900)
    return home


@pytest.mark.parametrize("line, results", [
    *((f"use_{name}.py", ".+") for name in ("bonesis", "clingox", "clinguin", "clintest", "clorm", "mpbn")),
    ("venv/bin/telingo kettle.lp 0", r"^ +\S.*|^Models.*|^Calls.*"),
    ("venv/bin/asprin toppings.lp 0", r"^topping.*(?=\nOPTIMUM)"),
    ("venv/bin/plingo --frontend=problog sprinkler.lp", r"^rain: .*")])
def test_a_public_application_gives_clingos_results(applications, line, results):
    def found(*launcher):
        result = run_in(applications, "python", *launcher, *line.split())
        assert ("in clingo's place" in result.stderr) == bool(launcher) and "Traceback" not in result.stderr
        return sorted(sorted(each.split()) for each in re.findall(results, result.stdout, re.MULTILINE))

    assert found() == found("-m", "lp2x.run") == found("-m", "lp2x.run", "--solver=z3") != []


def test_an_application_that_takes_a_private_handle_is_told_so(applications):
    result = run_in(applications, "python", "-m", "lp2x.run", "venv/bin/xclingo", "drinks.lp", status=1)
    assert "Model._rep is a private handle" in result.stderr
