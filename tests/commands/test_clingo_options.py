"""The table of clingo's options, and those of them that take more than a word to follow."""
import json
import random
import re

import pytest

from conftest import ENDLESS, LOOPS, LOOPS_ANSWERS, LP2X, PYTHON, SCALE, SEED, TOUR, answers, cost, lp2x, run, script
from test_clingo_forms import clingo

PIGEONS = "1 { in(P,1..12) } 1 :- P = 1..13. :- in(P,H), in(Q,H), P < Q, #count { R : in(R,H) } > 1."
# For each option that needs a value, one that clingo takes.
VALUES = dict(re.findall(r"([\w-]+)=(\S+)", """
    models=0 enum-mode=bt opt-mode=opt opt-stop=1 compute=-99 solve-limit=999 time-limit=99 parallel-mode=1 outf=0
    out-atomf=%s out-ifs=\\t mode=clingo warn=all output-debug=none preserve-facts=none show-preds=p/0 seed=3
    opt-strategy=usc sign-def=neg heuristic=Vsids dom-mod=no configuration=jumpy tester=--seed=1 share=all trans-ext=all
    eq=2 global-restarts=1 distribute=all integrate=all opt-usc-shrink=min opt-heuristic=sign score-res=min
    score-other=all vsids-progress=80 init-watches=rnd update-mode=conflict sign-def-disj=pos rand-freq=0.1 rand-prob=2
    forget-on-step=signs strengthen=local update-lbd=less contraction=9 loops=shared restarts=L,60 reset-restarts=no
    counter-restarts=3 block-restarts=9 shuffle=1,1 deletion=sort del-grow=1.1 del-cfl=F,99 del-init=3.0 del-max=999
    del-glue=2 del-on-restart=5 lemma-out-lbd=3 lemma-out-max=3 lemma-out-dom=input"""))


def table():
    """By name: how a value is given, the letter, and the treatment."""
    rows = re.findall(r"^  --([\w-]+)(\[?=)?(?:VALUE]?)?(?:,-(\w))? +(followed|tuning|refused)",
                      lp2x("solve", "--help=3", status=0).stdout, re.MULTILINE)
    return {name: rest for name, *rest in rows}


def listed_by(module):
    found = {}
    for line in re.findall(r"^  --(?:\[no-])?(\S+(?: <\w+>)?)", run(PYTHON, "-m", module, "--help=3").stdout, re.M):
        name, letter = re.match(r"[\w-]+", line)[0], re.search(r",-(\w)", line)
        found[name] = ["[=" if "[=" in line else "=" if re.search("[=<]", line) else "", letter[1] if letter else ""]
    return found


def test_the_table_has_exactly_the_options_of_the_peers():
    theirs = {**listed_by("clingolpx"), **listed_by("clingodl"), **listed_by("clingcon"), **listed_by("clingo")}
    ours = {name: row[:2] for name, row in table().items()}
    unlisted = {"file", "keep-facts", "dlp-old-map", "minimize-variable", "minimize-factor"}
    assert len(theirs) > 120 and {name: row for name, row in ours.items() if name not in unlisted} == theirs


def test_each_option_of_clingo_is_treated_as_the_table_says():
    rows = table()
    for name in listed_by("clingo").keys() - {"help", "version", "text", "output", "pre"}:
        takes, _, treatment = rows[name]
        option = f"--{name}=" + ("n=1" if name == "const" else VALUES.get(name, "x")) if takes == "=" else f"--{name}"
        result = lp2x("solve", option, *["--grounder", PYTHON] * (name == "preserve-facts"), stdin="p.")
        if treatment == "refused":
            assert result.returncode == 64 and f"--{name} cannot work here: " in result.stderr
            continue
        assert result.returncode == 30 and "SATISFIABLE" in result.stdout, option + result.stderr
        is_idle = treatment == "tuning" and name not in ("seed", "opt-strategy", "sign-def")
        assert (f"no effect on the built-in solver: {option}\n" in result.stderr) == is_idle, option
        if treatment == "tuning" and name != "fast-exit":
            assert lp2x("solve", option, "--solver=clasp", stdin="{p}.", status=10).stderr == ""


