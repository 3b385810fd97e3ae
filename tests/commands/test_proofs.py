"""solve --proof and verify, with the real VeriPB."""
import os
import resource

import pytest

from conftest import ENDLESS, EXAMPLES, LOOPS, ROOT, TOUR, cost, lp2x, run, script, timed_out

PIGEONS = "1 { in(P,1..n) } :- P = 0..n. :- H = 1..n, 2 { in(P,H) }."
KNAPSACK = """{take(1..40)}. :- #sum{(X*X*37+11)\\90+10,X : take(X)} > 900.
              #maximize{(X*X*X*13+7)\\80+20,X : take(X)}."""
# The usual turns are too long for programs of this size to reach CaDiCaL or the simplex.
HASTY = "--tune=first-turn=10,opening-conflicts=1,visits-ahead-per-lit=0,branching-start-visits=0"


@pytest.fixture
def proof(tmp_path):
    return tmp_path / "a b;c.proof"


def verdict(proof, *arguments, **options):
    result = lp2x("verify", *arguments, "--proof", proof, **options)
    assert result.returncode == (0 if result.stdout.startswith("VERIFIED") else 1), result.stderr
    return result.stdout.strip()


@pytest.mark.parametrize("source, claim", [
    ("a :- not a.", "UNSATISFIABLE"),
    ("{c}. a :- b. b :- a. a :- c. :- not a. :- c.", "UNSATISFIABLE"),
    ("{c}. a :- 2 {b; c; d}. b :- a. d :- a. :- not a.", "UNSATISFIABLE"),
    ("a | b. a :- b. b :- a, c. {c}. :- c. :- not b.", "UNSATISFIABLE"),
    ("1 {e(X,1..4)} 1 :- X = 1..4. #edge (X,Y) : e(X,Y).", "UNSATISFIABLE"),
    ("#external e. [free] #external f. [true] a :- e, f. :- not a. :~ e. [3]", "OPTIMUM 3"),
    ("{a}. &diff{x - y} <= -1. &diff{y - z} <= 2 :- a. &diff{z - x} <= -2. &diff{y - x} <= 0 :- not a.",
     "UNSATISFIABLE"),
    ("2 {p(1..5)}. #minimize{X\\2@2,X : p(X); -X@1,X : p(X); 7@0 : p(2)}.", "OPTIMUM 0 -6 7"),
    ("1 {in(P,1..9)} :- P = 1..9. :- H = 1..9, 2 {in(P,H)}. #minimize{1,H : in(P,H), H < 4}.", "OPTIMUM 3"),
    ("#const n=30." + PIGEONS, "UNSATISFIABLE")])
def test_each_kind_of_program_gets_its_proof(proof, source, claim):
    lp2x("solve", "--proof", proof, stdin=source, status=20 if claim == "UNSATISFIABLE" else 30)
    assert verdict(proof, stdin=source) == "VERIFIED " + claim


@pytest.mark.parametrize("options", [[], [HASTY], [HASTY, "--no-simplify"], ["--opt-strategy=usc"], ["-t2"],
                                     ["--opt-strategy=bb"], ["--opt-mode=optN"]])
def test_an_optimum_is_proven_in_every_way(proof, options):
    optimum, = cost(lp2x("solve", *TOUR, "--proof", proof, *options, status=30).stdout)
    assert verdict(proof, *TOUR) == f"VERIFIED OPTIMUM {optimum}"


def test_counting_arguments_are_proven_by_cutting_planes(proof):
    optimum, = cost(lp2x("solve", "--proof", proof, HASTY, stdin=KNAPSACK, status=30).stdout)
    assert verdict(proof, stdin=KNAPSACK) == f"VERIFIED OPTIMUM {optimum}"
    seats = "2 { in(P,1..20) } :- P = 1..31. :- H = 1..20, 4 { in(P,H) }."
    lp2x("solve", "--proof", proof, stdin=seats, status=20)
    assert verdict(proof, stdin=seats) == "VERIFIED UNSATISFIABLE"


def test_the_steps_of_cadical_verify(proof):
    lp2x("solve", "-cn=6", "--no-simplify", "--proof", proof, HASTY + ",relaxation-cells=0", stdin=PIGEONS, status=20)
    # The native searcher would give hints after the literals of each clause.
    clauses = [line.split() for line in proof.read_text().splitlines() if line.startswith("r ")]
    assert sum(len(words) == int(words[1]) + 2 > 5 for words in clauses) > 30
    assert verdict(proof, "-cn=6", stdin=PIGEONS) == "VERIFIED UNSATISFIABLE"


def test_assumptions_are_part_of_the_claim(proof):
    source = "#external e. {a; b}. :- a, b, e."
    given = ["--assume=a", "--assume=b", "--assign=e=true"]
    lp2x("solve", "--proof", proof, *given, stdin=source, status=20)
    assert verdict(proof, *given, stdin=source) == "VERIFIED UNSATISFIABLE"
    for left_out in given:
        assert verdict(proof, *(each for each in given if each != left_out), stdin=source).startswith("NOT VERIFIED")


