"""The languages of clingo-dl and clingcon, beside the real ones."""
import json

import pytest

from conftest import EXAMPLES, LP2X, PYTHON, answers, cost, lp2x, run, script, shell, valued_answers

JOBSHOP = EXAMPLES / "jobshop.lp"
DIFFERENCES = [
    "{ a; b }. &diff{ x - y } <= -2 :- a. &diff{ y - x } <= 1 :- b.",
    "{ a }. &diff{ p(1+1) - 0 } = 3. &diff{ p(2) - (1,f(b)) } != 0 :- a. &diff{ (1,f(b)) - 0 } = 3.",
    "&diff{ x - 0 } >= 1. &diff{ x - 0 } < 4. low :- &diff{ x - 0 } <= 1. high :- not &diff{ x - 0 } <= 2.",
    '{ a }. &diff{ "u v" - 0 } > 2*3 :- a. &diff{ 0 - "u v" } >= -6.']
SUMS = [
    "&dom{ 1..3; 7 } = x. &dom{ -1..1 } = y. &sum{ 2*x; y } >= x + 3.",
    "{ a }. &dom{ 0..2 } = x. &sum{ x; x; 1 } = 3 :- a.",
    "p(1..2). &dom{ 0..3 } = x. &sum{ x : p(P) } = 4.",
    "&dom{ 1..3 } = q(I) :- I = 1..3. &distinct{ q(I) : I = 1..3 }. &distinct{ q(I) + I : I = 1..3 }.",
    "&dom{ 0..3 } = s(I) :- I = 1..2. &disjoint{ s(1)@2; s(2)@3 }.",
    "&dom{ 0..3 } = x. big :- &sum{ x } > 1. { a }. :- a, not big.",
    "&dom{ 0..1 } = x. &dom{ 0..1 } = p(1). &dom{ 0..1 } = y. &show{ x; p/1 }."]


def peer(name, *arguments, stdin=""):
    return run(PYTHON, "-m", name, *arguments, stdin=stdin).stdout


def listed(output):
    return sorted((sorted(terms), sorted(values.items())) for terms, values, _ in valued_answers(output))


@pytest.mark.parametrize("source", DIFFERENCES)
def test_the_answer_sets_are_those_of_clingo_dl(source):
    ours, theirs = lp2x("solve", "-n0", "--json", stdin=source).stdout, peer("clingodl", 0, "--outf=2", stdin=source)
    assert [terms for terms, _ in listed(ours)] == [terms for terms, _ in listed(theirs)] != []


@pytest.mark.parametrize("source", SUMS)
def test_the_assignments_are_those_of_clingcon(source):
    ours, theirs = lp2x("solve", "-n0", "--json", stdin=source).stdout, peer("clingcon", 0, "--outf=2", stdin=source)
    assert listed(ours) == listed(theirs) != []


@pytest.mark.parametrize("layout", [[], ["--outf=2"]])
@pytest.mark.parametrize("name, source", [("clingodl", DIFFERENCES[0]), ("clingcon", SUMS[1]),
                                          ("clingcon", SUMS[0] + " &minimize{ x; 2*y }.")])
def test_check_reads_the_peers(tmp_path, name, source, layout):
    (tmp_path / "program.lp").write_text(source)
    output = peer(name, 0, *layout, stdin=source)
    assert "an answer set" in lp2x("check", tmp_path / "program.lp", stdin=output, status=0).stdout
    wrong = output.replace("x=", "x=9").replace("(x,", "(x,9")
    assert "violated constraint" in lp2x("check", tmp_path / "program.lp", stdin=wrong, status=1).stdout


def test_check_compares_the_cost_that_clingcon_prints(tmp_path):
    (tmp_path / "program.lp").write_text("&dom{ 1..3 } = x. &minimize{ 2*x }.")
    result = lp2x("check", tmp_path / "program.lp", stdin="Answer: 1\n\nAssignment:\nx=2\nCost: 2\n", status=1)
    assert "it costs 4, not 2" in result.stdout


