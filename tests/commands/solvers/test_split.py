"""-t N,split, and the lists that are split by default. .ci/run also runs these under ThreadSanitizer."""
import itertools
import json

import pytest

from conftest import (ENDLESS, EXAMPLES, LOOPS, LOOPS_ANSWERS, SHORTEST_TOUR, TOUR, answers, cost, lp2x, timed_out,
                      valued_answers)

# So little time makes even small programs take many cubes.
HASTY = "--tune=cube-seconds=0.0002"
QUEENS = """1 { q(R,1..8) } 1 :- R = 1..8. :- C = 1..8, 2 { q(R,C) }.
            :- q(R,C), q(S,D), R < S, |C - D| = S - R."""


@pytest.fixture(params=["-t2,split", "-t3,split", "-t8,split"])
def split(request):
    return [request.param, HASTY]


def test_each_answer_is_listed_once(split):
    assert sorted(answers(lp2x("solve", LOOPS, "0", *split, status=30).stdout)) == LOOPS_ANSWERS
    listed = answers(lp2x("solve", "0", *split, stdin=QUEENS, status=30).stdout)
    assert len(listed) == len(set(map(tuple, listed))) == 92
    assert len(set(map(tuple, answers(lp2x("solve", "40", *split, stdin=QUEENS, status=10).stdout)))) == 40


def test_projections_and_assignments_come_once(split):
    listed = answers(
        lp2x("solve", "0", "--project", *split, stdin=QUEENS + "#show. #show q(R,C) : q(R,C), R < 3.",
             status=30).stdout)
    assert len(listed) == len(set(map(tuple, listed))) == 36
    source = "{ a; b }. &dom { 0..9 } = x. &dom { 1..1000000 } = y. &sum { x; y } <= 12. &sum { x } >= 5 :- a."
    expected = sum(x + y <= 12 and (x >= 5 or not a)
                   for a, _, x, y in itertools.product((0, 1), (0, 1), range(10), range(1, 13)))
    listed = valued_answers(lp2x("solve", "0", "--json", *split, stdin=source, status=30).stdout)
    assert len(listed) == len(set(map(repr, listed))) == expected


def test_the_optimum_and_all_optimal_answers(split):
    assert answers(lp2x("solve", *TOUR, *split, status=30).stdout)[-1] == sorted(SHORTEST_TOUR)
    source = QUEENS + "#minimize { |R - C| @ 2, R : q(R,C); C @ 1 : q(1,C) }."
    alone, output = (lp2x("solve", "--opt-mode=optN", *options, stdin=source, status=30).stdout
                     for options in ([], split))
    assert cost(output) == cost(alone) and output.count("Optimal    : ") == 1
    assert output.split("Optimal    : ")[1].split()[0] == alone.split("Optimal    : ")[1].split()[0]


def test_a_refutation_and_a_count(split):
    lp2x("solve", *split, stdin=QUEENS + ":- not q(1,1). :- not q(8,2).", status=20)
    assert "Models : 92\n" in lp2x("count", *split, stdin=QUEENS, status=30).stdout
    assert "other counter" in lp2x("count", *split, "--approximate", stdin=QUEENS, status=64).stderr


def test_a_list_of_all_answers_is_split_by_default():
    result = lp2x("solve", "0", "-t2", "-q", stdin="{ a(1..16) }.", status=30)
    assert "Models       : 65536\n" in result.stdout and "won" not in result.stderr


def test_a_deep_list_goes_on_from_its_guiding_path():
    listed = lp2x("count", "-t2", HASTY, "--project", stdin="{ a(1..3000) } 1.", status=30)
    assert "Models : 3001\n" in listed.stdout


def test_what_cannot_be_split_is_raced():
    result = lp2x("solve", LOOPS, "-ebrave", "-t2,split", status=30)
    assert "the threads compete" in result.stderr and answers(result.stdout)[-1] == sorted("pqstxy")


def test_the_lists_of_a_program_in_steps_are_split(split):
    alone, result = (lp2x("solve", EXAMPLES / "lift.lp", "0", *options, status=30) for options in ([], split))
    assert sorted(answers(result.stdout)) == sorted(answers(alone.stdout)) and "compete" not in result.stderr


def test_an_unbounded_objective_is_found_in_a_cube():
    assert "Objective: unbounded" in lp2x("solve", "-t2,split", stdin="{ a }. &sum { y } <= 0. &minimize { y }.",
                                          status=30).stdout


def test_a_stop_keeps_the_best_answer_and_claims_no_optimum(tmp_path):
    output = timed_out(tmp_path, ENDLESS, "-t2,split").stdout
    assert "SATISFIABLE" in output and "OPTIMUM" not in output


def test_a_gap_holds_for_all_cubes():
    output = json.loads(lp2x("solve", "--gap=0.5", "--outf=2", "-t2,split", stdin=ENDLESS + ":~ . [2000]").stdout)
    assert output["Result"] == "SATISFIABLE" and 0 < output["Bounds"]["Gap"] <= 0.5
