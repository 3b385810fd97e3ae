"""Counts the placements of nine queens on the processes of an MPI job, in many cubes."""
from mpi4py.futures import MPIPoolExecutor

import lp2x

QUEENS = """1 { q(R,1..9) } 1 :- R = 1..9. :- C = 1..9, 2 { q(R,C) }.
            :- q(R,C), q(S,D), R < S, |C - D| = S - R."""

if __name__ == "__main__":
    with MPIPoolExecutor() as executor:
        print(int(lp2x.count(lp2x.Program.from_source(QUEENS), executor=executor, tune="remote-cube-seconds=0.002")))
