"""Writes the CSV, the tables and the plots of a finished experiment."""
import statistics
from pathlib import Path
from typing import Optional

import plots
import results
from pipelines import BenchError
from results import Run, group
from tables import Table, latex_table, markdown_table

VIRTUAL_BEST = "virtual best"


def spread_of(runs: list[Run]) -> str:
    """Returns the range of the PAR2 over the seeds."""
    scores = [sum(run.par2 for run in own) for own in group(runs, lambda run: str(run.fields["seed"])).values()]
    return f"{min(scores):.1f} to {max(scores):.1f}"


def score_table(all_seeds: list[Run], peers: dict[str, Run], has_seeds: bool) -> Table:
    def kept_up(own: list[Run]) -> str:
        rivalled = [run.keeps_up_with(peers[run.instance]) for run in own if run.instance in peers]
        return f"{sum(rivalled)} of {len(rivalled)}" if rivalled else "-"

    def scores(name: str, own: list[Run]) -> list[str]:
        return [name, f"{sum(run.solved for run in own)} of {len(own)}", f"{sum(run.par2 for run in own):.1f}"]

    runs = results.medians(all_seeds)
    alone = solved_alone(runs)
    by_pipeline = sorted(group(runs, lambda run: run.pipeline).items(),
                         key=lambda entry: (sum(run.par2 for run in entry[1]), entry[0]))
    table = [["pipeline", "solved", "PAR2", "no cliff", "alone", "PAR2 by seed"]]
    table += [[*scores(name, own), kept_up(own), str(sum(run.pipeline == name for run in alone)),
               spread_of([run for run in all_seeds if run.pipeline == name])] for name, own in by_pipeline]
    if len(by_pipeline) > 1:
        table.append([*scores(VIRTUAL_BEST, results.virtual_best(runs)), "-", "-", "-"])
    return table if has_seeds else [row[:-1] for row in table]


def solved_alone(runs: list[Run]) -> list[Run]:
    """Returns the runs that are the only ones to solve an instance on which several pipelines have run."""
    rivals = (own for own in group(runs, lambda run: run.instance).values() if len(own) > 1)
    return [solved[0] for own in rivals if len(solved := [run for run in own if run.solved]) == 1]


def gap_table(runs: list[Run]) -> Table:
    best = results.best_costs(runs)
    return [["pipeline", "with an answer", "best known cost", "mean gap"],
            *([name, f"{sum(bool(run.costs) for run in own)} of {len(own)}",
               str(sum(run.costs == best.get(run.instance) for run in own)),
               f"{statistics.mean(run.gap for run in own):.1%}"]
              for name, own in sorted(group(runs, lambda run: run.pipeline).items()))]


def limit_table(runs: list[Run]) -> Table:
    def text(numbers: list[int]) -> str:
        return " ".join(map(str, numbers)) or "-"

    return [["instance", "pipeline", "best cost", "lower bound", "gap"],
            *([run.instance, run.pipeline, text(run.costs), text(run.bounds), f"{run.gap:.1%}"]
              for run in runs if run.status == "timeout")]


def cliff_table(runs: list[Run], peers: dict[str, Run]) -> Table:
    def cell(run: Run) -> str:
        return f"{run.seconds:.2f} s, {run.megabytes:.0f} MB" if run.solved else run.status

    return [["instance", "pipeline", "result", "peer"],
            *([run.instance, run.pipeline, cell(run), f"{peer.pipeline}: {cell(peer)}"] for run in runs
              if run.pipeline not in results.PEERS and (peer := peers.get(run.instance))
              and not run.keeps_up_with(peer))]


def tables_of(all_seeds: list[Run]) -> dict[str, Table]:
    """Returns those tables that have any row, by their titles."""
    runs = results.medians(all_seeds)
    peers, has_seeds = results.best_peers(runs), len(runs) < len(all_seeds)
    tables = {problem: score_table(own, peers, has_seeds)
              for problem, own in group(all_seeds, lambda run: run.problem).items()}
    families = {family: score_table(own, peers, has_seeds)
                for family, own in group(all_seeds, lambda run: run.family).items()}
    tables["by family"] = [["family", *next(iter(families.values()))[0]],
                           *([family, *row] for family, table in families.items() for row in table[1:])]
    tables["solved alone"] = [["pipeline", "instance", "seconds"],
                              *sorted([run.pipeline, run.instance, f"{run.seconds:.2f}"] for run in solved_alone(runs))]
    optimizing = [run for run in runs if run.problem == "optimize"]
    tables.update({"gaps": gap_table(optimizing), "at the limit": limit_table(optimizing),
                   "cliffs": cliff_table(runs, peers)})
    return {title: table for title, table in tables.items() if len(table) > 1}


def summary(runs: list[Run]) -> str:
    return "\n".join(f"## {title}\n\n{markdown_table(table)}" for title, table in tables_of(runs).items())


def report(out: Path, runs: list[Run], expected: Optional[Path]) -> None:
    if len({run.fields["clock"] for run in runs}) > 1:
        raise BenchError("some results are in wall time and others in CPU time, so they cannot be compared")
    (out / "tables").mkdir(parents=True, exist_ok=True)
    for stale in [*out.glob("tables/*.tex"), *out.glob("tables/*.md"), *out.glob("gap.*")]:
        stale.unlink()
    for title, table in tables_of(runs).items():
        for extension, write in (("md", markdown_table), ("tex", latex_table)):
            (out / "tables" / f"{title.replace(' ', '-')}.{extension}").write_text(write(table), encoding="utf-8")
    text = summary(runs)
    (out / "summary.md").write_text(text, encoding="utf-8")
    plots.draw(out, results.medians(runs))
    print(text)
    problems = results.disagreements(runs + (results.load_expected(expected, runs) if expected else []))
    if problems:
        raise BenchError("THE PIPELINES DISAGREE\n" + "\n".join(dict.fromkeys(problems)))
    if broken := [f"{run.instance}: {run.pipeline}" for run in runs if run.status == "error"]:
        raise BenchError(f"these runs ended in an error; see messages.txt below {out}/runs\n" + "\n".join(broken))
