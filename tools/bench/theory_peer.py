"""Runs clingo-dl or clingcon on aspif, which spares them a second grounding: theory_peer.py MODULE FILE."""
import importlib
import sys
import tempfile
from pathlib import Path
from typing import Any

THEORIES = {"clingodl": "ClingoDLTheory", "clingcon": "ClingconTheory"}
KNOWN_ATOMS = {"clingodl": {b"diff"},
               "clingcon": {b"diff", b"sum", b"nsum", b"dom", b"distinct", b"disjoint", b"minimize", b"maximize",
                            b"show"}}
Statement = list[bytes]


def name_by_place(statements: list[Statement], module: str) -> None:
    """Both systems rewrite &diff in the source to &__diff_h in a head and &__diff_b in a body, and so for sums."""
    heads = {atom for words in statements if words[0] == b"1" for atom in words[3:3 + int(words[2])]}
    theory = [words for words in statements if words[0] == b"9"]
    symbols = {words[2]: words[4] for words in theory if words[1] == b"1"}
    unused = 1 + max((int(words[2]) for words in theory if int(words[1]) <= 2), default=0)
    added: dict[bytes, bytes] = {}
    for atom in (words for words in theory if int(words[1]) >= 5):
        name = symbols[atom[3]]
        if name.strip(b"_").split(b"_")[0] not in KNOWN_ATOMS[module]:
            sys.exit(f"no definition found for theory atom &{name.decode()}")
        if name in (b"diff", b"sum", b"nsum"):
            placed = b"__" + name + (b"_h" if atom[2] in heads else b"_b")
            atom[3] = added.setdefault(placed, str(unused + len(added)).encode())
    statements[1:1] = [[b"9", b"1", term, str(len(name)).encode(), name] for name, term in added.items()]


def solve(module: str, path: Path) -> None:
    statements = [line.split(b" ") for line in path.read_bytes().splitlines()]
    optimizes = any(words[0] == b"2" or words[:2] == [b"9", b"1"] and words[4] in (b"minimize", b"maximize")
                    for words in statements)
    name_by_place(statements, module)
    control = importlib.import_module("clingo").Control(["0" if optimizes else "1"])
    theory = getattr(importlib.import_module(module), THEORIES[module])()
    theory.register(control)
    with tempfile.NamedTemporaryFile() as renamed:
        renamed.writelines(b" ".join(words) + b"\n" for words in statements)
        renamed.flush()
        statements.clear()
        control.load_aspif([renamed.name])
    theory.prepare(control)

    def print_costs(model: Any) -> None:
        theory.on_model(model)
        own = [symbol.arguments[0].string for symbol in model.symbols(theory=True) if symbol.name == "__csp_cost"]
        print("Optimization:", *(own or model.cost), flush=True)

    result = control.solve(on_model=print_costs if optimizes else None)
    print("UNSATISFIABLE" if result.unsatisfiable else "OPTIMUM FOUND" if optimizes else "SATISFIABLE")


if __name__ == "__main__":
    try:
        solve(sys.argv[1], Path(sys.argv[2]))
    except RuntimeError as error:
        sys.exit(f"the peer refuses the program: {error}")
