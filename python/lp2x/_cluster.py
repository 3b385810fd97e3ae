"""Cube and conquer on a concurrent.futures.Executor. A Dispatcher is the caller's side, and `work` is the workers'.

An executor lets nobody choose a worker or interrupt one. So a worker asks for the program when it lacks it, and looks
by itself whether its task is still wanted.
"""
import os
import pathlib
import queue
import socket
import sys
import threading
import uuid
from concurrent.futures import Executor, Future
from typing import Callable, NamedTuple, Optional

from lp2x_control.signals import MOMENT

from . import _native
from ._errors import UsageError

# A worker cannot know that a search is over, so it frees its solver after this many seconds without a task.
IDLE_SECONDS = 60

Reply = tuple[int, bytes, bool, int]


class Search(NamedTuple):
    name: str
    job_path: str


class Outcome(NamedTuple):
    worker: tuple[str, int, int]
    result: Optional[bytes]
    """Is None if the worker lacks the program."""


class Kept(NamedTuple):
    search: Search
    solver: _native.CubeWorker
    expiry: threading.Timer


kept_by_thread: dict[int, Kept] = {}


def cancellation_test(search: Search) -> Optional[Callable[[], bool]]:
    """Dask tells a worker that its task is cancelled, and a worker that sees the caller's files sees the job go.

    Any other worker has no such test.
    """
    sees_job, dask_task = os.path.exists(search.job_path), None
    if "distributed" in sys.modules:
        try:
            worker = sys.modules["distributed"].get_worker()
            dask_task = worker.state.tasks[worker.get_current_task()]
        except (ValueError, AttributeError, KeyError):
            pass
    if not sees_job and not dask_task:
        return None
    return lambda: (sees_job and not os.path.exists(search.job_path)) or bool(
        dask_task and dask_task.state == "cancelled")


def work(_mark: str, search: Search, task: bytes, job: Optional[bytes]) -> Outcome:
    thread = threading.get_ident()
    worker, is_cancelled = (socket.gethostname(), os.getpid(), thread), cancellation_test(search)
    kept = kept_by_thread.pop(thread, None)
    if kept:
        kept.expiry.cancel()
    if kept and kept.search == search:
        solver = kept.solver
    else:
        del kept
        try:
            solver = _native.CubeWorker(job or pathlib.Path(search.job_path).read_bytes(), os.fsencode(sys.executable))
        except OSError:
            return Outcome(worker, None)
    result = solver.solve(task, is_cancelled)
    if not (is_cancelled and is_cancelled()):
        expiry = threading.Timer(IDLE_SECONDS, kept_by_thread.pop, [thread, None])
        expiry.daemon = True
        kept_by_thread[thread] = Kept(search, solver, expiry)
        expiry.start()
    return Outcome(worker, result)


class Dispatcher:
    """Has the functions of lp2x::Cluster. It knows those workers that have answered."""

    def __init__(self, executor: Executor) -> None:
        if not callable(getattr(executor, "submit", None)):
            raise UsageError("an executor needs the method submit of concurrent.futures.Executor")
        self.executor = executor
        self.search = Search("", "")
        self.running: dict[Future[Outcome], tuple[int, bytes]] = {}
        self.done: queue.SimpleQueue[Future[Outcome]] = queue.SimpleQueue()
        self.workers: set[tuple[str, int, int]] = set()

    def open(self, job_path: bytes) -> None:
        self.search = Search(uuid.uuid4().hex, os.fsdecode(job_path))

    def submit(self, ticket: int, task: bytes, job: Optional[bytes] = None) -> None:
        try:
            # Dask would take two calls with the same arguments for one, and hand out an old result.
            future = self.executor.submit(work, uuid.uuid4().hex, self.search, task, job)
        except Exception as error:
            future = Future()
            future.set_exception(error)
        self.running[future] = ticket, task
        future.add_done_callback(self.done.put)

    def wait(self) -> Optional[Reply]:
        try:
            future = self.done.get(timeout=MOMENT)
        except queue.Empty:
            return None
        ticket, task = self.running.pop(future)
        try:
            worker, result = future.result()
        except UsageError:
            raise
        except BaseException as error:
            return ticket, f"{type(error).__name__}: {error}".encode(errors="replace"), True, len(self.workers)
        self.workers.add(worker)
        if result is None:
            self.submit(ticket, task, pathlib.Path(self.search.job_path).read_bytes())
            return None
        return ticket, result, False, len(self.workers)

    def close(self) -> None:
        for future in self.running:
            future.cancel()
