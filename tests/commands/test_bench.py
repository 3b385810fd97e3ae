import csv
import gzip
import importlib
import os
import re

import pytest

from conftest import ENDLESS, LOOPS, LP2X, PYTHON, ROOT, TOUR, run, script

THEORY = """#theory t { e { * : 2, binary, left; + : 1, binary, left; - : 1, binary, left;
    - : 3, unary; .. : 0, binary, left };
    &diff/0 : e, {<=}, e, any; &sum/0 : e, {>=}, e, any; &dom/0 : e, {=}, e, head; &minimize/0 : e, directive }."""


def make(target, out, *settings, status=0):
    return run("make", "-f", ROOT / "Makefile.bench", "-j2", target, f"OUT={out}", f"LP2X={LP2X}", *settings,
               status=status, timeout=900)


def rows(out):
    with open(out / "results.csv", newline="") as file:
        return list(csv.DictReader(file))


def folder_of_programs(tmp_path):
    folder = tmp_path / "my programs"
    folder.mkdir()
    (folder / "=a: 'b' $c%.lp").write_text(LOOPS.read_text())
    (folder / "tour.aspif.gz").write_bytes(gzip.compress(run("gringo", *TOUR).stdout.encode()))
    (folder / "none.sm").write_text(run("gringo", "-o", "smodels", stdin="{a}. :- a. :- not a.").stdout)
    return f"INSTANCES={folder}"


def test_the_tiny_experiment_solves_every_family(tmp_path):
    make("tiny", tmp_path)
    assert len({row["instance"] for row in rows(tmp_path)}) == 15
    assert {row["status"] for row in rows(tmp_path)} <= {"sat", "unsat", "optimum"}
    assert "| pipeline" in (tmp_path / "summary.md").read_text()
    for plot in ("cactus", "scatter", "gap"):
        for extension, start in (("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<?xml")):
            assert (tmp_path / f"{plot}.{extension}").read_bytes().startswith(start)


def test_every_pipeline_runs_on_any_folder_and_resumes(tmp_path):
    instances = folder_of_programs(tmp_path)
    out = tmp_path / "out"
    make("experiment", out, instances)
    assert {(row["instance"], row["status"], row["cost"]) for row in rows(out)} == {
        ("./=a: 'b' $c%", "sat", ""), ("none", "unsat", ""), ("tour", "optimum", "10")}
    assert len({row["pipeline"] for row in rows(out)}) >= 20
    next(out.glob("runs/tour*/lp2x/result.json")).unlink()
    redone = [line for line in make("experiment", out, instances).stdout.splitlines() if line.endswith(" s")]
    assert len(redone) == 1 and redone[0].startswith("tour  lp2x  optimum 10")


def test_a_disagreement_fails_the_experiment(tmp_path):
    liar = script(tmp_path / "liar", '[[ $1 == --version ]] || echo UNSATISFIABLE')
    table = tmp_path / "table.tsv"
    table.write_text(f"lp2x\tboth\taspif\t-\tlp2x\nliar\tboth\taspif\t-\t{liar}\n")
    result = make("experiment", tmp_path / "out", folder_of_programs(tmp_path), f"TABLE={table}", "TIME_LIMIT=500",
                  status=2)
    assert "THE PIPELINES DISAGREE" in result.stderr and "tour: liar says unsat" in result.stderr


def test_a_run_that_never_ends_is_a_timeout(tmp_path):
    sleeper = script(tmp_path / "sleeper", '[[ $1 == --version ]] || exec sleep infinity')
    table = tmp_path / "table.tsv"
    table.write_text(f"sleeper\toptimize\taspif\t-\t{sleeper}\n")
    make("experiment", tmp_path / "out", folder_of_programs(tmp_path), f"TABLE={table}", "TIME_LIMIT=1")
    assert [row["status"] for row in rows(tmp_path / "out")] == ["timeout"]


