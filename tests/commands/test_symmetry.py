"""Symmetry breaking as a user meets it."""
import pytest

from conftest import EXAMPLES, LOOPS, answers, lp2x, run

COLOURS = "1 { c(V,1..k) } 1 :- V = 1..n. :- c(V,C), c(V+1,C). #show c/2."
# This Mycielski graph needs six colours, although it has no triangle for the pigeonhole principle to go by.
MYCIELSKI = """size(1,2). size(L+1,2*N+1) :- size(L,N), L < 5. e(1,1,2).
    e(L+1,X,Y; L+1,X,Y+N; L+1,Y,X+N) :- e(L,X,Y), size(L,N), L < 5. e(L+1,N+1..2*N,2*N+1) :- size(L,N), L < 5.
    1 { c(V,1..5) } 1 :- V = 1..47. :- c(X,C), c(Y,C), e(5,X,Y)."""


@pytest.mark.parametrize("form, solver", [("aspif", "clasp"), ("text", "clingo")])
def test_a_translation_keeps_fewer_answer_sets_only_on_request(form, solver):
    def found(*options):
        translation = lp2x("translate", "-cn=3", "-ck=4", "--to", form, *options, stdin=COLOURS, status=0).stdout
        return {tuple(answer) for answer in answers(run(solver, "0", stdin=translation).stdout)}

    every, kept = found(), found("--break-symmetries")
    assert len(every) == 36 and kept < every and 2 <= len(kept) <= 6


def test_an_outside_solver_keeps_the_verdict():
    for colours, status in ((1, 20), (2, 10)):
        cnf = lp2x("translate", "-cn=6", f"-ck={colours}", "--to=cnf", "--break-symmetries", stdin=COLOURS, status=0)
        run("cadical", stdin=cnf.stdout, status=status)


def test_the_solver_breaks_symmetries_where_a_search_is_long():
    def is_refuted(*options):
        output = lp2x("solve", "--solve-limit=150000", *options, stdin=MYCIELSKI).stdout
        return "UNSATISFIABLE" in output

    assert is_refuted() and not is_refuted("--tune=symmetric-lits=0")


def test_what_has_no_symmetry_or_must_keep_it_is_said():
    assert "no symmetry" in lp2x("translate", "--to=cnf", "--break-symmetries", stdin="{a; b}. :- a, not b.",
                                 status=0).stderr
    assert "neither" in lp2x("translate", LOOPS, "--to=cnf", "--break-symmetries", "--one-to-one", status=64).stderr
    assert "needs a program" in lp2x("translate", EXAMPLES / "reach.gnf", "--to=cnf", "--break-symmetries",
                                     status=64).stderr
