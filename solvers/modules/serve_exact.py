"""Runs a module that calculates exactly for lp2x: serve_exact.py MODULE FILE [NAME=VALUE...].

Each line of standard input is a question in JSON, which the module's own script describes. There is no FILE to read.
"""
import gc
import json
import sys

from channel import Channel


def main(module: str, _path: str, *options: str) -> None:
    # A question is millions of small lists without a cycle.
    gc.disable()
    channel = Channel(module, list(options))
    solver = channel.binding(channel)
    channel.set_options(solver.set_option)
    for line in sys.stdin:
        channel.done(solver.answer(json.loads(line)))


if __name__ == "__main__":
    main(*sys.argv[1:])
