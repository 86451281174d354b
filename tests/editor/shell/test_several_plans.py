"""Several plans at once, and files that are dropped on the window."""

import threading

import ezdxf
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMenu, QMessageBox
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.editor.dialogs.importing.options import ImportDialog
from twinrail.editor.dialogs.importing.trace_dialog import TraceDialog
from twinrail.editor.state.autosave import abandoned_autosaves
from twinrail.editor.state.document import hash_on_disk
from twinrail.model import edits, load, save
from twinrail.model.core.plan import Plan
from twinrail.model.records import Track

RAILML = """<railml xmlns="http://www.railml.org/schemas/2013" version="2.2"><infrastructure id="i"><tracks>
<track id="t"><trackTopology><trackBegin id="a" pos="0"><openEnd id="x"/></trackBegin>
<trackEnd id="b" pos="{}"><openEnd id="y"/></trackEnd></trackTopology></track>
</tracks></infrastructure></railml>"""


@pytest.fixture
def paths(tmp_path):
    made = [tmp_path / name for name in ("a.twinrail", "b.twinrail")]
    for path, plan in zip(made, (layouts.turnout().plan, Plan()), strict=True):
        save(plan, path)
    return made


def retitle(drafter, title):
    drafter.workspace.edit("Title", lambda plan: edits.change_header(plan, title=title))


def drop(drafter, *paths):
    """As the system does it, on a field of Properties, and with a move proposed."""
    window, data, actions = drafter.window, QMimeData(), Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    field = next(iter(window.panels["properties"].editors.values()))
    at = field.mapTo(window, field.rect().center())
    held = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
    for event in (
        QDragEnterEvent(QPointF(at), actions, data, *held),
        QDropEvent(QPointF(at), actions, data, *held),
    ):
        QApplication.sendEvent(window.windowHandle(), event)
        assert (event.isAccepted(), event.dropAction()) == (True, Qt.DropAction.CopyAction)


def test_each_plan_has_its_own_history_selection_work_and_autosave(drafter, paths):
    for path in paths:
        drafter.window.files.open(path)
    other, release = drafter.newest(), threading.Event()
    assert [drafter.document.path, other.document.path] == paths
    drafter.window.run_task("Design", lambda _: release.wait(60), lambda _: None)
    assert not other.workspace.task.busy
    release.set()
    drafter.command("select_all")
    drafter.command("copy")
    assert other.workspace.selection.ids == ()
    other.command("paste")
    other.click((100, 20))
    assert len(other.plan.all(Track)) == len(drafter.plan.all(Track))
    assert (drafter.document.undo_name, drafter.document.dirty) == (None, False)
    assert other.window.autosave.flush()
    kept = [each.window.autosave.stem.with_suffix(".autosave").exists() for each in (drafter, other)]
    assert (kept, list(abandoned_autosaves())) == ([False, True], [])
    other.command("dark")
    assert drafter.workspace.theme.dark
    menu = next(menu for menu in other.window.findChildren(QMenu) if menu.title() == "&Window")
    for _ in range(2):
        menu.aboutToShow.emit()
    listed = [(action.text(), action.isChecked()) for action in menu.actions()[3:]]
    assert listed == [("1 a.twinrail", False), ("2 b.twinrail *", True)]

    (link := paths[0].with_name("link.twinrail")).symlink_to(paths[0])
    other.window.files.open(link)
    drafter.qtbot.waitUntil(drafter.window.isActiveWindow)
    assert len(drafter.window.plans.windows) == 2
    other.will_pick(link)
    other.command("save_as")
    assert "open in another window" in other.dialog_text()
    assert load(paths[0]) == drafter.plan


def test_quitting_asks_for_each_plan_and_a_cancel_keeps_them_all(drafter, paths, monkeypatch):
    for path in paths:
        drafter.window.files.open(path)
        retitle(drafter.newest(), "Changed")
    plans, asked, answers = drafter.window.plans, [], ["Discard", "Cancel", "Save", "Discard"]

    def answer(box):
        asked.append(box.text())
        return getattr(QMessageBox.StandardButton, answers.pop(0))

    monkeypatch.setattr(QMessageBox, "exec", answer)
    drafter.command("quit")
    assert sorted(asked) == [f"Save the changes to {path.name}?" for path in paths]
    assert [window.workspace.document.dirty for window in plans.windows] == [True, True]
    drafter.command("quit")
    assert plans.windows == []
    assert [load(path).header.title == "Changed" for path in paths] == [p.name in asked[2] for p in paths]


def test_every_plan_that_a_crash_left_is_recovered_beside_the_present_work(drafter, paths):
    stem = drafter.window.autosave.stem
    for path in paths:
        drafter.document.replace(edits.change_header(Plan(), title=path.stem), path, True, hash_on_disk(path))
        stem.with_suffix(".autosave").rename(stem.with_name(f"{path.stem}.autosave"))
    retitle(drafter, "mine")
    drafter.will_press("recover")
    drafter.command("recover")
    documents = [window.workspace.document for window in drafter.window.plans.windows]
    assert {(d.plan.header.title, d.path) for d in documents} == {
        ("mine", paths[1]),
        ("a", paths[0]),
        ("b", None),
    }


def test_the_command_line_takes_several_plans(paths, monkeypatch):
    given = {}
    monkeypatch.setattr("twinrail.editor.shell.app.run", lambda **arguments: given.update(arguments) or 0)
    assert main(["edit", *map(str, paths)]) == 0
    assert [given["path"], *given["others"]] == list(map(str, paths))


def test_dropped_files_open_or_import_in_turn_and_no_work_is_lost(drafter, paths, tmp_path):
    retitle(drafter, "Unsaved")
    mine, window, wait = drafter.plan, drafter.window, drafter.qtbot.waitUntil
    (layout := tmp_path / "line.XML").write_text(RAILML.format(700))
    (picture := tmp_path / "site.png").write_bytes(b"\x89PNG")
    drop(drafter, picture, layout, paths[1])
    wait(lambda: bool(window.findChildren(QMessageBox)))
    assert "site.png is not a kind of file" in drafter.dialog_text()
    wait(lambda: bool(window.findChildren(ImportDialog)))
    window.findChild(ImportDialog).go.click()
    wait(lambda: len(window.plans.windows) == 3 and not drafter.workspace.task.busy)
    documents = {each.workspace.document.title: each.workspace.document for each in window.plans.windows}
    assert documents.keys() == {"Unsaved", "line", "b.twinrail"}
    assert [track.length_m for track in documents["line"].plan.all(Track)] == [700]
    assert drafter.plan is mine


def test_a_dropped_drawing_becomes_an_underlay_or_a_plan_of_its_own(drafter, tmp_path):
    drawing = ezdxf.new(units=6)
    drawing.modelspace().add_line((0, 0), (300, 0))
    drawing.saveas(path := tmp_path / "site.dxf")
    asked = drafter.will_press("underlay")
    drop(drafter, path)
    drafter.qtbot.waitUntil(lambda: drafter.plan.header.underlay is not None, timeout=30_000)
    assert "site.dxf" in asked[0]
    drafter.will_press("import")
    drop(drafter, path)
    drafter.qtbot.waitUntil(lambda: bool(drafter.newest().window.findChildren(TraceDialog)), timeout=30_000)
    other = drafter.newest()
    dialog = other.window.findChild(TraceDialog)
    dialog.layers.item(0).setCheckState(Qt.CheckState.Checked)
    drafter.qtbot.waitUntil(dialog.add.isEnabled, timeout=30_000)
    dialog.add.click()
    assert ([track.length_m for track in other.plan.all(Track)], drafter.plan.all(Track)) == ([300], ())
