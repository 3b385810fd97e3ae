"""Cube and conquer on executors, and on a real Dask cluster on loopback."""
import concurrent.futures
import multiprocessing
import os
import pathlib
import signal
import struct
import subprocess
import sys
import time
from fractions import Fraction

import distributed
import pytest

import lp2x
from hard_programs import ENDLESS, HOPELESS
from lp2x import _cluster

# So little time makes even small programs take many cubes.
HASTY = {"tune": "remote-cube-seconds=0.002"}
QUEENS = """1 { q(R,1..n) } 1 :- R = 1..n. :- C = 1..n, 2 { q(R,C) }.
            :- q(R,C), q(S,D), R < S, |C - D| = S - R."""
COSTS = "#minimize { |R - C| @ 2, R : q(R,C); C @ 1 : q(1,C) }."
EVERYTHING = """f("é x"). {a; b; c}. d :- 2 {a; b; c}. x | y :- d. x :- y, a. y :- x, a. #external e. [true] g :- e.
                #edge (1,2) : a. #edge (2,1) : b. #heuristic a. [1,true] #show t(1) : a, not c. #show x/0."""


def queens(size, more=""):
    return lp2x.Program.from_source(QUEENS + more, {"n": size})


def listed(answers):
    return sorted((answer.terms, sorted(answer.values.items())) for answer in answers)


@pytest.fixture(scope="module")
def threads():
    with concurrent.futures.ThreadPoolExecutor(3) as executor:
        yield executor


@pytest.fixture(scope="module")
def client():
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1",
                                  dashboard_address="127.0.0.1:0") as cluster:
        with distributed.Client(cluster) as client:
            yield client


def run_at_once(meddle, function, mark, search, task, job):
    """Returns the future of a task that goes through `meddle(run)`. If that returns None, the task never ends."""
    future = concurrent.futures.Future()
    try:
        if outcome := meddle(lambda **other: function(mark, search._replace(**other), task, job)):
            future.set_result(outcome)
    except OSError as error:
        future.set_exception(error)
    return future


class Meddling(concurrent.futures.Executor):
    """Runs each task at once, through `meddle(number, run)`."""

    def __init__(self, meddle):
        self.meddle, self.jobs, self.count = meddle, 0, 0

    def submit(self, function, mark, search, task, job):
        self.count += 1
        self.jobs += job is not None
        return run_at_once(lambda run: self.meddle(self.count, run), function, mark, search, task, job)


@pytest.mark.parametrize("solver", [None, "z3", "highs"])
def test_any_solver_decides_optimizes_lists_and_counts(threads, solver):
    options = {"executor": threads, "solver": solver, **HASTY}
    assert listed(lp2x.solve(queens(6), 0, **options)) == listed(lp2x.solve(queens(6), 0))
    assert int(lp2x.count(queens(5), **options)) == 10
    assert lp2x.check(queens(8), next(lp2x.solve(queens(8), **options)))
    answers = lp2x.solve(queens(3), **options)
    assert not list(answers) and answers.result.status == lp2x.Status.UNSATISFIABLE
    answers = lp2x.solve(queens(7, COSTS), **options)
    costs = [answer.costs for answer in answers]
    assert costs == sorted(set(costs), reverse=True) and costs[-1] == list(lp2x.solve(queens(7, COSTS)))[-1].costs
    assert answers.result.status == lp2x.Status.OPTIMAL


@pytest.mark.parametrize("source", [
    EVERYTHING, "{ a; b }. &diff { x - y } <= -3 :- a. &diff { y - x } <= 2 :- b.",
    "{ a }. &dom { 0..4 } = x. &dom { 1..3 } = y. &distinct { x; y }. &nsum { x * y } >= 4 :- a. &show { x; y }."])
def test_every_kind_of_statement_reaches_the_workers(threads, source):
    program = lp2x.Program.from_source(source)
    assert listed(lp2x.solve(program, 0, executor=threads, **HASTY)) == listed(lp2x.solve(program, 0)) != []


def test_reals_come_back_exactly(threads):
    answer, = lp2x.solve(lp2x.Program.from_source("&sum { 3 * x } = 1.", reals=True), executor=threads)
    assert answer.values == {"x": Fraction(1, 3)}


def test_a_pool_of_processes():
    with concurrent.futures.ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        assert int(lp2x.count(queens(9), executor=executor, **HASTY)) == 352


def test_a_worker_without_the_callers_files_is_sent_the_program_once():
    executor = Meddling(lambda _, run: run(job_path="/nonexistent"))
    assert int(lp2x.count(queens(9), executor=executor, **HASTY)) == 352
    assert executor.jobs == 1 < executor.count - 1


