"""lp2x.Control, mostly by running the same code on clingo.Control too."""
import gc
import os
import signal
import threading

import clingo
import clingo.ast
import pytest
from clingo import Function, Number

import lp2x
from hard_programs import ENDLESS

A, B, C = map(Function, "abc")

both = pytest.mark.parametrize("kind", [clingo.Control, lp2x.Control], ids=["clingo", "lp2x"])
needs_5_8 = pytest.mark.skipif(clingo.version() < (5, 8), reason="clingo has no such method")


def ground(kind, source, *options):
    control = kind(["-Wnone", *options])
    control.add("base", [], source)
    control.ground([("base", [])])
    return control


def models(control, **options):
    with control.solve(yield_=True, **options) as handle:
        return sorted(" ".join(sorted(map(str, model.symbols(shown=True)))) for model in handle)


def optimum(control):
    costs = []
    assert control.solve(on_model=lambda model: costs.append(model.cost)).exhausted
    return costs[-1]


@both
def test_what_a_model_tells(kind):
    def look(model):
        def texts(**options):
            return sorted(map(str, model.symbols(**options)))

        assert texts(atoms=True) == ["a", "f"] and texts(shown=True) == ["a", "t"] and texts(terms=True) == ["t"]
        assert texts(atoms=True, complement=True) == ["b"] == texts(shown=True, complement=True)
        assert model.contains(A) and model.contains(Function("f")) and not model.contains(B) and not model.contains(C)
        assert model.is_true(-control.symbolic_atoms[B].literal)
        assert (model.number, model.cost, model.optimality_proven) == (1, [2], False)
        assert (kind is clingo.Control and clingo.version() < (5, 7)) or model.priority == [5]
        assert model.type == clingo.ModelType.StableModel and sorted(str(model).split()) == ["a", "t"]
        seen.append(model.number)

    seen = []
    control = ground(kind, "f. {a;b}. :- not a. :- b. #show a/0. #show b/0. #show t : a. :~ a. [2@5]")
    control.enable_cleanup = False
    assert control.solve(on_model=look).satisfiable and seen == [1]


@both
@pytest.mark.parametrize("count", ["1", "0"])
def test_the_handle_goes_step_by_step(kind, count):
    control, events = ground(kind, "{a;b}.", count), []
    with control.solve(yield_=True, on_model=lambda model: events.append("model"),
                       on_finish=lambda result: events.append(str(result))) as handle:
        assert handle.model().number == 1 and handle.get().satisfiable and events == ["model"]
        handle.resume()
        assert (handle.model() is None) == (count == "1")
    assert events[-1] == "SAT" and events.count("SAT") == 1
    assert len(models(control)) == (1 if count == "1" else 4)
    assert not control.solve(on_model=lambda model: False).exhausted


@both
def test_a_search_in_the_background_can_be_cancelled_or_interrupted(kind):
    control = ground(kind, ENDLESS)
    for stop in (lambda: handle.cancel(), control.interrupt):
        found = threading.Event()
        with control.solve(async_=True, on_model=lambda model: found.set()) as handle:
            found.wait()
            assert not handle.wait(0)
            stop()
            assert handle.wait(600)
            result = handle.get()
        assert result.satisfiable and result.interrupted and not result.exhausted


def test_ctrl_c_an_exception_and_a_forgotten_handle_leave_the_control_usable():
    control = ground(lp2x.Control, ENDLESS)
    # A shell has its background jobs ignore Ctrl-C.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        control.solve(on_model=lambda model: os.kill(os.getpid(), signal.SIGINT))
    for options in ({}, {"yield_": True}):
        with pytest.raises(ZeroDivisionError):
            list(control.solve(on_model=lambda model: 1 / 0, **options))
    next(iter(control.solve(yield_=True)))
    assert control.solve([(Function("p", [Number(0)]), True)]).unsatisfiable
    next(iter(control.solve(yield_=True)))
    del control
    gc.collect()


