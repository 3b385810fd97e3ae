"""The table of pipelines."""
import functools
import os
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

TABLE = Path(__file__).with_name("pipelines.tsv")
THEORY_PEERS = {"clingo-dl": "clingodl", "clingcon": "clingcon"}
MISSING_PROGRAM = 69


class BenchError(Exception):
    """A mistake that the user can mend; printed without a traceback."""


@functools.cache
def has_module(python: str, module: str) -> bool:
    command = [python, "-c", "import sys; __import__(sys.argv[1])", module]
    return subprocess.run(command, capture_output=True).returncode == 0


@functools.cache
def highs_program() -> list[str]:
    """As lp2x solve does, this takes the module if there is no executable."""
    python = os.environ.get("LP2X_PYTHON", "python3")
    if shutil.which("highs") or not shutil.which(python) or not has_module(python, "highspy"):
        return ["highs"]
    return [python, "-B", str(Path(__file__).with_name("highs_module.py"))]


@functools.cache
def missing_for_solve(*command: str) -> str:
    """Lets lp2x solve a tiny program, since it knows best where a solver may be."""
    result = subprocess.run(command, input="asp 1 0 0\n1 1 1 1 0 0\n0\n", capture_output=True, text=True)
    return result.stderr.strip().rpartition("error: ")[2] if result.returncode == MISSING_PROGRAM else ""


@dataclass(frozen=True)
class Pipeline:
    name: str
    problems: str
    format: str
    translation: str
    solver: str

    @property
    def is_peer(self) -> bool:
        return self.translation.startswith("peer ")

    @property
    def solver_words(self) -> list[str]:
        return shlex.split(self.solver)

    @property
    def solver_program(self) -> list[str]:
        """The executable, or an interpreter with its module or script."""
        if self.solver in THEORY_PEERS:
            return ["python3", "-m", THEORY_PEERS[self.solver]]
        if self.solver_words[0] == "highs":
            return highs_program()
        return self.solver_words[:3 if self.solver_words[1:2] == ["-m"] else 1]

    def suits(self, optimizes: bool) -> bool:
        return self.problems in ("both", "optimize" if optimizes else "decide")

    def stages(self, lp2x: str, peer_bin: str) -> list[list[str]]:
        """The commands of the translation, each reading the one before on standard input."""
        if self.translation == "-":
            return []
        if self.is_peer:
            stages = [shlex.split(stage) for stage in self.translation.removeprefix("peer ").split("|")]
            return [[str(Path(peer_bin) / program), *arguments] for program, *arguments in stages]
        options = [] if self.translation == "default" else shlex.split(self.translation)
        return [[lp2x, "translate", "--to", self.format, *options]]

    def missing(self, lp2x: str, peer_bin: str) -> str:
        """What keeps this pipeline from running here, if anything."""
        if self.is_peer and not peer_bin:
            return "PEER_BIN is not set"
        programs = [stage[0] for stage in self.stages("", peer_bin) if self.is_peer] + self.solver_program[:1]
        if absent := [program for program in programs if program != "lp2x" and not shutil.which(program)]:
            return f"{absent[0]} is not installed"
        if self.solver_program[1:2] == ["-m"] and not has_module(*self.solver_program[::2]):
            return f"{self.solver_program[0]} has no module {self.solver_program[2]}"
        return missing_for_solve(lp2x, "solve", *self.solver_words[1:]) if self.solver_words[0] == "lp2x" else ""


def read_table(path: Path) -> dict[str, Pipeline]:
    pipelines = {}
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        columns = re.split(r"\s{2,}|\t", line.strip())
        if len(columns) != 5 or not re.fullmatch(r"[\w+.-]+", columns[0]) or columns[0] in pipelines:
            raise BenchError(f"{path}:{number}: expected a new plain name and four more columns")
        if columns[1] not in ("decide", "optimize", "both"):
            raise BenchError(f"{path}:{number}: the problems are decide, optimize or both, not {columns[1]}")
        pipelines[columns[0]] = Pipeline(*columns)
    return pipelines
