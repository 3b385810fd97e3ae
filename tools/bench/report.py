"""Writes the CSV, the tables and the plots of a finished experiment."""
import re
from pathlib import Path
from typing import Optional

import plots
import results
from pipelines import BenchError
from results import Run


def markdown_table(rows: list[list[str]]) -> str:
    cells = [[re.sub(r"([\\|`*<>\[\]])", r"\\\1", cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    cells.insert(1, ["-" * width for width in widths])
    return "".join("| " + " | ".join(map(str.ljust, row, widths)) + " |\n" for row in cells)


def score_rows(runs: list[Run]) -> list[list[str]]:
    by_pipeline = results.group(runs, lambda run: run.pipeline)
    scores = sorted((sum(run.par2 for run in own), name, own) for name, own in by_pipeline.items())
    return [[name, f"{sum(run.solved for run in own)} of {len(own)}", f"{par2:.1f}"] for par2, name, own in scores]


def summary(runs: list[Run]) -> str:
    sections = [f"## {problem}\n\n" + markdown_table([["pipeline", "solved", "PAR2"], *score_rows(own)])
                for problem, own in results.group(runs, lambda run: run.problem).items()]
    by_family = [[family, *row] for family, own in results.group(runs, lambda run: run.family).items()
                 for row in score_rows(own)]
    sections.append("## by family\n\n" + markdown_table([["family", "pipeline", "solved", "PAR2"], *by_family]))
    return "\n".join(sections)


def report(out: Path, expected: Optional[Path]) -> None:
    runs = results.load(out)
    results.write_csv(out / "results.csv", runs)
    text = summary(runs)
    (out / "summary.md").write_text(text, encoding="utf-8")
    plots.cactus(out / "cactus.png", runs)
    plots.scatter(out / "scatter.png", runs)
    print(text)
    problems = results.disagreements(runs + (results.load_expected(expected, runs) if expected else []))
    if problems:
        raise BenchError("THE PIPELINES DISAGREE\n" + "\n".join(problems))
    if broken := [f"{run.instance}: {run.pipeline}" for run in runs if run.status == "error"]:
        raise BenchError(f"these runs ended in an error; see messages.txt below {out}/runs\n" + "\n".join(broken))
