"""tests/commands/packages/test_wheel.py runs these against the installed wheel."""
import itertools
import os
import sys
import threading
import time

import clingo
import pytest

import lp2x
from hard_programs import ENDLESS

EVERYTHING = """f("é x"). {a; b; c}. d :- 2 {a; b; c}. x | y :- d. #external e. [true] g :- e. #edge (1,2) : a.
                #edge (2,1) : b. #heuristic a. [1,true] #project a. #show t(1) : a, not c. #minimize{2@1 : c; 1 : a}."""


def all_of(program, **options):
    return sorted((sorted(answer.terms), answer.costs) for answer in lp2x.solve(program, 0, opt_mode="enum", **options))


def test_all_four_sources_give_the_answers_of_clingo(tmp_path):
    control = clingo.Control(["0", "--opt-mode=enum,9"])
    observed = lp2x.Program.from_control(control)
    control.add(EVERYTHING)
    control.ground([("base", [])])
    before_solving = all_of(observed)
    with control.solve(yield_=True) as models:
        expected = sorted((sorted(map(str, model.symbols(shown=True))), tuple(model.cost)) for model in models)
    (tmp_path / "-a b.lp").write_text(EVERYTHING, encoding="utf-8")
    source = lp2x.Program.from_source(EVERYTHING)
    programs = [observed, source, lp2x.Program.from_files(tmp_path / "-a b.lp"),
                lp2x.Program.from_aspif(lp2x.translate(source, "aspif", tr="none"))]
    assert len(expected) == 8 and before_solving == expected
    assert all(all_of(program) == expected for program in programs)
    assert len(all_of(observed, project=True)) == 2


def test_a_control_with_a_theory_of_its_own_is_refused():
    control = clingo.Control()
    program = lp2x.Program.from_control(control)
    control.add("#theory own { t {}; &sum/0 : t, {=}, t, head }. &sum{ x } = 1.")
    control.ground([("base", [])])
    with pytest.raises(lp2x.InputError, match="#theory own defines &sum"):
        lp2x.solve(program)


def test_a_control_is_followed_through_its_steps_and_its_theory():
    control = clingo.Control()
    program = lp2x.Program.from_control(control)
    control.add("#theory dl{t{- : 0,binary,left; - : 1,unary}; &diff/0 : t,{<=},t,head}. #external e. a :- e.")
    control.add("more", [], "&diff{x - y} <= -3 :- a.")
    control.ground([("base", [])])
    assert all_of(program) == [([], ())]
    control.ground([("more", [])])
    control.assign_external(clingo.Function("e"), True)
    answer, = lp2x.solve(program)
    assert set(answer.symbols()) == {clingo.Function("a"), clingo.Function("e")} and answer.values == {"x": 0, "y": 3}
    assert lp2x.check(program, answer)
    assert "violated constraint" in lp2x.check(program, lp2x.Answer(answer.terms, (), {"x": 0, "y": 2})).reason
    with pytest.raises(lp2x.UsageError, match="before Control.ground"):
        lp2x.Program.from_control(control)


@pytest.mark.parametrize("options", [{}, {"solver": "highs"}, {"solver": "z3"}, {"solver": "auto", "threads": 3}])
def test_any_solver_proves_the_optimum(options):
    answers = lp2x.solve(lp2x.Program.from_source("3 {a(1..n)}. #minimize{X : a(X)}.", {"n": 6}), **options)
    assert list(answers)[-1].costs == (6,)
    assert answers.result == lp2x.Result(lp2x.Status.OPTIMAL, exhausted=True)


@pytest.mark.parametrize("solver", [None, "highs", "z3"])
def test_a_time_limit_keeps_the_answers_so_far(solver):
    answers = lp2x.solve(lp2x.Program.from_source(ENDLESS), solver=solver, time_limit=1)
    expected = lp2x.Status.SATISFIABLE if list(answers) else lp2x.Status.UNKNOWN
    assert answers.result.status == expected and not answers.result.exhausted


def test_the_result_has_the_statistics():
    source = "{p(1..9)}. :- not p(X), not p(X+3), not p(X+6), X=1..3. :~ p(X). [1,X]"
    answers = lp2x.solve(lp2x.Program.from_source(source), opt_strategy="usc", tune="verifies-search=1")
    assert list(answers)[-1].costs == (3,)
    statistics = answers.result.statistics
    assert statistics.search.cores == 3 and statistics.search.choices > 0
    assert statistics.stages[0].name == "read" and statistics.stages[0].sizes["rules"] == 9 + 3


def test_an_endless_enumeration_is_lazy_and_ends_with_its_iterator():
    program = lp2x.Program.from_source("{a(1..100)}.")
    with lp2x.solve(program, 0) as answers:
        assert len(set(itertools.islice(answers, 500))) == 500
    assert list(answers) == []
    next(lp2x.solve(program, 0))
    for thread in threading.enumerate():
        if thread.name == "lp2x":
            thread.join(60)
    assert threading.active_count() == 1


def test_other_threads_run_during_a_search():
    ticks = []
    with lp2x.solve(lp2x.Program.from_source(ENDLESS)) as answers:
        next(answers)
        for _ in range(20):
            time.sleep(0.01)
            ticks.append(threading.active_count())
    assert ticks == [2] * 20