@both
@pytest.mark.parametrize("objective", ["", "#maximize{ X : p(X) }."])
def test_a_clause_holds_for_the_rest_of_its_call(kind, objective):
    def exclude_third(model):
        seen.append(model.contains(third))
        model.context.add_clause([(third, False)])

    third, seen = Function("p", [Number(3)]), []
    control = ground(kind, "{ p(1..3) }." + objective, "0")
    assert control.solve(on_model=exclude_third).exhausted and not any(seen[1:])
    if objective:
        assert control.statistics["summary"]["costs"] == [-3] or seen[0]
        assert optimum(control) == [-6]
    else:
        assert len(seen) == 4 + seen[0] and len(models(control)) == 8


@both
def test_cores(kind):
    control, cores = ground(kind, "{a;b;c}. :- a, not c."), []
    literals = [control.symbolic_atoms[atom].literal for atom in (A, B, C)]
    assert control.solve([(B, True), (A, True), -literals[2]], on_core=cores.append).unsatisfiable
    assert {literals[0], -literals[2]} <= set(cores[0]) and (kind is clingo.Control or len(cores[0]) == 2)
    with control.solve([(A, True), (C, False)], yield_=True) as handle:
        assert not list(handle) and sorted(handle.core()) == sorted([literals[0], -literals[2]])
    assert not control.is_conflicting


@both
def test_externals_are_assigned_released_and_defined(kind):
    control = ground(kind, "#external a. #external b. c :- a. #program more. a. b :- c.", "0")
    control.assign_external(A, None)
    control.assign_external(Function("unknown"), True)
    assert models(control) == ["", "a c"]
    control.release_external(A)
    assert models(control) == [""]
    control.cleanup()
    assert [str(atom.symbol) for atom in control.symbolic_atoms if atom.is_external] == ["b"]
    control.ground([("more", [])])
    assert models(control) == ["a"]


@both
def test_a_redefinition_is_an_error(kind):
    control = ground(kind, "{a;b}. #program more. a :- b.")
    control.solve()
    with pytest.raises(RuntimeError, match="redefinition"):
        control.ground([("more", [])])
        control.solve()


@both
def test_a_context_the_backend_and_statements(kind):
    class Context:
        def twice(self, number):
            return Number(2 * number.number)

    control = kind(["0", "-cn=2"])
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string("p(@twice(n)). hidden. #show p/1. #show a/0.", builder.add)
    control.ground([("base", [])], context=Context())
    with control.backend() as backend:
        backend.add_rule([backend.add_atom(A)], choice=True)
    assert models(control) == ["a p(4)", "p(4)"] and control.get_const("n") == Number(2)


@both
def test_signatures_hold_for_all_atoms_whenever_those_are_defined(kind):
    control = ground(kind, "h. #program step(t). a(t) :- not p(t+1), not p(t). p(t) :- not a(t). :- a(t).", "0")
    assert models(control) == ["h"]
    control.add("#show p/1.")
    for step in (1, 2, 3):
        control.ground([("step", [Number(step)])])
    assert models(control) == ["p(1) p(2) p(3)"]


@both
def test_the_configuration_and_the_statistics(kind):
    control = ground(kind, "{a;b}. :- not a, not b. :~ a. [1,a] :~ b. [1,b]", "--opt-mode=ignore", "2")
    solve = control.configuration.solve
    assert (solve.models, solve.opt_mode) == ("2", "ignore") and "enum_mode" in solve.keys
    solve.models, solve.opt_mode = 0, "optN"
    with control.solve(yield_=True) as handle:
        assert sorted(str(model) for model in handle if model.optimality_proven) == ["a", "b"]
    summary = control.statistics["summary"]
    assert summary["costs"] == summary["lower"] == [1] and summary["models"]["optimal"] == 2
    assert summary["times"]["total"] >= 0 <= control.statistics["solving"]["solvers"]["conflicts"]
    solve.opt_mode, solve.enum_mode = "enum", "brave"
    assert "a b" in models(control)
    with pytest.raises(RuntimeError):
        solve.models = "many"


