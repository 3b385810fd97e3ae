"""`check` on what Debian's clingo and the current one print."""
import pytest

from conftest import LOOPS, PYTHON, lp2x, run

COSTLY = r"""{pick(1..3)}. :- not 2 {pick(X)}. name("a, b"). -1 {-low(-2,(x,y))}.
             #minimize{X@2 : pick(X); -X@1 : pick(X)}."""
SEPARATORS = [[], ["--out-ifs=\\n"], ["--out-ifs=,"], ["--out-ifs=;"], ["--out-ifs=\\t"], ["--out-ifs=-"]]
LAYOUTS = [[], ["--outf=1"], ["--outf=2"], ["--stats=2"], ["--outf=1", "--stats"], ["-V3"], ["--opt-strategy=usc"]]


@pytest.fixture(params=[["clingo"], [PYTHON, "-m", "clingo"]], ids=["debian", "current"])
def clingo(request):
    return lambda *arguments: run(*request.param, *arguments).stdout


def written(tmp_path, source):
    (tmp_path / "p.lp").write_text(source)
    return tmp_path / "p.lp"


def verdicts(program, output, status):
    return lp2x("check", program, stdin=output, status=status).stdout.splitlines()


@pytest.mark.parametrize("options", LAYOUTS + SEPARATORS + [["-V0"], ["-V0", "--stats"], ["-V0", "--outf=1"],
                                                            ["--outf=1", "--out-ifs=\\n"]], ids=str)
def test_every_answer_is_checked_once(clingo, options):
    assert len(verdicts(LOOPS, clingo(LOOPS, "0", "--quiet=0", *options), 0)) == 5


@pytest.mark.parametrize("layout", [[], ["--outf=1"], ["-V0"], ["-V0", "--outf=1", "--stats"]], ids=str)
@pytest.mark.parametrize("separator", SEPARATORS, ids=str)
def test_all_terms_and_costs_are_read(tmp_path, clingo, layout, separator):
    program = written(tmp_path, COSTLY)
    output = clingo(program, "--quiet=1", *layout, *separator)
    assert verdicts(program, output, 0) == ["Answer 1: an answer set"]
    assert "wrong costs" in verdicts(program, output.replace("-3", "-4"), 1)[0]
    assert "NOT an answer set" in verdicts(program, output.replace("pick(2)", "pick(3)"), 1)[0]


def test_an_answer_over_several_lines_is_judged_whole(tmp_path):
    program = written(tmp_path, "{tea; milk}. :- tea, milk.")
    assert "violated rule" in verdicts(program, "Solving...\nAnswer: 1\ntea\nmilk\nSATISFIABLE\n", 1)[0]
    assert "never shows jam" in verdicts(program, "Answer: 1\ntea\njam\n", 1)[0]


@pytest.mark.parametrize("output, message", [
    ("tea\nmilk\nSATISFIABLE\n", "without -V0"), ("Solving...\nAnswer: 1\ntea\n", "cut off"),
    ("Solving...\nAnswer: 1\ntea milk", "cut off"), ("Answer: 1\n", "cut off")])
def test_an_answer_whose_end_is_unknown_is_refused(tmp_path, output, message):
    assert message in lp2x("check", written(tmp_path, "{tea; milk}."), stdin=output, status=65).stderr


def test_the_number_of_models_tells_lines_from_answers(tmp_path, clingo):
    for source, count in (("1 {tea; milk} 1.", 2), ("tea. milk.", 1)):
        program = written(tmp_path, source)
        assert len(verdicts(program, clingo(program, "0", "-V0", "--stats", "--out-ifs=\\n"), 0)) == count


@pytest.mark.parametrize("options", LAYOUTS + [["-V0"], ["-V0", "--outf=1"], ["-V0", "--stats"]], ids=str)
def test_a_refutation_has_no_answer_to_check(tmp_path, clingo, options):
    program = written(tmp_path, "{a}. :- a. :- not a.")
    assert "no answer to check" in lp2x("check", program, stdin=clingo(program, *options), status=65).stderr


@pytest.mark.parametrize("layout", [[], ["--outf=2"]])
def test_consequences_are_refused_by_name(clingo, layout):
    assert "consequences" in lp2x("check", LOOPS, stdin=clingo(LOOPS, "-e", "brave", *layout), status=65).stderr


@pytest.mark.parametrize("source", [r'inches("7\"").', 'row("x\ty").'])
def test_json_with_odd_strings_is_accepted_or_blamed_on_the_old_clingo(tmp_path, source):
    program = written(tmp_path, source)
    verdicts(program, run(PYTHON, "-m", "clingo", program, "--outf=2").stdout, 0)
    old = run("clingo", program, "--outf=2").stdout
    assert "clingo 5.4 garbles" in lp2x("check", program, stdin=old, status=65).stderr
