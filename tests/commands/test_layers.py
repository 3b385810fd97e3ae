"""The includes keep to the layers that docs/architecture.md draws."""
import re
from collections import Counter

from conftest import ROOT

SOURCE_FOLDERS = ("api", "formats", "grounding", "libtranslate", "python", "solvers", "system", "tools")


def heights():
    drawing = (ROOT / "docs" / "architecture.md").read_text().split("## Layers")[1].split("```")[1].removeprefix("text")
    return {folder.rstrip("/"): height for height, line in enumerate(reversed(drawing.splitlines()))
            for folder in line.split()}


def includes():
    for top in SOURCE_FOLDERS:
        for path in (ROOT / top).rglob("*"):
            if path.suffix in (".h", ".cpp"):
                for used in re.findall(r'^#include "(.+)/[^/]+"', path.read_text(), re.MULTILINE):
                    yield path.relative_to(ROOT), used


def test_the_drawing_has_exactly_the_folders_with_code():
    assert set(heights()) == {str(path.parent) for path, _ in includes()}


def test_each_folder_uses_only_those_below_it():
    height = {**heights(), "lp2x": -1}
    assert [f"{path} uses {used}" for path, used in includes()
            if used != str(path.parent) and height[used] >= height[str(path.parent)]] == []


def test_the_top_level_folders_form_no_circle():
    order = ["lp2x", "libtranslate", "formats", "system", "grounding", "solvers", "api", "tools", "python"]
    assert [f"{path} uses {used}" for path, used in includes()
            if order.index(used.split("/")[0]) > order.index(path.parts[0])] == []


def test_the_logic_knows_no_format():
    assert [str(path) for path, used in includes()
            if path.parts[0] == "libtranslate" and used.split("/")[0] not in ("libtranslate", "lp2x")] == []


def test_the_command_and_the_python_module_use_only_the_public_interface():
    clients = ("tools/cli", "tools/shell", "python")
    assert [f"{path} uses {used}" for path, used in includes()
            if str(path.parent) in clients and used not in ("lp2x", *clients)] == []


def test_no_folder_is_crowded():
    sizes = Counter(path.parent for top in SOURCE_FOLDERS for path in (ROOT / top).rglob("*") if path.is_file())
    assert [str(folder) for folder, size in sizes.items() if size > 32 and folder.name != "__pycache__"] == []


def test_what_verify_trusts_shares_no_code_with_the_translation_or_the_solver():
    """It follows each header, and the source file of the same name."""
    pending = [*(ROOT / "libtranslate/axioms").iterdir(), *(ROOT / "formats/proof").iterdir()]
    own_lines = sum(len(path.read_text().splitlines()) for path in [*pending, ROOT / "api/verify.cpp"])
    pending += [path for path in (ROOT / "libtranslate/check").glob("*.cpp") if "check/stability.h" in path.read_text()]
    reached = set()
    while pending:
        path = pending.pop()
        if path.exists() and path not in reached:
            reached.add(path)
            for used in re.findall(r'^#include "(.+)"', path.read_text(), re.MULTILINE):
                pending += [ROOT / used, (ROOT / used).with_suffix(".cpp")]
    folders = {str(path.parent.relative_to(ROOT)) for path in reached}
    assert folders == {"formats/io", "formats/proof", *(f"libtranslate/{name}" for name in (
        "axioms", "base", "check", "graph", "program"))}
    assert own_lines < 1000
