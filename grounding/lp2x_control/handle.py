import atexit
import math
import os
import queue
import threading
import time
import weakref
from collections.abc import Iterator
from typing import Callable, Optional

import clingo

from .call import SATISFIABLE, Call
from .model import Model
from .originals import StandIn, documented
from .signals import wait_in_moments


Tasks = queue.SimpleQueue[Optional[Callable[[], None]]]

threads: dict[threading.Thread, Tasks] = {}
idle: list[Tasks] = []
os.register_at_fork(after_in_child=lambda: (threads.clear(), idle.clear()))  # type: ignore[func-returns-value]


def work(tasks: Tasks) -> None:
    while task := tasks.get():
        task()
        # The task may hold the Control, which must be free to go.
        del task
    del threads[threading.current_thread()]


class Worker:
    """One thread for all calls of a Control, since a solver's process ends with the thread that has started it. For the
    same reason, the thread and its idle process serve the next Control afterwards."""

    def __init__(self) -> None:
        try:
            self.tasks = idle.pop()
        except IndexError:
            self.tasks = Tasks()
            thread = threading.Thread(target=work, args=[self.tasks], name="lp2x", daemon=True)
            threads[thread] = self.tasks
            thread.start()
        weakref.finalize(self, self._retire, self.tasks, os.getpid())

    @staticmethod
    def _retire(tasks: Tasks, process: int) -> None:
        if idle or process != os.getpid():
            tasks.put(None)
        else:
            idle.append(tasks)


class Progress:
    """A search that its caller goes through step by step. It waits at each model that it yields."""

    def __init__(self, call: Call, yields: bool, finish: Callable[[], None], worker: Optional[Worker]) -> None:
        """Without a worker, there must be at most one answer."""
        self.call = call
        self.model: Optional[Model] = None
        self.is_done = False
        self.error: Optional[BaseException] = None
        self._yields = yields
        self._finish = finish
        self._worker = worker
        self._is_async = False
        self._is_started = self._is_seen = self._is_cancelled = False
        self._change = threading.Condition()

    def start(self) -> None:
        if self._is_started:
            return
        self._is_started = True
        if self._worker:
            unfinished.add(self)
            self._worker.tasks.put(self._run)
            return
        self.is_done = True
        self.call.search()
        self.model = self.call.last
        self.is_done = self.model is None
        if self.is_done:
            self._finish()

    def start_in_background(self) -> None:
        self._is_async = True
        self.start()

    def wait(self, seconds: float = math.inf) -> bool:
        self.start()
        try:
            with self._change:
                is_ready = self._wait_for(lambda: self.is_done or self.model is not None, seconds)
                self._is_seen = self.model is not None
        except KeyboardInterrupt:
            self.cancel()
            raise
        if self.error:
            errors, self.error = [self.error], None
            raise errors.pop()
        return is_ready

    def resume(self) -> None:
        with self._change:
            if not self._is_seen:
                return
            self.model, self._is_seen = None, False
            self._change.notify_all()
        if not self._worker:
            self.is_done = True
            self._finish()

    def cancel(self) -> None:
        if self.is_done:
            return
        self.call.cancel()
        self.start()
        with self._change:
            self._is_cancelled = self._is_seen = True
        if not self.is_done:
            self.resume()
        with self._change:
            self._wait_for(lambda: self.is_done)

    def _wait_for(self, condition: Callable[[], bool], seconds: float = math.inf) -> bool:
        return wait_in_moments(lambda timeout: self._change.wait_for(condition, timeout), seconds)

    def _run(self) -> None:
        try:
            self.call.search(self._hand_over)
            self._finish()
        except BaseException as error:
            self.error = error
            # clingo passes the exception of a search in the background on as a RuntimeError.
            if self._is_async and not isinstance(error, RuntimeError):
                self.error = RuntimeError(f"{type(error).__name__}: {error}")
                self.error.__cause__ = error
        with self._change:
            self.is_done = True
            self._change.notify_all()

    def _hand_over(self, model: Model) -> bool:
        with self._change:
            if self._yields and not self._is_cancelled:
                self.model = model
                self._change.notify_all()
                self._change.wait_for(lambda: self.model is None)
            return not self._is_cancelled


unfinished: "weakref.WeakSet[Progress]" = weakref.WeakSet()


@atexit.register
def cancel_all() -> None:
    """Solvers and their files must not outlive the interpreter."""
    for progress in list(unfinished):
        progress.cancel()
    for thread, tasks in list(threads.items()):
        tasks.put(None)
        thread.join()
        # The native side of a thread cleans up only after Python has let go of it.
        while os.path.exists(f"/proc/self/task/{thread.native_id}"):
            time.sleep(0.001)


@documented
class SolveHandle(StandIn, clingo.SolveHandle):  # type: ignore[misc]
    def __init__(self, progress: Progress) -> None:
        self._progress = progress

    def __iter__(self) -> Iterator[Model]:
        while True:
            self.resume()
            model = self.model()
            if model is None:
                return
            yield model

    def __enter__(self) -> "SolveHandle":
        return self

    def __exit__(self, *exception: object) -> None:
        self.cancel()

    def cancel(self) -> None:
        self._progress.cancel()
        self._progress.wait()

    def core(self) -> list[int]:
        """A subset-minimal set of the assumptions that leaves no answer set."""
        return self._progress.call.core() if self.get().unsatisfiable else []

    def get(self) -> clingo.SolveResult:
        self._progress.wait()
        return self._progress.call.result if self._progress.is_done else clingo.SolveResult(SATISFIABLE)

    def last(self) -> Optional[Model]:
        return self._progress.call.final_model() if self._progress.is_done else None

    def model(self) -> Optional[Model]:
        self._progress.wait()
        return self._progress.model

    def resume(self) -> None:
        self._progress.resume()

    def wait(self, timeout: Optional[float] = None) -> bool:
        return self._progress.wait(math.inf if timeout is None or timeout < 0 else timeout)
