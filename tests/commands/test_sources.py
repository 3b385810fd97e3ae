"""Source files as people have them: with marks, in other encodings, beside aspif, with scripts and own theories."""
import os
import re

import pytest

from conftest import LOOPS, LP2X, PYTHON, answers, lp2x, script, shell

WITH_MODULE = {**os.environ, "LP2X_PYTHON": str(PYTHON)}
MARK = "\ufeff"


@pytest.mark.parametrize("marks", [(MARK, "", ""), ("", MARK, ""), ("", "", MARK)])
def test_includes_are_found_whichever_file_has_a_byte_order_mark(tmp_path, marks):
    (tmp_path / "parts").mkdir()
    texts = {"main.lp": '#include "parts/middle.lp".', "parts/middle.lp": '#include "leaf.lp". m.',
             "parts/leaf.lp": "l."}
    for mark, (name, text) in zip(marks, texts.items()):
        (tmp_path / name).write_text(mark + text)
    assert answers(lp2x("solve", tmp_path / "main.lp", cwd="/", status=30).stdout) == [["l", "m"]]


@pytest.mark.parametrize("opening", [b"", b"#include <incmode>.\n",
                                     b"#script (python)\ndef main(c): c.ground(); c.solve()\n#end.\n"])
def test_a_text_and_a_name_in_latin_1(tmp_path, opening):
    path = tmp_path / os.fsdecode(b"gr\xfcn.lp")
    path.write_bytes(opening + b'colour("gr\xfcn").')
    assert b'colour("gr\xfcn")' in lp2x("solve", path, stdin=b"", env=WITH_MODULE).stdout


def test_aspif_goes_with_source(tmp_path):
    (tmp_path / "old.aspif").write_text('asp 1 0 0\n1 1 2 1 2 0 0\n4 3 tea 1 1\n4 8 p("R&D") 1 2\n0\n')
    (tmp_path / "new.lp").write_text(':- not tea, not p("R&D").')
    files = [tmp_path / "old.aspif", tmp_path / "new.lp"]
    assert len(answers(lp2x("solve", "0", *files, env=WITH_MODULE, status=30).stdout)) == 3
    assert "5.6 or later" in lp2x("solve", "--grounder=gringo", *files, status=65).stderr


def test_a_source_without_end_is_refused():
    assert "it is binary" in lp2x("solve", "/dev/zero", status=65).stderr


@pytest.mark.parametrize("command, call, status", [
    ("solve", "c:solve{on_model=function(m) m.context:add_clause({}) end}", 65),
    ("translate --to=cnf", "c:solve{on_model=function(m) m.context:add_nogood({}) end}", 65),
    ("solve", "c:solve{on_model=function(m) return false end}", 65),
    ("solve", 'c.configuration.solve.models = "0" c:solve()', 65),
    ("translate --to=cnf", "c:solve{on_model=function(m) end}", 0), ("solve", "c:solve()", 10)])
def test_a_main_that_gets_no_results_cannot_take_part_in_the_solving(command, call, status):
    source = '#script (lua)\nfunction main(c) c:ground({{"base", {}}}) ' + call + " end\n#end. { a }."
    result = lp2x(*command.split(), stdin=source, status=status)
    assert status != 65 or "takes part in the solving" in result.stderr


OWN = "#theory bills { t { - : 1, unary; - : 0, binary, left }; &diff/0 : t, {<=}, t, head }. &diff{ a - a } <= -1."


def test_a_theory_of_ones_own_does_not_get_our_meaning():
    assert "#theory bills defines &diff" in lp2x("solve", stdin=OWN, status=65).stderr
    main = "#script (python)\ndef main(c): c.ground(); c.solve()\n#end.\n"
    assert "\nSATISFIABLE" in lp2x("solve", stdin=main + OWN, env=WITH_MODULE).stdout
    lp2x("solve", stdin=OWN.replace("bills", "dl"), status=20)


def test_a_grounder_of_version_6_is_passed_over(tmp_path):
    script(tmp_path / "clingo", '[[ $1 == --version ]] && echo "clingo version 6.0.0 with Python" || exit 1')
    env = {**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}"}
    lp2x("solve", LOOPS, env=env, status=10)
    assert "has clingo 6" in lp2x("solve", LOOPS, "--grounder", tmp_path / "clingo", status=69).stderr


def test_the_cpu_time_is_the_runs_own():
    """The shell spends a second of it, whatever else the machine does, and then becomes lp2x."""
    spend = f"{PYTHON} -c 'import time\nwhile time.process_time() < 1: pass'"
    output = shell(f"{spend}; exec {LP2X} solve --grounder=gringo {LOOPS}").stdout
    assert float(re.search(r"CPU Time *: ([\d.]+)s", output)[1]) < 1


def test_consequences_are_those_among_the_projected_atoms():
    assert answers(lp2x("solve", "-e", "brave", stdin="{ a; b }. #project a.", status=30).stdout)[-1] == ["a"]
