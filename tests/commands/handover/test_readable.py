"""translate --readable, and inspect --to."""
import json
import re

import pytest

from conftest import EXAMPLES, TOUR, lp2x, run
from handover_checks import PROGRAMS, decoded

DEPOTS = EXAMPLES / "depots.lp"


def readable(*arguments, **options):
    return lp2x("translate", "--readable", "--to", "lp", *arguments, status=0, **options).stdout


def rows_of(text):
    body = text.split("Subject To\n")[1].split("\nB")[0].replace("\n   ", " ")
    return [tuple(row.strip().split(": ")) for row in body.splitlines()]


def test_rows_have_their_rules_line_and_read_as_a_person_writes_them():
    rows = dict(rows_of(readable(DEPOTS)))
    assert rows["depots_5_1"] == "serve(north,1) + serve(south,1) + serve(east,1) = 1"
    assert rows[
        "depots_7_3"] == "4 serve(east,1) + 5 serve(east,2) + 3 serve(east,3) + 6 serve(east,4) - 7 open(east) <= 0"


def test_rules_over_the_same_predicates_are_told_apart_across_files(tmp_path):
    (tmp_path / "more rules.lp").write_text("% A comment.\n:- p(3),\n   p(4), p(5).\n"
                                            "q(X) :- p(X), p(X+2).\n:- q(1), q(2), p(6).\n:~ q(X). [X]")
    (tmp_path / "main.lp").write_text('{ p(1..6) }.\n#include "more rules.lp".\n:- p(1), p(2), p(6). #show.\n'
                                      "#maximize { X : p(X) }.")
    rows = {text: name.rpartition("_")[0] for name, text in rows_of(readable(tmp_path / "main.lp"))}
    assert rows["p(1) + p(2) + p(6) <= 2"] == "main_3" and rows["p(3) + p(4) + p(5) <= 2"] == "more_rules_2"
    assert {place for text, place in rows.items() if "q(" in text} == {"more_rules_4", "more_rules_5"}


def test_helpers_say_what_they_stand_for():
    source = "{ a; b; c; d }. e :- a, not b. e :- c, d. f :- e. f :- 2 { a; c; d }. :~ e. [-1] :~ f. [2] #show."
    text = readable("--no-simplify", stdin=source)
    assert re.search(r"all\((a,not\(b\)|not\(b\),a)\)", text) and "at_least(2," in text


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_readable_model_has_the_size_of_the_usual_one(name):
    def sizes(*options):
        messages = lp2x("translate", "--to", "lp", "--stats", *options, stdin=PROGRAMS[name], status=0).stderr
        return re.findall(r"weights .* s +(.*)", messages)

    assert sizes("--readable") == sizes() != []


@pytest.mark.parametrize("form, command", [("smt", ["z3"]), ("smt-bv", ["z3"]), ("smt-pb", ["z3"]), ("smt", ["cvc5"]),
                                           ("fzn", ["fzn-gecode"]), ("fzn", ["minizinc", "--solver", "gecode"])])
@pytest.mark.parametrize("name", ["tour", "awkward", "integers", "reals"])
def test_smt_and_flatzinc_solvers_read_the_names(tmp_path, name, form, command):
    source, model = tmp_path / 'a|b"c.lp', tmp_path / ("model.fzn" if form == "fzn" else "model.smt2")
    source.write_text(PROGRAMS[name])
    status = 65 if name == "reals" and form != "smt" else 0
    lp2x("translate", source, "--to", form, "--readable", "--drop-objective", "-o", model, status=status)
    if status == 0:
        assert re.search(r'(:named \||name\(")a_b_c.lp:\d+#1', model.read_text())
        (tmp_path / "solution").write_text(run(*command, model).stdout)
        assert decoded(model, tmp_path / "solution", source)


def test_ground_input_has_its_shown_names():
    rows = dict(rows_of(readable(stdin=run("gringo", stdin="{ a; b; c }. :- a, b, c. :~ not a. [1]").stdout)))
    assert rows["rule_1"] == "a + b + c <= 2"


def test_a_readable_file_that_is_cut_off_or_a_format_without_names_is_refused(tmp_path):
    (tmp_path / "model.lp").write_text(readable(DEPOTS)[:-40])
    assert "cut off" in lp2x("decode", tmp_path / "model.lp", stdin="open(north) 1", status=65).stderr
    assert "cnf has no names" in lp2x("translate", DEPOTS, "--readable", "--to", "cnf", status=64).stderr


def report(*arguments, **options):
    return json.loads(lp2x("inspect", "--json", *arguments, status=0, **options).stdout)


def test_the_report_adds_up_to_the_model():
    for files in ([DEPOTS], TOUR, [EXAMPLES / "jobshop.lp", "--minimize-variable=end"]):
        found = report(*files, "--to", "lp")
        assert found["rows"] == len(rows_of(readable(*files))) == sum(found["rows_by_kind"].values())
        for count, total in (("rows", "rows"), ("columns", "columns"), ("rules", "ground_rules")):
            assert sum(statement[count] for statement in found["statements"]) == found[total]


def test_the_report_has_the_bound_the_big_m_and_what_was_recognized(tmp_path):
    found = report("--to", "lp", stdin="{ a }. :~ a. [-99]\n&dom { 0..90 } = x.\n&sum { x } >= 70 :- a. &show { x }.")
    assert (found["largest_big_M"], found["largest_big_M_in"]) == (70, "<stdin>:3")
    depots = report(DEPOTS, "--to", "lp")
    lp2x("translate", DEPOTS, "--to", "lp", "-o", tmp_path / "model.lp", status=0)
    relaxed = re.findall(r"obj = +(\S+)",
                         run("glpsol", "--lp", tmp_path / "model.lp", "--nomip", "--nopresol").stdout)[-1]
    assert depots["bound_of_the_relaxation"] == pytest.approx(float(relaxed), abs=1e-3)
    assert depots["recognized"] == {"lifted rows": 3}


@pytest.mark.parametrize("form", ["aspif", "cnf", "smt"])
def test_any_format_lists_the_rules_that_make_most_of_the_program(form):
    found = report("--to", form, stdin="{ p(1..20) }.\n:- p(X), p(Y), X + 1 < Y.\nq(X) :- p(X).")["statements"]
    assert [(each["place"], each["rules"]) for each in found[:2]] == [("<stdin>:2", 171), ("<stdin>:3", 20)]
