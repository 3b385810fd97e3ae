"""lp2x's classes have all that is public in those of the installed clingo."""
import inspect

import clingo
import pytest

import lp2x
from test_control import both, ground

CLASSES = ["Control", "Model", "SolveHandle", "SolveControl", "Configuration", "PropagateInit", "PropagateControl",
           "Assignment", "Trail", "StatisticsMap", "StatisticsArray"]


@pytest.fixture(scope="module")
def objects():
    """One object of each class, as a program gets it."""
    class Collector:
        def init(self, init):
            found["PropagateInit"] = init

        def check(self, control):
            found.update(PropagateControl=control, Assignment=control.assignment, Trail=control.assignment.trail)

    def on_statistics(step, accumulated):
        step["list"] = [1]
        found.update(StatisticsMap=step, StatisticsArray=step["list"])

    control = ground(lp2x.Control, "a.")
    found = {"Control": control, "Configuration": control.configuration.solve}
    control.register_propagator(Collector())
    with control.solve(yield_=True, on_statistics=on_statistics) as handle:
        model, = handle
    return {**found, "SolveHandle": handle, "Model": model, "SolveControl": model.context}


def parameters(function):
    """An empty list and an empty tuple are the same default."""
    return [(each.name, each.kind, () if each.default == [] else each.default)
            for each in inspect.signature(function).parameters.values()]


@pytest.mark.parametrize("name", CLASSES)
def test_each_public_member_is_there_with_its_signature(objects, name):
    theirs, ours = getattr(clingo, name), type(objects[name])
    assert issubclass(ours, theirs) and ours is not theirs
    for key, member in vars(theirs).items():
        if key.startswith("_"):
            continue
        own = vars(ours)[key]
        assert type(own) is type(member) and (own.__doc__ or not member.__doc__), key
        # Only the Control has a handle, with which a method of clingo's can work.
        assert own is not member or name == "Control" or "_rep" not in inspect.getsource(getattr(own, "fget", own)), key
        if isinstance(member, property):
            assert (own.fset is None) == (member.fset is None), key
        elif clingo.version() >= (5, 8):
            assert repr(parameters(own)) == repr(parameters(member)), key


@pytest.mark.parametrize("name", CLASSES)
def test_a_private_handle_is_refused_by_name(objects, name):
    with pytest.raises(RuntimeError, match="_rep is a private handle"):
        objects[name]._rep


def keys_of(tree, above=""):
    if not isinstance(tree, dict):
        return {above}
    return {key for name, branch in tree.items() for key in keys_of(branch, f"{above}/{name}")}


@pytest.mark.parametrize("options", [[], ["--stats"]])
def test_the_statistics_have_all_keys_of_clingo(options):
    controls = [ground(kind, "1 { a; b }. :~ a. [1] :~ b. [2]", *options) for kind in (clingo.Control, lp2x.Control)]
    for control in controls:
        control.solve()
    theirs, ours = (control.statistics for control in controls)
    assert keys_of(theirs) <= keys_of(ours)
    assert ours["problem"]["lp"] == theirs["problem"]["lp"] and ours["summary"]["costs"] == [1]


@both
def test_the_users_statistics_are_merged(kind):
    def on_statistics(step, accumulated):
        step["tried"] = {"counts": [1, 2]}
        step["tried"]["counts"].update([5, lambda old: old + 1, 4])
        accumulated.update({"calls": lambda calls: (calls or 0) + 1})

    control = ground(kind, "a.", "--stats")
    for _ in range(2):
        control.solve(on_statistics=on_statistics)
    assert control.statistics["user_accu"] == {"calls": 2}
    assert control.statistics["user_step"] == {"tried": {"counts": [5, 3, 4]}}


@both
def test_on_unsat_hears_each_rise_of_the_lower_bound(kind):
    control = ground(kind, "1 { p(X,1..2) } 1 :- X = 1..3. #minimize { 1,X,Y : p(X,Y) }.", "--opt-strategy=usc,oll,0")
    bounds = []
    control.solve(on_unsat=bounds.append)
    assert bounds == [[1], [2], [3]]


@both
def test_an_exception_in_the_background_comes_as_a_runtime_error(kind):
    control = ground(kind, "a.")
    with control.solve(on_model=lambda model: 1 / 0, async_=True) as handle:
        pytest.raises(RuntimeError, handle.get)


@both
def test_cautious_models_have_facts_and_consequences(kind):
    def look(model):
        seen.append(([name for name in "abcfh" if model.contains(clingo.Function(name))],
                     sorted(map(str, model.symbols(shown=True)))))

    seen = []
    control = ground(kind, "f. b; c. a :- b. a :- c.", "--enum-mode=cautious")
    control.solve(on_model=look)
    assert seen[-1] == (["a", "f"], ["a", "f"])
