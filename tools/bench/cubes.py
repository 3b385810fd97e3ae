"""Simulates cube and conquer on many workers with one core: python3 tools/bench/cubes.py PROGRAM...

Each simulated worker has a solver of its own. The cubes are really solved, one after the other, and their results are
handed over in the order in which the workers would finish them. Run it with a Python that has lp2x.
"""
import collections
import heapq
import os
import pathlib
import sys
import time
from typing import Optional

import lp2x
from lp2x import _native

WORKER_COUNTS = (16, 64)
# A cluster is assumed to take this long to bring a task to its worker and the result back.
LATENCY = 0.01
TIME_LIMIT = float(os.environ.get("TIME_LIMIT", 120))


class SimulatedCluster:
    """Has the functions of lp2x's Dispatcher."""

    def __init__(self, size: int) -> None:
        self.size, self.now, self.job = size, 0.0, b""
        self.solvers: dict[int, _native.CubeWorker] = {}
        self.idle = list(range(size))
        self.waiting: collections.deque[tuple[int, bytes]] = collections.deque()
        self.running: list[tuple[float, int, int, bytes]] = []

    def open(self, job_path: bytes) -> None:
        self.job = pathlib.Path(os.fsdecode(job_path)).read_bytes()

    def submit(self, ticket: int, task: bytes) -> None:
        self.waiting.append((ticket, task))

    def wait(self) -> tuple[int, bytes, bool, int]:
        while self.waiting and self.idle:
            (ticket, task), worker, start = self.waiting.popleft(), self.idle.pop(), time.perf_counter()
            if worker not in self.solvers:
                self.solvers[worker] = _native.CubeWorker(self.job, b"")
            result = self.solvers[worker].solve(task, lambda: False)
            heapq.heappush(self.running, (self.now + time.perf_counter() - start + LATENCY, worker, ticket, result))
        self.now, worker, ticket, result = heapq.heappop(self.running)
        self.idle.append(worker)
        return ticket, result, False, len(self.solvers)

    def close(self) -> None:
        self.solvers.clear()


def settle(program: lp2x.Program, cluster: Optional[SimulatedCluster]) -> Optional[tuple[object, ...]]:
    """Returns the best costs, which are empty without an objective, or None at the time limit."""
    settings = _native.settings_for_solving([(b"time-limit", str(TIME_LIMIT).encode())], cluster, [])
    answers = lp2x.Answers(settings, program._get())
    costs = [answer.costs for answer in answers][-1:]
    return (answers.result.status, *costs) if answers.result.exhausted or costs == [()] else None


def main(paths: list[str]) -> None:
    print("| program | alone, s |", *(f"{size} workers, s | speed-up |" for size in WORKER_COUNTS))
    print("|---|--:|" + "--:|--:|" * len(WORKER_COUNTS))
    for path in paths:
        program, start = lp2x.Program.from_files(path), time.perf_counter()
        expected, alone = settle(program, None), time.perf_counter() - start
        cells = [pathlib.Path(path).name.split(".")[0].replace("|", "\\|"), f"{alone:.1f}" if expected else "-"]
        for cluster in map(SimulatedCluster, WORKER_COUNTS):
            result = settle(program, cluster)
            if result and expected and result != expected:
                raise RuntimeError(f"{path}: {cluster.size} workers find {result}, and one solver {expected}")
            cells += [
                f"{cluster.now:.1f}" if result else "-", f"{alone / cluster.now:.1f}" if result and expected else "-"]
        print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
