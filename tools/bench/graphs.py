"""Undirected graphs, as lists of node pairs."""
import random

Graph = list[tuple[int, int]]


def grid(rows: int, columns: int) -> Graph:
    cells = range(rows * columns)
    return ([(cell, cell + 1) for cell in cells if (cell + 1) % columns]
            + [(cell, cell + columns) for cell in cells if cell + columns in cells])


def planar(size: int, dice: random.Random) -> Graph:
    """A ring, so that a Hamiltonian cycle exists, with a random triangulation inside it and another outside."""
    edges = {frozenset((node, (node + 1) % size)) for node in range(size)}
    for _ in range(2):
        polygon = list(range(size))
        while len(polygon) > 3:
            ear = dice.randrange(len(polygon))
            edges.add(frozenset((polygon[ear - 1], polygon[(ear + 1) % len(polygon)])))
            del polygon[ear]
    return sorted((min(edge), max(edge)) for edge in edges)


def relabelled(graph: Graph, dice: random.Random) -> Graph:
    """Hides how the graph was made. The nodes are counted from 1."""
    labels = list(range(1, max(max(edge) for edge in graph) + 2))
    dice.shuffle(labels)
    return sorted((min(labels[a], labels[b]), max(labels[a], labels[b])) for a, b in graph)
