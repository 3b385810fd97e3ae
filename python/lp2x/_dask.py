"""python -m lp2x._dask ADDRESS JOB: passes the tasks of `lp2x solve --cluster` on to a Dask scheduler.

A request is the line "submit TICKET SIZE" and that many bytes, or the line "await 0 0". The latter gets an empty line,
or the line "TICKET HAS_FAILED WORKERS SIZE" and that many bytes.
"""
import os
import sys

import distributed

from ._cluster import Dispatcher


def main(address: str, job_path: str) -> None:
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    with distributed.Client(address) as client:
        dispatcher = Dispatcher(client.get_executor())
        dispatcher.open(os.fsencode(job_path))
        for line in requests:
            request, ticket, size = line.split()
            if request == b"submit":
                dispatcher.submit(int(ticket), requests.read(int(size)))
                continue
            reply = dispatcher.wait()
            replies.write(b"%d %d %d %d\n%b" % (reply[0], *reply[2:], len(reply[1]), reply[1]) if reply else b"\n")
            replies.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
