"""Each folder and sub-package imports only from those beneath it, and only the editor uses Qt."""

import ast
import sys
from collections import defaultdict
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

MAY_IMPORT = {
    "model": set(),
    "solver": {"model"},
    "export": {"model", "solver"},
    "icons": set(),
    "examples": {"model", "solver"},
    "editor": {"model", "solver", "export", "icons", "examples"},
    "cli": {"model", "solver", "export", "icons", "examples", "editor"},
}
# From the bottom up. A folder's loose modules come last.
SUB_PACKAGES = {
    "model": "core catalogue rules definitions topology validation io numbering editing checks storage "
    "sectioning "
    "schematic revisions cad importers spreadsheet",
    "solver": "network analysis traction studies trains rating adjuster designer fixes",
    "export": "drawing render sheets dxf details schedules wiring report",
    "editor": "support i18n state widgets canvas probe overlays tools panels dialogs commands shell",
}
MAX_LOOSE_MODULES = 6
QT = {"PySide6", "shiboken6", "pyqtgraph"}


@cache
def imports(path):
    """What a file imports anywhere in it: (our own modules as tuples of names, top-level absolute names)."""
    package = path.relative_to(ROOT).parts[:-1]
    own, absolute = set(), set()
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            absolute |= {alias.name.partition(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            absolute.add(node.module.partition(".")[0])
        elif isinstance(node, ast.ImportFrom):
            base = (*package[: len(package) - node.level + 1], *filter(None, (node.module or "").split(".")))
            for alias in node.names:
                inner = ROOT.joinpath(*base, alias.name)
                own.add((*base, alias.name) if inner.is_dir() or inner.with_suffix(".py").exists() else base)
    return own, absolute


def sub_packages(folder):
    return {path.parent.name for path in folder.glob("*/__init__.py")}


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_a_folder_imports_only_what_it_may(folder):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    for path in paths:
        own, absolute = imports(path)
        assert {module[0] for module in own} <= MAY_IMPORT[folder] | {folder}, path
        assert not absolute & {"twinrail", *MAY_IMPORT}, f"{path}: source imports are relative"
        assert folder in ("editor", "icons") or not absolute & QT, path


@pytest.mark.parametrize("folder", SUB_PACKAGES)
def test_a_sub_package_imports_only_those_beneath_it(folder):
    order = SUB_PACKAGES[folder].split()
    assert set(order) == sub_packages(ROOT / folder)
    assert len(list((ROOT / folder).glob("*.py"))) <= MAX_LOOSE_MODULES
    upward = [
        f"{path.relative_to(ROOT)} imports {'.'.join(module)}"
        for index, name in enumerate(order)
        for path in (ROOT / folder / name).rglob("*.py")
        for module in imports(path)[0]
        if module[0] == folder and not set(module[1:2]) & set(order[: index + 1])
    ]
    assert upward == []


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_sub_packages_at_any_depth_form_no_circle(folder):
    for parent in (path.parent for path in (ROOT / folder).rglob("__init__.py")):
        prefix, children, needs = parent.relative_to(ROOT).parts, sub_packages(parent), defaultdict(set)
        for child in children:
            for module in (m for path in (parent / child).rglob("*.py") for m in imports(path)[0]):
                if module[: len(prefix)] == prefix:
                    needs[child] |= set(module[len(prefix) :][:1]) & children - {child}
        assert set(TopologicalSorter(needs).static_order()) <= children  # A circle raises.


def test_no_class_name_is_used_twice():
    homes = defaultdict(list)
    for path in (path for folder in MAY_IMPORT for path in (ROOT / folder).rglob("*.py")):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.ClassDef):
                homes[node.name.lstrip("_")].append(path.relative_to(ROOT).as_posix())
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def test_the_guard_sees_imports_between_folders_and_inside_functions():
    assert {"model", "examples"} <= {module[0] for module in imports(ROOT / "cli/commands/example.py")[0]}
    assert ("model", "checks") in imports(ROOT / "model/storage/migrations/waivers.py")[0]


@pytest.mark.parametrize("name", ["start.py", "cli/display_check.py"])
def test_what_runs_before_the_install_needs_only_the_standard_library(name):
    own, absolute = imports(ROOT / name)
    assert not own and absolute <= sys.stdlib_module_names
