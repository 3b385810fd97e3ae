"""Random programs with reals, and what they mean: by brute force, and by Fourier-Motzkin elimination over fractions."""
import itertools
import json
import math
import random
import re
from fractions import Fraction

CHOICES = "abc"
VARIABLES = "xyz"
WHOLE_VALUES = range(-2, 4)
NUMBERS = ["1", "1", "1", "2", "3", "(-1)", "(-1)", "(-2)", '"0.5"', '"-1.25"', "(1/3)", "7"]
OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "=": "!=", "!=": "="}
UNBOUNDED = (-math.inf, False)


def number_of(text):
    return Fraction(text.strip('()"'))


def combined(*scaled):
    """A sum is a dictionary of factors, in which 1 stands for the constant."""
    total = {}
    for factor, terms in scaled:
        for name, each in terms.items():
            total[name] = total.get(name, 0) + factor * each
    return {name: each for name, each in total.items() if each}


def cases_of(terms, relation):
    """Each case is a list of (terms, is_strict): they are at most 0, or below."""
    up, down = terms, combined((-1, terms))
    return {"<=": [[(up, False)]], "<": [[(up, True)]], ">=": [[(down, False)]], ">": [[(down, True)]],
            "=": [[(up, False), (down, False)]], "!=": [[(up, True)], [(down, True)]]}[relation]


def eliminate(rows, name):
    above, below = ([row for row in rows if sign * row[0].get(name, 0) > 0] for sign in (1, -1))
    rows = [row for row in rows if name not in row[0]] + [
        (combined((1 / first[name], first), (-1 / second[name], second)), is_strict or is_other_strict)
        for first, is_strict in above for second, is_other_strict in below]
    return list({(frozenset(terms.items()), is_strict): (terms, is_strict) for terms, is_strict in rows}.values())


def least_of(rows, cost):
    """None without a solution, and otherwise the infimum and whether it is only approached."""
    rows = [*rows, (combined((1, cost), (-1, {"cost": Fraction(1)})), False)]
    for name in VARIABLES:
        rows = eliminate(rows, name)
    if any("cost" not in terms and (terms.get(1, 0) > 0 or (is_strict and not terms)) for terms, is_strict in rows):
        return None
    floors = [(terms.get(1, 0) / -terms["cost"], is_strict) for terms, is_strict in rows if "cost" in terms]
    return max(floors, default=UNBOUNDED)


