"""Runs commands under limits and measures them."""
import os
import resource
import signal
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Optional


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    codes: list[int]
    timed_out: bool


def measure(stages: list[list[str]], source: Optional[Path], output: Path, seconds: float,
            megabytes: int = 0) -> Measurement:
    """Runs a pipe on one core. Messages go to the output's name with .log added; memory is the largest process."""
    def limit() -> None:
        if megabytes:
            resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))
        if len(stages) > 1:
            cores = sorted(os.sched_getaffinity(0))
            os.sched_setaffinity(0, [cores[os.getppid() % len(cores)]])

    processes: list[subprocess.Popen[bytes]] = []

    def kill() -> None:
        for process in processes:
            if process.returncode is None:
                os.kill(process.pid, signal.SIGKILL)

    timer = threading.Timer(seconds, kill)
    kilobytes = 0
    with open(source or os.devnull, "rb") as first, open(output, "wb") as last, open(f"{output}.log", "wb") as log:
        start = time.monotonic()
        try:
            feed: Optional[IO[bytes]] = first
            for position, stage in enumerate(stages, 1):
                sink = last if position == len(stages) else subprocess.PIPE
                processes.append(subprocess.Popen(stage, stdin=feed, stdout=sink, stderr=log, preexec_fn=limit))
                if feed:
                    feed.close()
                feed = processes[-1].stdout
            timer.start()
            for process in processes:
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
                kilobytes = max(kilobytes, usage.ru_maxrss)
        finally:
            timer.cancel()
            kill()
        elapsed = time.monotonic() - start
    return Measurement(elapsed, kilobytes / 1024, [process.returncode for process in processes], elapsed >= seconds)