@pytest.mark.parametrize("name, source", [("clingodl", DIFFERENCES[2]), ("clingcon", SUMS[5])])
def test_the_peers_read_a_translated_program(name, source):
    written = lp2x("translate", "--to", "text", stdin=source, status=0).stdout
    sets = [{terms for terms, _, _ in valued_answers(peer(name, 0, "--outf=2", stdin=text))}
            for text in (written, source)]
    assert sets[0] == sets[1] != set()


def test_the_job_shop_of_the_manual():
    for solver in ([], ["--solver", "highs"], ["--solver", "cadical"]):
        assert cost(lp2x("solve", JOBSHOP, "--minimize-variable", "end", *solver, status=30).stdout) == [11]
    output = lp2x("solve", JOBSHOP, "--minimize-variable=end").stdout
    lp2x("check", JOBSHOP, "--minimize-variable=end", stdin=output, status=0)
    lp2x("solve", JOBSHOP, "--minimize-variable", "end,10", status=20)


def test_values_are_printed_as_the_peers_do():
    assert answers(lp2x("solve", stdin="a. &diff{ x - y } <= -3.").stdout) == [["a", "dl(x,0)", "dl(y,3)"]]
    output = lp2x("solve", stdin="a. &dom{ 2..5 } = x. &sum{ y } = x - 9. &minimize{ x }.", status=30).stdout
    assert "\na\nAssignment:\nx=2 y=-7\nOptimization: 2\n" in output


@pytest.mark.parametrize("names", [("diff", "diff"), ("__diff_h", "__diff_b")])
def test_ground_input_has_plain_or_renamed_atoms(names):
    definitions = "; ".join(f"&{name}/0 : t, {{<=}}, t, any" for name in set(names))
    source = (f"#theory dl {{ t {{ - : 0, binary, left }}; {definitions} }}.\n"
              f"&{names[0]}{{ x - 0 }} <= 1. a :- &{names[1]}{{ x - 0 }} <= 5. b :- &{names[1]}{{ x - 0 }} <= 0.")
    found = listed(lp2x("solve", "-n0", "--json", stdin=run("gringo", stdin=source).stdout, status=30).stdout)
    assert [terms for terms, _ in found] == [["a"], ["a", "b"]]


def test_theory_atoms_are_found_in_included_files_and_not_in_comments(tmp_path):
    (tmp_path / "part.lp").write_text("&dom{ 1..5 } = x. &sum{ x; x } = 4.")
    (tmp_path / "main.lp").write_text('%* #theory *% #include "part.lp". p("&sum{").')
    assert listed(lp2x("solve", "--json", tmp_path / "main.lp").stdout) == [(['p("&sum{")'], [("x", 2)])]


@pytest.mark.parametrize("source, logic", [("&diff{ x - y } <= 1.", "QF_IDL"), ("&sum{ 2*x; -2*y } <= 1.", "QF_IDL"),
                                           ("&sum{ x; y } <= 1.", "QF_LIA")])
def test_smt_has_the_weakest_logic(source, logic):
    assert f"(set-logic {logic})" in lp2x("translate", "--to", "smt", stdin=source, status=0).stdout


def test_a_condition_gets_the_least_big_m():
    source = "{ a }. &dom{ 0..9 } = x. &sum{ y } >= 0. &sum{ y } <= x. &sum{ x; y } <= 5 :- a."
    assert " - n0 - n1 - 13 x1 >= -18\n" in lp2x("translate", "--to", "lp", stdin=source, status=0).stdout


@pytest.mark.parametrize("solver", ["cadical", "z3"])
def test_arithmetic_never_wraps(solver):
    source = "&sum{ 2147483647*x; -2147483646*y } = 1000. &dom{ 990..1010 } = x. &dom{ 990..1010 } = y."
    output = lp2x("solve", "-n0", "--json", "--solver", solver, stdin=source, status=30).stdout
    assert listed(output) == [([], [("x", 1000), ("y", 1000)])]


def test_wide_domains_need_no_other_solver(tmp_path):
    script(tmp_path / "z3", "exit 1")
    source = "&dom{ 0..900000 } = x. &dom{ 0..900000 } = y. &sum{ x; 2*y } != 7."
    assert shell(f"PATH={tmp_path}:$PATH {LP2X} solve", stdin=source, status=10).stderr == ""