def test_tuning_reaches_clasp_and_is_named_for_other_solvers(tmp_path):
    spy = script(tmp_path / "clasp", f'echo "$@" > {tmp_path}/words; exec clasp "$@"')
    options = ["--conf", "crafty", "--no-init-moms", "-t2", "--seed=5"]
    lp2x("solve", LOOPS, "--solver=clasp", "--solver-path", spy, "--solve-limit=77", *options, status=10)
    assert "--configuration=crafty --no-init-moms --parallel-mode=2 --seed=5 --solve-limit=77," in \
        (tmp_path / "words").read_text()
    assert lp2x("solve", LOOPS, "--solver=z3", *options, "--propagate=full", status=10).stderr == \
        "lp2x: no effect on z3: --configuration=crafty, --no-init-moms, --parallel-mode=2, --seed=5, --propagate=full\n"


def test_our_own_names_come_before_prefixes_and_have_none():
    assert sorted(answers(lp2x("solve", "-f", LOOPS, "--tr=acyc", "--mode", "clingo", "-n0").stdout)) == LOOPS_ANSWERS
    assert "--subset" in lp2x("solve", LOOPS, "--subset", status=64).stderr
    assert "opt-mode, opt-stop" in lp2x("solve", LOOPS, "--opt=1", status=64).stderr
    assert "Models : 5" in lp2x("count", LOOPS, "--time=99", "--counter=enumerate", status=30).stdout
    assert "--heuristic" in lp2x("translate", LOOPS, "--to=cnf", "--heuristic=Vsids", status=64).stderr
    assert lp2x("solve", "--version").stdout == lp2x("check", "-v").stdout == lp2x("--version").stdout != ""


@pytest.mark.parametrize("options", ["--text", "--mode=gringo", "-o smodels", "--output=reify --reify-sccs",
                                     "--text -c n=3 --keep-facts", "--mode=gringo --output=TEXT --rewrite-minimize"])
def test_the_ground_program_is_the_grounders(options):
    source = "f. { p(n) }. q :- f, r. r :- q. r :- p(X). :~ q. [1]"
    ours = lp2x("solve", "--grounder", PYTHON, *options.split(), stdin=source, status=0)
    assert ours.stdout == clingo(*options.split(), stdin=source).stdout != ""


@pytest.mark.parametrize("option", ["--pre", "--pre=smodels", "--mode=gringo"])
def test_a_printed_program_has_the_same_answers(option):
    printed = lp2x("solve", LOOPS, option, status=0).stdout
    assert sorted(answers(run("clasp", "0", stdin=printed).stdout)) == LOOPS_ANSWERS


@pytest.mark.parametrize("options", ["--supp-models", "--out-hide-aux",
                                     "--show-preds=c/0", "--models=-1 --sign-def=pos"])
def test_options_that_change_the_answers(options):
    source = "{ a; _b }. c :- d. d :- c. d :- a. e :- 2 { e; _b; a }."
    words = options.split() + ([] if "--models" in options else ["0"])
    ours, theirs = lp2x("solve", "--grounder", PYTHON, *words, stdin=source), clingo(*words, stdin=source)
    assert sorted(answers(ours.stdout)) == sorted(answers(theirs.stdout)) and ours.returncode == theirs.returncode


@pytest.mark.parametrize("literal", [1, -2, 99])
def test_compute_forces_a_literal_as_in_clasp(literal):
    ground = run("gringo", stdin="{ a; b }.").stdout
    ours, theirs = (run(*solver, "0", f"--compute={literal}", stdin=ground) for solver in ([LP2X, "solve"], ["clasp"]))
    assert sorted(answers(ours.stdout)) == sorted(answers(theirs.stdout)) and ours.returncode == theirs.returncode


@pytest.mark.parametrize("options", ["--solve-limit=9", "--solve-limit=umax,2", "--solve-limit=9 -t2",
                                     "--solve-limit=9 --solver=cadical", "--solve-limit=9 --solver=clasp"])
def test_a_solve_limit_gives_up(options):
    result = lp2x("solve", "--no-simplify", *options.split(), stdin=PIGEONS, status=0)
    assert result.stdout.startswith("UNKNOWN\n\nModels       : 0+\n")


