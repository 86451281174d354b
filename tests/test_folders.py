"""Each folder imports only from those beneath it, and only the editor uses Qt."""

import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

MAY_IMPORT = {
    "model": set(),
    "solver": {"model"},
    "export": {"model", "solver"},
    "icons": set(),
    "examples": {"model", "solver"},
    "editor": {"model", "solver", "export", "icons", "examples"},
    "cli": {"model", "solver", "export", "icons", "examples", "editor"},
}
QT = {"PySide6", "shiboken6", "pyqtgraph"}


def imports(path):
    """The top-level names that a file imports: (our own folders, everything absolute)."""
    package = path.relative_to(ROOT).parts[:-1]
    folders, absolute = set(), set()
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            absolute |= {alias.name.partition(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            absolute.add(node.module.partition(".")[0])
        elif isinstance(node, ast.ImportFrom) and node.level > len(package):
            folders |= {node.module.partition(".")[0]} if node.module else {a.name for a in node.names}
    return folders, absolute


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_a_folder_imports_only_what_it_may(folder):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    for path in paths:
        folders, absolute = imports(path)
        assert folders <= MAY_IMPORT[folder] | {folder}, path
        assert not absolute & {"twinrail", *MAY_IMPORT}, f"{path}: source imports are relative"
        assert folder in ("editor", "icons") or not absolute & QT, path


def test_the_guard_sees_imports_between_folders():
    assert {"model", "examples"} <= imports(ROOT / "cli" / "example.py")[0]


@pytest.mark.parametrize("name", ["start.py", "cli/desktop.py"])
def test_what_runs_before_the_install_needs_only_the_standard_library(name):
    folders, absolute = imports(ROOT / name)
    assert not folders and absolute <= sys.stdlib_module_names