def test_narrow_distinct_variables_go_with_long_sums():
    source = """n(1..3). &dom{ 1..9 } = x(I,J) :- n(I), n(J). &distinct{ x(I,J) : n(I), n(J) }.
                &sum{ x(I,J) : n(J) } = 15 :- n(I). &sum{ x(I,J) : n(I) } = 15 :- n(J).
                &sum{ x(I,I) : n(I) } = 15. &sum{ x(I,4-I) : n(I) } = 15."""
    for tuning in ("verifies-search=1", "verifies-search=1,listed-ordered-clauses=0",
                   "verifies-search=1,listed-ordered-clauses=0,widest-distinct=0"):
        assert "Models       : 8\n" in lp2x("solve", "0", "--tune", tuning, stdin=source, status=30).stdout


@pytest.mark.parametrize("arguments, source, status, message", [
    ("--to smt", "&sum{ x*y } <= 1.", 65, "the product of the variables x and y"),
    ("--to cnf", '&diff{ x - y } <= "1.5".', 65, "real variables go only to"),
    ("--to smt", "&diff{ x + y } <= 1.", 65, "&diff needs the difference"),
    ("--to smt", "&sum{ 65536*65536*x } <= 1.", 65, "32 bits"),
    ("--to smt", "#theory t { e { }; &tel/0 : e, any }. &tel { }.", 65, "&tel is not supported"),
    ("--to smodels", "&diff{ x - y } <= 1.", 65, "smodels cannot hold theory atoms"),
    ("--to lp", "{ a }. &sum{ 3*load; 2*y } <= 4 :- a.", 65, "on the variable load, which has"),
    ("--to smt --minimize-variable x", "&diff{ x - y } <= 1.", 65, "the variable x in the direction"),
    ("--to smt --minimize-variable z", "&diff{ x - y } <= 1.", 64, "no variable z"),
    ("--to aspif --min-int 0", "&diff{ x - y } <= 1.", 64, "cannot hold --min-int")])
def test_refusals_name_their_cause(arguments, source, status, message):
    result = lp2x("translate", *arguments.split(), stdin=source, status=status)
    assert message in result.stderr and result.stdout == ""


def test_no_optimum_rests_on_a_row_that_a_milp_solver_can_blur():
    source = "&dom{ 0..9 } = x. &dom{ 0..9 } = y. &sum{ x; y } >= 7. &minimize{ 2000000000*x; 1999999999*y }."
    result = lp2x("solve", "--solver", "highs", stdin=source, status=65)
    assert "cannot be trusted" in result.stderr and "OPTIMUM" not in result.stdout
    assert cost(lp2x("solve", stdin=source, status=30).stdout) == [7 * 1999999999]


def test_options_bound_the_variables():
    source = "{ a }. &sum{ load } <= 3 :- a. &maximize{ load }."
    assert cost(lp2x("solve", "--solver", "highs", "--min-int=-5", "--max-int", 50, stdin=source).stdout) == [-50]


def test_a_fact_bounds_a_variable_even_if_a_body_tests_it():
    source = "&diff{ x - 0 } >= 2. a :- &diff{ x - 0 } >= 2."
    assert cost(lp2x("solve", "--no-simplify", "--minimize-variable=x", stdin=source, status=30).stdout) == [2]


def test_nesting_is_limited():
    terms = "".join(f"9 2 {depth + 1} -1 1 {depth}\n" for depth in range(2000))
    assert "nested deeper than 1000" in lp2x("inspect", stdin=f"asp 1 0 0\n9 0 0 1\n{terms}0\n", status=65).stderr


def test_inspect_counts_variables_and_constraints():
    counts = json.loads(lp2x("inspect", "--json", stdin=SUMS[5], status=0).stdout)
    assert (counts["integer_variables"], counts["theory_atoms"], counts["choice_rules"]) == (1, 2, 1)


def test_the_drop_in_commands_refuse_theory_atoms():
    ground = lp2x("translate", "--to", "aspif", stdin=DIFFERENCES[0], status=0).stdout
    result = run("lp2sat", stdin=ground)
    assert result.returncode != 0 and "theory atoms" in result.stderr
