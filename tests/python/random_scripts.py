"""Random scripts of steps, externals and assumptions, and their answer sets by the definition."""
import itertools
import random
from typing import NamedTuple


class Rule(NamedTuple):
    is_choice: bool
    head: tuple
    positive: tuple
    negative: tuple
    bound: int

    def holds(self, model, derived):
        return sum(atom in derived for atom in self.positive) + sum(a not in model for a in self.negative) >= self.bound

    def __str__(self):
        literals = [*self.positive, *(f"not {atom}" for atom in self.negative)]
        counted = "; ".join(f"{position} : {literal}" for position, literal in enumerate(literals))
        body = ", ".join(literals) if self.bound == len(literals) else f"#count{{ {counted} }} >= {self.bound}"
        head = "; ".join(self.head)
        return f"{{ {head} }} :- {body}." if self.is_choice else f"{head} :- {body}."


def subsets(atoms):
    return (frozenset(chosen) for size in range(len(atoms) + 1) for chosen in itertools.combinations(atoms, size))


def is_model_of_reduct(rules, model, smaller):
    return all(smaller >= model.intersection(rule.head) if rule.is_choice else smaller.intersection(rule.head)
               for rule in rules if rule.holds(model, smaller))


class Script:
    """Each step has new atoms and externals, and may define or release earlier externals."""

    def __init__(self, seed, closes_loops=False):
        self.dice = random.Random(seed)
        self.closes_loops = closes_loops
        self.atoms = []
        self.rules = []
        self.costs = []
        self.externals = {}

    def grow(self):
        """The source of a further step."""
        dice = self.dice
        new = [f"a{len(self.atoms) + number}" for number in range(dice.randint(2, 3))]
        old, self.atoms = self.atoms, self.atoms + new
        opened = new[-1:] if dice.random() < 0.6 else []
        defined = [atom for atom in self.externals if dice.random() < 0.3]
        free, *heads = [atom for atom in new if atom not in opened]
        rules = [Rule(True, (free,), (), (), 0)]
        rules += [self.rule(heads, self.atoms) for _ in range(dice.randint(1, 4) if heads else 1)]
        for atom in defined:
            # The grounder drops a rule whose body it knows to be false, and the atom would then stay an external.
            rules.append(Rule(False, (atom,), (), (free,), 1))
            if self.closes_loops:
                rules.append(Rule(False, (atom,), (dice.choice(old),), (), 1))
            del self.externals[atom]
        self.externals.update(dict.fromkeys(opened, False))
        costs = [(dice.randint(-2, 4), dice.randint(0, 1), free)] if dice.random() < 0.6 else []
        self.rules += rules
        self.costs += costs
        return "\n".join([*map(str, rules), *(f"#external {atom}." for atom in opened),
                          *(f":~ {atom}. [{weight}@{priority},{atom}]" for weight, priority, atom in costs)])

    def rule(self, heads, atoms):
        dice = self.dice
        head = dice.sample(heads, min(len(heads), dice.choice([0, 1, 1, 1, 1, 2, 2])))
        positive = dice.sample(atoms, min(len(atoms), dice.randint(0 if head else 1, 2)))
        negative = dice.sample(atoms, dice.randint(0 if head else 1, 1))
        size = len(positive) + len(negative)
        return Rule(bool(head) and dice.random() < 0.3, tuple(head), tuple(positive), tuple(negative),
                    size - 1 if size == 3 and dice.random() < 0.5 else size)

    def assumptions(self):
        return [(self.dice.choice(self.atoms), self.dice.random() < 0.5) for _ in range(self.dice.choice([0, 0, 1, 3]))]

    def answer_sets(self):
        rules = self.rules + [Rule(value is None, (atom,), (), (), 0) for atom, value in self.externals.items()
                              if value is not False]
        return [model for model in subsets(self.atoms) if is_model_of_reduct(rules, model, model)
                and not any(is_model_of_reduct(rules, model, part) for part in subsets(model) if part != model)]

    def cost_of(self, model):
        return [sum(weight for weight, own, atom in self.costs if own == priority and atom in model)
                for priority in sorted({priority for _, priority, _ in self.costs}, reverse=True)]


def under(assumptions, models):
    return [model for model in models if all((atom in model) == value for atom, value in assumptions)]
