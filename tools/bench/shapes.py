"""Programs with one huge part, or with no pattern at all, as lines of aspif. Each has about `size` atoms."""
import random
from typing import Callable, Iterable, Iterator

Lines = Iterator[str]


def counted(numbers: Iterable[int]) -> str:
    listed = list(map(str, numbers))
    return " ".join([str(len(listed)), *listed])


def rule(head: Iterable[int], body: Iterable[int] = (), choice: bool = False) -> str:
    return f"1 {int(choice)} {counted(head)} 0 {counted(body)}"


def weighted(terms: Iterable[tuple[int, int]]) -> str:
    listed = [f"{lit} {weight}" for lit, weight in terms]
    return " ".join([str(len(listed)), *listed])


def weight_rule(head: Iterable[int], bound: int, terms: Iterable[tuple[int, int]]) -> str:
    return f"1 0 {counted(head)} 1 {bound} {weighted(terms)}"


def shown(atoms: Iterable[int]) -> Lines:
    return (f"4 {len(str(atom)) + 3} p({atom}) 1 {atom}" for atom in atoms)


def chosen(size: int) -> Lines:
    """The atoms 1 to `size`, free and shown."""
    yield rule(range(1, size + 1), choice=True)
    yield from shown(range(1, size + 1))


def at_most_one(atoms: Iterable[int]) -> str:
    return weight_rule([], 2, ((atom, 1) for atom in atoms))


def group(size: int, dice: random.Random) -> Lines:
    """Each two members of one at-most-one group have a consequence, and all of them one more."""
    yield from chosen(size)
    yield at_most_one(range(1, size + 1))
    yield from (rule([size + 1 + atom // 2], [atom]) for atom in range(1, size + 1))
    yield from (rule([2 * size], [atom]) for atom in range(1, size + 1))
    yield from shown([*range(size + 1, size + size // 2 + 2), 2 * size])


def node(size: int, dice: random.Random) -> Lines:
    """All edges meet in one node, next to a group and an objective."""
    yield from chosen(5)
    yield at_most_one([3, 4, 5])
    yield f"2 0 {weighted([(3, 1)])}"
    for other in range(1, size + 1):
        yield f"8 0 {other} 1 1"
        yield f"8 {other} 0 1 2"


def body(size: int, dice: random.Random) -> Lines:
    """One conjunction, on loops with all its atoms."""
    yield from chosen(size)
    top = 2 * size + 1
    yield rule([top], range(size + 1, top))
    for atom in range(1, size + 1):
        yield rule([size + atom], [atom])
        yield rule([size + atom], [top])
    yield from shown([top])


def definition(size: int, dice: random.Random) -> Lines:
    """One atom with many rules, on loops with all of them."""
    yield from chosen(size)
    top = 2 * size + 1
    for atom in range(1, size + 1):
        yield rule([top], [size + atom, -atom])
        yield rule([size + atom], [top, dice.randint(1, size)])
    yield rule([top], [1, 2])
    yield from shown([top])


def term(size: int, dice: random.Random) -> Lines:
    """One term that is shown under many conditions."""
    yield rule(range(1, size + 1), choice=True)
    yield from (f"4 1 t 2 {atom} {atom + 1}" for atom in range(1, size))


def head(size: int, dice: random.Random) -> Lines:
    """A disjunction and a choice, each under a long body."""
    yield from chosen(size)
    yield rule(range(size + 1, 2 * size + 1), range(1, size + 1))
    yield rule(range(2 * size + 1, 3 * size + 1), range(-size, 0), choice=True)
    yield from shown(range(size + 1, 3 * size + 1))


def weight_sum(size: int, dice: random.Random) -> Lines:
    """One sum with two bounds, and a count."""
    yield from chosen(size)
    terms = [(atom, dice.randint(1, 7)) for atom in range(1, size + 1)]
    yield weight_rule([size + 1], size, terms)
    yield weight_rule([], 3 * size, terms)
    yield weight_rule([], size // 2, ((-atom, 1) for atom in range(1, size + 1)))
    yield from shown([size + 1])


def objective(size: int, dice: random.Random) -> Lines:
    """Costs on all atoms, over a chain of implications and many small groups."""
    yield from chosen(size)
    yield f"2 0 {weighted((atom, dice.randint(1, 1000)) for atom in range(1, size + 1))}"
    yield from (rule([], [atom, -atom - 1]) for atom in range(1, size // 2))
    yield from (at_most_one(range(first, first + 4)) for first in range(size // 2 + 1, size - 3, 4))


def exclusions(size: int, dice: random.Random) -> Lines:
    """Random pairs that exclude each other, many of them with a few hubs."""
    yield from chosen(size)
    for atom in range(1, size + 1):
        yield rule([], [atom, dice.randint(1, size)])
        yield rule([], [atom, dice.randint(1, 10)])


def reachability(size: int, dice: random.Random) -> Lines:
    """Every node of a random graph is reached over chosen arcs."""
    nodes = size // 4
    yield from chosen(3 * nodes)
    yield rule([3 * nodes + 1])
    for arc in range(3 * nodes):
        yield rule([3 * nodes + 1 + arc // 3], [arc + 1, 3 * nodes + dice.randint(1, nodes)])
    yield from (rule([3 * nodes + each], [1, each]) for each in range(2, nodes + 1, 50))
    yield from (rule([], [-3 * nodes - each]) for each in range(2, nodes + 1, 7))


def random_rules(size: int, dice: random.Random) -> Lines:
    """Normal rules over random atoms."""
    free = size // 10
    yield from chosen(free)
    for atom in range(free + 1, size + 1):
        yield rule([atom], [dice.randint(1, free), -dice.randint(1, size)])
        yield rule([atom], [dice.randint(1, size), dice.choice((-1, 1)) * dice.randint(1, size)])
    yield from shown(range(free + 1, size + 1, 5))


SHAPES: dict[str, Callable[[int, random.Random], Lines]] = {
    "group": group, "node": node, "body": body, "definition": definition, "term": term, "head": head,
    "sum": weight_sum, "objective": objective, "exclusions": exclusions, "reachability": reachability,
    "random": random_rules}


def aspif(shape: str, size: int) -> str:
    return "\n".join(["asp 1 0 0", *SHAPES[shape](size, random.Random(1)), "0\n"])
