"""Translation time against lpconvert, which only reads aspif and writes smodels; with memory and sizes."""
import statistics
import tempfile
from pathlib import Path
from typing import Optional

import instances
import sizes
from measure import Measurement, measure
from pipelines import BenchError, Pipeline
from plan import Settings
from tables import markdown_table

REPEATS = 5
PEER_SECONDS = 40
PEERS = {"smt": "lp2acyc | acyc2solver --diff", "lp": "lp2acyc | acyc2solver --mip",
         "graph-cnf": "lp2normal2 | lp2acyc | lp2sat -g"}
Row = dict[str, Optional[float]]


def fastest(stages: list[list[str]], source: Path, output: Path, repeats: int = REPEATS) -> Measurement:
    runs = [measure(stages, source, output, seconds=3600) for _ in range(repeats)]
    if runs[0].code != 0:
        raise BenchError(Path(f"{output}.log").read_text(errors="replace"))
    return min(runs, key=lambda run: run.seconds)


def translation(lp2x: str, source: Path, form: str) -> list[str]:
    return [lp2x, "translate", str(source), "--to", form, *(["--drop-objective"] * (form in ("cnf", "qdimacs")))]


def measure_format(form: str, settings: Settings, scratch: Path) -> Row:
    aspif, smodels, output = scratch / "input.aspif", scratch / "input.smodels", scratch / "output"
    yardstick = fastest([["lpconvert", str(aspif)]], aspif, smodels).seconds
    ours = fastest([translation(settings.lp2x, aspif, form)], aspif, output)
    row: Row = {"seconds": ours.seconds, "times lpconvert": ours.seconds / yardstick, "MB": ours.megabytes,
                "constraints": sizes.constraints(output, form)}
    if settings.peer_bin and form in PEERS:
        stages = Pipeline("peer", "both", form, f"peer {PEERS[form]}", "").stages(settings.lp2x, settings.peer_bin)
        peer = measure(stages, smodels, output, PEER_SECONDS)
        figures = {"peer times lpconvert": peer.seconds / yardstick, "peer MB": peer.megabytes,
                   "peer constraints": sizes.constraints(output, form)}
        row.update({name: None if peer.code != 0 else value for name, value in figures.items()})
    return row


def cell(value: Optional[float]) -> str:
    return "-" if value is None else f"{value:,.0f}" if value >= 20 else f"{value:.2f}"


def speed(folder: Path, forms: list[str], settings: Settings) -> None:
    tables: dict[str, dict[str, Row]] = {form: {} for form in forms}
    with tempfile.TemporaryDirectory() as scratch:
        for name, path in instances.find(folder).items():
            (Path(scratch) / "input.aspif").write_bytes(instances.as_aspif(path))
            for form in forms:
                tables[form][name] = measure_format(form, settings, Path(scratch))
    for form, table in tables.items():
        columns = list(next(iter(table.values())))
        # An instance that the peer did not finish is left out of all means, so that they stay comparable.
        complete = [row for row in table.values() if all(row.values())]
        if complete:
            table[f"geometric mean of {len(complete)}"] = {
                column: statistics.geometric_mean(row[column] or 1 for row in complete) for column in columns}
        rows = [[name, *map(cell, row.values())] for name, row in table.items()]
        print(markdown_table([[f"--to {form}", *columns], *rows]))
