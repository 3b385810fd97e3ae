"""Classic problems of operations research, each as ASP facts and as the MILP that the literature gives for it."""
import itertools
import math
from collections.abc import Callable, Hashable, Iterable
from random import Random
from typing import Any

Terms = Iterable[tuple[int, str]]
Arcs = dict[tuple[int, int], int]


class Milp:
    """A model in the CPLEX LP format."""

    def __init__(self) -> None:
        self.rows: list[str] = []
        self.whole: list[str] = []
        self.bounds: list[str] = []

    def column(self, most: int = 1, is_whole: bool = True) -> str:
        name = f"c{len(self.bounds)}"
        self.bounds.append(f"0 <= {name} <= {most}")
        self.whole += [name] * is_whole
        return name

    def columns(self, keys: Iterable[Hashable], most: int = 1, is_whole: bool = True) -> dict[Any, str]:
        return {key: self.column(most, is_whole) for key in keys}

    def row(self, terms: Terms, sense: str, bound: int) -> None:
        if text := total(terms):
            self.rows.append(f"{text} {sense} {bound}")

    def minimizing(self, terms: Terms) -> str:
        return "\n".join(["Minimize", total(terms), "Subject To", *self.rows, "Bounds", *self.bounds, "General",
                          *self.whole, "End", ""])


def total(terms: Terms) -> str:
    return "\n".join(f"{factor:+} {name}" for factor, name in terms)


def into(node: int, columns: dict[Any, str], factor: int = 1) -> list[tuple[int, str]]:
    return [(factor, name) for (_, target), name in columns.items() if target == node]


def out_of(node: int, columns: dict[Any, str], factor: int = 1) -> list[tuple[int, str]]:
    return [(factor, name) for (source, _), name in columns.items() if source == node]


def priced(prices: dict[Any, int], columns: dict[Any, str]) -> list[tuple[int, str]]:
    return [(prices[key], name) for key, name in columns.items()]


def listed(predicate: str, values: dict[Any, int]) -> str:
    """One fact for each key, with its value as the last argument."""
    return "".join(f"{predicate}({str(key).strip('()')},{value}).\n" for key, value in values.items())


def map_of(dice: Random, size: int, neighbours: int = 0) -> Arcs:
    """Roads both ways between places in the plane: all of them, or to some near ones and to the nearest earlier one."""
    places = [(dice.uniform(0, 100), dice.uniform(0, 100)) for _ in range(size)]
    lengths = {(a, b): 1 + round(math.dist(places[a], places[b])) for a, b in itertools.permutations(range(size), 2)}
    roads = set(lengths) if neighbours == 0 else set()
    for a in range(size):
        nearest = [b for _, b in sorted((lengths[a, b], b) for b in range(size) if b != a)]
        for b in nearest[:neighbours] + [each for each in nearest if each < a][:1]:
            roads |= {(a, b), (b, a)}
    return {road: lengths[road] for road in sorted(roads)}


def send(milp: Milp, arcs: dict[Any, str], demands: dict[int, str], size: int) -> None:
    """One commodity from node 0, of which each node takes a unit if its column is 1."""
    flow = milp.columns(arcs, len(demands), False)
    for arc in arcs:
        milp.row([(1, flow[arc]), (-len(demands), arcs[arc])], "<=", 0)
    for node in range(1, size):
        taken = [(-1, demands[node])] if node in demands else []
        milp.row(into(node, flow) + out_of(node, flow, -1) + taken, "=", 0)


def always(milp: Milp, nodes: Iterable[int]) -> dict[int, str]:
    one = milp.column()
    milp.row([(1, one)], "=", 1)
    return dict.fromkeys(nodes, one)


