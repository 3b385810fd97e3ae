"""The shapes on which a plain translation to CaDiCaL would not finish, or not within this memory."""
import json
import os
import pty
import resource
import subprocess

import pytest

from conftest import ENDLESS, FLOOD, LP2X, TOUR, answers, cost, lp2x, run


def solve_aspif_within(megabytes, aspif, *options, status):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))
    return lp2x("solve", *options, stdin=aspif, status=status, preexec_fn=limit).stdout


def solve_within(megabytes, source, *options, status):
    return solve_aspif_within(megabytes, run("gringo", stdin=source).stdout, *options, status=status)


def test_many_wide_sums_are_not_encoded():
    source = r"{x(0..499)}. :- C=1..300, #sum{1+(I*I+C)\7,I : x((C*41+I*3)\500), I=1..80} > 130. :- not x(7)."
    assert "x(7)" in answers(solve_within(60, source, status=10))[0]


def test_differences_take_no_memory_for_their_size():
    source = """&diff{ 0 - at(1) } <= 0. { long(I) } :- I = 1..3000. :- I = 1..30, not long(I).
                &diff{ at(I) - at(I+1) } <= -3 :- I = 1..3000. &diff{ at(I) - at(I+1) } <= -500001 :- long(I)."""
    aspif = lp2x("translate", "--to=aspif", stdin=source, status=0).stdout
    assert cost(solve_aspif_within(40, aspif, "--minimize-variable=at(3001)", status=30)) == [30 * 500001 + 2970 * 3]


def test_a_cycle_is_found_without_counting_up():
    for through in ("&sum{ x; -y } <= -1", "&sum{ x; z; -y } <= 0"):
        source = f"&dom{{ 1..5 }} = z. {{ a; b }}. :- not a, not b. {through} :- 1 {{ a; b }}. &sum{{ y; -x }} <= 0."
        output = lp2x("solve", "--stats", stdin=source, status=20).stdout
        assert "(CaDiCaL: 0)" in output


def test_sums_that_creep_are_left_to_cadical():
    source = "{ a; b } = 1. &sum{ 3*x; -2*y } <= -1 :- 1 { a; b }. &sum{ 2*y; -3*x } <= 0."
    assert lp2x("solve", stdin=source, status=20).stdout.startswith("UNSATISFIABLE")


def test_a_wide_objective_is_not_improved_by_one():
    source = "&dom{ 0..1000000000 } = x. &dom{ 0..1000000000 } = y. &sum{ 3*x; 2*y } <= 2000000001. &maximize{ x; y }."
    output = lp2x("solve", stdin=source, status=30).stdout
    assert cost(output) == [-1000000000] and output.count("Answer:") < 100


def test_rules_with_two_recursive_atoms_need_no_arcs():
    source = """2 { edge(X,Y) : Y = 1..20, X != Y } 2 :- X = 1..20. :- edge(X,Y), edge(Y,X).
                path(X,Y) :- edge(X,Y). path(X,Z) :- path(X,Y), path(Y,Z). :- X = 1..20, Y = 1..20, not path(X,Y)."""
    assert "path(20,1)" in answers(solve_within(40, source, status=10))[0]


def test_a_spanning_tree_with_no_edge_to_spare_takes_few_conflicts():
    source = r"""node(0..399). edge(X,X/2) :- node(X), X > 0. edge(X,(X*X*K+K)\400) :- node(X), K = (3;7;11).
                 { in(X,Y) : edge(X,Y), X != Y } 399. link(X,Y) :- in(X,Y). link(Y,X) :- in(X,Y).
                 reached(0). reached(Y) :- reached(X), link(X,Y). :- node(X), not reached(X).
                 :- node(X), 4 { link(X,Y) }."""
    assert "reached(399)" in answers(lp2x("solve", "--solve-limit=60000", stdin=source, status=10).stdout)[0]


def test_only_a_tour_gets_arcs():
    assert "components: 1" in lp2x("solve", "--stats", *TOUR).stderr
    assert "components" not in lp2x("solve", "--stats", stdin=FLOOD).stderr
    path = """{ move(X,Y) : Y = 1..6, X != Y } 1 :- X = 1..6. :- Y = 1..6, 2 { move(X,Y) }.
              reached(1). reached(Y) :- reached(X), move(X,Y)."""
    assert "components" not in lp2x("solve", "--stats", stdin=path + ":- not reached(6).").stderr
    assert "components: 1" in lp2x("solve", "--stats", stdin=path + ":- X = 1..6, not reached(X).").stderr


def test_a_long_tour_gets_none():
    knight = """cell((1..n,1..n)).
                jump((X,Y),(X+A,Y+B)) :- cell((X,Y)), cell((X+A,Y+B)), A = -2..2, B = -2..2, |A*B| = 2.
                1 { move(C,D) : jump(C,D) } 1 :- cell(C). 1 { move(C,D) : jump(C,D) } 1 :- cell(D).
                reached((1,1)). reached(D) :- reached(C), move(C,D). :- cell(C), not reached(C)."""
    for side, has_arcs in ((8, True), (24, False)):
        result = lp2x("solve", "-q", "--stats", "-c", f"n={side}", "--solve-limit=10000", stdin=knight, status=10)
        assert ("components: 1" in result.stderr) == has_arcs