def lose(run):
    run()
    raise OSError("the worker is gone")


def test_a_task_that_is_lost_once_is_given_out_again():
    executor = Meddling(lambda number, run: lose(run) if number in (2, 5) else run())
    assert listed(lp2x.solve(queens(9), 0, executor=executor, **HASTY)) == listed(lp2x.solve(queens(9), 0))


@pytest.mark.parametrize("source", [HOPELESS, ENDLESS])
def test_a_cube_that_cannot_be_finished_proves_nothing(source):
    executor = Meddling(lambda number, run: run() if number == 1 else lose(run))
    with pytest.warns(lp2x.ProgramWarning, match="could not be finished.*the worker is gone"):
        answers = lp2x.solve(lp2x.Program.from_source(source), executor=executor, **HASTY)
        status = lp2x.Status.SATISFIABLE if list(answers) else lp2x.Status.UNKNOWN
    assert answers.result.status == status and not answers.result.exhausted


class Racing(concurrent.futures.Executor):
    """Poses as four workers. Once they are known, the cubes, the long search of the whole problem and the short ones of
    the portfolio each go through their function."""

    def __init__(self, cube, whole, portfolio=None):
        self.cube, self.whole, self.portfolio, self.answered, self.wholes = cube, whole, portfolio or cube, 0, 0

    def submit(self, function, mark, search, task, job):
        stretch, = struct.unpack("<d", task[-8:])
        self.wholes += stretch > 1
        cube_size, = struct.unpack_from("<Q", task, task.index(b"\n") + 2)
        short = self.cube if cube_size else self.portfolio
        meddle = self.whole if stretch > 1 else short if self.answered >= 4 else finish
        return run_at_once(lambda run: self.from_next_worker(meddle(run)), function, mark, search, task, job)

    def from_next_worker(self, outcome):
        if outcome is None:
            return None
        self.answered += 1
        return outcome._replace(worker=self.answered % 4)


def finish(run):
    return run()


def stall(_run):
    return None


SCHUR = "1 { c(X,1..4) } 1 :- X = 1..44. :- c(X,C), c(Y,C), c(X+Y,C)."
# The rows and columns of all queens add up to an even number, so the queens on dark squares are even in number.
ONE_DARK = r":- not 1 { q(R,C) : (R + C) \ 2 = 1 } 1."
# The van der Waerden number w(3,8) is 58. Unlike that of the queens, its refutation has short clauses to share.
WAERDEN = """{ r(1..58) }. :- r(A), r(B), A < B, r(2*B-A).
             :- A = 1..58, D = 1..8, A + 7*D <= 58, not r(A+K*D) : K = 0..7."""
# The first tasks end at their first conflict, however slow or busy the machine is.
TINY_TASKS = "remote-cube-seconds=1e-6,cube-time-share=0.01"
RACED = {"tune": TINY_TASKS + ",portfolio-share=0"}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("cube, whole", [(stall, finish), (finish, stall), (finish, lose), (finish, finish)])
@pytest.mark.parametrize("source", ["#const n = 9." + QUEENS + COSTS, SCHUR, "#const n = 10." + QUEENS + ONE_DARK],
                         ids=["optimum", "answer", "refutation"])
def test_either_the_cubes_or_the_whole_search_settle_a_problem(source, cube, whole):
    program, executor = lp2x.Program.from_source(source), Racing(cube, whole)
    alone, raced = lp2x.solve(program), lp2x.solve(program, executor=executor, **RACED)
    assert [answer.costs for answer in raced][-1:] == [answer.costs for answer in alone][-1:]
    assert raced.result.status == alone.result.status and executor.wholes > 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("cube, portfolio", [(stall, finish), (finish, stall), (finish, lose)])
@pytest.mark.parametrize("source, status", [(SCHUR, lp2x.Status.SATISFIABLE), (WAERDEN, lp2x.Status.UNSATISFIABLE)],
                         ids=["answer", "refutation"])
def test_either_the_cubes_or_the_portfolio_decide_a_problem(source, status, cube, portfolio):
    runs = []
    executor = Racing(lambda run: cube(run) if runs else run(), stall, lambda run: runs.append(run) or portfolio(run))
    answers = lp2x.solve(lp2x.Program.from_source(source), executor=executor, tune=TINY_TASKS + ",shared-glue=40")
    assert len(list(answers)) == (status == lp2x.Status.SATISFIABLE) and answers.result.status == status and runs


