"""Holds the MILP that lp2x makes of an encoding against the textbook's model, with HiGHS solving both."""
import re
import statistics
import tempfile
from pathlib import Path
from random import Random
from typing import Optional

import solvers
from classics import PROBLEMS
from measure import measure
from pipelines import BenchError

ENCODINGS = Path(__file__).with_name("encodings") / "textbook"
# Added to each time in the mean, so that the shortest runs do not decide it.
SHIFT = 0.1

# The seconds and the optimum; None if it is not proven within the limit.
Proof = Optional[tuple[float, str]]


def prove(stages: list[list[str]], verdict_file: Path, seconds: float) -> Proof:
    verdict_file.unlink(missing_ok=True)
    run = measure(stages, None, verdict_file.with_name("output"), seconds)
    status, cost = solvers.verdict(verdict_file.read_text(), True) if verdict_file.exists() else ("unknown", "")
    return (run.seconds, cost) if status == "optimum" and not run.timed_out else None


def relaxation(model: Path, seconds: float) -> Optional[float]:
    settings, output = model.with_name("relaxed.txt"), model.with_name("output")
    settings.write_text("solve_relaxation = true\nthreads = 1\nlog_file = /dev/null\n")
    measure([["highs", "--options_file", str(settings), str(model)]], None, output, seconds)
    found = re.search(r"^Objective value\s*:\s*(\S+)", output.read_text(), re.MULTILINE)
    return float(found[1]) if found else None


def cells(proof: Proof, bound: Optional[float], optimum: Optional[str]) -> str:
    share = f"{bound / int(optimum):.2f}" if bound is not None and optimum and int(optimum) else "-"
    return f"{share} | {f'{proof[0]:.2f}' if proof else '-'}"


def textbook(lp2x: str, names: list[str], seeds: int, seconds: float) -> None:
    if unknown := set(names) - set(PROBLEMS):
        raise BenchError(f"no problem {min(unknown)}; choose from {' '.join(PROBLEMS)}")
    print("| encoding | seed | textbook: bound | seconds | lp2x: bound | seconds | `lp2x solve` |\n|---|" + "--:|" * 6)
    proofs: list[tuple[Proof, Proof, Proof]] = []
    with tempfile.TemporaryDirectory() as scratch:
        facts, model, solution = Path(scratch, "facts.lp"), Path(scratch, "model.lp"), Path(scratch, solvers.SOLUTION)
        highs = solvers.command(["highs"], lp2x, model)
        for name, seed in ((name, seed) for name in names or PROBLEMS for seed in range(1, seeds + 1)):
            for path, text in zip((facts, model), PROBLEMS[name](Random(seed))):
                path.write_text(text)
            expert, expert_bound = prove([highs], solution, seconds), relaxation(model, seconds)
            for encoding in sorted(ENCODINGS.glob(f"{name}-*.lp")):
                model.unlink(missing_ok=True)
                translate = [lp2x, "translate", str(encoding), str(facts), "--to", "lp", "-o", str(model)]
                ours, bound = prove([translate, highs], solution, seconds), relaxation(model, seconds)
                built_in = prove([[lp2x, "solve", str(encoding), str(facts)]], Path(scratch, "output"), seconds)
                proofs.append((expert, ours, built_in))
                optima = {proof[1] for proof in proofs[-1] if proof}
                if len(optima) > 1:
                    raise BenchError(f"{encoding.stem}, seed {seed}: the optima differ: {' '.join(sorted(optima))}")
                optimum = min(optima, default=None)
                print(f"| {encoding.stem} | {seed} | {cells(expert, expert_bound, optimum)} |",
                      cells(ours, bound, optimum), "|", f"{built_in[0]:.2f}" if built_in else "-", "|", flush=True)
    columns = list(zip(*proofs))
    means = [statistics.geometric_mean((proof[0] if proof else 2 * seconds) + SHIFT for proof in column)
             for column in columns]
    proven = [sum(proof is not None for proof in column) for column in columns]
    print(f"| proven of {len(proofs)} | | | {proven[0]} | | {proven[1]} | {proven[2]} |")
    print(f"| geometric mean of the ratios | | | | | {means[1] / means[0]:.2f} | {means[2] / means[0]:.2f} |")