def test_consequences_take_few_models():
    for mode, count in (("brave", 900), ("cautious", 0)):
        found = answers(lp2x("solve", "-e", mode, stdin="{ on(1..900) }. :- on(I), on(I+1).", status=30).stdout)
        assert len(found) < 10 and len(found[-1]) == count


def test_the_next_best_answers_reuse_the_proof_of_the_optimum():
    source = r"{ in(1..300) }. :- I = 1..299, not in(I), not in(I+1). #minimize{ 900 + I*I*I\701,I : in(I) }."
    output = lp2x("solve", "--best=3", "--json", stdin=source, status=10).stdout
    costs = [witness["Costs"] for witness in json.loads(output)["Call"][0]["Witnesses"]]
    assert len(costs) == 3 and costs == sorted(costs)
    assert costs[0] == cost(lp2x("solve", "--solver=highs", stdin=source, status=30).stdout)


def test_very_many_small_cores():
    source = "1 {pick(X,1..3)} :- X=1..20000. #minimize{1,X,Y : pick(X,Y)}. #show."
    assert cost(lp2x("solve", stdin=source, status=30).stdout) == [20000]


def test_enumeration_remembers_no_answer():
    assert f"Models       : {2 ** 19}\n" in solve_within(30, "{a(1..19)}. #show.", "-n0", status=30)


def test_a_count_that_does_not_add_up_is_refuted():
    source = """{job(1..40,1..6)}. :- J=1..40, not 1 {job(J,M)} 1. size(J,J\\7+3) :- J=1..40.
                :- M=1..6, #sum{S,J : job(J,M), size(J,S)} > 39."""
    assert lp2x("solve", stdin=source, status=20).stdout.startswith("UNSATISFIABLE")


def test_heuristics_give_the_first_answer():
    source = "{a; b; c; d}. :- a, b. #heuristic b. [2,true] #heuristic a. [1,true] #heuristic c : b. [1,sign]"
    result = lp2x("solve", stdin=source + "#heuristic d. [1@1,false] #heuristic d. [1@0,true]", status=10)
    assert answers(result.stdout) == [["b", "c"]]
    assert result.stderr == ""
    assert "heuristics are dropped" in lp2x("solve", "--solver=z3", stdin=source, status=10).stderr


def test_runs_repeat():
    first, second = (lp2x("solve", "-n12", "-V0", stdin=ENDLESS, status=10).stdout for _ in range(2))
    assert first == second


def test_a_terminal_shows_the_lower_bound(tmp_path):
    (tmp_path / "endless.lp").write_text(ENDLESS)
    ours, theirs = pty.openpty()
    with subprocess.Popen([LP2X, "solve", "-q", tmp_path / "endless.lp"], stderr=theirs) as process:
        os.close(theirs)
        seen = b""
        while b"lp2x: lower bound -" not in seen:
            seen += os.read(ours, 1000)
        process.kill()
    assert b"\n" not in seen
    assert lp2x("solve", "-n3", tmp_path / "endless.lp").stderr == ""


def test_clasp_gets_weight_constraints_and_arcs_as_they_are(tmp_path):
    spy = tmp_path / "spy"
    spy.write_text(f'#!/bin/sh\ncp "$2" {tmp_path}/seen; exec clasp "$@"\n')
    spy.chmod(0o755)
    source = "{e(1..4,1..4)}. #edge (X,Y) : e(X,Y). :- #sum{X+Y,X,Y : e(X,Y)} < 23."
    lp2x("solve", "--solver=clasp", "--solver-path", spy, stdin=source, status=10)
    seen = (tmp_path / "seen").read_text()
    assert "* arc " in seen and "+7 x" in seen


def test_a_wrong_option_for_cadical_is_refused_even_if_it_is_never_needed():
    assert "no option '--nope'" in lp2x("solve", "--solver-arg=--nope", stdin="a.", status=64).stderr


def test_facts_that_nothing_reads_take_no_memory():
    facts = "".join(f"1 0 1 {atom} 0 0\n" for atom in range(1, 3_000_000))
    assert answers(solve_aspif_within(30, f"asp 1 0 0\n{facts}4 1 a 1 7\n0\n", status=30)) == [["a"]]


@pytest.mark.parametrize("statement, expected", [
    ("1 0 1 2 0 1 1\n4 1 b 1 2", [["b"]]), ("1 0 0 0 1 1", []), ("6 1 -1", []), ("5 1 2\n4 1 a 1 1", [["a"]]),
    ("1 1 1 1 0 0\n4 1 a 1 1", [["a"]]), ("8 0 0 1 1", []), ("1 0 1 2 1 1 1 -1 1\n4 1 b 1 2", [[]])])
def test_a_fact_holds_for_whatever_mentions_it_before_or_after(statement, expected):
    for lines in (f"1 0 1 1 0 0\n{statement}", f"{statement}\n1 0 1 1 0 0"):
        assert answers(lp2x("solve", "0", stdin=f"asp 1 0 0\n{lines}\n0\n").stdout) == expected
