"""Runs the built commands as a user would."""
import json
import os
import re
import signal
import subprocess
import tomllib
from pathlib import Path

import pytest

pytest.register_assert_rewrite("handover_checks", "module_checks", "packaged", "real_checks", "real_programs",
                               "unit_checks")

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LP2X_BUILD", ROOT / "build"))
LP2X = BUILD / "bin" / "lp2x"
PYTHON = ROOT / "build-venv" / "bin" / "python3"
EXAMPLES = ROOT / "testdata" / "examples"
TOUR = [EXAMPLES / "hamiltonian.lp", EXAMPLES / "cities.lp"]
LOOPS = EXAMPLES / "loops.lp"
SHORTEST_TOUR = frozenset({"go(a,c)", "go(b,a)", "go(c,d)", "go(d,e)", "go(e,b)"})
LOOPS_ANSWERS = sorted(map(sorted, [{"x"}, {"y"}, {"s", "y"}, {"t", "y"}, set("pqsty")]))
# A largest independent set of an irregular graph: any model is easy to find, and the optimum is out of reach.
FLOOD = "{ e(1..4,1..4); r(1) }. r(Y) :- r(X), e(X,Y). :- not r(4). #show r/1."
ENDLESS = r"{p(1..600)}. :- p(X), p(Y), X < Y, (X*X*Y + 7*Y*Y + 31*X) \ 1009 < 60. #maximize{1,X : p(X)}."
SCALE = int(os.environ.get("LP2X_RANDOM_SCALE", 1))
SEED = int(os.environ.get("LP2X_RANDOM_SEED", 0))

os.environ["XDG_CACHE_HOME"] = str(BUILD / "cache")
FOLDERS = [BUILD / "bin", BUILD / "compat", ROOT / "tests" / "support" / "bin", os.environ["PATH"]]
os.environ["PATH"] = os.pathsep.join(map(str, FOLDERS))


def run(*command, stdin="", status=None, timeout=120, **options):
    result = subprocess.run(list(map(str, command)), input=stdin, capture_output=True, text=isinstance(stdin, str),
                            timeout=timeout, **options)
    assert status is None or result.returncode == status, result.stderr
    return result


def lp2x(*arguments, **options):
    return run(LP2X, *arguments, **options)


def timed_out(tmp_path, source, *options, is_due=lambda line: "Optimization:" in line, **more):
    """Solves until `is_due` takes a line of the output, and then lets the time limit strike. That is a signal."""
    (tmp_path / "endless.lp").write_text(source)
    command = [LP2X, "solve", tmp_path / "endless.lp", "--time-limit=100000", *options]
    with open(tmp_path / "errors", "w") as errors:
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True, **more) as process:
            output = ""
            for line in process.stdout:
                output += line
                if is_due(line):
                    break
            process.send_signal(signal.SIGALRM)
            output += process.stdout.read()
    return subprocess.CompletedProcess(command, process.returncode, output, (tmp_path / "errors").read_text())


def lowest_versions(*extras):
    """What pyproject.toml asks for with these extras, as requirements for the lowest versions that it allows."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    wanted = project["dependencies"] + [each for extra in extras for each in project["optional-dependencies"][extra]]
    return ["{}=={}".format(*re.match(r"([\w-]+)>=([\w.]+)", each).groups()) for each in wanted]


def shell(line, **options):
    return run("bash", "-c", line, **options)


def answers(output):
    lines = output.splitlines()
    return [sorted(lines[at + 1].split()) for at, line in enumerate(lines) if line.startswith("Answer:")]


def cost(output):
    return [int(number) for number in output.split("Optimization : ")[1].splitlines()[0].split()]


def script(path, body):
    path.write_text(f"#!/bin/bash\n{body}\n")
    path.chmod(0o755)
    return path


def valued_answers(output):
    """From JSON: the terms, the values by name, and the costs of each answer."""
    found = []
    for witness in json.loads(output)["Call"][0].get("Witnesses", []):
        matches = {term: re.fullmatch(r"(?:dl|__csp)\((.+),(-?\d+)\)", term) for term in witness["Value"]}
        found.append((frozenset(term for term, match in matches.items() if not match),
                      {match[1]: int(match[2]) for match in matches.values() if match}, witness.get("Costs")))
    return found
