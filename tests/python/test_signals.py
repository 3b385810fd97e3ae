"""Ctrl-C ends any call, whichever thread the kernel hands it to, and leaves a Control whole."""
import os
import signal
import subprocess
import sys
import threading
import time

import clingo
import pytest

import lp2x
from hard_programs import ENDLESS, HOPELESS

SCRIPT = """import lp2x, signal, sys, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
program, control = lp2x.Program.from_source(sys.argv[1]), lp2x.Control()
optimization = lp2x.Program.from_source(sys.argv[2])
control.add("base", [], sys.argv[1])
control.ground([("base", [])])
try:
    threading.Timer(0.5, lambda: signal.pthread_kill({receiver}.ident, signal.SIGINT)).start()
    {call}
except KeyboardInterrupt:
    print("interrupted")"""


@pytest.mark.parametrize("receiver", ["threading.main_thread()", "threading.current_thread()"], ids=["main", "other"])
@pytest.mark.parametrize("call", [
    "list(lp2x.solve(program))", "list(lp2x.solve(program, solver='z3'))", "lp2x.count(program)",
    "list(lp2x.solve(optimization))", "list(lp2x.solve(optimization, solver='z3'))",
    "lp2x.count(optimization, drop_objective=True)",
    "lp2x.Program.from_source('p(0). p(X+1) :- p(X).')", "control.solve()", "control.solve(async_=True).get()",
    "control.solve(async_=True).wait(600)"])
def test_ctrl_c_raises_and_leaves_nothing_behind(tmp_path, call, receiver):
    result = subprocess.run([sys.executable, "-c", SCRIPT.format(call=call, receiver=receiver), HOPELESS, ENDLESS],
                            capture_output=True, text=True, env={**os.environ, "TMPDIR": str(tmp_path)}, timeout=60)
    assert (result.returncode, result.stdout, result.stderr) == (0, "interrupted\n", "")
    assert os.listdir(tmp_path) == []


@pytest.fixture(params=[signal.SIGINT, signal.SIGALRM])
def number(request):
    before = signal.signal(request.param, signal.default_int_handler)
    yield request.param
    signal.signal(request.param, before)


@pytest.mark.parametrize("delay", [0.01, 0.03, 0.1])
def test_a_signal_at_the_end_of_a_step_loses_nothing(number, delay):
    control = lp2x.Control()
    control.add("base", [], "{ a }. :- not a. { p(1..20000) }. q(X) :- p(X), not p(X+1).")
    control.ground([("base", [])])
    with pytest.raises(KeyboardInterrupt):
        threading.Timer(delay, os.kill, [os.getpid(), number]).start()
        control.solve()
        while True:
            time.sleep(0.01)
    assert control.solve([(clingo.Function("a"), False)]).unsatisfiable


def test_a_signal_does_not_wait_for_the_init_of_a_propagator(number):
    class Signalling:
        has_gone_on = False

        def init(self, init):
            signal.raise_signal(number)
            self.has_gone_on = True

    control, propagator = lp2x.Control(), Signalling()
    control.register_propagator(propagator)
    with pytest.raises(KeyboardInterrupt):
        control.solve()
    assert not propagator.has_gone_on and signal.getsignal(number) is signal.default_int_handler
