import gzip
import os
import re
import resource
import subprocess

import pytest

from conftest import EXAMPLES, LOOPS, LOOPS_ANSWERS, LP2X, ROOT, SHORTEST_TOUR, TOUR, answers, lp2x, run, shell

FORMATS = "aspif smodels text graph-cnf cnf wcnf opb smt smt-bv smt-pb lp mps".split()
COMMANDS = "solve count translate decode check inspect solvers".split()
LARGE = "{p(1..30000)}. q(X) :- p(X), not p(X+1)."


def test_the_pipeline_into_z3(tmp_path):
    smt = lp2x("translate", "--to", "smt", stdin=run("gringo", *TOUR).stdout, status=0).stdout
    (tmp_path / "tour.smt2").write_text(smt)
    decoded = lp2x("decode", tmp_path / "tour.smt2", stdin=run("z3", "-in", stdin=smt).stdout, status=30).stdout
    assert answers(decoded) == [sorted(SHORTEST_TOUR)]
    assert "Optimization: 10\nOPTIMUM FOUND\n" in decoded


@pytest.mark.parametrize("form", FORMATS)
def test_output_is_the_same_each_time(form):
    first, second = (lp2x("translate", LOOPS, "--to", form, status=0) for _ in range(2))
    assert first.stdout == second.stdout != ""
    assert first.stderr == ""


def test_source_comes_from_files_pipes_gzip_and_windows(tmp_path):
    odd = tmp_path / "-a $(b) c.lp"
    (tmp_path / "b.lp.gz").write_bytes(gzip.compress(b"b."))
    (tmp_path / "c.lp").write_text("c.\r\n", encoding="utf-16")
    (tmp_path / "empty.lp").touch()
    odd.write_bytes(b"% An old line end.\ra(n).\r")
    result = lp2x("solve", "-c", "n=7", "b.lp.gz", "c.lp", "empty.lp", "-", "--", odd.name, stdin="d.", cwd=tmp_path)
    assert answers(result.stdout) == [["a(7)", "b", "c", "d"]]


@pytest.mark.parametrize("arguments, stdin, status, message", [
    ([], "", 64, "--to is missing"),
    (["--to", "pdf"], "", 64, "unknown format 'pdf'; choose from aspif"),
    (["--to", "cnf", "--frobnicate"], "", 64, "--frobnicate"),
    (["--to", "cnf", "--tr", "acyc,"], "", 64, "unknown translation ''"),
    (["--to", "cnf", "--acyclicity", "levels"], "", 64, "choose from auto, ve, closure, tree, binary"),
    (["--to", "cnf"], "", 65, "<stdin>:1: the input is empty"),
    (["--to", "cnf"], "a :- b c.", 65, "syntax error"),
    (["--to", "cnf"], "asp 1 0 0\n1 0 1 1 0 0\n", 65, "<stdin>:2: the input is cut off"),
    (["--to", "cnf"], "#theory t { e { }; &a/0 : e, any }. &a { }.", 65, "the theory atom &a"),
    (["--to", "cnf"], '#script (lua) function main(p) print("hello") end #end.', 65, "a #script that prints"),
    (["--to", "cnf"], "#script (lua) function main(p) p:ground({}) p:solve() p:solve() end #end.", 65, "than once"),
    (["--to", "aspif", EXAMPLES / "reach.gnf"], "", 65, "a graph formula cannot be written as aspif"),
    (["--to", "cnf", LOOPS, "-"], "asp 1 0 0\n0\n", 65, "aspif together with other files needs"),
    (["--to", "cnf", "no-such-file"], "", 74, "cannot open no-such-file"),
    (["--to", "cnf", ROOT], "", 74, "Is a directory"),
    (["--to", "cnf", LOOPS, "-o", "/no/such/folder/out"], "", 74, "cannot write"),
])
def test_errors_have_a_status_a_message_and_no_output(arguments, stdin, status, message):
    result = lp2x("translate", *arguments, stdin=stdin, status=status)
    assert message in result.stderr
    assert result.stdout == ""


def test_heuristics_are_dropped_with_a_warning():
    result = lp2x("translate", "--to", "cnf", stdin="{a}. #heuristic a. [1,sign]", status=0)
    assert result.stderr.startswith("lp2x: warning: heuristics are dropped")


