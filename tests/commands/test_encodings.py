import itertools
import random
import re

import pytest

from conftest import ROOT, answers, lp2x, run

LIBRARY = ROOT / "testdata" / "encodings"
COUNTS = {"dag": (543, 29281), "directed-forest": (125, 1296), "directed-tree": (64, 625), "forest": (38, 291),
          "tree": (16, 125), "chordal": (61, 822)}

ACYCLIC = [f"acyclic-{test}{form}" for test in ("leaf", "root", "transitive") for form in ("", "-tight")]
ACYCLIC += ["acyclic-edge"]
AT_MOST_ONE = [f"one-{test}" for test in ("pairwise", "cardinality", "bidirectional", "linear", "tournament")]
FOREST = ["forest-leaf", "forest-leaf-tight", "forest-edge"]
CONNECTED = ["tree-edges", "tree-edges-bounded", "tree-connected", "tree-connected-tight"]
CHOICES = {
    "dag": [["choose", "choose-from-leaves", "choose-from-roots"], ACYCLIC],
    "directed-forest": [["choose"], ACYCLIC, ["one-parent"], AT_MOST_ONE],
    "directed-tree": [["choose", "choose-from-roots"], ["acyclic-leaf"], ["one-parent"], AT_MOST_ONE,
                      CONNECTED + ["tree-roots"]],
    "forest": [["choose", "choose-undirected"], FOREST, AT_MOST_ONE],
    "tree": [["choose"], FOREST, ["one-cardinality"], CONNECTED],
    "chordal": [["choose"], ["chordal-simplicial", "chordal-simplicial-tight"]],
}
VARIANTS = [pytest.param(shape, [LIBRARY / f"{shape}.lp"], id=shape) for shape in COUNTS] + [
    pytest.param(shape, [LIBRARY / "parts" / f"{part}.lp" for part in parts], id=f"{shape}:{'+'.join(parts)}")
    for shape, choices in CHOICES.items() for parts in itertools.product(*choices)]


def is_directed(shape):
    return shape == "dag" or shape.startswith("directed")


def instance(nodes, pairs):
    return "".join(f"node({node})." for node in nodes) + "".join(f"pair({a},{b})." for a, b in pairs)


def complete(shape, size):
    nodes = range(1, size + 1)
    return instance(nodes, (itertools.permutations if is_directed(shape) else itertools.combinations)(nodes, 2))


def can_peel(nodes, removable):
    left = set(nodes)
    while found := [node for node in left if removable(node, left)]:
        left.remove(found[0])
    return not left


def has_shape(shape, nodes, edges):
    def neighbours(node, left):
        return [a if b == node else b for a, b in edges if node in (a, b) and {a, b} <= left]

    if any(a == b for a, b in edges) or (shape.endswith("tree") and len(edges) != len(nodes) - 1):
        return False
    if shape == "chordal":
        return can_peel(nodes, lambda node, left: all(
            (a, b) in edges or (b, a) in edges for a, b in itertools.combinations(neighbours(node, left), 2)))
    if not is_directed(shape):
        return can_peel(nodes, lambda node, left: len(neighbours(node, left)) <= 1)
    one_parent = len({b for _, b in edges}) == len(edges)
    return (shape == "dag" or one_parent) and can_peel(
        nodes, lambda node, left: all((node, b) not in edges for b in left))


def test_every_part_is_used():
    used = {path.name for variant in VARIANTS for path in variant.values[1]}
    used |= {name for path in LIBRARY.rglob("*.lp") for name in re.findall(r'#include "(.*)"', path.read_text())}
    assert {path.name for path in (LIBRARY / "parts").iterdir()} <= used


@pytest.mark.parametrize("shape, files", VARIANTS)
def test_counts_of_labelled_graphs(shape, files):
    for size, count in zip((4, 5), COUNTS[shape]):
        result = run("clingo", "0", "-q", "--project", *files, "-", stdin=complete(shape, size), status=30)
        assert f"Models       : {count}\n" in result.stdout
        assert result.stderr == ""


@pytest.mark.parametrize("shape, files", VARIANTS)
def test_sparse_candidates_over_any_terms(shape, files):
    dice = random.Random(" ".join(path.name for path in files))
    for size in (1, 4, 6):
        nodes = dice.sample(["a", "-7", "f(b,2)", '"s"', "(1,2)", "40"], size)
        if is_directed(shape):
            candidates = list(itertools.product(nodes, repeat=2))
        else:
            candidates = [tuple(dice.sample(pair, 2)) for pair in itertools.combinations_with_replacement(nodes, 2)]
        pairs = dice.sample(candidates, min(len(candidates), size + 4))
        subsets = (edges for count in range(len(pairs) + 1) for edges in itertools.combinations(pairs, count))
        expected = [sorted(f"edge({a},{b})" for a, b in edges) for edges in subsets if has_shape(shape, nodes, edges)]
        found = answers(run("clingo", "0", "--project", *files, "-", stdin=instance(nodes, pairs)).stdout)
        assert sorted(found) == sorted(expected)


@pytest.mark.parametrize("shape, files", VARIANTS)
def test_counts_through_lp2x(shape, files):
    output = lp2x("solve", "-n0", "--project", *files, "-", stdin=complete(shape, 4), status=30).stdout
    assert len(answers(output)) == COUNTS[shape][0]


@pytest.mark.parametrize("shape, files", VARIANTS)
def test_tight_variants_are_tight(shape, files):
    non_tight = {"acyclic-leaf", "acyclic-root", "acyclic-transitive", "forest-leaf", "tree-connected",
                 "chordal-simplicial", *COUNTS}
    report = lp2x("inspect", "--json", *files, "-", stdin=complete(shape, 4), status=0).stdout
    assert ('"tight": true' in report) == all(path.stem not in non_tight for path in files)


@pytest.mark.parametrize("shape", COUNTS)
@pytest.mark.parametrize("options", [
    ["--solver", "clasp"], ["--solver", "clasp", "--to", "opb"], ["--solver", "z3"], ["--solver", "glpk"],
    ["--solver-path", "/usr/bin/cadical"]])
def test_counts_through_the_back_ends(shape, options):
    output = lp2x("solve", "-n0", "--project", *options, LIBRARY / f"{shape}.lp", "-", stdin=complete(shape, 4),
                  status=30, timeout=600).stdout
    assert len(answers(output)) == COUNTS[shape][0]
