"""The recipes of docs/architecture.md work as printed."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("model", "solver", "export", "icons", "editor", "cli", "examples")

USE = """
import os
import sys

import twinrail.model
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from twinrail.cli.main import main
from twinrail.editor.canvas.view import Pointer
from twinrail.editor.shell.window import Window
from twinrail.examples import example
from twinrail.model import check, edits, save
from twinrail.model.records import Note, Signal
from twinrail.solver.fixes import fix_all

assert twinrail.model.__file__.startswith(sys.argv[1])
plan = example()
plan = edits.change(plan, plan.all(Signal)[0].id, name="")
assert [finding.rule for finding in check(plan)] == ["unnamed-signal"]
assert fix_all(plan, warnings=True)[0].plan == plan

assert main(["calc", "nl-single-rail-60", "--length", "200"]) == 0

save(plan, "plan.twinrail")
assert main(["export", "plan.twinrail", "--names", "names.txt"]) == 0
assert "21 AT" in open("names.txt", encoding="utf-8").read().splitlines()

application = QApplication([])
window = Window()
window.toolbox.choose("query")
pointer = Pointer((10.0, 20.0), 1.0, Qt.KeyboardModifier.NoModifier)
window.toolbox.tool.press(pointer)
window.toolbox.tool.release(pointer)
assert [note.text for note in window.workspace.plan.all(Note)] == ["Check on site"]
sys.stdout.flush()
os._exit(0)
"""


def test_the_four_recipes(tmp_path):
    copy, page = tmp_path / "twinrail", (ROOT / "docs" / "architecture.md").read_text("utf-8")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, copy / folder)
    (copy / "__init__.py").touch()
    files = re.findall(r"Write `([^`]+)`:\n\n```\w+\n(.*?)```", page, re.DOTALL)
    lines = re.findall(r"Add `([^`]+)` to `(\w+)` in `([^`]+)`", page)
    assert (len(files), len(lines)) == (4, 3)
    for path, text in files:
        (copy / path).write_text(text, "utf-8")
    for line, table, path in lines:
        source = (copy / path).read_text("utf-8")
        end = re.compile(r"^ {0,4}\)$", re.MULTILINE).search(source, source.index(f"\n{table} = ")).start()
        (copy / path).write_text(f"{source[:end]}{line}\n{source[end:]}", "utf-8")
    done = subprocess.run(
        [sys.executable, "-c", USE, str(copy)],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