def path(dice: Random, size: int = 150) -> tuple[str, str]:
    """A cheapest path within a limit on its time, as a unit of flow."""
    roads = map_of(dice, size, 5)
    toll = {road: dice.randint(1, 40) for road in roads}
    times = {0: 0}
    for _ in range(size):
        for (a, b), length in roads.items():
            if a in times:
                times[b] = min(times.get(b, times[a] + length), times[a] + length)
    target = max(times, key=times.__getitem__)
    limit = times[target] * 9 // 8
    milp = Milp()
    use = milp.columns(roads)
    for node in range(size):
        milp.row(into(node, use) + out_of(node, use, -1), "=", (node == target) - (node == 0))
    milp.row(priced(roads, use), "<=", limit)
    facts = f"target({target}). limit({limit}).\n" + listed("road", roads) + listed("toll", toll)
    return facts, milp.minimizing(priced(toll, use))


def orienteering(dice: Random, size: int = 20) -> tuple[str, str]:
    """A round trip of limited length that collects the most, with a single-commodity flow."""
    roads = map_of(dice, size)
    prize = {node: dice.randint(1, 30) for node in range(1, size)}
    milp = Milp()
    go = milp.columns(roads)
    visit = always(milp, [0]) | milp.columns(prize)
    for node in range(size):
        for ends in into, out_of:
            milp.row(ends(node, go) + [(-1, visit[node])], "=", 0)
    milp.row(priced(roads, go), "<=", 220)
    send(milp, go, {node: visit[node] for node in prize}, size)
    facts = "limit(220).\n" + listed("road", roads) + listed("prize", prize)
    return facts, milp.minimizing((-prize[node], visit[node]) for node in prize)


def region(dice: Random, size: int = 45) -> tuple[str, str]:
    """A connected set of nodes around node 0 with the greatest worth, with a commodity for each node that is a gain."""
    roads = map_of(dice, size, 3)
    worth = {node: dice.randint(5, 60) if dice.random() < 0.3 else -dice.randint(5, 30) for node in range(1, size)}
    milp = Milp()
    take = milp.columns(worth)
    parent = milp.columns(roads)
    for node in worth:
        milp.row(into(node, parent) + [(-1, take[node])], "=", 0)
        for road in (road for road in roads if road[0] == node):
            milp.row([(1, parent[road]), (-1, take[node])], "<=", 0)
        if worth[node] > 0:
            send(milp, parent, {node: take[node]}, size)
    return listed("road", roads) + listed("worth", worth), milp.minimizing((-worth[at], take[at]) for at in worth)


def tree(dice: Random, size: int = 40) -> tuple[str, str]:
    """A shortest spanning tree without a node of more than three edges, with a single-commodity flow."""
    roads = map_of(dice, size, 6)
    milp = Milp()
    parent = milp.columns(road for road in roads if road[1] != 0)
    for node in range(size):
        milp.row(into(node, parent), "=", 1)
        milp.row(into(node, parent) + out_of(node, parent), "<=", 3)
    send(milp, parent, always(milp, range(1, size)), size)
    return listed("road", roads), milp.minimizing(priced(roads, parent))


def windows(dice: Random, size: int = 16) -> tuple[str, str]:
    """A shortest round trip within time windows, with a big M for each arc after Miller, Tucker and Zemlin."""
    roads = map_of(dice, size)
    order = [0, *dice.sample(range(1, size), size - 1)]
    arrivals = dict(zip(order[1:], itertools.accumulate(roads[road] for road in zip(order, order[1:]))))
    opens = {node: max(roads[0, node], time - dice.randint(0, 200)) for node, time in arrivals.items()}
    closes = {node: time + dice.randint(0, 200) for node, time in arrivals.items()}
    milp = Milp()
    go = milp.columns(roads)
    time = {node: milp.column(closes[node], False) for node in closes}
    for node in range(size):
        for ends in into, out_of:
            milp.row(ends(node, go), "=", 1)
    for node in opens:
        milp.row([(1, time[node])], ">=", opens[node])
    for a, b in itertools.permutations(opens, 2):
        big = max(0, closes[a] + roads[a, b] - opens[b])
        milp.row([(1, time[b]), (-1, time[a]), (-big, go[a, b])], ">=", roads[a, b] - big)
    facts = listed("road", roads) + listed("opens", opens) + listed("closes", closes)
    return facts, milp.minimizing(priced(roads, go))


