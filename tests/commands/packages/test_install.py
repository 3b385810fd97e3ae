"""lp2x as other projects get it: installed, and from the .deb."""
import pytest

from conftest import BUILD, LOOPS_ANSWERS, answers, run
from packaged import build_and_run_example


def install_by_cmake(tmp_path):
    run("cmake", "--install", BUILD, "--prefix", tmp_path / "prefix", status=0)
    return tmp_path / "prefix"


def unpack_deb(tmp_path):
    run("cpack", "-B", tmp_path, cwd=BUILD, status=0, timeout=600)
    deb, = tmp_path.glob("lp2x_*.deb")
    depends = run("dpkg-deb", "--field", deb, "Depends", status=0).stdout
    assert all(package in depends for package in ("gringo", "libcadical-dev", "zlib1g"))
    run("dpkg-deb", "--extract", deb, tmp_path / "root", status=0)
    return tmp_path / "root" / "usr"


@pytest.mark.parametrize("install", [install_by_cmake, unpack_deb])
def test_the_installed_copy_does_its_job(tmp_path, install):
    prefix = install(tmp_path)
    share = prefix / "share"
    solve = [prefix / "bin" / "lp2x", "solve", "-n0"]
    assert sorted(answers(run(*solve, share / "lp2x/examples/loops.lp", cwd=tmp_path).stdout)) == LOOPS_ANSWERS
    trees = run(*solve, share / "lp2x/encodings/tree.lp", "-", stdin="pair(1,2;1,3;2,3).", cwd=tmp_path)
    assert len(answers(trees.stdout)) == 3
    assert run(prefix / "lib/lp2x/compat/lp2sat", stdin="asp 1 0 0\n0\n").stdout.startswith("p cnf")
    page = run("groff", "-man", "-Tascii", "-ww", share / "man/man1/lp2x.1", status=0)
    assert "--acyclicity" in page.stdout and page.stderr == ""
    assert (share / "bash-completion/completions/lp2x").exists()
    build_and_run_example(tmp_path / "example", f"-DCMAKE_PREFIX_PATH={prefix}")
