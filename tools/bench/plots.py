"""Cactus and scatter plots."""
import itertools
import math
from pathlib import Path

from matplotlib.figure import Figure

import results
from results import Run

FASTEST = 0.01
MARKERS = "osD^v<>pPX"


def plain(text: str) -> str:
    """matplotlib reads dollar signs as mathematics, and hides a label that starts with an underscore."""
    return " " + text.replace("$", r"\$")


def cactus(path: Path, runs: list[Run]) -> None:
    """One panel for each kind of problem: how many instances each pipeline solves within a time."""
    panels = results.group(runs, lambda run: run.problem)
    figure = Figure(figsize=(7.5 * len(panels), 5), layout="constrained")
    for axes, (problem, own) in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels.items()):
        curves = {name: sorted(max(run.par2, FASTEST) for run in its if run.solved)
                  for name, its in results.group(own, lambda run: run.pipeline).items()}
        ranked = sorted(curves.items(), key=lambda curve: (-len(curve[1]), sum(curve[1])))
        for (name, seconds), marker in zip(ranked, itertools.cycle(MARKERS[:7])):
            axes.plot(range(1, len(seconds) + 1), seconds, marker=marker, markersize=4, linewidth=1,
                      linestyle="--" if name.startswith("asptools") else "-", label=plain(f"{name} ({len(seconds)})"))
        axes.set(title=f"{problem}: {len({run.instance for run in own})} instances", xlabel="instances solved",
                 ylabel="seconds for each, translation included", yscale="log")
        axes.xaxis.get_major_locator().set_params(integer=True)
        axes.grid(alpha=0.3)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize="small", frameon=False)
    figure.savefig(path, dpi=100)


def scatter(path: Path, runs: list[Run]) -> None:
    """Each pipeline against the one with the most runs, or clasp. A miss lies on the outer edge."""
    by_pipeline = results.group(runs, lambda run: run.pipeline)
    base = "clasp" if "clasp" in by_pipeline else max(by_pipeline, key=lambda name: len(by_pipeline[name]))
    baseline = {run.instance: run for run in by_pipeline[base]}
    rivals = {name: shared for name, own in by_pipeline.items()
              if name != base and (shared := [run for run in own if run.instance in baseline])}
    columns = min(max(len(rivals), 1), 4)
    rows = max(math.ceil(len(rivals) / columns), 1)
    figure = Figure(figsize=(3.4 * columns + 2.5, 3.4 * rows), layout="constrained")
    families = list(results.group(runs, lambda run: run.family))
    miss = 2 * max(run.fields["time_limit"] for run in runs)
    handles = {}
    for position, (name, own) in enumerate(rivals.items(), 1):
        axes = figure.add_subplot(rows, columns, position)
        axes.plot([FASTEST, miss], [FASTEST, miss], color="gray", linewidth=0.8)
        for family, members in results.group(own, lambda run: run.family).items():
            style = families.index(family)
            handles[plain(family)] = axes.scatter(
                [max(baseline[run.instance].par2, FASTEST) for run in members],
                [max(run.par2, FASTEST) for run in members],
                s=22, alpha=0.8, color=f"C{style % 10}", marker=MARKERS[(style + style // 10) % 10])
        limits = (FASTEST / 1.5, miss * 1.5)
        axes.set(xscale="log", yscale="log", xlim=limits, ylim=limits, xlabel=f"{base} (s)", ylabel=f"{name} (s)")
    if handles:
        figure.legend(handles.values(), handles.keys(), loc="center right", fontsize="small", frameon=False)
        figure.get_layout_engine().set(rect=(0, 0, 1 - 2.5 / figure.get_figwidth(), 1))
    figure.savefig(path, dpi=100)
