"""clingo's interface for propagators, on top of the requests of lp2x/binding.h."""
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Optional

import clingo

from .link import Link
from .originals import ClingoControl, StandIn, documented, is_overridden

FUNCTIONS = ("init", "propagate", "undo", "check", "decide")
# clingo numbers the conditions of several literals from here on.
FIRST_CONDITION = 2**28 - 1
VALUES = (None, True, False)


def item_at(sequence: Any, position: Any) -> Any:
    """Indexes a sequence of literals, which has a method `_at`, as a list would be."""
    chosen = range(len(sequence))[position]
    return [sequence._at(each) for each in chosen] if isinstance(chosen, range) else sequence._at(chosen)


@documented
class Trail(StandIn, clingo.Trail):  # type: ignore[misc]
    def __init__(self, link: Link) -> None:
        self._ask = link.ask

    def __len__(self) -> int:
        return self._ask("trail_size", ())

    def __getitem__(self, slc: Any) -> Any:
        return item_at(self, slc)

    def __iter__(self) -> Iterator[int]:
        return map(self._at, range(len(self)))

    def begin(self, level: int) -> int:
        return self._ask("trail_begin", (level,))

    def end(self, level: int) -> int:
        return self._ask("trail_begin", (level + 1,))

    def _at(self, position: int) -> int:
        return self._ask("trail_at", (position,))


@documented
class Assignment(StandIn, clingo.Assignment):  # type: ignore[misc]
    def __init__(self, link: Link) -> None:
        self._ask = link.ask
        self._trail = Trail(link)

    def __len__(self) -> int:
        return self._ask("size", ())

    def __getitem__(self, slc: Any) -> Any:
        return item_at(self, slc)

    def __iter__(self) -> Iterator[int]:
        return iter(range(1, len(self) + 1))

    def decision(self, level: int) -> int:
        if not 0 <= level <= self.decision_level:
            raise RuntimeError("invalid decision level")
        # A level is empty if its assumption held before.
        begin = self._trail.begin(level)
        return self._trail[begin] if begin < self._trail.end(level) else 1  # type: ignore[no-any-return]

    def has_literal(self, literal: int) -> bool:
        return 0 < abs(literal) <= len(self)

    def is_false(self, literal: int) -> bool:
        return self._ask("value", (literal,)) < 0

    def is_fixed(self, literal: int) -> bool:
        return self._ask("level", (literal,)) == 0

    def is_true(self, literal: int) -> bool:
        return self._ask("value", (literal,)) > 0

    def is_free(self, literal: int) -> bool:
        return self._ask("value", (literal,)) == 0

    def level(self, literal: int) -> int:
        # As in clingo, an open literal has the greatest unsigned number.
        return self._ask("level", (literal,)) % 2**32

    def value(self, literal: int) -> Optional[bool]:
        return VALUES[self._ask("value", (literal,))]

    @property
    def decision_level(self) -> int:
        return self._ask("decision_level", ())

    @property
    def has_conflict(self) -> bool:
        return bool(self._ask("has_conflict", ()))

    @property
    def is_total(self) -> bool:
        return len(self._trail) == len(self)

    @property
    def root_level(self) -> int:
        return self._ask("root_level", ())

    @property
    def trail(self) -> Trail:
        return self._trail

    def _at(self, position: int) -> int:
        return position + 1


@documented
class PropagateControl(StandIn, clingo.PropagateControl):  # type: ignore[misc]
    def __init__(self, link: Link) -> None:
        self._ask = link.ask
        self._assignment = Assignment(link)

    def add_clause(self, clause: Sequence[int], tag: bool = False, lock: bool = False) -> bool:
        return bool(self._ask("learn", (int(tag), int(lock), *clause)))

    def add_nogood(self, clause: Iterable[int], tag: bool = False, lock: bool = False) -> bool:
        return self.add_clause([-literal for literal in clause], tag, lock)

    def add_literal(self) -> int:
        return self._ask("add_literal", ())

    def add_watch(self, literal: int) -> None:
        self._ask("watch", (literal, 1))

    def remove_watch(self, literal: int) -> None:
        self._ask("watch", (literal, 0))

    def has_watch(self, literal: int) -> bool:
        return bool(self._ask("has_watch", (literal,)))

    def propagate(self) -> bool:
        return bool(self._ask("propagate", ()))

    @property
    def assignment(self) -> Assignment:
        return self._assignment

    @property
    def thread_id(self) -> int:
        return 0