class RealProgram:
    """With `is_plain`, it keeps to what clingo-lpx takes. With `is_bounded`, each variable has a &dom."""

    def __init__(self, seed, objective=False, is_plain=False, is_bounded=False, priorities=True):
        self.dice = dice = random.Random(seed)
        self.is_plain = is_plain
        self.lines = ["{ a; b; c }."]
        self.heads, self.bodies = [], []
        self.has_differences = dice.random() < 0.3
        self.has_whole = not is_plain and not self.has_differences and dice.random() < 0.3
        for name in VARIABLES:
            if name == "z" and self.has_whole:
                self.lines.append(f"&integer{{ z }}. &dom{{ {WHOLE_VALUES[0]}..{WHOLE_VALUES[-1]} }} = z.")
            elif is_bounded or dice.random() < 0.4:
                self.add_domain(name, None)
        if dice.random() < 0.3:
            self.add_domain(dice.choice("xy"), self.literal())
        for _ in range(dice.randint(2, 4)):
            self.add_sum()
        self.loops = not is_plain and dice.random() < 0.3
        if self.loops:
            self.lines.append("p :- q. q :- p. p :- a.")
        has_weights = objective and priorities and dice.random() < 0.3
        self.weights = {atom: dice.randint(0, 2) for atom in CHOICES if has_weights}
        self.lines += [f"#minimize{{ {weight},{atom} : {atom} }}." for atom, weight in self.weights.items()]
        self.sign = dice.choice([1, -1]) if objective else 0
        text, self.objective = self.elements() if objective else ("", [])
        self.lines += [f"&{'minimize' if self.sign > 0 else 'maximize'}{{ {text} }}."] * objective
        self.source = "\n".join(self.lines) + "\n"

    def literal(self):
        return self.dice.choice(["", "not "]) + self.dice.choice(CHOICES)

    def elements(self):
        picked = [(self.dice.choice(NUMBERS), name,
                   None if self.is_plain or self.dice.random() < 0.8 else self.literal())
                  for name in self.dice.sample([*VARIABLES] + [1] * (not self.is_plain), self.dice.randint(1, 3))]
        if self.has_differences:
            factors = self.dice.sample(["2", "(-2)"], 2)
            picked = [(*each, None) for each in zip(factors, self.dice.sample(VARIABLES, len(picked)))]
        text = "; ".join(f"{factor}*{name}" + (f" : {condition}" if condition else "")
                         for factor, name, condition in picked)
        return text, picked

    def add_head(self, text, condition, cases):
        self.lines.append(text + (f" :- {condition}." if condition else "."))
        self.heads.append((condition, cases))

    def add_domain(self, name, condition):
        count = 2 if self.is_plain or self.dice.random() < 0.7 else 4
        ends = sorted(self.dice.sample(NUMBERS + ["(-9)", "9"] * 4, count), key=number_of)
        pairs = list(zip(ends[::2], ends[1::2]))
        cases = [[({name: Fraction(-1), 1: number_of(low)}, False), ({name: Fraction(1), 1: -number_of(high)}, False)]
                 for low, high in pairs]
        intervals = "; ".join(f"{low} .. {high}" for low, high in pairs)
        self.add_head(f"&dom{{ {intervals} }} = {name}", condition, lambda true: cases)

    def add_sum(self):
        text, elements = self.elements()
        relation, bound = self.dice.choice([*OPPOSITES][:5 if self.is_plain else 6]), self.dice.choice(NUMBERS)
        text = f"&sum{{ {text} }} {relation} {bound}"

        def cases(true, holds=True):
            terms = combined((1, self.total(elements, true)), (-1, {1: number_of(bound)}))
            return cases_of(terms, relation if holds else OPPOSITES[relation])

        # An atom that stands in a head and in a body is one atom.
        if any(text in line for line in self.lines):
            return
        if not self.is_plain and self.dice.random() < 0.3:
            self.lines.append(f"d{len(self.bodies)} :- {text}.")
            self.bodies.append(cases)
        else:
            self.add_head(text, self.literal() if self.dice.random() < 0.8 else None, cases)

    @staticmethod
    def holds(literal, true):
        return literal is None or (literal.split()[-1] in true) != literal.startswith("not")

    def total(self, elements, true):
        return combined(*((number_of(factor), {name: Fraction(1)}) for factor, name, condition in elements
                          if self.holds(condition, true)))

    def systems(self, true):
        parts = [cases(true) for condition, cases in self.heads if self.holds(condition, true)]
        parts += [cases(true, f"d{at}" in true) for at, cases in enumerate(self.bodies)]
        if self.has_whole:
            parts.append([cases_of(combined((1, {"z": Fraction(1), 1: Fraction(-value)})), "=")[0]
                          for value in WHOLE_VALUES])
        return (sum(picked, []) for picked in itertools.product(*parts))

    def answer_sets(self):
        """Each with its costs: that of #minimize, the infimum, and whether that is only approached."""
        atoms = [*CHOICES, *(f"d{at}" for at in range(len(self.bodies)))]
        found = {}
        for values in itertools.product([False, True], repeat=len(atoms)):
            true = frozenset(itertools.compress(atoms, values))
            cost = combined((self.sign, self.total(self.objective, true)))
            leasts = [least for least in (least_of(rows, cost) for rows in self.systems(true)) if least]
            if leasts:
                weight = sum(self.weights.get(atom, 0) for atom in true)
                found[true | set("pq" if self.loops and "a" in true else "")] = (weight, *min(leasts))
        return found

    def admits(self, true, values):
        def is_met(terms, is_strict):
            total = self.value_of(terms, values)
            return total < 0 if is_strict else total <= 0

        return any(all(is_met(*row) for row in rows) for rows in self.systems(true))

    @staticmethod
    def value_of(terms, values):
        return sum(factor * (1 if name == 1 else values[name]) for name, factor in terms.items())


def real_answers(output):
    """From JSON: the terms, the values by name, and the costs of each answer."""
    found = []
    for witness in json.loads(output)["Call"][0].get("Witnesses", []):
        matches = {term: re.fullmatch(r'__lpx\((.+),"(.+)"\)', term) for term in witness["Value"]}
        found.append((frozenset(term for term, match in matches.items() if not match),
                      {match[1]: Fraction(match[2]) for match in matches.values() if match},
                      list(map(Fraction, witness.get("Costs", [])))))
    return found


def assert_answers_hold(program, output):
    for true, values, costs in real_answers(output):
        assert program.admits(true, values), program.source
        if program.sign:
            assert costs[-1] == program.value_of(program.total(program.objective, true), values), program.source


def assert_optimum(program, output):
    """Returns how it has ended."""
    expected, summary = program.answer_sets(), json.loads(output)["Models"]
    assert_answers_hold(program, output)
    assert summary["More"] == "no" and bool(summary["Number"]) == bool(expected), program.source
    if not expected:
        return "none"
    weight, least, is_approached = min(expected.values())
    ending = "unbounded" if least == -math.inf else "not reached" if is_approached else "yes"
    assert summary["Optimum"] == ending and summary["Costs"][:-1] == [weight] * bool(program.weights), program.source
    if ending != "unbounded":
        best = summary["Approached"] if is_approached else summary["Costs"][-1]
        assert Fraction(best) == program.sign * least, program.source
    return ending
