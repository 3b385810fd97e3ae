import json

import pytest

from conftest import EXAMPLES, LOOPS, lp2x, run


def test_check_says_why_not():
    output = lp2x("check", LOOPS, stdin="y\np q s t x\nx y\np y\n", status=1).stdout.splitlines()
    assert output[0] == "Answer 1: an answer set"
    assert sorted(output[1].partition("unfounded set: ")[2].split()) == list("pqst")
    assert "unfounded set" in output[2]
    assert "violated rule" in output[3]


def test_check_splits_terms_at_the_right_blanks(tmp_path):
    (tmp_path / "p.aspif").write_text('asp 1 0 0\n4 8 p("a b") 0\n4 3 c d 0\n0\n')
    lp2x("check", tmp_path / "p.aspif", stdin='Answer: 1\nc d p("a b")\n', status=0)


def test_check_needs_an_answer():
    assert "no answer" in lp2x("check", LOOPS, stdin="Solving...\nUNSATISFIABLE\n", status=65).stderr


def test_inspect_counts():
    report = json.loads(lp2x("inspect", LOOPS, "--json", status=0).stdout)
    expected = {"atoms": 6, "rules": 10, "choice_rules": 3, "tight": False, "scc_sizes": [4], "elimination_width": 1}
    assert expected.items() <= report.items()
    assert "tight                   yes" in lp2x("inspect", stdin="{a}. b :- a.", status=0).stdout
    assert json.loads(lp2x("inspect", EXAMPLES / "reach.gnf", "--json").stdout)["edge_scc_sizes"] == [3]


def test_inspect_reports_a_head_cycle_instead_of_refusing_it():
    report = json.loads(lp2x("inspect", "--json", stdin="a | b. a :- b. b :- a.", status=0).stdout)
    assert list(map(sorted, report["head_cycles"])) == [["a", "b"]]


def test_graphviz_draws_names_as_they_are():
    dot = lp2x("inspect", "--dot", stdin=r'{c}. p("\"]; &lt; \\N") :- q. q :- p(_). q :- c.', status=0).stdout
    graph = json.loads(run("dot", "-Tjson", stdin=dot, status=0).stdout)
    drawn = [step["text"] for thing in graph["objects"] for step in thing["_ldraw_"] if "text" in step]
    assert r'p("\"]; &lt; \\N")' in drawn
    assert "SCC 1" in drawn


def test_check_takes_several_source_files(tmp_path):
    files = {"rules.lp": "{ on(X) } :- item(X). #show on/1.", "facts.lp": "item(1). item(2). % two",
             "more": "item(3..4).", "answers.lp": "on(1) on(2)\n", "dotted": "on(1).\n"}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    for last in ("facts.lp", "facts.lp more"):
        output = run("clingo", "rules.lp", *last.split(), "3", cwd=tmp_path).stdout
        assert lp2x("check", "rules.lp", *last.split(), stdin=output, cwd=tmp_path, status=0).stdout.count("\n") == 3
    for last, stdin in (("answers.lp", ""), ("answers.lp", "on(9)"), ("dotted", ""), ("-", "on(2)")):
        result = lp2x("check", "rules.lp", "facts.lp", last, stdin=stdin, cwd=tmp_path, status=0)
        assert result.stdout == "Answer 1: an answer set\n"
    assert "no answer to check" in lp2x("check", "rules.lp", "more", cwd=tmp_path, status=65).stderr


@pytest.mark.parametrize("source, lines, count", [("a.", "a\n\n", 1), ("{a}.", "a\n \r\n\n", 1), ("{a}.", "\n", 1),
                                                  ("a.", "\na\n\na\n", 2), ("{a}.", "\na\n", 2)])
def test_a_blank_line_is_an_answer_only_where_it_can_be_meant_so(tmp_path, source, lines, count):
    (tmp_path / "p.lp").write_text(source)
    assert lp2x("check", tmp_path / "p.lp", stdin=lines, status=0).stdout.count("an answer set") == count