@both
@needs_5_8
def test_objectives_and_projections_are_replaced(kind):
    control = ground(kind, "{a;b}. #project a/0. :~ not a. [1] #program again. :~ not a. [1] :~ a. [3]", "0")
    assert optimum(control) == [0]
    control.remove_minimize()
    control.configuration.solve.project = "project"
    assert len(models(control)) == 2
    control.replace_project([A, B])
    assert len(models(control)) == 4
    control.ground([("again", [])])
    assert optimum(control) == [1]


@both
def test_heuristics_of_later_steps_count(kind):
    control = ground(kind, "{a;b}. #heuristic a. [1,true] #program more. {c}. :- a, c. #heuristic c. [2,true]",
                     "--heuristic=Domain")
    assert models(control) == ["a"]
    control.ground([("more", [])])
    assert models(control) == ["c"]


@both
def test_a_theory_of_ones_own_has_no_meaning(kind):
    control = ground(kind, "#theory t { term {}; &own/0 : term, any }. a :- &own{ x }.", "0")
    assert [str(atom) for atom in control.theory_atoms] == ["&own{x}"] and models(control) == ["", "a"]


@pytest.mark.parametrize("solver", ["builtin", "z3", "highs"])
def test_values_of_theory_variables_come_with_each_model(solver, tmp_path):
    (tmp_path / "jobs.lp").write_text("&diff{ 0 - s(0) } <= -2. #program step(t). &diff{ s(t-1) - s(t) } <= -5.")
    control, found = lp2x.Control([f"--solver={solver}"]), []
    control.load(str(tmp_path / "jobs.lp"))
    for part in ("base", []), ("step", [Number(1)]):
        control.ground([part])
        control.solve(on_model=found.append)
    assert [model.values for model in found] == [{"s(0)": 2}, {"s(0)": 2, "s(1)": 7}]
    assert list(map(str, found[0].symbols(theory=True))) == ["dl(s(0),2)"]
    statements = []
    clingo.ast.parse_string("#program sums. &dom{0..9} = s(T) :- T = 0..1. &maximize{ s(0); s(0) }.", statements.append)
    control.add_statements(statements)
    control.ground([("sums", [])])
    assert optimum(control) == [-8]


@both
def test_listing_answers_needs_no_enumeration_assumption(kind):
    control = ground(kind, "{a; b}. c :- a, b.", "0")
    control.enable_enumeration_assumption = False
    assert not control.enable_enumeration_assumption
    assert models(control) == ["", "a", "a b c", "b"]
    assert models(control) == ["", "a", "a b c", "b"] or kind is clingo.Control
    sizes = control.statistics["problem"]["lp"]
    assert (sizes["atoms"], sizes["rules"], sizes["bodies"]) == (3, 2, 2)


@pytest.mark.parametrize("source, option, clause", [
    (":~ not a. [1]", "0", None), ("", "--project", None), ("", "--enum-mode=brave", None), ("", "0", [(A, True)])])
def test_a_call_whose_constraints_clingo_would_keep_is_the_last(source, option, clause):
    control = ground(lp2x.Control, "{a; b}." + source, option)
    control.enable_enumeration_assumption = False
    assert control.solve(on_model=lambda model: clause and model.context.add_clause(clause)).satisfiable
    with pytest.raises(RuntimeError, match="enable_enumeration_assumption"):
        control.solve()


@both
@needs_5_8
@pytest.mark.parametrize("solves_between", [False, True])
def test_a_tuple_comes_back_after_its_objective_was_removed(kind, solves_between):
    control = ground(kind, "1 { bus; cab } 1. :~ bus. [4,fare] #program new. :~ bus. [4,fare] :~ cab. [3,tip]")
    if solves_between:
        assert optimum(control) == [0]
    control.remove_minimize()
    control.ground([("new", [])])
    assert optimum(control) == [3]


