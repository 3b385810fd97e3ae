"""Brings programs into the one form that every pipeline starts from: uncompressed aspif."""
import gzip
import random
import re
import subprocess
from pathlib import Path
from typing import Optional

from pipelines import BenchError

SUFFIXES = r"\.(aspif|smodels|sm|lp|asp)(\.gz)?$"


def find(folder: Path) -> dict[str, Path]:
    """The programs below a folder, by their relative path without the extension."""
    found: dict[str, Path] = {}
    for path in sorted(folder.rglob("*")):
        if path.is_file() and re.search(SUFFIXES, path.name):
            name = str(path.relative_to(folder))
            short = re.sub(SUFFIXES, "", name)
            found[name if short in found else short] = path
    if not found:
        raise BenchError(f"no .aspif, .smodels, .sm, .lp or .asp file below {folder}")
    return found


def as_aspif(path: Path) -> bytes:
    content = path.read_bytes()
    packed = content.startswith(b"\x1f\x8b")
    content = gzip.decompress(content) if packed else content
    if content.startswith(b"asp "):
        return content
    if re.match(rb"[\d ]+\r?\n", content):
        command = ["lpconvert", "--potassco"]
    else:
        command = ["gringo", "--warn=none", *([] if packed else [str(path.resolve())])]
    result = subprocess.run(command, input=content, capture_output=True)
    if result.returncode != 0:
        raise BenchError(f"{path}: {command[0]} failed: {result.stderr.decode(errors='replace')}")
    return result.stdout


def optimizes(aspif: bytes) -> bool:
    return b"\n2 " in aspif or b" 8 minimize\n" in aspif or b" 8 maximize\n" in aspif


def priority_count(aspif: bytes) -> int:
    """An objective over integers has the priority 0."""
    has_integers = b" 8 minimize\n" in aspif or b" 8 maximize\n" in aspif
    return len({*re.findall(rb"\n2 (-?\d+) ", aspif), *([b"0"] if has_integers else [])})


def constant_cost(aspif: bytes) -> Optional[int]:
    """What the MILP objectives of ASPTOOLS leave out: they write "not a" as -a. None if priorities are folded."""
    statements = [list(map(int, line.split())) for line in aspif.splitlines() if line.startswith(b"2 ")]
    if len(statements) != 1:
        return None
    return sum(weight for lit, weight in zip(statements[0][3::2], statements[0][4::2]) if lit < 0)


def shuffled(aspif: bytes, seed: int) -> bytes:
    """The same program with its rules in another order, which changes how every tool numbers its variables."""
    header, *lines = aspif.splitlines(keepends=True)
    rules = [line for line in lines if line.startswith(b"1 ")]
    random.Random(seed).shuffle(rules)
    return b"".join([header, *rules, *(line for line in lines if not line.startswith(b"1 "))])
