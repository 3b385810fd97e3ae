"""Every example in the manual runs as printed."""
import re
import shutil

import pytest

from conftest import EXAMPLES, ROOT, shell

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# The commands that build, install, launch and measure have tests of their own.
TESTED_ELSEWHERE = re.compile(r"pip install|cmake |tools/(run|test)|make -f Makefile.bench|python -m lp2x.run|PATH=|  ")


def blocks(page, kind=r"\w*"):
    return [(tag, text) for tag, text in re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.M | re.S)
            if re.fullmatch(kind, tag)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_example_escapes(page):
    sources = "".join(path.read_text() for folder in (EXAMPLES, ROOT / "examples/library") for path in folder.iterdir())
    for tag, text in blocks(page):
        if tag == "sh":
            assert all(map(TESTED_ELSEWHERE.match, text.splitlines())), text
        elif tag in ("prolog", "cpp", "cmake"):
            assert all(line.split(" # ")[0].strip() in sources for line in text.splitlines()), text
        else:
            assert tag in ("console", "text") or (tag == "python"
                                                  and page.name in ("python.md", "propagators.md")), text


@pytest.mark.parametrize("session", [pytest.param(text, id=page.name) for page in PAGES
                                     for _, text in blocks(page, "console")])
def test_a_console_session_runs_as_printed(tmp_path, session):
    shutil.copytree(ROOT / "testdata", tmp_path / "testdata")
    (tmp_path / "build-venv").symlink_to(ROOT / "build-venv")
    folder = tmp_path
    for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE):
        if command.startswith("cd "):
            folder /= command[3:]
            continue
        result = shell(command, cwd=folder)
        assert result.returncode in (0, 1, 10, 20, 30) and "error" not in result.stderr, command + result.stderr
        assert result.stdout == expected, command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"]\((?!http)([^)# ]*)#?([^) ]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings], path