@both
def test_the_grounder_learns_from_preprocessing(kind):
    control = ground(kind, "{a;b}. :- a. :- not b. #program more. #external c : a. [true]", "0")
    control.solve()
    control.cleanup()
    assert control.symbolic_atoms[A] is None and control.symbolic_atoms[B].is_fact
    control.ground([("more", [])])
    assert models(control) == ["b"] and not control.is_conflicting
    control.add("last", [], ":- b.")
    control.ground([("last", [])])
    assert control.is_conflicting and control.solve().unsatisfiable


@both
def test_an_external_whose_rule_cannot_apply_keeps_its_value(kind):
    control = ground(kind, "#external a. {b}. :- b. a :- b.", "0")
    control.assign_external(A, True)
    assert models(control) == ["a"] and control.symbolic_atoms[A].is_external


@both
def test_symbols_are_not_read_back_from_their_text(kind):
    class Context:
        def odd(self):
            return [Function("7"), Function("Upper case", [Number(1)])]

    control, found = kind(), []
    control.add("#show @odd().")
    control.ground([("base", [])], context=Context())
    control.solve(on_model=lambda model: found.extend(model.symbols(shown=True)))
    assert sorted(found) == sorted(Context().odd())


@both
@needs_5_8
def test_the_last_model_tells_what_the_end_has_proven(kind):
    seen = []
    ground(kind, "1 { a; b } 1. :~ a. [2] :~ b. [5]").solve(on_last=lambda model: seen.append(model.optimality_proven))
    control = ground(kind, "1 { a; b } 1. c :- a. c :- b.", "0", "--enum-mode=cautious")
    control.solve(on_last=lambda model: seen.extend(
        model.is_consequence(control.symbolic_atoms[atom].literal) for atom in (A, B, C)))
    assert seen == [True, False, False, True]


@both
def test_a_file_in_aspif_is_loaded_whatever_it_shows(kind, tmp_path):
    (tmp_path / "ground").write_text('asp 1 0 0\n1 1 1 1 0 0\n4 8 p("a&b") 1 1\n0\n')
    control = kind(["0"])
    control.load(str(tmp_path / "ground"))
    control.ground([("base", [])])
    assert models(control) == ["", 'p("a&b")']


@both
def test_a_sum_of_ones_own_has_no_meaning(kind):
    source = "#theory own { t {}; &sum/0 : t, {=}, t, head }. &sum{ x } = 1. &sum{ x } = 2."
    assert ground(kind, source).solve().satisfiable


def test_a_constraint_in_a_body_is_not_false_because_the_same_one_in_a_head_is():
    control = ground(lp2x.Control, "{b}. :- b. &diff{ x - y } <= 1 :- b. a :- &diff{ x - y } <= 1.", "0")
    assert models(control) == ["", "a"]
    control.add("more", [], ":- not a.")
    control.ground([("more", [])])
    assert models(control) == ["a"]


def test_what_cannot_work_is_refused():
    for arguments in ["--no-such-option"], ["program.lp"]:
        with pytest.raises(lp2x.UsageError):
            lp2x.Control(arguments)


def test_explain():
    found = lp2x.explain(source="e(1..n). {a}.\n:- e(2), a.", assume=["a"], blame=["e/1"], constants={"n": 3})
    assert found.status == lp2x.Status.UNSATISFIABLE and found.is_minimal and found.assumptions == ("a",)
    assert found.culprits == (lp2x.Culprit("fact", "<text>", 1, "e(1..n).", ("e(2).",)),
                              lp2x.Culprit("constraint", "<text>", 2, ":- e(2), a.", (":- e(2), a.",)))
    assert "<text>:2: :- e(2), a.\n" in str(found)


def test_a_solvers_process_serves_one_control_after_another():
    def children():
        return {child for thread in os.listdir("/proc/self/task")
                for child in open(f"/proc/self/task/{thread}/children").read().split()}

    def solve_once():
        control = ground(lp2x.Control, "{ a }.", "0", "--solver=highs")
        control.solve(on_model=kept.append)
        return children()

    kept = []
    assert solve_once() == solve_once() != set()
    assert sorted(map(str, kept)) == ["", "", "a", "a"]