def assign(milp: Milp, pairs: dict[Any, int], count: int, is_whole: bool = True) -> dict[Any, str]:
    """Each of so many things gets exactly one of the pairs that start with it."""
    chosen = milp.columns(pairs, 1, is_whole)
    for thing in range(count):
        milp.row(out_of(thing, chosen), "=", 1)
    return chosen


def makespan(dice: Random, size: int = 20, machines: int = 5) -> tuple[str, str]:
    """Jobs on unrelated machines, with one column for the latest end."""
    takes = {pair: dice.randint(5, 20) for pair in itertools.product(range(size), range(machines))}
    milp = Milp()
    on = assign(milp, takes, size)
    end = milp.column(20 * size)
    for machine in range(machines):
        milp.row([(takes[job, machine], on[job, machine]) for job in range(size)] + [(-1, end)], "<=", 0)
    return f"horizon({20 * size // machines}).\n" + listed("takes", takes), milp.minimizing([(1, end)])


def centres(dice: Random, size: int = 30, count: int = 4) -> tuple[str, str]:
    """The p-centre problem in Daskin's formulation."""
    roads = map_of(dice, size) | {(node, node): 0 for node in range(size)}
    milp = Milp()
    served = assign(milp, roads, size)
    is_open = milp.columns(range(size))
    radius = milp.column(200)
    milp.row([(1, name) for name in is_open.values()], "<=", count)
    for node in range(size):
        milp.row([(roads[node, site], served[node, site]) for site in range(size)] + [(-1, radius)], "<=", 0)
    for (_, site), name in served.items():
        milp.row([(1, name), (-1, is_open[site])], "<=", 0)
    return f"centres({count}).\n" + listed("road", roads), milp.minimizing([(1, radius)])


def depots(dice: Random, size: int = 24, count: int = 8) -> tuple[str, str]:
    """Capacitated facility location in the strong formulation."""
    roads = {(a, b - size): length for (a, b), length in map_of(dice, size + count).items() if a < size <= b}
    need = {node: dice.randint(5, 30) for node in range(size)}
    room = {site: dice.randint(80, 200) for site in range(count)}
    rent = {site: room[site] + dice.randint(30, 150) for site in room}
    milp = Milp()
    served = assign(milp, roads, size)
    is_open = milp.columns(room)
    for site in room:
        milp.row([(need[node], served[node, site]) for node in need] + [(-room[site], is_open[site])], "<=", 0)
    for (_, site), name in served.items():
        milp.row([(1, name), (-1, is_open[site])], "<=", 0)
    facts = listed("road", roads) + listed("need", need) + listed("room", room) + listed("rent", rent)
    return facts, milp.minimizing(priced(roads, served) + priced(rent, is_open))


def feedback(dice: Random, size: int = 18) -> tuple[str, str]:
    """The lightest arcs whose removal leaves no cycle, as a linear ordering."""
    arcs = {arc: dice.randint(1, 30) for arc in itertools.permutations(range(size), 2) if dice.random() < 0.35}
    milp = Milp()
    before = milp.columns(itertools.permutations(range(size), 2))
    for a, b in itertools.combinations(range(size), 2):
        milp.row([(1, before[a, b]), (1, before[b, a])], "=", 1)
    for a, b, c in itertools.permutations(range(size), 3):
        if a < min(b, c):
            milp.row([(1, before[a, b]), (1, before[b, c]), (1, before[c, a])], "<=", 2)
    return listed("arc", arcs), milp.minimizing((weight, before[b, a]) for (a, b), weight in arcs.items())


PROBLEMS: dict[str, Callable[[Random], tuple[str, str]]] = {
    "centres": centres, "depots": depots, "feedback": feedback, "makespan": makespan, "orienteering": orienteering,
    "path": path, "region": region, "tree": tree, "windows": windows}
