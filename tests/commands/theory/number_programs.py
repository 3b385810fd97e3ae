"""Random programs with theory atoms, each with its answers by brute force."""
import itertools
import operator
import random
from typing import NamedTuple

RELATIONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt, "=": operator.eq,
             "!=": operator.ne}
VARIABLES = ("x", "y", "z")


class Program(NamedTuple):
    rules: str
    objective: str  # more rules
    options: list  # that go with the objective
    answers: dict  # from (shown atoms, values) to costs


class Generator:
    """Each part is a text, and a function of a state that maps atoms to truth values and variables to numbers."""

    def __init__(self, seed):
        self.dice = random.Random(seed)

    def condition(self, atoms="ab"):
        atom = self.dice.choice(atoms)
        return self.dice.choice([("", lambda s: True), (atom, lambda s: s[atom]),
                                 (f"not {atom}", lambda s: not s[atom])])

    def element(self):
        factor, variable, constant = self.dice.choice([1, 1, -1, 2, -3]), self.dice.choice(VARIABLES), self.small()
        return self.dice.choice([(variable, lambda s: s[variable]), (f"({constant})", lambda s: constant),
                                 (f"({factor})*{variable}+({constant})", lambda s: factor * s[variable] + constant)])

    def small(self):
        return self.dice.randint(-3, 3)

    def elements(self, suffixes=("",) * 3):
        """The function gives the position and value of each element whose condition holds."""
        parts = [(self.element(), self.condition(), suffix) for suffix in suffixes]
        text = "; ".join(term + suffix + (f" : {when}" if when else "") for (term, _), (when, _), suffix in parts)
        return f"{{ {text} }}", lambda s: [(at, value(s)) for at, ((_, value), (_, holds), _) in enumerate(parts)
                                           if holds(s)]

    def difference(self):
        (left, right), bound = self.dice.sample(VARIABLES + ("0",), 2), self.small()
        sign = self.dice.choice(list(RELATIONS))
        return (f"&diff{{ {left} - {right} }} {sign} {bound}",
                lambda s: RELATIONS[sign](s.get(left, 0) - s.get(right, 0), bound))

    def total(self):
        (text, present), (guard, value), sign = self.elements(), self.element(), self.dice.choice(list(RELATIONS))
        return f"&sum{text} {sign} {guard}", lambda s: RELATIONS[sign](sum(v for _, v in present(s)), value(s))

    def product(self):
        (left, first), (right, second), (when, holds) = self.element(), self.element(), self.condition()
        sign, bound = self.dice.choice(list(RELATIONS)), self.small()
        return (f"&nsum{{ ({left})*({right}){when and ' : '}{when}; x*y }} {sign} {bound}",
                lambda s: RELATIONS[sign](holds(s) * first(s) * second(s) + s["x"] * s["y"], bound))

    def domain(self):
        (text, value), lone = self.element(), self.small()
        return f"&dom{{ -1..1; {lone}; 4..6 }} = {text}", lambda s: value(s) in (-1, 0, 1, lone, 4, 5, 6)

    def distinct(self):
        text, present = self.elements()
        return f"&distinct{text}", lambda s: len({v for _, v in present(s)}) == len(present(s))

    def disjoint(self):
        lengths = [self.dice.randint(1, 2) for _ in range(2)]
        text, present = self.elements([f"@{length}" for length in lengths])
        return f"&disjoint{text}", lambda s: all(v + lengths[i] <= w or w + lengths[j] <= v
                                                 for (i, v), (j, w) in itertools.combinations(present(s), 2))

    def cumulative(self):
        shapes = [(self.dice.randint(0, 3), self.dice.randint(0, 3)) for _ in range(3)]
        text, present = self.elements([f"@{length}@{use}" for length, use in shapes])
        limit = self.dice.randint(-1, 5)
        guard, capacity = self.dice.choice([(f"({limit})", lambda s: limit)] * 2 + [("z + 2", lambda s: s["z"] + 2)])
        return f"&cumulative{text} <= {guard}", lambda s: all(
            sum(shapes[i][1] for i, start in present(s) if start <= time < start + shapes[i][0]) <= capacity(s)
            for time in range(-20, 20))

    def bounds(self, variable, values, is_difference, is_narrow):
        if is_difference:
            return f"&diff{{ {variable} - 0 }} >= {values[0]}. &diff{{ {variable} - 0 }} <= {values[-1]}."
        if self.dice.random() < 0.85 or is_narrow:
            return f"&dom{{ {values[0]} .. {values[-1]} }} = {variable}."
        # Propagation does not see that the far value is impossible, so the variable is too wide for the order encoding.
        return f"&dom{{ {values[0]} .. {values[-1]}; 4200 }} = {variable}. &sum{{ {variable} }} != 4200."

    def objective(self, is_difference):
        weight = self.small()
        rule = f"#minimize {{ {weight}@1 : p; 0@1,0 }}.\n"
        if is_difference:
            return rule, ["--minimize-variable", "x"], lambda s: [weight * s["p"], s["x"]]
        (text, present), (name, sign) = self.elements(), self.dice.choice([("minimize", 1), ("maximize", -1)])
        return f"{rule}&{name}{text}.", [], lambda s: [weight * s["p"], sign * sum(v for _, v in present(s))]


def random_program(seed, is_difference, has_products=False):
    make = Generator(seed)
    kinds = [make.difference] if is_difference else [make.total, make.total, make.domain, make.distinct, make.disjoint,
                                                     make.cumulative, make.difference] + [make.product] * has_products
    ranges = {variable: range(least := make.dice.randint(-2, 1), least + make.dice.randint(2, 4))
              for variable in VARIABLES}
    rules = [make.bounds(variable, values, is_difference, has_products) for variable, values in ranges.items()]
    (on_loop, supports), (negated, blocks) = (make.dice.choice(kinds)() for _ in range(2))
    rules += ["{ a; b }.", f"p :- q. q :- p. q :- a, {on_loop}.", f"r :- not {negated}.",
              "#edge (1,2) : b. #edge (2,1) : q, r."]
    demands = [(make.dice.choice(kinds)(), make.condition("abpr")) for _ in range(make.dice.randint(1, 3))]
    rules += [head + (f" :- {body}." if body else ".") for (head, _), (body, _) in demands]
    objective, options, costs = make.objective(is_difference)

    answers = {}
    for a, b, *values in itertools.product((False, True), (False, True), *ranges.values()):
        state = {"a": a, "b": b, **dict(zip(VARIABLES, values))}
        state["p"] = state["q"] = a and supports(state)
        state["r"] = not blocks(state)
        has_cycle = b and state["q"] and state["r"]
        if not has_cycle and all(head(state) or not body(state) for (_, head), (_, body) in demands):
            answers[frozenset(atom for atom in "abpqr" if state[atom]), tuple(values)] = costs(state)
    return Program("\n".join(rules) + "\n", objective, options, answers)
