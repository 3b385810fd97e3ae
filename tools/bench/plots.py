"""The cactus plot, the scatter plots and the gap over time, made for print."""
import math
import statistics
from pathlib import Path
from typing import Any, Callable

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, PercentFormatter

import results
from progress import Point, gap_between
from results import Run, group

FASTEST = 0.01
# The palette of Okabe and Ito without its yellow, which is too faint on white. In grey, the markers and the dashes tell
# the pipelines apart. The three lengths have no common factor, so a combination comes back only after many pipelines.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9"]
MARKERS = "os^DvPX<>p"
DASHES = ["-", "--", "-."]
# Publishers refuse Type 3 fonts. With a fixed salt and no date, the same results give the same files.
SETTINGS = {"font.size": 9, "pdf.fonttype": 42, "svg.hashsalt": "lp2x", "text.parse_math": False,
            "axes.spines.top": False, "axes.spines.right": False}
METADATA = {"png": {}, "pdf": {"CreationDate": None}, "svg": {"Date": None}}
PANEL_INCHES = 3.3

Styles = dict[str, dict[str, str]]


def styles_of(runs: list[Run]) -> Styles:
    return {name: {"color": COLOURS[at % len(COLOURS)], "marker": MARKERS[at % len(MARKERS)],
                   "linestyle": DASHES[at % len(DASHES)]}
            for at, name in enumerate(sorted({run.pipeline for run in runs}))}


def unit_of(runs: list[Run]) -> str:
    return "CPU seconds" if runs[0].fields["clock"] == "cpu" else "seconds"


def plain_numbers(axis: Any) -> None:
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(FuncFormatter(lambda value, _: ""))


def add_legend(axes: Any, lines: list[Any]) -> None:
    """matplotlib would hide a label that starts with an underscore."""
    axes.legend(lines, [" " + line.get_label() for line in lines], loc="upper left", bbox_to_anchor=(1, 1),
                frameon=False, ncol=math.ceil(len(lines) / 16), handlelength=3)


def cactus(runs: list[Run], styles: Styles) -> Figure:
    """One panel for each kind of problem: how many instances each pipeline solves within a time."""
    panels = group(runs, lambda run: run.problem)
    figure = Figure(figsize=(5 + 2 * math.ceil(len(styles) / 16), PANEL_INCHES * len(panels)), layout="constrained")
    for axes, (problem, own) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels.items()):
        groups = dict(group(own, lambda run: run.pipeline))
        if len(groups) > 1:
            groups["virtual best"] = results.virtual_best(own)
        curves = {name: sorted(max(run.par2, FASTEST) for run in its if run.solved) for name, its in groups.items()}
        lines = [axes.plot(range(1, len(seconds) + 1), seconds, markersize=4, linewidth=1,
                           markevery=slice(None, None, -math.ceil(len(seconds) / 20) or 1),
                           label=f"{name} ({len(seconds)})", **styles.get(name, {"color": "0.5", "linestyle": ":"}))[0]
                 for name, seconds in sorted(curves.items(), key=lambda curve: (-len(curve[1]), sum(curve[1])))]
        limit, count = max(run.time_limit for run in own), len({run.instance for run in own})
        axes.axhline(limit, color="0.5", linewidth=0.6)
        axes.set(title=f"{problem}: {count} instances", xlabel="instances solved", ylabel=unit_of(runs), yscale="log",
                 xlim=(0, count + 0.5), ylim=(FASTEST / 1.3, limit * 1.3))
        plain_numbers(axes.yaxis)
        axes.xaxis.get_major_locator().set_params(integer=True)
        axes.grid(alpha=0.25)
        add_legend(axes, lines)
    return figure


