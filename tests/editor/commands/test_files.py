"""Bad files, failed saves and unsaved changes."""

import errno
import os
import threading

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtGui import QCloseEvent
from support.plans import layouts
from twinrail.model import load
from twinrail.model.records import Feed, Relay, Track
from twinrail.model.storage import plan_file

GOOD = plan_file.encode(layouts.three_in_a_row().plan)


@pytest.mark.parametrize(
    ("command", "data", "cause"),
    [
        ("open", GOOD[:500], "cut short"),
        ("open", GOOD.replace(b'"version":2', b'"version":99'), "newer"),
        ("open", GOOD.replace(b'"length_m":1000.0', b'"length_m":NaN'), "length_m"),
        ("import", b"<html></html>", "root element"),
    ],
    ids=["truncated", "newer", "nan", "wrong kind"],
)
def test_a_bad_file_shows_a_dialog_and_changes_nothing(drafter, tmp_path, command, data, cause):
    plan, path = layouts.turnout().plan, tmp_path / "bad"
    drafter.start_on(plan)
    path.write_bytes(data)
    drafter.will_pick(path)
    drafter.command(command)
    drafter.settle()
    text = drafter.dialog_text()
    assert cause in text
    assert str(path) in text
    assert (drafter.plan, drafter.document.path, path.read_bytes()) == (plan, None, data)


def test_unsaved_work_survives_a_cancel_and_a_failed_save(drafter, tmp_path):
    drafter.use("track", (0, 0), (100, 0))
    drafter.will_answer("Cancel")
    assert not drafter.window.close()
    drafter.will_answer("Save")
    drafter.will_pick(tmp_path / "absent" / "plan.twinrail")
    drafter.command("close")
    assert "does not exist" in drafter.dialog_text()
    assert drafter.document.dirty
    drafter.will_pick(tmp_path / "plan.twinrail")
    drafter.command("close")
    assert len(load(tmp_path / "plan.twinrail").all(Track)) == 1


def test_design_is_one_undo_step_and_never_overwrites_a_later_edit(drafter):
    sketch = layouts.three_in_a_row()
    drafter.start_on(sketch.plan)
    drafter.workspace.selection.set(end.id for end in (*sketch.plan.all(Feed), *sketch.plan.all(Relay)))
    drafter.command("delete")
    drafter.command("design")
    drafter.use("cabinet", (0, -30))
    drafter.settle()
    assert (drafter.document.undo_name, drafter.plan.all(Feed)) == ("Place cabinet", ())
    drafter.design()
    assert (drafter.document.undo_name, len(drafter.plan.all(Feed))) == ("Design", 3)


@pytest.fixture
def opened(drafter, tmp_path):
    (path := tmp_path / "plan.twinrail").write_bytes(GOOD)
    drafter.window.files.open(path)
    drafter.settle()
    return path


def test_a_full_disk_keeps_the_old_file_and_the_open_plan(drafter, opened, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    drafter.document.apply("Redraw", lambda _: layouts.turnout().plan)
    plan = drafter.plan
    monkeypatch.setattr(os, "fsync", full)
    drafter.command("save")
    assert "No space left" in drafter.dialog_text()
    assert (opened.read_bytes(), drafter.plan, drafter.document.dirty) == (GOOD, plan, True)
    assert list(opened.parent.iterdir()) == [opened]


def test_a_change_by_someone_else_is_offered_on_focus_and_can_be_undone(drafter, opened, qtbot):
    mine, asked = drafter.plan, drafter.will_press("reload")
    plan_file.save(layouts.turnout().plan, opened)
    drafter.window.isActiveWindow = lambda: True
    drafter.window.changeEvent(QEvent(QEvent.Type.ActivationChange))
    qtbot.waitUntil(lambda: bool(asked))
    assert (drafter.plan, drafter.document.dirty) == (load(opened), False)
    drafter.command("undo")
    assert (drafter.plan, drafter.document.dirty) == (mine, True)


def test_a_change_by_someone_else_is_only_overwritten_when_the_user_says_so(drafter, opened):
    asked = drafter.will_press("keep")
    opened.write_bytes(GOOD)
    drafter.window.files.check_disk()
    assert asked == []
    opened.write_bytes(theirs := GOOD + b" ")
    for _ in range(2):
        drafter.window.files.check_disk()
    assert len(asked) == 1
    for answer, left in (("cancel", theirs), ("overwrite", GOOD)):
        drafter.will_press(answer)
        drafter.command("save")
        assert opened.read_bytes() == left


def test_closing_asks_when_the_file_has_gone(drafter, opened):
    opened.unlink()
    drafter.will_answer("Save")
    drafter.command("close")
    assert opened.read_bytes() == GOOD


def test_a_stopped_import_changes_nothing_and_holds_nothing_up(drafter, opened, monkeypatch):
    release, plan = threading.Event(), drafter.plan
    monkeypatch.setattr(
        "twinrail.editor.commands.file_actions.read_source", lambda *_, **__: release.wait(60)
    )
    drafter.will_pick(opened)
    drafter.command("import")
    drafter.window.status.stop_button.click()
    drafter.will_pick(opened.with_suffix(".cir"))
    drafter.command("export.spice")
    drafter.settle()
    release.set()
    assert opened.with_suffix(".cir").exists()
    assert drafter.plan is plan


def test_quitting_asks_while_an_export_runs(drafter):
    release, asked = threading.Event(), drafter.will_press("wait")
    drafter.window.run_task("Export", lambda _: release.wait(60), lambda _: None)
    assert not drafter.window.close()
    release.set()
    drafter.settle()
    assert "still running" in asked[0]


def test_an_exception_while_saving_on_the_way_out_leaves_the_window_open(drafter, opened, monkeypatch):
    drafter.document.mark_unsaved()
    drafter.will_answer("Save")
    monkeypatch.setattr(plan_file, "save", lambda *_: 1 / 0)
    event = QCloseEvent()
    with pytest.raises(ZeroDivisionError):
        drafter.window.closeEvent(event)
    assert not event.isAccepted()
