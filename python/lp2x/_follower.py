"""Follows what is done to a clingo.Control, beyond what its observers hear.

Its other methods either reach the observer, as ground, backend, load_aspif and those for externals do, or change no
program, as solve, cleanup and interrupt.
"""
import functools
import pathlib
import weakref
from typing import Any, Callable

import clingo
import clingo.ast
import clingo.theory

from . import _native
from ._errors import InputError, UsageError
from ._recorder import Recorder
from ._texts import Option

KNOWN_THEORIES = ("ClingoDLTheory", "ClingconTheory")
FOLLOWED_STATEMENTS = ("#show", "#include", "#theory")
PROPAGATOR = "a propagator is registered, and lp2x cannot run propagators"
# With the values that ask for nothing.
SOLVE_OPTIONS = {"models": "-1", "enum_mode": "auto", "project": "no", "opt_mode": "opt", "opt_stop": "no",
                 "solve_limit": "umax,umax"}
DOMAIN_MODIFIERS = {"level": 1, "pos": 2, "true": 3, "neg": 4, "false": 5, "init": 6, "factor": 7}

followers: "weakref.WeakKeyDictionary[clingo.Control, weakref.WeakSet[Follower]]" = weakref.WeakKeyDictionary()


def wrap(owner: Any, name: str, before: Callable[..., object] = lambda *_, **__: None,
         after: Callable[..., object] = lambda *_, **__: None) -> None:
    """Both get the arguments of each call of that method. Older versions of clingo lack some."""
    if not hasattr(owner, name):
        return
    method = getattr(owner, name)

    @functools.wraps(method)
    def wrapped(*arguments: Any, **keywords: Any) -> Any:
        before(*arguments, **keywords)
        result = method(*arguments, **keywords)
        after(*arguments, **keywords)
        return result

    setattr(owner, name, wrapped)


def on_builder(builder: Any, control: clingo.Control) -> None:
    for follower in followers.get(control, ()):
        wrap(builder, "add", after=follower.on_statement)


def on_theory(theory: Any, control: clingo.Control) -> None:
    name = type(theory).__name__
    for follower in followers.get(control, ()):
        if name not in KNOWN_THEORIES:
            follower.obstacles.append(f"the theory {name} is registered, and lp2x cannot run its propagator")


# These two reach a Control past its methods.
wrap(clingo.ast.ProgramBuilder, "__init__", after=on_builder)
wrap(clingo.theory.Theory, "register", after=on_theory)


def has_propagator(control: clingo.Control) -> bool:
    """A Control keeps a handle on each of its callbacks."""
    from clingo._internal import _ffi
    callbacks = [getattr(_ffi.from_handle(handle), "data", None) for handle in getattr(control, "_mem", [])]
    return any(hasattr(each, name) for each in callbacks for name in ("init", "propagate", "check"))


def default_modification(parts: list[str]) -> str:
    """A Control tells its modifier in parts, such as level,neg for false."""
    modifier = sum(DOMAIN_MODIFIERS.get(part, 0) for part in parts)
    return ",".join([str(modifier), *(part for part in parts if part not in DOMAIN_MODIFIERS and part != "no")])


class Follower:
    def __init__(self, control: clingo.Control) -> None:
        if len(control.symbolic_atoms) > 0:
            raise UsageError("from_control must come before Control.ground, since clingo does not keep its rules")
        self.control = control
        self.recorder = recorder = Recorder()
        self.obstacles = [PROPAGATOR] if has_propagator(control) else []
        self.has_signatures = False
        self.late_signatures: set[tuple[str, int, bool]] = set()
        followers.setdefault(control, weakref.WeakSet()).add(self)
        control.register_observer(recorder)
        wrap(control, "add", after=self.on_add)
        wrap(control, "load", after=self.on_load)
        wrap(control, "remove_minimize", after=recorder.objectives.clear)
        for name in ("replace_project", "remove_project"):
            wrap(control, name, before=lambda *_, **__: recorder.projections.clear())
        wrap(control, "register_propagator", after=lambda *_, **__: self.obstacles.append(PROPAGATOR))
        wrap(control, "register_observer", after=lambda observer, replace=False: self.on_output(replace))
        wrap(control, "register_backend",
             after=lambda type, file, replace=False, *_, **__: self.on_output(replace))

    def on_output(self, replaces_observers: bool) -> None:
        if replaces_observers:
            self.control.register_observer(self.recorder)

    def on_add(self, *arguments: Any, program: str = "", **_: Any) -> None:
        text = program or (arguments[-1] if len(arguments) in (1, 3) else "")
        if any(word in text for word in FOLLOWED_STATEMENTS):
            clingo.ast.parse_string(text, self.on_statement, logger=lambda *_: None)

    def on_load(self, path: str) -> None:
        file = pathlib.Path(path)
        if not file.is_file():
            if len(self.control.symbolic_atoms) > 0:
                self.obstacles.append(f"it loaded {path} after grounding, and lp2x cannot read that again for #show")
        elif any(word.encode() in file.read_bytes() for word in FOLLOWED_STATEMENTS):
            clingo.ast.parse_files([path], self.on_statement, logger=lambda *_: None)

    def on_statement(self, statement: Any) -> None:
        """A signature also holds for the atoms that are already ground, of which no observer is told again."""
        if statement.ast_type == clingo.ast.ASTType.TheoryDefinition:
            self.obstacles += [f"#theory {statement.name} defines &{atom} in its own way"
                               for atom in _native.redefined_theory_atoms(str(statement).encode())]
        if statement.ast_type != clingo.ast.ASTType.ShowSignature:
            return
        atoms, shown = self.control.symbolic_atoms, self.recorder.shown_atoms
        if len(atoms) > 0:
            self.late_signatures.add((statement.name, statement.arity, bool(statement.positive)))
        if not self.has_signatures and all(atom.symbol in shown for atom in atoms if atom.literal != 0):
            self.recorder.shown_atoms = {symbol: atom for symbol, atom in shown.items() if atoms[symbol] is None}
        self.has_signatures = True

    def aspif(self) -> bytes:
        if self.recorder.has_solved and not self.control.enable_enumeration_assumption:
            raise InputError("lp2x cannot follow the Control: it has solved without enable_enumeration_assumption, "
                             "and keeps to itself which answers that excludes")
        if self.obstacles:
            raise InputError(f"lp2x cannot follow the Control: {self.obstacles[0]}")
        for signature in self.late_signatures:
            for atom in self.control.symbolic_atoms.by_signature(*signature):
                if atom.is_fact or atom.literal != 0:
                    self.recorder.shown_atoms[atom.symbol] = 0 if atom.is_fact else atom.literal
        return self.recorder.aspif()

    def options(self) -> dict[str, Option]:
        """Those of the Control's options that change what is asked."""
        configuration: Any = self.control.configuration
        values = {name: getattr(configuration.solve, name) for name in configuration.solve.keys
                  if name in SOLVE_OPTIONS}
        options: dict[str, Option] = {name: value for name, value in values.items() if value != SOLVE_OPTIONS[name]}
        if "1" in (configuration.asp.supp_models, configuration.asp.no_ufs_check):
            options["supp_models"] = True
        if configuration.solver.heuristic.startswith("domain"):
            options.update(heuristic="Domain", dom_mod=default_modification(configuration.solver.dom_mod.split(",")))
        return options