def test_the_peers_for_numbers_get_the_aspif(tmp_path, monkeypatch):
    folder = tmp_path / "programs"
    folder.mkdir()
    sources = {"cycle": "{a}. &diff{x - 0} <= -2 :- a. &diff{0 - x} <= 1. :- not a.",
               "least": "&dom{0..9} = x. {a}. &sum{2*(x+1)} >= 9 :- a. :- not a. &minimize{x}."}
    for name, source in sources.items():
        (folder / f"{name}.aspif").write_text(run("gringo", stdin=THEORY + source, status=0).stdout)
    monkeypatch.setenv("PATH", f"{PYTHON.parent}:{os.environ['PATH']}")
    make("experiment", tmp_path / "out", f"INSTANCES={folder}", f"TABLE={ROOT}/tools/bench/numbers.tsv",
         "PIPELINES=lp2x clingo-dl clingcon")
    assert {(row["instance"], row["pipeline"]): row["status"] + row["cost"] for row in rows(tmp_path / "out")} == {
        ("cycle", "lp2x"): "unsat", ("cycle", "clingo-dl"): "unsat", ("cycle", "clingcon"): "unsat",
        ("least", "lp2x"): "optimum4", ("least", "clingo-dl"): "refused", ("least", "clingcon"): "optimum4"}


