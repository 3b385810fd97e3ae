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


def score_rows(runs: list[Run], peers: dict[str, Run]) -> list[list[str]]:
    def kept_up(own: list[Run]) -> str:
        rivalled = [run.keeps_up_with(peers[run.instance]) for run in own if run.instance in peers]
        return f"{sum(rivalled)} of {len(rivalled)}" if rivalled else "-"

    by_pipeline = results.group(runs, lambda run: run.pipeline)
    scores = sorted((sum(run.par2 for run in own), name, own) for name, own in by_pipeline.items())
    return [[name, f"{sum(run.solved for run in own)} of {len(own)}", f"{par2:.1f}", kept_up(own)]
            for par2, name, own in scores]


def cliff_rows(runs: list[Run], peers: dict[str, Run]) -> list[list[str]]:
    def cell(run: Run) -> str:
        return f"{run.seconds:.2f} s, {run.megabytes:.0f} MB" if run.solved else run.status

    return [[run.instance, run.pipeline, cell(run), f"{peer.pipeline}: {cell(peer)}"] for run in runs
            if run.pipeline not in results.PEERS and (peer := peers.get(run.instance)) and not run.keeps_up_with(peer)]


def summary(runs: list[Run]) -> str:
    peers = results.best_peers(runs)
    columns = ["pipeline", "solved", "PAR2", "no cliff"]
    sections = [f"## {problem}\n\n" + markdown_table([columns, *score_rows(own, peers)])
                for problem, own in results.group(runs, lambda run: run.problem).items()]
    by_family = [[family, *row] for family, own in results.group(runs, lambda run: run.family).items()
                 for row in score_rows(own, peers)]
    sections.append("## by family\n\n" + markdown_table([["family", *columns], *by_family]))
    if cliffs := cliff_rows(runs, peers):
        sections.append("## cliffs\n\n" + markdown_table([["instance", "pipeline", "result", "peer"], *cliffs]))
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
