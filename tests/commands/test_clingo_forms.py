"""clingo's everyday options, against the clingo of PyPI."""
import json
import os
import re

import pytest

from conftest import LOOPS, LOOPS_ANSWERS, PYTHON, TOUR, answers, lp2x, run, script

# Each of these leaves a solver no choice in what it prints, but for the order of the terms.
ONE = 'a. b("x,y") :- a. {c}. :- c.'
COSTLY = "a. {b}. :- not b. #minimize{3@2 : b; 7@1 : a}."
NONE = "{a}. :- a. :- not a."
THREE = "{a; b}. :- not a, not b. #minimize{2@2 : a; 1@2,b : b; 1@1 : b}."


def clingo(*arguments, stdin):
    main = "import clingo, sys; sys.exit(clingo.clingo_main(type('App', (), {})(), sys.argv[1:]))"
    return run(PYTHON, "-c", main, *arguments, stdin=stdin)


def essence(output):
    """Without the banner, and with every time at zero."""
    timeless = re.sub(r"\d+\.(\d+)s", lambda time: "0." + "0" * len(time[1]), re.sub(r" \(Time: .*\)", "", output))
    kept = [line for line in timeless.splitlines()
            if not re.match(r"(% )?(\w+ version |Reading from|Solving\.)", line)]
    return sorted((re.sub(r"\w", "", line), sorted(re.findall(r"\w+", line))) if re.match("[<%]?[ab]", line)
                  else (line, []) for line in kept)


@pytest.mark.parametrize("source", [ONE, COSTLY, NONE], ids=["one", "costly", "none"])
@pytest.mark.parametrize("options", [
    "", "-q", "-q1", "--quiet", "--quiet=1", "--quiet=2,0", "--quiet=2,1", "--quiet=0,2", "--quiet=1,0",
    "--quiet=0,1,2", "-V0", "--verbose=0 -q", "-V1", "--outf=0", "--outf=1", "--outf=1 -V0", "--outf=1 --quiet=0",
    "--outf=3", r"--out-ifs=\n", r"--out-ifs=\t -V0", "--out-ifs=;", "--seed=7", "-W none", "--opt-mode=opt,3,7",
    "--opt-mode=opt,3,6", "--opt-mode=opt,4,7", "--opt-mode=opt,2", "-e bt", "--out-atomf=%s.", "--out-atomf=%%%0",
    "--outf=1 --out-atomf=<%s>", "--opt-mode=OPTN", "--opt-m optn", "--time=99", "--project=Show,3", "--no-project",
    "--fast-exit --single-shot", "--configuration=crafty --no-init-moms -r no -d no", "--opt-strategy=usc,oll",
    "--opt-strategy=bb", "--mode=CLINGO", "--quiet=1 -e brave --opt-mode=ignore", "--sat-prepro --stats=0",
    "-e cautious --opt-mode=ignore --quiet=1", "--solve-limit=umax,umax"])
def test_the_output_and_the_exit_status_are_clingos(source, options):
    ours, theirs = lp2x("solve", "0", *options.split(), stdin=source), clingo("0", *options.split(), stdin=source)
    assert (essence(ours.stdout), ours.returncode) == (essence(theirs.stdout), theirs.returncode)


@pytest.mark.parametrize("options", ["", "-q", "--quiet=1", "--quiet=2,0", "--quiet=0,2"])
def test_json_is_as_quiet_as_clingos(options):
    ours, theirs = (json.loads(solver("--outf=2", *options.split(), stdin=COSTLY).stdout)
                    for solver in (lambda *words, stdin: lp2x("solve", *words, stdin=stdin), clingo))
    keys = [[set(witness) - {"Time"} for witness in each["Call"][0].get("Witnesses", [])] for each in (ours, theirs)]
    assert keys[0] == keys[1] and (ours["Result"], ours["Models"]) == (theirs["Result"], theirs["Models"])


@pytest.mark.parametrize("options", [
    "0 --opt-mode=enum", "0 --opt-mode=enum,2", "0 --opt-mode=enum,2,0", "0 --opt-mode=enum,1",
    "--quiet=1", "--quiet=1 --opt-mode=optN", "--quiet=1 -t 2", "--quiet=1 -t2,split", "--quiet=1 --opt-mode=opt,2",
    "--quiet=1 -e brave --opt-mode=enum,2", "--quiet=1 -e cautious --opt-mode=ignore",
    "--quiet=1 -ebrave --opt-mode=enum", "0 --opt-mode=ignore --project=show", "0 --opt-mode=ignore --project=auto"])
def test_the_answers_are_clingos(options):
    ours, theirs = lp2x("solve", *options.split(), stdin=THREE), clingo(*options.split(), stdin=THREE)
    assert sorted(answers(ours.stdout)) == sorted(answers(theirs.stdout)) != []
    assert ours.returncode == theirs.returncode


def test_a_bound_is_lexicographic_even_below_the_least_cost():
    assert answers(lp2x("solve", "0", "--opt-mode=enum,2,-1", stdin=THREE, status=30).stdout) == [["b"]]


