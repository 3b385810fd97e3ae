"""Runs a module that calculates exactly for lp2x: serve_exact.py MODULE [--log] [NAME=VALUE...].

The module's own script describes its questions. A session has no file to read.
"""
import gc
import sys

from channel import Channel


def main(module: str, *options: str) -> None:
    # A question is millions of small lists without a cycle.
    gc.disable()
    channel = Channel(module, list(options))
    for _path, questions in channel.sessions():
        solver = channel.binding(channel)
        channel.set_options(solver.set_option)
        for question in questions:
            channel.done(solver.answer(question))
        del solver
        gc.collect(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