def scatter_panel(axes: Any, pairs: list[tuple[Run, Run]], style: dict[str, str]) -> None:
    """A miss is hollow, and lies in the grey band beyond the limit."""
    limit = max(run.time_limit for pair in pairs for run in pair)
    low = FASTEST / 1.4
    band = (limit / low) ** 0.1
    for is_solved in (True, False):
        points = [[max(run.seconds, FASTEST) if run.solved else limit * math.sqrt(band) for run in pair]
                  for pair in pairs if all(run.solved for run in pair) == is_solved]
        axes.scatter([x for x, _ in points], [y for _, y in points], s=20, marker=style["marker"], linewidths=0.8,
                     edgecolors=style["color"], facecolors=style["color"] if is_solved else "white", zorder=3)
    for span, line in ((axes.axhspan, axes.axhline), (axes.axvspan, axes.axvline)):
        span(limit, limit * band, color="0.92", linewidth=0)
        line(limit, color="0.3", linewidth=0.6, linestyle="--")
    axes.plot([low, limit], [low, limit], color="0.5", linewidth=0.6)
    axes.set(xscale="log", yscale="log", xlim=(low, limit * band), ylim=(low, limit * band), box_aspect=1)
    axes.annotate(f"unsolved at the limit of {limit:g} s", (0, 1), (2, 2), "axes fraction", "offset points", fontsize=7)
    plain_numbers(axes.xaxis)
    plain_numbers(axes.yaxis)


def scatter(runs: list[Run], styles: Styles) -> Figure:
    """Each pipeline against clasp, or against the one with the most runs."""
    by_pipeline = group(runs, lambda run: run.pipeline)
    base = "clasp" if "clasp" in by_pipeline else max(by_pipeline, key=lambda name: len(by_pipeline[name]))
    baseline = {run.instance: run for run in by_pipeline[base]}
    rivals = {name: pairs for name, own in sorted(by_pipeline.items())
              if name != base and (pairs := [(baseline[run.instance], run) for run in own if run.instance in baseline])}
    columns = min(max(len(rivals), 1), 3)
    rows = max(math.ceil(len(rivals) / columns), 1)
    figure = Figure(figsize=(2.7 * columns, 2.7 * rows), layout="constrained")
    for position, (name, pairs) in enumerate(rivals.items(), 1):
        axes = figure.add_subplot(rows, columns, position)
        scatter_panel(axes, pairs, styles[name])
        axes.set(xlabel=f"{base} ({unit_of(runs)})", ylabel=f"{name} ({unit_of(runs)})")
    return figure


def gap_at(seconds: float, run: Run, gap_of: Callable[[Run, Point], float]) -> float:
    if run.solved and run.seconds <= seconds:
        return 0
    return min((gap_of(run, point) for point in run.progress if point.seconds <= seconds), default=1)


def gap_over_time(runs: list[Run], styles: Styles) -> Figure:
    """The mean gap to the solver's own lower bound, and that to the best cost that any pipeline has found."""
    best = results.best_costs(runs)
    gaps: dict[str, Callable[[Run, Point], float]] = {
        "mean gap to own bound": lambda run, point: gap_between(point.bounds, point.costs),
        "mean gap to best known cost": lambda run, point: gap_between(best.get(run.instance, []), point.costs)}
    limit = max(run.time_limit for run in runs)
    times = [FASTEST * (limit / FASTEST) ** (step / 100) for step in range(100)] + [limit]
    by_pipeline = sorted(group(runs, lambda run: run.pipeline).items())
    figure = Figure(figsize=(5 + 2 * math.ceil(len(by_pipeline) / 16), 2 * PANEL_INCHES * 0.8), layout="constrained")
    for axes, (title, gap_of) in zip(figure.subplots(2), gaps.items()):
        lines = [axes.plot(times, [statistics.mean(gap_at(at, run, gap_of) for run in own) for at in times],
                           markersize=4, linewidth=1, markevery=(3 * offset % 12, 12), label=name, **styles[name])[0]
                 for offset, (name, own) in enumerate(by_pipeline)]
        axes.set(xscale="log", xlabel=unit_of(runs), ylabel=title, xlim=(FASTEST, limit), ylim=(-0.03, 1.03))
        plain_numbers(axes.xaxis)
        axes.yaxis.set_major_formatter(PercentFormatter(1))
        axes.grid(alpha=0.25)
    add_legend(figure.axes[0], lines)
    return figure


def draw(out: Path, runs: list[Run]) -> None:
    styles = styles_of(runs)
    with matplotlib.rc_context(SETTINGS):
        figures = {"cactus": cactus(runs, styles), "scatter": scatter(runs, styles)}
        if optimizing := [run for run in runs if run.problem == "optimize"]:
            figures["gap"] = gap_over_time(optimizing, styles)
        for name, figure in figures.items():
            for extension, metadata in METADATA.items():
                figure.savefig(out / f"{name}.{extension}", dpi=150, metadata=metadata)
