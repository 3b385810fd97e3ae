"""One pipeline on one instance."""
import json
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import instances
import sizes
import solvers
from measure import Measurement, measure
from pipelines import Pipeline
from plan import Settings, write_if_changed
from progress import Progress
from results import FORMAT_VERSION

REFUSED = 65
EXTENSIONS = {"graph-cnf": "cnf", "smt": "smt2", "smt-bv": "smt2", "smt-pb": "smt2"}
Result = dict[str, Any]


def failure(measurement: Measurement, log: Path) -> str:
    """The status of a stage that ended without a verdict."""
    if measurement.timed_out:
        return "timeout"
    messages = log.read_text(errors="replace").lower()
    if re.search("no definition found for theory atom|unexpected operator|the peer refuses", messages):
        return "refused"
    return "memout" if "bad_alloc" in messages or "out of memory" in messages else "error"


def minimize_statement(match: re.Match[bytes]) -> bytes:
    """lpconvert prints one as {LITERAL=WEIGHT; ...}@PRIORITY, which no grounder reads."""
    terms = enumerate(re.findall(rb"(.+?)=(-?\d+)(?:; |$)", match[1]))
    return b"#minimize{%s}." % b"; ".join(b"%s@%s,%d : %s" % (weight, match[2], position, literal)
                                          for position, (literal, weight) in terms)


def translate(pipeline: Pipeline, settings: Settings, instance: Path, problem: Path, result: Result) -> bool:
    stages = pipeline.stages(settings.lp2x, settings.peer_bin)
    if pipeline.format == "source":
        measure([["lpconvert", "--text"]], instance, problem, seconds=3600)
        problem.write_bytes(re.sub(rb"(?m)^#minimize\{(.*)\}@(-?\d+)\.$", minimize_statement, problem.read_bytes()))
        return True
    if not stages:
        shutil.copy(instance, problem)
        return True
    source = instance
    if pipeline.is_peer:
        # Their users get smodels straight from the grounder, so the conversion is not timed.
        source = problem.with_name("input.smodels")
        measure([["lpconvert"]], instance, source, seconds=3600)
    measurement = measure(stages, source, problem, settings.seconds, settings.megabytes, settings.by_cpu)
    result.update(translate_seconds=round(measurement.seconds, 3), megabytes=round(measurement.megabytes))
    if measurement.code == 0:
        return True
    status = failure(measurement, Path(f"{problem}.log"))
    result["status"] = "refused" if status == "error" and (pipeline.is_peer or measurement.code == REFUSED) else status
    return False


def solve(pipeline: Pipeline, settings: Settings, instance: Path, problem: Path, optimizes: bool,
          result: Result) -> None:
    output = problem.with_name("output")
    command = solvers.command(pipeline.solver_words, settings.lp2x, problem, optimizes)
    is_ours = not pipeline.is_peer and pipeline.format not in ("aspif", "smodels", "source")
    # A translation folds several priorities into one objective, and a peer's may lack a constant.
    tells_costs = pipeline.format == "aspif" or (is_ours and instances.priority_count(instance.read_bytes()) == 1)
    progress = Progress(pipeline.format in ("lp", "mps"))
    measurement = measure([command], None, output, settings.seconds - result["translate_seconds"], settings.megabytes,
                          settings.by_cpu, progress if optimizes and tells_costs else None)
    result.update(solve_seconds=round(measurement.seconds, 3),
                  megabytes=max(result["megabytes"], round(measurement.megabytes)),
                  progress=progress.text(result["translate_seconds"], measurement.seconds / measurement.wall_seconds))
    solution = problem.with_name(solvers.SOLUTION)
    improvement = solvers.last_improvement(problem) if measurement.timed_out and is_ours else ""
    if improvement:
        solution.write_text(improvement)
    answer = solution if solution.exists() else output
    text = answer.read_text(errors="replace")
    if is_ours and (improvement or not measurement.timed_out):
        # Decoding also checks the model against the translation.
        with open(f"{output}.log", "ab") as log:
            text = subprocess.run([settings.lp2x, "decode", "--zero-gap", problem, answer], stdout=subprocess.PIPE,
                                  stderr=log).stdout.decode(errors="replace")
    result["status"], result["cost"] = solvers.verdict(text, optimizes)
    if pipeline.is_peer and pipeline.format == "lp" and result["cost"]:
        constant = instances.constant_cost(instance.read_bytes())
        result["cost"] = "" if constant is None else str(int(result["cost"]) + constant)
    if measurement.timed_out or result["status"] == "unknown":
        result["status"] = failure(measurement, Path(f"{output}.log"))
    _, costs, bounds = progress.points[-1]
    result["cost"] = result["cost"] or " ".join(map(str, costs if measurement.timed_out else []))
    result["lower_bound"] = result["cost"] if result["status"] == "optimum" else " ".join(map(str, bounds))


def run(folder: Path) -> None:
    job = json.loads((folder / "job.json").read_text())
    pipeline = Pipeline(**job["pipeline"])
    settings = Settings(**job["settings"])
    solver = [settings.lp2x] if pipeline.solver_words[0] == "lp2x" else pipeline.solver_program
    programs = [stage[:1] for stage in pipeline.stages(settings.lp2x, settings.peer_bin)] + [solver]
    result: Result = {
        "format_version": FORMAT_VERSION, "instance": job["instance"], "pipeline": pipeline.name,
        "problem": "optimize" if job["optimizes"] else "decide", "status": "", "cost": "", "translate_seconds": 0,
        "solve_seconds": 0, "time_limit": settings.seconds, "megabytes": 0, "bytes": "", "constraints": "",
        "versions": "; ".join(solvers.version(*program) for program in programs), "seed": settings.shuffle,
        "clock": "cpu" if settings.by_cpu else "wall", "lower_bound": "", "progress": ""}

    with tempfile.TemporaryDirectory() as scratch:
        problem = Path(scratch) / f"problem.{EXTENSIONS.get(pipeline.format, pipeline.format)}"
        if translate(pipeline, settings, folder / job["file"], problem, result):
            result.update(bytes=problem.stat().st_size, constraints=sizes.constraints(problem, pipeline.format))
            solve(pipeline, settings, folder / job["file"], problem, job["optimizes"], result)
        (folder / "messages.txt").write_bytes(b"".join(log.read_bytes() for log in sorted(Path(scratch).glob("*.log"))))
    write_if_changed(folder / "result.json", json.dumps(result, indent=1).encode())
    (folder / "result.json").touch()
    print(f"{result['instance']}  {pipeline.name}  {result['status']} {result['cost']}  "
          f"{result['translate_seconds'] + result['solve_seconds']:.2f} s")
