"""Runs a model counter's Python module for lp2x: count.py MODULE SEED EPSILON DELTA FILE.

It reads and writes the format of the model counting competition.
"""
import importlib
import importlib.util
import os
import signal
import sys
from typing import Any, List, NamedTuple


class Cnf(NamedTuple):
    clauses: List[List[int]]
    projection: List[int]


def read_cnf(path: str) -> Cnf:
    """Without a projection, the count is over the independent support, which gives the same number."""
    cnf = Cnf([], [])
    with open(path, encoding="ascii") as lines:
        for line in lines:
            if line.startswith(("c p show", "c ind")):
                cnf.projection.extend(int(word) for word in line.split()[2:-1] if word != "show")
            elif line[0] not in "cp":
                cnf.clauses.append([int(word) for word in line.split()[:-1]])
    return cnf


def count_by_ganak(module: Any, cnf: Cnf, seed: int) -> int:
    counter = module.Counter(seed=seed)
    counter.add_clauses(cnf.clauses)
    counter.set_sampling_set(cnf.projection)
    return int(counter.count())


def count_by_approxmc(module: Any, cnf: Cnf, **settings: float) -> int:
    counter = module.Counter(**settings)
    counter.add_clauses(cnf.clauses)
    cells, hashes = counter.count(cnf.projection)
    return int(cells << hashes)


def estimate(module: Any, cnf: Cnf, seed: int, epsilon: float, delta: float) -> int:
    """Versions 4.3 and 4.4 lose a factor of 2 for each variable that turns out to be free.

    They get three more models, in which all projected variables are false, so that none is free. Small counts are
    exact, and for the others the smaller epsilon makes up for the three.
    """
    if count_by_approxmc(module, Cnf([[1, -2], [-1, 2]], [1, 2])) == 2:
        return count_by_approxmc(module, cnf, seed=seed, epsilon=epsilon, delta=delta)
    extra = max(abs(literal) for clause in cnf.clauses for literal in clause) + 1
    first, second = extra + 1, extra + 2
    clauses = [clause + [extra] for clause in cnf.clauses] + [[-extra, -variable] for variable in cnf.projection]
    clauses += [[-extra, first, second], [extra, -first], [extra, -second]]
    widened = Cnf(clauses, cnf.projection + [first, second])
    return count_by_approxmc(module, widened, seed=seed, epsilon=0.9 * min(epsilon, 1), delta=delta) - 3


def main(module_name: str, seed: str, epsilon: str, delta: str, path: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    if importlib.util.find_spec(module_name) is None:
        sys.exit(os.EX_UNAVAILABLE)
    module = importlib.import_module(module_name)
    clauses, projection = read_cnf(path)
    # A variable that is in no clause doubles the count. The counters do not all know of one that they have not seen,
    # and take an empty projection for none; so they get one more variable, which is true.
    mentioned = {abs(literal) for clause in clauses for literal in clause}
    free = sum(variable not in mentioned for variable in projection)
    true = max(mentioned, default=0) + 1
    cnf = Cnf(clauses + [[true]], [variable for variable in projection if variable in mentioned] + [true])
    if module_name == "pyganak":
        accuracy, count = "exact", count_by_ganak(module, cnf, int(seed))
    else:
        accuracy, count = "approx", estimate(module, cnf, int(seed), float(epsilon), float(delta))
    print("s SATISFIABLE" if count else "s UNSATISFIABLE")
    print("c s type pmc")
    print(f"c s {accuracy} arb int {count << free}")


if __name__ == "__main__":
    main(*sys.argv[1:])