def test_the_bound_of_the_whole_search_closes_a_gap():
    answers = lp2x.solve(lp2x.Program.from_source(ENDLESS + ":~ . [2000]"), executor=Racing(stall, finish), gap=0.25,
                         **RACED)
    assert list(answers) and answers.result.status == lp2x.Status.SATISFIABLE and 0 < answers.result.gap <= 0.25


def test_a_list_of_all_answers_is_not_raced():
    executor = Racing(finish, finish)
    assert listed(lp2x.solve(queens(8), 0, executor=executor, **RACED)) == listed(lp2x.solve(queens(8), 0))
    assert executor.answered > 4 and executor.wholes == 0


def test_a_worker_that_cannot_be_stopped_hands_the_whole_search_back():
    executor = Racing(stall, lambda run: run(job_path="/nonexistent") if executor.wholes < 5 else None)
    with lp2x.solve(lp2x.Program.from_source(HOPELESS), executor=executor,
                    tune="remote-cube-seconds=0.01,whole-search-stretch=1e6"):
        while executor.wholes < 5:
            time.sleep(0.01)
    assert executor.answered > 4


def test_the_caller_checks_each_answer():
    """Each worker answers for the first program, whose atoms are those of the second."""
    results = []
    executor = Meddling(lambda _, run: results.append(run()) or results[0])
    assert len(list(lp2x.solve(lp2x.Program.from_source("{ a; b }."), 0, executor=executor))) == 4
    with pytest.raises(lp2x.SolverError, match="failed the check"):
        list(lp2x.solve(lp2x.Program.from_source("{ a; b }. :- a, b."), 0, executor=executor))


@pytest.mark.parametrize("options, message", [({"enum_mode": "brave"}, "consequences"), ({"best": 2}, "--best"),
                                              ({"threads": 2}, "-t")])
def test_what_a_cluster_cannot_do_is_refused(threads, options, message):
    with pytest.raises(lp2x.UsageError, match=message):
        list(lp2x.solve(queens(4), executor=threads, **options))


def test_a_solver_that_the_workers_lack_is_named(threads):
    with pytest.raises(lp2x.MissingProgramError, match="glp"):
        list(lp2x.solve(queens(4), executor=threads, solver="glpk"))


def test_closing_the_answers_frees_the_workers():
    with concurrent.futures.ThreadPoolExecutor(1) as executor:
        running = []
        submit = executor.submit
        executor.submit = lambda *task: running.append(submit(*task)) or running[-1]
        with lp2x.solve(lp2x.Program.from_source(HOPELESS), executor=executor, tune="remote-cube-seconds=1e6"):
            while not (running and running[0].running()):
                time.sleep(0.01)
    assert running[0].result().worker[2] not in _cluster.kept_by_thread


def test_a_dask_worker_that_is_killed_loses_nothing(client):
    answers = lp2x.solve(queens(11), 0, executor=client.get_executor(), tune="remote-cube-seconds=0.01")
    found = [next(answers) for _ in range(200)]
    os.kill(next(iter(client.run(os.getpid).values())), signal.SIGKILL)
    found += answers
    assert len(found) == len(set(found)) == 2680 and answers.result.exhausted


def command(*arguments, **options):
    return subprocess.Popen([sys.executable, "-m", "lp2x", *arguments], text=True, stdin=subprocess.PIPE,
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


def test_the_command_solves_and_counts_on_a_dask_cluster(client):
    address = client.scheduler.address
    assert "OPTIMUM FOUND" in command("solve", "-cn=8", "--cluster", address).communicate(QUEENS + COSTS)[0]
    assert "Models : 92\n" in command("count", "-cn=8", "--cluster", address).communicate(QUEENS)[0]


def test_an_interrupt_prints_the_best_answer_and_ends_the_work(client, tmp_path):
    pathlib.Path(tmp_path, "endless.lp").write_text(ENDLESS)
    process = command("solve", tmp_path / "endless.lp", "--cluster", client.scheduler.address)
    while not process.stdout.readline().startswith("Optimization:"):
        assert process.poll() is None
    process.send_signal(signal.SIGINT)
    output = process.stdout.read()
    assert process.wait() == 11 and "SATISFIABLE" in output and "OPTIMUM" not in output
    while any(client.run(lambda dask_worker: dask_worker.state.executing_count).values()):
        time.sleep(0.05)


def test_a_scheduler_that_is_not_there_is_named():
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        address = cluster.scheduler_address
    process = command("solve", "--cluster", address, env={
        **os.environ, "DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "1s"})
    assert address in process.communicate("a.")[1] and process.returncode == 74