@pytest.mark.parametrize("options", ["", "-t2", "--solver=z3", "--opt-mode=optN"])
def test_opt_stop_ends_at_the_first_answer_that_is_good_enough(options):
    output = lp2x("solve", "--opt-stop=-20", *options.split(), stdin=ENDLESS, status=10).stdout
    costs = [int(number) for number in re.findall(r"^Optimization: (.*)", output, re.MULTILINE)]
    assert costs[-1] <= -20 < min(costs[:-1], default=0) and "Optimum    : unknown" in output


@pytest.mark.parametrize("strategy", ["usc", "bb", "USC,k,2", "5"])
def test_each_strategy_proves_the_optimum(strategy):
    assert cost(lp2x("solve", *TOUR, f"--opt-strategy={strategy}", status=30).stdout) == [10]


def test_optimal_answers_are_numbered_anew():
    output = lp2x("solve", "--opt-mode=optN", stdin="2 { a(1..3) }. :~ a(X). [1,X]", status=30).stdout
    numbers = [int(number) for number in re.findall(r"^Answer: (\d+)", output, re.MULTILINE)]
    assert numbers == [*range(1, len(numbers) - 2), 1, 2, 3] and f"Models       : {len(numbers)}\n" in output


@pytest.mark.parametrize("solver", ["builtin", "z3"])
def test_dom_rec_lists_what_clingo_does(solver):
    for number in range(25 * SCALE):
        dice = random.Random(f"{SEED} {number}")
        clauses = [dice.sample([f"{sign}p({atom})" for atom in range(6) for sign in ("", "not ")], 3) for _ in range(8)]
        source = "{ p(0..5) }. " + " ".join(f":- {', '.join(clause)}." for clause in clauses)
        words = ["0", "--heuristic=Domain", "-e", "domRec"]
        if number % 3 == 0:
            words.append("--dom-mod=" + dice.choice(["5,16", "true,show", "false", "false,all", "3,0"]))
        else:
            source += "".join(f" #heuristic p({atom}). [{dice.randint(1, 2)},{dice.choice(['true', 'false', 'level'])}]"
                              f" #show p({atom}) : p({atom})." for atom in range(4)) + " #show."
        ours, theirs = lp2x("solve", "--solver", solver, *words, stdin=source), clingo(*words, stdin=source)
        assert sorted(answers(ours.stdout)) == sorted(answers(theirs.stdout)), source


def test_clyngor_reads_the_text(tmp_path):
    (tmp_path / "p.lp").write_text('2 { a(1..3) }. b("x y"). :~ a(X). [X]')
    client = """import clyngor, sys
found = clyngor.solve("p.lp", options="--opt-mode=optN", clingo_bin_path=sys.argv[1], use_clingo_module=False)
print(sorted(map(sorted, clyngor.opt_models_from_clyngor_answers(found.atoms_as_string))))
print({"Models", "Calls", "Time", "CPU Time"} <= set(found.statistics))"""
    ours = run(PYTHON, "-c", client, script(tmp_path / "clingo", f'exec {LP2X} solve "$@"'), cwd=tmp_path, status=0)
    assert ours.stdout == """[['a(1)', 'a(2)', 'b("x y")']]\nTrue\n"""


def test_clingraph_reads_the_json():
    output = lp2x("solve", "0", "--outf=2", stdin="node(a;b). { edge((a,b)) }.", status=30).stdout
    drawn = run(PYTHON.parent / "clingraph", "--out=dot", stdin=output, status=0).stdout
    assert drawn.count("graph default {") == 2 and drawn.count("a -- b") == 1
    theirs = json.loads(clingo("--outf=2", stdin="a.").stdout)
    assert json.loads(output).keys() == theirs.keys() and json.loads(output)["Time"].keys() == theirs["Time"].keys()


def test_opt_n_without_costs_asks_for_one_answer():
    ours, theirs = lp2x("solve", "--opt-mode=optN", stdin="{a}."), clingo("--opt-mode=optN", stdin="{a}.")
    assert (len(answers(ours.stdout)), ours.returncode) == (len(answers(theirs.stdout)), theirs.returncode)
