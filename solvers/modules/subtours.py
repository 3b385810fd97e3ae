"""Subtour elimination for a graph in which at most one arc leaves each node, as lazy constraints."""
from collections import defaultdict
from typing import Dict, Iterator, List, NamedTuple, Optional, Sequence, Set

from interface import Row


class Arc(NamedTuple):
    """It is present if its column is 1, or 0 if it is negated. Without a column it is always present."""
    source: int
    target: int
    column: Optional[int]
    is_negated: bool

    def is_present(self, values: Sequence[float]) -> bool:
        return self.column is None or (values[self.column] > 0.5) != self.is_negated


def cycles(successors: Dict[int, int]) -> Iterator[Set[int]]:
    while successors:
        path = [next(iter(successors))]
        while path[-1] in successors:
            path.append(successors.pop(path[-1]))
        if path[-1] in path[:-1]:
            yield set(path[path.index(path[-1]):])


def violated_rows(arcs: List[Arc], values: Sequence[float]) -> List[Row]:
    """For each cycle of a whole point, the row that its nodes have fewer arcs among them than they are."""
    rows = []
    for nodes in cycles({arc.source: arc.target for arc in arcs if arc.is_present(values)}):
        bound = 1 - len(nodes)
        coefficients: Dict[int, float] = defaultdict(float)
        for arc in arcs:
            if arc.source in nodes and arc.target in nodes:
                bound += arc.column is None or arc.is_negated
                if arc.column is not None:
                    coefficients[arc.column] += 1 if arc.is_negated else -1
        rows.append(Row(list(coefficients), list(coefficients.values()), bound))
    return rows
