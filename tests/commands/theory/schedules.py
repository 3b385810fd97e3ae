"""Random schedules in real units, each with its optimum by brute force over the orders."""
import itertools
import random


def random_schedule(seed, unit, jitter, atom="diff"):
    """Tasks on one machine, with a release and a deadline each. The optimum is None if there is no schedule."""
    dice = random.Random(seed)
    epoch = dice.choice([0, 1_700_000_000, -1_000_000_000]) if unit < 2_000_000 else 0

    def time(least, most):
        return dice.randint(least, most) * unit + dice.randint(0, jitter)

    tasks = range(dice.randint(2, 5))
    releases = [epoch + time(0, 6) for _ in tasks]
    deadlines = [release + time(2, 12) + dice.randint(0, 1) if dice.random() < 0.4 else None for release in releases]
    gaps = {pair: time(1, 3) for pair in itertools.product(tasks, repeat=2)}

    def at_most(left, right, bound):
        return (f"&diff{{ {left} - {right} }}" if atom == "diff" else f"&sum{{ {left}; -{right} }}") + f" <= {bound}"

    rules = [at_most(0, f"s({i})", -releases[i]) + ". " + at_most(f"s({i})", "end", -gaps[i, i]) + "." for i in tasks]
    rules += [at_most(f"s({i})", 0, deadlines[i]) + "." for i in tasks if deadlines[i] is not None]
    rules += [f"1 {{ before({i},{j}); before({j},{i}) }} 1." for i, j in itertools.combinations(tasks, 2)]
    rules += [at_most(f"s({i})", f"s({j})", -gaps[i, j]) + f" :- before({i},{j})." for i, j in gaps if i != j]

    ends = []
    for order in itertools.permutations(tasks):
        starts = {}
        for task in order:
            starts[task] = max([releases[task]] + [start + gaps[other, task] for other, start in starts.items()])
        if all(deadlines[task] is None or starts[task] <= deadlines[task] for task in tasks):
            ends.append(max(starts[task] + gaps[task, task] for task in tasks))
    return "\n".join(rules), min(ends, default=None)
