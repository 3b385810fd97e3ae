"""A Program follows all that is done to its Control, or says what it cannot follow."""
import subprocess
import sys

import clingo
import clingo.ast
import pytest

import lp2x

A, B = clingo.Function("a"), clingo.Function("b")
HAS_5_8 = clingo.version() >= (5, 8)


def ground(control, text, part="base"):
    control.add(part, [], text)
    control.ground([(part, [])])


def by_builder(control, text):
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string(text, builder.add)


def by_backend(control):
    with control.backend() as backend:
        x, y = backend.add_atom(clingo.Function("x")), backend.add_atom(clingo.Function("y"))
        backend.add_external(y, clingo.TruthValue.Free)
        backend.add_weight_rule([x], 1, [(y, 1), (control.symbolic_atoms[A].literal, 1)], True)
        backend.add_acyc_edge(1, 1, [x, y])
        backend.add_minimize(1, [(x, 4)])
        backend.add_assume([-control.symbolic_atoms[B].literal])


def by_file(control, folder):
    (folder / "show.lp").write_text("#show b/0.")
    control.load(str(folder / "show.lp"))


CHANGES = {
    "remove_minimize": lambda c, _: (c.remove_minimize(), ground(c, ":~ b. [7]", "more")),
    "later #show": lambda c, _: ground(c, "c. d. #show c/0. #show a/0.", "more"),
    "#show after solving": lambda c, _: (c.solve(), ground(c, "#show a/0.", "one"), ground(c, "#show e/0.", "two")),
    "#show by a builder": lambda c, _: by_builder(c, "#show b/0."),
    "#show in a file": by_file,
    "externals": lambda c, _: (c.assign_external(clingo.Function("e"), None),
                               c.assign_external(clingo.Function("unknown"), True)),
    "cleanup": lambda c, _: (c.solve(assumptions=[(A, True)]), c.release_external(clingo.Function("e")), c.cleanup()),
    "backend": lambda c, _: by_backend(c),
    "replaced observers": lambda c, _: (c.register_observer(clingo.Observer()), ground(c, ":- a.", "more")),
}


def both(control, program):
    ours = [(sorted(answer.terms), list(answer.costs)) for answer in lp2x.solve(program)]
    with control.solve(yield_=True) as models:
        return ours, [(sorted(map(str, model.symbols(shown=True))), model.cost) for model in models]


@pytest.mark.parametrize("change", CHANGES)
def test_the_answers_stay_those_of_the_control(tmp_path, change):
    if change == "remove_minimize" and not HAS_5_8:
        pytest.skip("clingo has no such method")
    control = clingo.Control(["0", "--opt-mode=enum,99"])
    program = lp2x.Program.from_control(control)
    ground(control, "{ a; b }. f. #external e. g :- e. :~ a. [2] #show t : b.")
    CHANGES[change](control, tmp_path)
    ours, theirs = both(control, program)
    assert sorted(ours) == sorted(theirs) != []


@pytest.mark.skipif(not HAS_5_8, reason="clingo has no such methods")
@pytest.mark.parametrize("change, count", [(lambda c: c.replace_project([B]), 2), (lambda c: c.add_project([B]), 4),
                                           (lambda c: c.remove_project(), 1)])
def test_the_projection_is_the_controls(change, count):
    control = clingo.Control(["0", "--project"])
    program = lp2x.Program.from_control(control)
    ground(control, "{ a; b; c }. #project a.")
    change(control)
    assert [len(found) for found in both(control, program)] == [count, count] and int(lp2x.count(program)) == count


@pytest.mark.parametrize("options", ["0", "0 --supp-models", "-e brave", "0 --heu=Domain --dom-mod=5,16 -e domRec"])
def test_the_controls_options_are_the_defaults(options):
    control = clingo.Control(options.split())
    program = lp2x.Program.from_control(control)
    ground(control, "1 { a; b }. c :- d. d :- c. d :- a.")
    ours, theirs = both(control, program)
    assert ours[-1] == theirs[-1] if "brave" in options else sorted(ours) == sorted(theirs)
    assert len(list(lp2x.solve(program, 1, enum_mode="auto"))) == 1


def test_grounding_goes_on_after_the_observers_are_replaced():
    control = clingo.Control(["0"])
    program = lp2x.Program.from_control(control)
    control.register_observer(clingo.Observer(), replace=True)
    ground(control, "{ a }.")
    assert sorted(answer.terms for answer in lp2x.solve(program)) == [(), ("a",)]


class Never:
    def init(self, init):
        init.add_clause([])


@pytest.mark.parametrize("is_early", [False, True])
def test_a_propagator_is_an_error(is_early):
    control = clingo.Control()
    if is_early:
        control.register_propagator(Never())
    program = lp2x.Program.from_control(control)
    if not is_early:
        control.register_propagator(Never())
    with pytest.raises(lp2x.InputError, match="propagator"):
        lp2x.solve(program)


def test_answers_that_a_control_keeps_excluded_are_an_error():
    control = clingo.Control()
    program = lp2x.Program.from_control(control)
    control.enable_enumeration_assumption = False
    ground(control, "{ a }.")
    control.solve()
    with pytest.raises(lp2x.InputError, match="enable_enumeration_assumption"):
        lp2x.solve(program)


def test_no_method_of_clingo_has_been_overlooked():
    """Those of a Backend all reach the observer."""
    from lp2x_control.aspif_writer import AspifWriter
    known = """add add_project assign_external backend cleanup configuration enable_cleanup
               enable_enumeration_assumption get_const ground interrupt is_conflicting load load_aspif register_backend
               register_observer register_propagator release_external remove_minimize remove_project replace_project
               solve statistics symbolic_atoms theory_atoms"""
    assert {name for name in dir(clingo.Control) if name[0] != "_"} <= set(known.split())
    unheard = {name for name in dir(clingo.Observer)
               if name[0] != "_" and getattr(AspifWriter, name) is getattr(clingo.Observer, name)}
    assert unheard == {"init_program", "begin_step", "end_step"}


def test_lp2x_changes_nothing_in_clingo():
    check = """
import clingo, clingo.ast, clingo.theory
def state():
    return [{name: dict(vars(value)) if isinstance(value, type) else value for name, value in vars(module).items()}
            for module in (clingo, clingo.ast, clingo.theory)]
before = state()
import lp2x
lp2x.Control().solve()
lp2x.Program.from_control(clingo.Control())
assert state() == before
"""
    subprocess.run([sys.executable, "-c", check], check=True)


def test_theory_atoms_of_several_steps_are_followed():
    control = clingo.Control()
    program = lp2x.Program.from_control(control)
    ground(control, "#theory dl{t{- : 0,binary,left; - : 1,unary}; &diff/0 : t,{<=},t,head}. &diff{x - y} <= -3.")
    control.solve()
    ground(control, "&diff{y - z} <= -4.", "more")
    assert next(lp2x.solve(program)).values == {"x": 0, "y": 3, "z": 7}
