"""The size of a translation, whoever wrote it."""
import re
from pathlib import Path


def constraints(path: Path, form: str) -> int:
    """Clauses, assertions, rows or rules."""
    with open(path, "rb") as lines:
        if form.endswith("cnf") or form == "qdimacs":
            return next((int(line.split()[3]) for line in lines if line.startswith(b"p cnf")), 0)
        if form == "lp":
            # A row has one comparison, and the bounds that follow the rows do not count.
            rows = 0
            for line in lines:
                if re.match(rb"(?i)bounds|binary|general", line):
                    break
                rows += b"=" in line and not line.startswith(b"\\")
            return rows
        opening = b"(assert" if form.startswith("smt") else b"1 "
        return sum(line.startswith(opening) for line in lines)