def test_errors_are_exceptions(tmp_path):
    program = lp2x.Program.from_source("a | b. a :- b. b :- a.")
    with pytest.raises(lp2x.InputError, match="<text>:1:.*syntax error"):
        lp2x.Program.from_source("a :- ;")
    with pytest.raises(OSError, match="nowhere"):
        lp2x.Program.from_files(tmp_path / "nowhere.lp")
    with pytest.raises(lp2x.UsageError, match="--colour"):
        lp2x.solve(program, colour="red")
    with pytest.raises(lp2x.MissingProgramError, match="coinor-cbc"):
        lp2x.solve(program, solver="cbc")
    with pytest.raises(lp2x.SolverError):
        list(lp2x.solve(program, solver="/bin/false"))
    with pytest.raises(lp2x.InputError, match="head cycle"):
        lp2x.translate(program, path=tmp_path / "refused.cnf")
    assert os.listdir(tmp_path) == []


def test_messages_are_warnings():
    with pytest.warns(lp2x.ProgramWarning, match="does not occur in any rule head") as caught:
        program = lp2x.Program.from_source("a :- b. {c}. #heuristic c. [1,true]")
    assert caught[0].filename == __file__
    with pytest.warns(lp2x.ProgramWarning, match="heuristics are dropped"):
        lp2x.translate(program, "cnf")


def test_an_input_is_never_overwritten(tmp_path):
    (tmp_path / "p.lp").write_text("a.")
    with pytest.raises(lp2x.UsageError, match="is an input"):
        lp2x.translate(lp2x.Program.from_files(tmp_path / "p.lp"), "lp", path=tmp_path / "p.lp")


def test_counts_say_what_they_are():
    assert int(lp2x.count(lp2x.Program.from_source("{a(1..20000)}."))) == 2 ** 20000
    assert int(lp2x.count(lp2x.Program.from_source(""))) == 1
    bound = lp2x.count(lp2x.Program.from_source("{a(1..99)}."), counter="enumerate", time_limit=0.5)
    assert bound.kind == ("at least" if bound.number > 0 else "unknown")
    with pytest.raises(ValueError, match="not exact"):
        int(bound)


def test_a_small_source_is_ground_in_this_process(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/nonexistent/python")
    program = lp2x.Program.from_source("w(a;b). &sum{ n : w((a;b)) } = x.", {"n": 3})
    assert next(lp2x.solve(program)).values == {"x": 6}
    with pytest.raises(lp2x.MissingProgramError):
        lp2x.Program.from_source("{ p(1..20000) }. q(X) :- p(X).")


def test_a_readable_translation_has_hidden_atoms_and_lines():
    program = lp2x.Program.from_source("{ a; b; c }. #show.\n:- a, b, c. :~ not a. [1] :~ not b. [2] :~ not c. [3]")
    assert "_2_1: a + b + c <= 2" in lp2x.translate(program, "lp", readable=True)


def test_a_search_starts_from_an_answer_from_terms_or_from_a_file(tmp_path):
    program = lp2x.Program.from_source('{ p("a b"; 2; 3) }. :~ p(X). [1,X]')
    worst = list(lp2x.solve(program, best=0))[-1]
    (tmp_path / "start").write_text(" ".join(worst.terms))
    for start in (worst, worst.terms, tmp_path / "start"):
        assert [answer.costs for answer in lp2x.solve(program, start=start)][0] == (3,)
    lp2x.translate(program, "lp", path=tmp_path / "model.lp", start=worst, readable=True)
    assert "p(2) 1" in (tmp_path / "model.start.sol").read_text()


def test_the_result_has_the_gap():
    answers = lp2x.solve(lp2x.Program.from_source(ENDLESS + ":~ . [2000]"), gap=0.5)
    (cost,), (bound,) = list(answers)[-1].costs, answers.result.lower_bounds
    assert answers.result.gap == (cost - bound) / cost <= 0.5


def test_a_proof_is_written_and_verified(tmp_path):
    veripb = os.path.join(os.path.dirname(__file__), "..", "support", "bin", "veripb")
    (tmp_path / "p.lp").write_text("1 {a; b}. #minimize{2@1 : a; 3@1 : b; 1 : a}.")
    program, proof = lp2x.Program.from_files(tmp_path / "p.lp"), tmp_path / "proof"
    assert list(lp2x.solve(program, proof=proof))[-1].costs == (2, 1)
    assert lp2x.verify(program, proof, veripb=veripb) == lp2x.Verification(lp2x.Status.OPTIMAL, (2, 1))
    cheaper = lp2x.verify(lp2x.Program.from_source("1 {a; b}. #minimize{2@1 : a; 1@1 : b; 1 : a}."), proof,
                          veripb=veripb)
    assert not cheaper and "VeriPB rejects" in cheaper.reason
    with pytest.raises(lp2x.MissingProgramError, match="not an executable"):
        lp2x.verify(program, proof, veripb=tmp_path / "none")
    with pytest.raises(lp2x.UsageError):
        list(lp2x.solve(program, proof=tmp_path / "p.lp"))
    with pytest.raises(lp2x.UsageError, match="--solver z3"):
        lp2x.solve(program, solver="z3", proof=proof)
