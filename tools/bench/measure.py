"""Runs commands under limits and measures them."""
import os
import resource
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    code: int
    timed_out: bool


def measure_one(command: list[str], source: Optional[Path], output: Path, log: Path, seconds: float,
                megabytes: int) -> Measurement:
    def limit() -> None:
        if megabytes:
            resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))

    # A direct child would count the memory of this Python process as its own. At SIGTERM, clasp prints its best cost.
    usage = output.with_name("usage")
    wrappers = ["time", "--quiet", "--format=%M", f"--output={usage}",
                "timeout", "--foreground", "--kill-after=0.5", f"{max(seconds, 0.001):.3f}"]
    with open(source or os.devnull, "rb") as stdin, open(output, "wb") as stdout, open(log, "ab") as stderr:
        start = time.monotonic()
        code = subprocess.call(wrappers + command, stdin=stdin, stdout=stdout, stderr=stderr, preexec_fn=limit)
        elapsed = time.monotonic() - start
    return Measurement(elapsed, int(usage.read_text()) / 1024, code, elapsed >= seconds)


def measure(stages: list[list[str]], source: Optional[Path], output: Path, seconds: float,
            megabytes: int = 0) -> Measurement:
    """Runs the stages of a pipe in turn, so that they use one core. The memory is that of the largest.

    Messages go to the output's name with .log added.
    """
    total = Measurement(0, 0, 0, False)
    for position, stage in enumerate(stages, 1):
        result = output if position == len(stages) else output.with_name(f"stage-{position}")
        one = measure_one(stage, source, result, Path(f"{output}.log"), seconds - total.seconds, megabytes)
        total = Measurement(total.seconds + one.seconds, max(total.megabytes, one.megabytes), one.code, one.timed_out)
        if one.code != 0:
            break
        source = result
    return total
