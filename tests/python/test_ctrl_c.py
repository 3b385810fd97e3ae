"""Ctrl-C ends any call, whichever thread the kernel hands the signal to."""
import os
import subprocess
import sys

import pytest

from hard_programs import HOPELESS

SCRIPT = """import lp2x, signal, sys, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
program, control = lp2x.Program.from_source(sys.argv[1]), lp2x.Control()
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
    "lp2x.Program.from_source('p(0). p(X+1) :- p(X).')", "control.solve()", "control.solve(async_=True).get()",
    "control.solve(async_=True).wait(600)"])
def test_ctrl_c_raises_and_leaves_nothing_behind(tmp_path, call, receiver):
    result = subprocess.run([sys.executable, "-c", SCRIPT.format(call=call, receiver=receiver), HOPELESS],
                            capture_output=True, text=True, env={**os.environ, "TMPDIR": str(tmp_path)}, timeout=60)
    assert (result.returncode, result.stdout, result.stderr) == (0, "interrupted\n", "")
    assert os.listdir(tmp_path) == []
