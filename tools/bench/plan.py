"""Lays out an experiment as one folder for each run, which make then works through."""
import dataclasses
import hashlib
import json
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import instances
from pipelines import BenchError, Pipeline


@dataclass(frozen=True)
class Settings:
    lp2x: str
    peer_bin: str
    seconds: float
    megabytes: int
    shuffle: int
    by_cpu: bool = False


@dataclass(frozen=True)
class Task:
    instance: str
    path: Path
    pipelines: Optional[list[str]] = None


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


def write_if_changed(path: Path, content: bytes) -> None:
    """An unchanged file keeps its time, so that make sees the runs that depend on it as done."""
    if path.exists() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(path.name + ".partial")
    partial.write_bytes(content)
    partial.replace(path)


def choose(table: dict[str, Pipeline], names: list[str], settings: Settings) -> list[Pipeline]:
    """A pipeline that is asked for by name must be able to run. Without names, all that can."""
    for name in names:
        if name not in table:
            raise BenchError(f"no pipeline {name}; choose from {' '.join(table)}")
        if problem := table[name].missing(settings.lp2x, settings.peer_bin):
            raise BenchError(f"pipeline {name} cannot run: {problem}")
    if names:
        return [table[name] for name in names]
    for pipeline in table.values():
        if problem := pipeline.missing(settings.lp2x, settings.peer_bin):
            print(f"leaving out {pipeline.name}: {problem}", file=sys.stderr)
    return [pipeline for pipeline in table.values() if not pipeline.missing(settings.lp2x, settings.peer_bin)]


def plan(out: Path, tasks: list[Task], table: dict[str, Pipeline], names: list[str], settings: Settings,
         seeds: int) -> None:
    """A seed reorders the rules, which is the one way to vary every solver alike."""
    lp2x_digest = digest(Path(settings.lp2x).read_bytes())
    usual = choose(table, names, settings) if names or any(not task.pipelines for task in tasks) else []
    runs = []
    for task in tasks:
        original = instances.as_aspif(task.path)
        optimizes = instances.optimizes(original)
        chosen = choose(table, task.pipelines, settings) if task.pipelines and not names else usual
        for seed in range(settings.shuffle, settings.shuffle + seeds):
            aspif = instances.shuffled(original, seed) if seed else original
            # make cannot cope with every character of a file name.
            key = re.sub(r"[^A-Za-z0-9_.-]", "_", task.instance)[-80:] + "-" + digest(task.instance.encode())[:6]
            key += f"-{seed}" if seed != settings.shuffle else ""
            write_if_changed(out / "instances" / f"{key}.aspif", aspif)
            for pipeline in (each for each in chosen if each.suits(optimizes)):
                uses_lp2x = pipeline.solver_words[0] == "lp2x" or not (pipeline.is_peer or pipeline.translation == "-")
                job = {"instance": task.instance, "file": f"../../../instances/{key}.aspif", "optimizes": optimizes,
                       "pipeline": dataclasses.asdict(pipeline),
                       "settings": dataclasses.asdict(dataclasses.replace(settings, shuffle=seed)),
                       "digests": [digest(aspif), lp2x_digest if uses_lp2x else ""]}
                runs.append(f"runs/{key}/{pipeline.name}")
                write_if_changed(out / runs[-1] / "job.json", json.dumps(job, indent=1).encode())
    if not runs:
        raise BenchError("none of the pipelines suits these instances")
    write_if_changed(out / "runs.txt", "".join(f"{run}/result.json\n" for run in runs).encode())
