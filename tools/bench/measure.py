"""Runs commands under limits and measures them."""
import contextlib
import os
import resource
import signal
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Callable, Optional

# Under a limit on CPU time, a run that only waits is ended after this many times as long.
PATIENCE = 10
SECONDS_BETWEEN_LOOKS = 0.05

# Gets each line that a command prints, with the seconds of wall time since its start.
Watcher = Callable[[float, bytes], None]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    code: int
    timed_out: bool
    wall_seconds: float = 0


def children_of(process: int) -> list[int]:
    with contextlib.suppress(OSError):
        return [int(child) for path in Path(f"/proc/{process}/task").glob("*/children")
                for child in path.read_text().split()]
    return []


def cpu_seconds_of(process: int) -> float:
    """Counts all descendants too, since lp2x runs an outside solver as its child."""
    with contextlib.suppress(OSError):
        ticks = sum(map(int, Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[11:15]))
        return ticks / os.sysconf("SC_CLK_TCK") + sum(map(cpu_seconds_of, children_of(process)))
    return 0


def await_cpu_limit(process: "subprocess.Popen[bytes]", seconds: float) -> bool:
    """Returns whether the limit has struck. The child of the process is `timeout`, which passes the signal on."""
    while cpu_seconds_of(process.pid) < seconds:
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(SECONDS_BETWEEN_LOOKS)
            return False
    for child in children_of(process.pid):
        with contextlib.suppress(ProcessLookupError):
            os.kill(child, signal.SIGTERM)
    return True


def copy_lines(pipe: IO[bytes], file: IO[bytes], start: float, watcher: Watcher) -> None:
    for line in pipe:
        file.write(line)
        watcher(time.monotonic() - start, line)


def measure_one(command: list[str], source: Optional[Path], output: Path, log: Path, seconds: float, megabytes: int,
                by_cpu: bool, watcher: Optional[Watcher]) -> Measurement:
    def limit() -> None:
        if megabytes:
            resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))

    # A direct child would count the memory of this Python process as its own. At SIGTERM, clasp prints its best cost.
    usage = output.with_name("usage")
    wall_limit = max(seconds * (PATIENCE if by_cpu else 1), 0.001)
    wrappers = ["time", "--quiet", "--format=%M %U %S", f"--output={usage}",
                "timeout", "--foreground", "--kill-after=0.5", f"{wall_limit:.3f}"]
    wrappers += ["stdbuf", "-oL"] if watcher else []
    with open(source or os.devnull, "rb") as stdin, open(output, "wb") as stdout, open(log, "ab") as stderr:
        start = time.monotonic()
        with subprocess.Popen(wrappers + command, stdin=stdin, stdout=subprocess.PIPE if watcher else stdout,
                              stderr=subprocess.PIPE if watcher else stderr, preexec_fn=limit) as process:
            copiers = [threading.Thread(target=copy_lines, args=(pipe, file, start, watcher))
                       for pipe, file in ((process.stdout, stdout), (process.stderr, stderr)) if pipe]
            for copier in copiers:
                copier.start()
            has_struck = by_cpu and await_cpu_limit(process, seconds)
            code = process.wait()
            elapsed = time.monotonic() - start
            for copier in copiers:
                copier.join()
    kilobytes, user, system = map(float, usage.read_text().split())
    taken = user + system if by_cpu else elapsed
    return Measurement(taken, kilobytes / 1024, code, has_struck or taken >= seconds or elapsed >= wall_limit, elapsed)


def measure(stages: list[list[str]], source: Optional[Path], output: Path, seconds: float, megabytes: int = 0,
            by_cpu: bool = False, watcher: Optional[Watcher] = None) -> Measurement:
    """Runs the stages of a pipe in turn, so that they use one core. The memory is that of the largest.

    Messages go to the output's name with .log added.
    """
    total = Measurement(0, 0, 0, False)
    for position, stage in enumerate(stages, 1):
        result = output if position == len(stages) else output.with_name(f"stage-{position}")
        one = measure_one(stage, source, result, Path(f"{output}.log"), seconds - total.seconds, megabytes, by_cpu,
                          watcher)
        total = Measurement(total.seconds + one.seconds, max(total.megabytes, one.megabytes), one.code, one.timed_out,
                            total.wall_seconds + one.wall_seconds)
        if one.code != 0:
            break
        source = result
    return total
