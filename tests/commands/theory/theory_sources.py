"""Random source for clingo-dl and clingcon, with pools, intervals and variables wherever they may stand."""
import random

FACTS = "w(a,1). w(b,1). w(c,2). n(1..2). #const k = 2.\n"
CONDITIONS = ["", "", "w((a;b),W)", "w(_,W)", "w(N,W)", "w(a,W;c,W)", "W = 1..2", "W = (1;1;2)", "w(N,W), N != (a;b)",
              "n(W), n(1..2)", "n(W), n(1;2)", "n(W), not w(b;c,W)", "n(|(-1;1)|), W = 1", "n(W), |W;-W| = W",
              "w((a;(b;c)),W)", "n(W), % (a;\n n(_)", "n(W), w(d,W)", 'n(W), "a;b)" != ("}";1)', "n(W), n(V), V <= W"]
RELATIONS = ["<=", ">=", "<", ">", "=", "!="]
BODIES = ["", "", " :- p", " :- not p", " :- q, not p", " :- n(G), q", " :- n(1;2), p", " :- w(d,_)"]


class Source:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.pick = self.dice.choice

    def elements(self, terms, most=3):
        parts = []
        for _ in range(self.dice.randint(1, most)):
            condition = self.pick(CONDITIONS)
            term = self.pick(terms).replace("W", "W" if condition else self.pick(["1", "k"]))
            parts.append(f"{term} : {condition}" if condition else term)
        return "{ " + "; ".join(parts) + " }"

    def total(self):
        return (f"&sum{self.elements(['W', 'x', 'v(W)', 'W*x', '-v(W)', 'v(3-W) + 1', '0*x'])} {self.pick(RELATIONS)} "
                + self.pick(["x", "3", "v(1) + 2", "2*k"]))

    def product(self):
        """clingcon 5.2 is right about these only as facts, and not with !=."""
        elements = self.pick(["x*v(1)", "x*x", "-2*v(2)*x"]) + self.pick(["", " + v(2)", " - x"])
        return f"&nsum{{ {elements} }} {self.pick(RELATIONS[:-1])} {self.dice.randint(-2, 4)}."

    def head_of_clingcon(self):
        return self.pick([
            self.total, self.total,
            lambda: "&distinct" + self.elements(["W", "v(W)", "x", "v(W) + W"], 2),
            lambda: "&disjoint" + self.elements(["v(W)@W", "x@1", "v(W)@W-1", "idle@0"], 2),
            lambda: "&dom" + self.elements(["W", "0..W", "W-2 .. 0"]).replace("{", "{ 2;", 1) + " = x"])()

    def for_clingcon(self, optimizes):
        rules = ["{ p; q }.", "&dom{ -1..2 } = x.", "&dom{ 0..2 } = v(I) :- n(I)."]
        rules += [self.head_of_clingcon() + self.pick(BODIES) + "." for _ in range(self.dice.randint(1, 2))]
        rules += self.dice.sample([f"r :- {self.total()}.", f":- q, not {self.total()}.", self.product(),
                                   f"&show{self.elements(['x', 'v(W)', 'v/1'])}.", "&show."], 2)
        for _ in range(self.dice.randint(1, 2) if optimizes else 0):
            rules += [f"&{self.pick(['minimize', 'maximize'])}{self.elements(['x', 'W*v(W)', 'x + W'])}."] * 2
        return FACTS + "\n".join(rules) + "\n"

    def difference(self):
        left, right = self.dice.sample(["x", "y", "0", "v(1+1)", "v(2)", '(1,"z")', "v(k-1)"], 2)
        return f"&diff{{ {left} - {right} }} {self.pick(RELATIONS)} {self.pick(['-2', '0', 'k', '-(1+2)', '2*2-3'])}"

    def for_clingo_dl(self):
        rules = ["{ p; q }."] + [self.difference() + self.pick(BODIES) + "." for _ in range(self.dice.randint(1, 4))]
        tests = [f"r :- {self.difference()}.", f"s :- p, not {self.difference()}.", f":- q, {self.difference()}."]
        rules += self.dice.sample([*tests, ":- p, q.", ""], 2)
        return FACTS + "\n".join(rules) + "\n"
