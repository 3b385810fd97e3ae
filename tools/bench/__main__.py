"""The steps behind Makefile.bench. The settings come from make's variables, through the environment."""
import os
import sys
from pathlib import Path

from pipelines import TABLE, BenchError, read_table


def variable(name: str) -> str:
    return os.environ.get(name, "")


def number(name: str) -> float:
    try:
        return float(variable(name) or 0)
    except ValueError:
        raise BenchError(f"{name} must be a number, not {variable(name)}") from None


def absolute(name: str) -> str:
    return variable(name) and str(Path(variable(name)).resolve())


def main(step: str, *arguments: str) -> None:
    # Each step imports only what it needs: a run should start fast, and needs no matplotlib on a cluster's nodes.
    from plan import Settings, Task, plan
    settings = Settings(absolute("LP2X"), absolute("PEER_BIN"), number("TIME_LIMIT"), int(number("MEMORY_LIMIT")),
                        int(number("SHUFFLE")), variable("CLOCK") == "cpu")
    if variable("CLOCK") not in ("", "wall", "cpu"):
        raise BenchError(f"CLOCK must be wall or cpu, not {variable('CLOCK')}")
    if settings.seconds <= 0:
        raise BenchError("TIME_LIMIT must be above 0")
    out = Path(variable("OUT"))
    if step == "run":
        from run import run
        run(Path(arguments[0]))
    elif step == "report":
        import results
        from report import report
        is_stored = arguments == ("stored",)
        runs = results.load_csv(Path(variable("RESULTS") or out / "results.csv")) if is_stored else results.load(out)
        if not is_stored:
            results.write_csv(out / "results.csv", runs)
        report(out, runs, Path(variable("EXPECTED")) if variable("EXPECTED") else None)
    elif step == "speed":
        from speed import speed
        if not variable("INSTANCES"):
            raise BenchError("name a folder of programs: make -f Makefile.bench speed INSTANCES=dir")
        speed(Path(variable("INSTANCES")), (variable("FORMATS") or "smt lp graph-cnf").split(), settings)
    elif step == "textbook":
        from textbook import textbook
        textbook(settings.lp2x, variable("PROBLEMS").split(), max(1, int(number("SEEDS"))), settings.seconds)
    elif step == "growth":
        from growth import FORMATS, growth
        from shapes import SHAPES
        if number("SIZE") < 100:
            raise BenchError("SIZE must be at least 100")
        growth(settings.lp2x, int(number("SIZE")), variable("FORMATS").split() or FORMATS,
               variable("SHAPES").split() or list(SHAPES))
    else:
        import instances
        import suites
        if variable("INSTANCES"):
            tasks = [Task(name, path) for name, path in instances.find(Path(variable("INSTANCES"))).items()]
        else:
            tasks = suites.generate(arguments[0], out / "generated")
        plan(out, tasks, read_table(Path(variable("TABLE") or TABLE)), variable("PIPELINES").split(), settings,
             max(1, int(number("SEEDS"))))


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except (BenchError, OSError) as error:
        sys.exit(f"bench: error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