def test_the_summary_counts_and_names_the_cliffs(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools" / "bench")
    report = importlib.import_module("report")

    def result(instance, pipeline, seconds, megabytes, status="sat"):
        return report.Run({
            "instance": instance,
            "pipeline": pipeline,
            "problem": "decide",
            "status": status,
            "cost": "",
            "seed": 0,
            "translate_seconds": 0,
            "solve_seconds": seconds,
            "megabytes": megabytes,
            "time_limit": 9})

    runs = [result(name, "clasp", 1, 10) for name in ("near", "slow", "large")]
    runs += [result("near", "lp2x", 3.5, 80), result("slow", "lp2x", 3.6, 10), result("large", "lp2x", 1, 81),
             result("alone", "lp2x", 8, 900), result("alone", "clasp", 9, 10, "timeout")]
    totals, cliffs = report.summary(runs).split("## cliffs")
    assert re.search(r"\| lp2x +\| 4 of 4 +\| 16.1 +\| 1 of 3 +\| 1 ", totals)
    assert re.search(r"\| virtual best +\| 4 of 4 +\| 11.0", totals)
    assert re.search(r"\| lp2x +\| alone +\| 8.00", totals)
    assert re.findall(r"^\| (\w+) +\| lp2x", cliffs, re.MULTILINE) == ["slow", "large"]


def test_seeds_give_a_median_and_a_spread(tmp_path):
    output = make("experiment", tmp_path / "out", folder_of_programs(tmp_path), "PIPELINES=lp2x clasp",
                  "SEEDS=3").stdout
    assert sorted(row["seed"] for row in rows(tmp_path / "out")) == [*"000000111111222222"]
    assert re.search(r"\| lp2x +\| 2 of 2 .* \d+\.\d to \d+\.\d ", output)


def test_a_limit_on_cpu_time_counts_children_and_no_waiting(tmp_path):
    waiter = script(tmp_path / "waiter", '[[ $1 == --version ]] || { sleep 1.2; echo "o 10"; echo "s OPTIMUM FOUND"; }')
    burner = script(tmp_path / "burner", '[[ $1 == --version ]] && exit; echo "o 12"; yes >/dev/null 2>&1 &\n'
                                         'trap "kill $!; wait" TERM; wait')
    table = tmp_path / "table.tsv"
    table.write_text(f"waiter\toptimize\taspif\t-\t{waiter}\nburner\toptimize\taspif\t-\t{burner}\n")
    make("experiment", tmp_path / "out", folder_of_programs(tmp_path), f"TABLE={table}", "TIME_LIMIT=1", "CLOCK=cpu")
    assert [(row["clock"], row["status"], row["cost"]) for row in rows(tmp_path / "out")] == [
        ("cpu", "optimum", "10"), ("cpu", "timeout", "12")]


@pytest.mark.parametrize("hides_executable", [False, True])
def test_an_optimization_keeps_its_best_cost_and_bound_at_the_limit(tmp_path, monkeypatch, hides_executable):
    (tmp_path / "programs").mkdir()
    (tmp_path / "programs" / "endless.lp").write_text(ENDLESS.replace("600", "200").replace("< 60", "< 110"))
    pipelines = "lp-highs lp2x-highs" if hides_executable else "lp-highs lp-cbc lp2x clasp-usc"
    if hides_executable:
        monkeypatch.setenv("PATH", os.environ["PATH"].replace(str(ROOT / "tests" / "support" / "bin"), "/nonexistent"))
        monkeypatch.setenv("LP2X_PYTHON", str(PYTHON))
    make("experiment", tmp_path / "out", f"INSTANCES={tmp_path / 'programs'}", f"PIPELINES={pipelines}", "TIME_LIMIT=4",
         "CLOCK=cpu")
    for row in rows(tmp_path / "out"):
        assert row["status"] == "timeout" and int(row["lower_bound"]) < -30 and row["progress"], row
        assert row["pipeline"] not in ("lp-highs", "lp2x", "lp2x-highs") or -60 < int(row["cost"]) <= 0, row
    assert "## at the limit" in (tmp_path / "out" / "summary.md").read_text()


@pytest.mark.parametrize("version", [1, 2])
def test_stored_results_load(tmp_path, version):
    stored = ROOT / "testdata" / "stored" / f"benchmark-{version}" / "results.csv"
    output = make("report", tmp_path, f"RESULTS={stored}").stdout
    assert re.search(r"\| lp2x +\| 2 of 2", output) and re.search(r"\| =a: 'b' \\\$c% +\| clasp +\| 1 of 1", output)
    tables = "".join(rf"\input{{{path.stem}}}\par " for path in tmp_path.glob("tables/*.tex"))
    (tmp_path / "tables" / "paper.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{booktabs,graphicx}}\begin{{document}}{tables}"
        r"\includegraphics{../cactus.pdf}\end{document}")
    run("pdflatex", "-halt-on-error", "paper", cwd=tmp_path / "tables", status=0)


def test_launch_wraps_each_run(tmp_path):
    launcher = script(tmp_path / "launcher", f'echo run >> {tmp_path}/launched; exec "$@"')
    make("experiment", tmp_path / "out", folder_of_programs(tmp_path), "PIPELINES=clasp", f"LAUNCH={launcher}")
    assert (tmp_path / "launched").read_text() == "run\n" * 3


def test_speed_prints_a_table_for_each_format(tmp_path):
    output = make("speed", tmp_path / "out", folder_of_programs(tmp_path)).stdout
    assert output.count("times lpconvert") == 3
    assert not os.path.exists(tmp_path / "out")


def test_growth_translates_every_shape_to_every_format(tmp_path):
    # Whether the ratios are within the limits is for the benchmark to say.
    table = make("growth", tmp_path / "out", "SIZE=100", status=None).stdout.splitlines()
    assert [line.count(" / ") for line in table if line] == [1, 0] + [14] * 11


def test_textbook_compares_each_spelling_and_fails_on_a_false_optimum(tmp_path):
    table = make("textbook", tmp_path / "out", "PROBLEMS=feedback", "SEEDS=1").stdout
    assert "| feedback-closure | 1 |" in table and "| proven of 2 | | | 2 | | 2 | 2 |" in table
    wrong = script(tmp_path / "wrong", 'echo "Optimization: 1"; echo "OPTIMUM FOUND"')
    assert "optima differ" in make("textbook", tmp_path / "out", "PROBLEMS=feedback", f"LP2X={wrong}", status=2).stderr


def test_growth_fails_on_a_quadratic_translator(tmp_path):
    hog = script(tmp_path / "hog", 'exec python3 -c "b\'x\' * ($(wc -c < "$2") // 2) ** 2"')
    result = make("growth", tmp_path / "out", "SIZE=100", "SHAPES=group", "FORMATS=cnf", f"LP2X={hog}", status=2)
    assert "group to cnf" in result.stderr