def test_a_number_among_the_files_is_a_file_if_there_is_one(tmp_path):
    assert sorted(answers(lp2x("solve", LOOPS, "0", cwd=tmp_path, status=30).stdout)) == LOOPS_ANSWERS
    assert len(answers(lp2x("solve", "2", LOOPS, cwd=tmp_path, status=10).stdout)) == 2
    assert "more than once" in lp2x("solve", LOOPS, "1", "-n2", cwd=tmp_path, status=64).stderr
    (tmp_path / "7").write_text("seven.")
    assert answers(lp2x("solve", "7", cwd=tmp_path).stdout) == [["seven"]]


@pytest.mark.parametrize("grounder", ["gringo", PYTHON])
def test_warnings_are_the_grounders(grounder):
    def errors(*options):
        return lp2x("solve", "--grounder", grounder, *options, stdin="a :- b.", status=30).stderr
    assert "does not occur" in errors() and errors("-W", "none") == errors("-Wno-atom-undefined") == ""
    assert "loud" in lp2x("solve", "-W", "loud", LOOPS, status=64).stderr


@pytest.mark.parametrize("options", ["--quiet=3", "--outf=4", "--out-ifs=ab", "--opt-mode=opt,x", "--json --outf=1",
                                     "--best=2 -n3", "--best=2 --opt-mode=optN", "--best=2 --subset-minimal",
                                     "--subset-minimal -e brave", "-t2,fast", "--sign-def=up", "--opt-strategy=x",
                                     "--out-atomf=%s%s", "--out-atomf=x", "--project=show,4", "--text --mode=clasp",
                                     "--text=maybe", "--opt", "--models", "--solve-limit=1 --solver=z3",
                                     "--opt-stop=1 --best=2", "--heuristic=Domain --dom-mod=8"])
def test_wrong_values_are_refused(options):
    assert lp2x("solve", LOOPS, *options.split(), status=64).stdout == ""


def test_seeds_change_the_order_but_not_the_answers():
    outputs = [answers(lp2x("solve", "0", f"--seed={seed}", stdin="{a(1..5)}.", status=30).stdout) for seed in (1, 2)]
    assert outputs[0] != outputs[1] and sorted(outputs[0]) == sorted(outputs[1])


@pytest.mark.parametrize("options", [[], ["--solver=highs"], ["--solver=z3"], ["-t2"]])
def test_the_best_answers_come_in_order(options):
    def costs(output):
        return [int(number) for number in re.findall(r"^Optimization: (.*)", output, re.MULTILINE)]
    every = sorted(costs(run("clingo", *TOUR, "0", "--opt-mode=enum").stdout))
    output = lp2x("solve", *TOUR, "--best", len(every) - 1, *options, status=10).stdout
    assert len(set(every)) > 1 and costs(output) == every[:-1] and f"Optimization : {every[0]}\n" in output
    assert costs(lp2x("solve", *TOUR, "--best=0", *options, status=30).stdout) == every


def test_subset_minimal_answers_are_those_of_clingos_domain_heuristic():
    source = "{p(1..7)}. :- X=1..6, not p(X), not p(X+1). {hidden}. #show p/1."
    theirs = run("clingo", "0", "--heuristic=Domain", "--enum-mode=domRec", "--dom-mod=5,16", stdin=source).stdout
    ours = lp2x("solve", "0", "--subset-minimal", stdin=source, status=30).stdout
    assert sorted(answers(ours)) == sorted(answers(theirs))


@pytest.mark.parametrize("name, start", [("p.smt2", "(set-logic"), ("p.cnf", "p cnf"), ("p.mps", "ROWS"),
                                         ("p.aspif", "asp 1"), ("a.b.opb", "* #variable")])
def test_the_extension_tells_the_format(tmp_path, name, start):
    lp2x("translate", LOOPS, "-o", tmp_path / name, status=0)
    assert start in (tmp_path / name).read_text()


def test_an_extension_that_is_ambiguous_is_refused(tmp_path):
    assert "--to text" in lp2x("translate", LOOPS, "-o", tmp_path / "p.lp", status=64).stderr
    assert "--to is missing" in lp2x("translate", LOOPS, "-o", tmp_path / "p.out", status=64).stderr
    assert os.listdir(tmp_path) == []


def test_a_missing_command_is_suggested():
    assert lp2x("it's $HOME.lp", "0", status=64).stderr.endswith("lp2x solve 'it'\\''s $HOME.lp' 0\n")
    assert "did you mean" not in lp2x("frobnicate", status=64).stderr


def test_solvers_lists_versions_and_advice(tmp_path):
    found = lp2x("solvers", "--python", PYTHON, status=0).stdout
    for name in "gringo clingo builtin cadical clasp depqbf z3 cvc5 highs cbc glpk pyganak".split():
        assert re.search(rf"^  {name} +(sc)?\d[\d.]+ ", found, re.MULTILINE), name
    script(tmp_path / "z3", "exit 3")
    bare = lp2x("solvers", env={"PATH": str(tmp_path)}, status=0).stdout
    assert re.search(r"cbc +missing .*coinor-cbc", bare) and re.search(r"highs +missing .*pip install highspy", bare)
    assert re.search(r"z3 +\? ", bare)