def test_a_proof_that_is_cut_off_or_edited_shows_nothing_false(proof):
    optimum, = cost(lp2x("solve", *TOUR, "--proof", proof, status=30).stdout)
    whole = proof.read_text()
    header, *steps, answer, end = whole.splitlines(keepends=True)

    def reason_for(text):
        proof.write_text(text)
        return verdict(proof, *TOUR).removeprefix("NOT VERIFIED: ")

    assert reason_for(whole.replace("\n", "\r\n")) == f"VERIFIED OPTIMUM {optimum}"
    assert all("VERIFIED" not in reason_for(whole[:size]) for size in range(0, len(whole), len(whole) // 12))
    assert "cut off" in reason_for(whole[:-2]) and "cut off" in reason_for(whole.removesuffix(end))
    assert "VeriPB rejects" in reason_for(header + answer + end)
    assert "VeriPB rejects" in reason_for(header + "".join(steps) + "e\n")
    assert "claimed costs" in reason_for(whole.removesuffix(end) + f"e {optimum + 1}\n")
    assert "no answer set" in reason_for(header + "".join(steps) + "a\n" + end)
    assert "after the end" in reason_for(whole + end)
    assert "newer lp2x" in reason_for(whole.replace("proof 1", "proof 99", 1))
    for forged in ("a >= 1", "r 0", "g 1", "x 2 1", "c 0", "u 1\nl 0 2", "p 1 0 1", "r 1 1; a >= 1"):
        assert "VERIFIED" not in reason_for(f"{header}{forged}\ne\n")


def test_a_higher_bound_is_not_verified_although_it_has_an_answer(proof):
    source = "1 {a; b; c} 1. #minimize{1 : a; 2 : b; 3 : c}."
    lp2x("solve", "--proof", proof, "--assume=b", stdin=source, status=30)
    assert verdict(proof, "--assume=b", stdin=source) == "VERIFIED OPTIMUM 2"
    assert "VeriPB rejects" in verdict(proof, "--assume=not c", stdin=source)


def test_another_program_is_named_as_the_cause(proof):
    lp2x("solve", "-cn=3", "--proof", proof, stdin=PIGEONS, status=20)
    assert "give the same files and options" in verdict(proof, "-cn=4", stdin=PIGEONS)


def test_the_kept_files_are_for_veripb_alone(proof, tmp_path):
    lp2x("solve", *TOUR, "--proof", proof, status=30)
    verdict(proof, *TOUR, "--keep", tmp_path / "kept")
    assert "s VERIFIED UNSATISFIABLE" in run("veripb", tmp_path / "kept.opb", tmp_path / "kept.pbp", status=0).stdout


def test_a_proof_appears_only_when_it_is_whole(proof, tmp_path):
    assert "no proof is written" in lp2x("solve", LOOPS, "--proof", proof, status=10).stderr
    assert "no proof is written" in timed_out(tmp_path, ENDLESS, "--proof", proof).stderr
    assert sorted(os.listdir(tmp_path)) == ["endless.lp", "errors"]
    proof.write_text("old")
    # A limit on the size of files fails a write just as a full disk does.
    result = lp2x("solve", "--proof", proof, stdin=run("gringo", "-cn=40", stdin=PIGEONS).stdout, status=74,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000)))
    assert "cannot write" in result.stderr and proof.read_text() == "old" and len(os.listdir(tmp_path)) == 3
    assert "No space left" in lp2x("solve", *TOUR, "--proof", "/dev/full", status=74).stderr
    lp2x("solve", tmp_path / "endless.lp", "--proof", tmp_path / "endless.lp", status=64)
    assert (tmp_path / "endless.lp").read_text() == ENDLESS


@pytest.mark.parametrize("arguments, source, status, cause", [
    (["--solver=z3"], "a.", 64, "--solver z3"), (["--opt-mode=opt,3"], "a.", 64, "bound"),
    (["--tr=acyc+"], "a.", 64, "translation"), (["--best=2"], "a.", 64, "--best"),
    ([], "&sum{2*x} <= 3.", 65, "&sum"), ([], "&distinct{x; y}.", 65, "&distinct"),
    (["--minimize-variable=x"], "&diff{0 - x} <= 3.", 65, "--minimize-variable"),
    ([EXAMPLES / "reach.gnf"], "", 65, "graph formula"), ([EXAMPLES / "lift.lp"], "", 64, "--step")])
def test_what_has_no_proofs_is_refused_by_name(proof, arguments, source, status, cause):
    result = lp2x("solve", "--proof", proof, *arguments, stdin=source, status=status)
    assert cause in result.stderr and "Answer" not in result.stdout and not proof.exists()


def test_a_missing_or_broken_checker_verifies_nothing(proof, tmp_path):
    lp2x("solve", *TOUR, "--proof", proof, status=30)
    assert "cargo install" in lp2x("verify", *TOUR, "--proof", proof, env={"PATH": "/nonexistent"}, status=69).stderr
    for body in ("exit 0", "echo s VERIFIED UNSATISFIABLE; exit 1", "kill -SEGV $$"):
        assert "confirmed nothing" in verdict(proof, *TOUR, "--veripb", script(tmp_path / "mock", body))


def test_the_stored_proofs_of_every_version_verify():
    proofs = sorted((ROOT / "testdata" / "stored").glob("proof-*/*.proof"))
    assert {path.stem: verdict(path, path.with_suffix(".aspif")) for path in proofs} == {
        "differences": "VERIFIED UNSATISFIABLE", "everything": "VERIFIED OPTIMUM 1 7",
        "pigeons": "VERIFIED UNSATISFIABLE", "tour": "VERIFIED OPTIMUM 10"}
