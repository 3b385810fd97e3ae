import re

import pytest

from conftest import LOOPS, LOOPS_ANSWERS, TOUR, answers, lp2x, run, shell

# p and q form a loop, f is a fact, and g is false. The numbers have gaps.
SMODELS = "3 1 3 0 0\n1 5 1 0 3\n1 5 1 0 8\n1 8 1 0 5\n1 9 0 0\n0\n3 y\n5 q\n8 p\n9 f\n11 g\n0\nB+\n0\nB-\n1\n0\n1\n"
WEIGHTS = "{a; b; c}. d :- 2 {a; b; e}. e :- 5 #sum {3:d; 2:c; 4:not a}."


def named_models(cnf, *options):
    names = dict(re.findall(r"^c (\d+) ([^_]\S*)$", cnf, re.MULTILINE))
    output = run("clasp", "0", "--parse-ext", *options, stdin=cnf).stdout
    models = " ".join(re.findall(r"^v (.*)", output, re.MULTILINE)).split(" 0")[:-1]
    return sorted(map(list, {tuple(sorted(names[lit] for lit in model.split() if lit in names)) for model in models}))


@pytest.mark.parametrize("pipe", [
    "lp2normal2 | lp2acyc | lp2sat", "lp2acyc -w | lp2sat -b", "lp2acyc -k | lp2sat -u", "lp2acyc -x -s | lp2sat -g",
    "lp2acyc --aspif | lp2sat", "lp2normal2 -k | lp2acyc | lp2sat -g | graph2sat"])
@pytest.mark.parametrize("form", ["smodels", "intermediate"])
def test_pipelines_keep_the_answer_sets(pipe, form):
    cnf = shell(f"set -o pipefail; {pipe}", stdin=run("gringo", "-o", form, LOOPS).stdout, status=0).stdout
    assert named_models(cnf) == LOOPS_ANSWERS


def test_numbers_and_names_stay():
    acyc = run("lp2acyc", stdin=SMODELS, status=0).stdout
    assert "\n3 y\n5 q\n8 p\n9 f\n11 g\n" in acyc
    assert sorted(re.findall(r"_acyc_\d+_(\d+_\d+)", acyc)) == ["5_8", "8_5"]
    lines = run("lp2sat", stdin=acyc, status=0).stdout.splitlines()
    assert lines[0].startswith("p cnf ")
    assert lines[1:6] == ["c 3 y", "c 5 q", "c 8 p", "c 9 f", "c 11 g"]
    assert "_acyc_" in lines[6]
    assert "(declare-const var_8 Bool)" in run("acyc2solver", stdin=acyc, status=0).stdout


def test_lp2sat_alone_gives_the_supported_models():
    cnf = run("lp2sat", stdin=SMODELS, status=0).stdout
    assert named_models(cnf) == [["f"], ["f", "p", "q"], ["f", "p", "q", "y"]]
    assert "Models         : 3\n" in run("clasp", "0", "-q", stdin=cnf).stdout


@pytest.mark.parametrize("option, solve", [
    ("--diff", "z3 -smt2 model"), ("--bv", "z3 -smt2 model"), ("--pb", "clasp model"),
    ("--pb -g", "clasp --parse-ext model"), ("--mip", "glpsol --lp model -o solution > log; cat solution")])
def test_acyc2solver_keeps_the_optimum(tmp_path, option, solve):
    result = shell(f"lp2acyc -w | acyc2solver {option} > model; ({solve}) | lp2x decode model", cwd=tmp_path,
                   stdin=run("gringo", "-o", "smodels", *TOUR).stdout, status=30)
    assert result.stdout.endswith("Optimization : 10\n")


def test_lp2sat_writes_an_objective_as_wcnf_unless_dropped():
    acyc = run("lp2acyc", stdin=run("gringo", *TOUR).stdout).stdout
    assert "\no 10\n" in run("clasp", stdin=run("lp2sat", stdin=acyc).stdout).stdout
    assert run("lp2sat", "-d", stdin=acyc).stdout.startswith("p cnf ")


@pytest.mark.parametrize("flags, rule_types", [
    ([], "1"), (["-k"], "13"), (["-ck"], "12"), (["-wk", "-ok"], "15"), (["-ct", "-wb"], "1"), (["-ca", "-wq"], "1")])
def test_lp2normal2_keeps_what_it_is_told_to(flags, rule_types):
    normal = run("lp2normal2", *flags, stdin=run("gringo", "-o", "smodels", stdin=WEIGHTS).stdout, status=0).stdout
    assert {line[0] for line in normal[:normal.index("\n0\n")].splitlines()} == set(rule_types)
    expected = sorted(answers(lp2x("solve", "-n0", stdin=WEIGHTS).stdout))
    assert sorted(answers(run("clasp", "0", stdin=normal).stdout)) == expected


def test_the_options_of_lp2acyc():
    assert "_acyc_" not in run("lp2acyc", "-r", stdin=SMODELS, status=0).stdout
    assert "dep(p,q)" in run("lp2acyc", "-v", stdin=SMODELS, status=0).stdout
    assert " _ws(" in run("lp2acyc", "-s", stdin=SMODELS, status=0).stdout
    assert "\n1 hidden1\n" in run("lp2acyc", "-phidden", stdin=SMODELS, status=0).stdout
    assert "-q | p." in run("lp2sat", "-v", stdin=SMODELS.replace("1 8 1 0 5", "1 8 1 0 5\n1 8 1 1 3")).stdout


def test_other_options_are_refused_by_name():
    assert "-oqn is not supported" in run("lp2normal2", "-oqn", status=64).stderr
    assert "-g needs --pb" in run("acyc2solver", "-g", stdin=SMODELS, status=64).stderr
