"""How to start each solver, and how to read its verdict."""
import functools
import re
import subprocess
from pathlib import Path

from pipelines import THEORY_PEERS, highs_program

SOLUTION = "solution.sol"
IMPROVEMENTS = "improvements.sol"


def command(words: list[str], lp2x: str, problem: Path, optimizes: bool = False) -> list[str]:
    """MILP solvers get one thread and a gap of 0, and write SOLUTION next to the problem. A solver that optimizes
    prints its progress."""
    solver, *extra = words
    solution = str(problem.with_name(SOLUTION))
    if solver == "lp2x":
        return [lp2x, "solve", *(["--stats", "--quiet=1,0"] if optimizes else []), *extra, str(problem)]
    if solver in THEORY_PEERS:
        return ["python3", "-B", str(Path(__file__).with_name("theory_peer.py")), THEORY_PEERS[solver], str(problem)]
    if solver == "highs":
        settings = problem.with_name("highs.txt")
        settings.write_text("mip_rel_gap = 0\nthreads = 1\nlog_file = /dev/null\nmip_min_logging_interval = 0.5\n"
                            f"mip_improving_solution_file = {problem.with_name(IMPROVEMENTS)}\n"
                            "mip_improving_solution_save = true\nmip_improving_solution_report_sparse = true\n")
        return [*highs_program(), "--options_file", str(settings), "--solution_file", solution, *extra, str(problem)]
    if solver == "cbc":
        return [solver, str(problem), "-ratioGap", "0", *extra, "-solve", "-solution", solution]
    if solver == "glpsol":
        return [solver, "--lp", str(problem), "--output", solution, *extra]
    usual = {"clasp": ["--parse-ext", "--quiet=1,0"], "cadical": ["-q"], "kissat": ["-q"]}
    return [solver, *usual.get(solver, []), *extra, str(problem)]


def last_improvement(problem: Path) -> str:
    """Returns the best solution that HiGHS wrote before it was ended, in the form of its solution files."""
    path = problem.with_name(IMPROVEMENTS)
    blocks = (path.read_text() if path.exists() else "").split("Objective ")[1:]
    whole = [block for block in blocks if block.count("\n") - 2 in map(int, re.findall(r"# Columns -(\d+)\n", block))]
    return "Model status\nTime limit\n# Primal solution values\nFeasible\nObjective " + whole[-1] if whole else ""


def verdict(output: str, optimizes: bool) -> tuple[str, str]:
    """The status and the costs in the output of lp2x, clasp, a SAT or SMT solver, or a solution file of HiGHS."""
    def has(pattern: str) -> bool:
        return re.search(f"^(?:s )?(?:{pattern})$", output, re.MULTILINE) is not None

    if has("UNSATISFIABLE|unsat|Model status\nInfeasible"):
        return "unsat", ""
    if has("Model status\nOptimal"):
        objective = re.findall(r"^Objective (\S+)$", output, re.MULTILINE)
        return ("optimum", str(round(float(objective[0])))) if optimizes else ("sat", "")
    costs = re.findall(r"^(?:Optimization ?:|o) ([-\d ]+)$", output, re.MULTILINE)
    if has("OPTIMUM FOUND"):
        return "optimum", costs[-1].strip()
    if has("SATISFIABLE|sat"):
        return "sat", costs[-1].strip() if costs else ""
    return "unknown", ""


@functools.cache
def version(*program: str) -> str:
    name = Path(program[-1]).name.removesuffix("_module.py")
    flag = "-quit" if name == "cbc" else "--version"
    result = subprocess.run([*program, flag], stdin=subprocess.DEVNULL, capture_output=True, text=True,
                            errors="replace")
    number = re.search(r"\d+\.\d+(\.\d+)*|sc\d+", result.stdout + result.stderr)
    return f"{name} {number.group() if number else 'unknown'}"
