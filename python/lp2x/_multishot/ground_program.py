"""clingo's Control writes each step as aspif into a file in memory, not to its own solver, and this hands it on."""
import os
import re
import weakref

import clingo

from .link import Link

# Empty objectives of these priorities mark where a step takes its earlier objectives or projections back.
NO_OBJECTIVES = -2**31
NO_PROJECTION = NO_OBJECTIVES + 1
MINIMIZE = re.compile(rb"^2 (-?\d+) \d+(.*)\n", re.MULTILINE)
PROJECT = re.compile(rb"^3 .*\n", re.MULTILINE)
SHOW = re.compile(rb"^4 (\d+) ", re.MULTILINE)


def without_earlier(statements: "re.Pattern[bytes]", mark: int, aspif: bytes) -> tuple[bytes, bool]:
    before, found, after = (b"\n" + aspif).rpartition(b"\n2 %d 0\n" % mark)
    if not found:
        return aspif, False
    return statements.sub(b"", (before + b"\n").replace(b"\n2 %d 0\n" % mark, b"\n"))[1:] + after, True


class GroundProgram:
    def __init__(self, control: clingo.Control, link: Link) -> None:
        self._link = link
        self._file = os.memfd_create("lp2x")
        weakref.finalize(self, os.close, self._file)
        clingo.Control.register_backend(control, clingo.BackendType.Aspif, f"/proc/self/fd/{self._file}", True)
        self._read = 0
        self._costs: set[tuple[int, int]] = set()
        self._removed_costs: set[tuple[int, int]] = set()
        self.priorities: set[int] = set()
        self.has_theory = False
        self.rule_count = 0

    def hand_step_on(self, has_assumptions: bool) -> None:
        """Those of the call are its last statement. They go their own way, so that they can be in a core."""
        aspif = self._bytes_from(self._read)
        self._read += len(aspif)
        if has_assumptions:
            aspif = aspif[:aspif.rfind(b"\n6 ") + 1] + b"0\n"
        self.rule_count += aspif.count(b"\n1 ") + aspif.startswith(b"1 ")
        self.has_theory = self.has_theory or b"\n9 " in aspif
        if b"\n2 " in aspif or aspif.startswith(b"2 "):
            aspif = self._follow_objectives(aspif)
        self._link.add_step(aspif)

    def shown_terms(self) -> bytes:
        aspif = self._bytes_from(0)
        return b"\n".join(dict.fromkeys(aspif[show.end():show.end() + int(show[1])] for show in SHOW.finditer(aspif)))

    def _bytes_from(self, offset: int) -> bytes:
        chunks = []
        while chunk := os.pread(self._file, os.fstat(self._file).st_size - offset, offset):
            chunks.append(chunk)
            offset += len(chunk)
        return b"".join(chunks)

    def _follow_objectives(self, aspif: bytes) -> bytes:
        aspif, is_removed = without_earlier(PROJECT, NO_PROJECTION, aspif)
        if is_removed:
            self._link.remove_project()
        aspif, is_removed = without_earlier(MINIMIZE, NO_OBJECTIVES, aspif)
        if is_removed:
            self._link.remove_minimize()
            self._removed_costs |= self._costs
            self._costs = set()
            self.priorities = set()
        return MINIMIZE.sub(self._follow_objective, aspif)

    def _follow_objective(self, statement: "re.Match[bytes]") -> bytes:
        """For a tuple that it has had before, the grounder takes back the old cost, and adds one for either condition.
        It does not know that the old cost may be gone."""
        priority, numbers = int(statement[1]), list(map(int, statement[2].split()))
        self.priorities.add(priority)
        terms = list(zip(numbers[::2], numbers[1::2]))
        kept = []
        for (literal, weight), (next_literal, next_weight) in zip(terms, [*terms[1:], (0, 0)]):
            is_gone = (priority, literal) in self._removed_costs and (priority, literal) not in self._costs
            if next_weight != -weight or not is_gone:
                kept.append((literal, weight))
            elif next_literal != literal:
                raise RuntimeError("after remove_minimize, a tuple of a removed #minimize has come back under another "
                                   "condition; give the new objective tuples of its own")
        self._costs.update((priority, literal) for literal, _ in kept)
        return b"2 %d %d%s\n" % (priority, len(kept), b"".join(b" %d %d" % term for term in kept))