@documented
class PropagateInit(StandIn, clingo.PropagateInit):  # type: ignore[misc]
    def __init__(self, link: Link, control: ClingoControl) -> None:
        self._ask = link.ask
        self._assignment = Assignment(link)
        self._control = control
        self._conditions: dict[int, Sequence[int]] = {}
        self._literals_of_conditions: dict[int, int] = {}

    def add_clause(self, clause: Sequence[int]) -> bool:
        return bool(self._ask("add_clause", tuple(clause)))

    def add_literal(self, freeze: bool = True) -> int:
        return self._ask("add_literal", ())

    def add_minimize(self, literal: int, weight: int, priority: int = 0) -> None:
        self._ask("add_minimize", (literal, weight, priority))

    def add_watch(self, literal: int, thread_id: Optional[int] = None) -> None:
        if not thread_id:
            self._ask("watch", (literal, 1))

    def remove_watch(self, literal: int, thread_id: Optional[int] = None) -> None:
        if not thread_id:
            self._ask("watch", (literal, 0))

    def freeze_literal(self, literal: int) -> None:
        """lp2x eliminates no variable that a propagator can name, so every literal is frozen."""

    def add_weight_constraint(self, literal: int, literals: Sequence[tuple[int, int]], bound: int, type_: int = 0,
                              compare_equal: bool = False) -> bool:
        terms = (number for term in literals for number in term)
        return bool(self._ask("add_weight_constraint", (literal, bound, int(type_), int(compare_equal), *terms)))

    def propagate(self) -> bool:
        return bool(self._ask("propagate", ()))

    def solver_literal(self, literal: int) -> int:
        if abs(literal) < FIRST_CONDITION:
            return self._ask("solver_literal", (literal,))
        if not self._conditions:
            self._conditions = {element.condition_id: element.condition
                                for atom in self.theory_atoms for element in atom.elements}
        if literal not in self._conditions:
            return -self.solver_literal(-literal) if -literal in self._conditions else -1 if literal > 0 else 1
        if literal not in self._literals_of_conditions:
            parts = [(self.solver_literal(part), 1) for part in self._conditions[literal]]
            holds = self._literals_of_conditions[literal] = self.add_literal()
            self.add_weight_constraint(holds, parts, len(parts))
        return self._literals_of_conditions[literal]

    @property
    def assignment(self) -> Assignment:
        return self._assignment

    @property
    def check_mode(self) -> clingo.PropagatorCheckMode:
        return clingo.PropagatorCheckMode(self._ask("check_mode", ()))

    @check_mode.setter
    def check_mode(self, mode: clingo.PropagatorCheckMode) -> None:
        self._ask("check_mode", (mode.value,))

    @property
    def undo_mode(self) -> Any:
        return clingo.propagator.PropagatorUndoMode(self._ask("undo_mode", ()))

    @undo_mode.setter
    def undo_mode(self, mode: Any) -> None:
        self._ask("undo_mode", (mode.value,))

    @property
    def number_of_threads(self) -> int:
        return 1

    @property
    def symbolic_atoms(self) -> clingo.SymbolicAtoms:
        return self._control.symbolic_atoms

    @property
    def theory_atoms(self) -> Iterator[clingo.TheoryAtom]:
        return self._control.theory_atoms  # type: ignore[no-any-return]


def functions_of(propagator: object) -> list[str]:
    return [name for name in FUNCTIONS if is_overridden(clingo.Propagator, propagator, name)]


class Propagators:
    """The propagators of one Control. The solver reaches them through `call`."""

    def __init__(self, link: Link, control: ClingoControl) -> None:
        """The Control should be a weak proxy, since it owns this object."""
        self._link = link
        self._control = control
        self._searching = PropagateControl(link)
        self.all: list[Any] = []

    def add(self, propagator: object) -> None:
        self._link.add_propagator(functions_of(propagator))
        self.all.append(propagator)

    def call(self, number: int, function: str, arguments: list[int]) -> int:
        propagator, control = self.all[number], self._searching
        if function == "propagate":
            propagator.propagate(control, arguments)
        elif function == "undo":
            propagator.undo(0, control.assignment, arguments)
        elif function == "check":
            propagator.check(control)
        elif function == "init":
            propagator.init(PropagateInit(self._link, self._control))
        else:
            return int(propagator.decide(0, control.assignment, arguments[0]))
        return 0
