import os
import shutil

from conftest import ROOT, run


def build_and_run_example(directory, *settings):
    run("cmake", "-S", ROOT / "examples" / "library", "-B", directory, *settings, status=0, timeout=600)
    run("cmake", "--build", directory, "--target", "example", "--parallel", os.cpu_count(), status=0, timeout=3000)
    output = run(directory / "example", status=0).stdout
    assert "; answer set: rain slippery\n" in output and output.count("; answer set:") == 2
    assert run("z3", "-in", stdin=output).stdout.startswith("sat\n")


def git_url_of_a_copy(tmp_path):
    origin = tmp_path / "origin"
    shutil.copytree(ROOT, origin, ignore=lambda folder, names: [
        name for name in names if name in (".git", "bench-results")
        or (folder == str(ROOT) and name.startswith("build"))])
    git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "test"]):
        run(*git, *command, status=0)
    return f"file://{origin}"