def test_a_script_that_solves_once_gets_a_warning_if_it_has_callbacks():
    source = 'a. #script (lua) function main(p) p:ground({{"base", {}}}) p:solve() end #end.'
    result = lp2x("solve", stdin=source, status=30)
    assert answers(result.stdout) == [["a"]]
    assert result.stderr == ""
    with_callback = source.replace("p:solve()", "p:solve{on_model=print}")
    assert "runs none of its callbacks" in lp2x("translate", "--to=cnf", stdin=with_callback, status=0).stderr


def test_stats_go_to_standard_error():
    result = lp2x("translate", LOOPS, "--to", "cnf", "--stats", status=0)
    assert re.search(r"^elimination .* width: \d", result.stderr, re.MULTILINE)
    assert result.stdout.startswith("p cnf")


def test_a_large_big_m_gets_a_warning():
    ring = "{e(0..50001)}. #edge (X,(X+1)\\50002) : e(X)."
    assert "integrality tolerance" in lp2x("translate", "--to", "lp", "--acyclicity", "levels", stdin=ring).stderr


def test_an_input_is_never_overwritten(tmp_path):
    source = tmp_path / "model.lp"
    source.write_text("a.")
    (tmp_path / "link.lp").symlink_to(source)
    assert "is an input" in lp2x("translate", source, "--to", "lp", "-o", tmp_path / "link.lp", status=64).stderr
    shell("lp2x translate --to lp -o model.lp < model.lp", cwd=tmp_path, status=64)
    assert source.read_text() == "a."


def test_a_failure_leaves_the_old_output_and_no_other_file(tmp_path):
    out = tmp_path / "out.cnf"
    out.write_text("old")
    lp2x("translate", "--to", "cnf", "-o", out, stdin="asp 1 0 0\n", status=65)
    # A limit on the size of files fails a write just as a full disk does.
    result = lp2x("translate", "--to", "cnf", "-o", out, stdin=run("gringo", stdin=LARGE).stdout, status=74,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)))
    assert "cannot write" in result.stderr
    assert os.listdir(tmp_path) == ["out.cnf"]
    assert out.read_text() == "old"
    lp2x("translate", LOOPS, "--to", "cnf", "-o", out, status=0)
    assert out.read_text().startswith("p cnf")


def test_a_full_disk_and_a_closed_pipe_are_errors():
    assert "No space left" in shell(f"lp2x translate '{LOOPS}' --to cnf > /dev/full", status=74).stderr
    closed = shell("set -o pipefail; lp2x translate --to smt | head -c 1", stdin=LARGE, status=74)
    assert closed.stderr == ""


def test_exhausted_memory_is_an_error():
    rules = "".join(f"1 1 1 {atom} 0 0\n" for atom in range(1, 2_000_000))
    result = lp2x("translate", "--to", "cnf", stdin=f"asp 1 0 0\n{rules}0\n", status=71,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (60 << 20, 60 << 20)))
    assert (result.stdout, result.stderr) == ("", "lp2x: error: out of memory\n")


def test_an_endless_line_is_refused():
    result = shell("(echo asp 1 0 0; cat /dev/zero) | lp2x translate --to cnf", status=65)
    assert "longer than the limit" in result.stderr


def test_text_and_aspif_keep_the_answer_sets():
    for form, solver in (("text", "clingo"), ("aspif", "clasp")):
        translation = lp2x("translate", LOOPS, "--to", form, status=0).stdout
        found = answers(run(solver, "0", stdin=translation).stdout)
        assert sorted(map(list, set(map(tuple, found)))) == LOOPS_ANSWERS


@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_is_in_the_manual_and_completes(command):
    text = lp2x(command, "--help", status=0).stdout
    assert "Examples:" in text
    options = set(re.findall(r"^  (?:-., )?(--[a-z-]+)", text, re.MULTILINE))
    manual = (ROOT / "docs" / "reference" / "options.md").read_text()
    assert {option for option in options if option not in manual} == set()
    completed = subprocess.check_output(
        ["bash", "-c", 'source "$1"; COMP_WORDS=(lp2x "$3" --); COMP_CWORD=2; _lp2x "$2"; echo "${COMPREPLY[@]}"', "-",
         ROOT / "packaging" / "completion.bash", LP2X, command], text=True)
    assert set(completed.split()) == options
