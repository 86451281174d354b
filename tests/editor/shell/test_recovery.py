"""Killed editors, damaged autosaves and unexpected exceptions."""

import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from support.plans import layouts
from twinrail.editor.commands.recovery import ExceptionHook, offer_recovery
from twinrail.editor.state.autosave import abandoned_autosaves
from twinrail.model import load
from twinrail.model.core.plan import Plan
from twinrail.model.records import Track
from twinrail.model.storage import plan_file

EDITOR = [sys.executable, str(Path(__file__).with_name("crashing_editor.py"))]
SAVED = layouts.three_in_a_row().plan
TRACKS = len(SAVED.all(Track))


@pytest.fixture
def path(tmp_path):
    plan_file.save(SAVED, tmp_path / "yard.twinrail")
    return tmp_path / "yard.twinrail"


@contextmanager
def killed_after(moment, path):
    with subprocess.Popen([*EDITOR, moment, path], stdout=subprocess.PIPE, text=True) as editor:
        try:
            assert editor.stdout.readline() == "ready\n"
            yield
        finally:
            editor.kill()


def test_killed_while_editing_the_next_start_recovers_the_work(path, home):
    with killed_after("editing", path):
        assert list(abandoned_autosaves()) == []  # It belongs to an editor that runs.
    assert path.read_bytes() == plan_file.encode(SAVED)
    restart = subprocess.run([*EDITOR, "restart", path], capture_output=True, text=True, check=True)
    assert restart.stdout == "Recover the unsaved work on yard.twinrail?\n"
    assert len(load(path).all(Track)) == TRACKS + 1
    assert list((home / "recovery").iterdir()) == []


@pytest.mark.parametrize("moment", ["saving", "autosaving"])
def test_killed_halfway_through_a_write_loses_nothing_that_was_written(drafter, path, home, moment):
    with killed_after(moment, path):
        assert list((path.parent if moment == "saving" else home / "recovery").glob(".*.tmp"))
    assert path.read_bytes() == plan_file.encode(SAVED)
    asked = drafter.will_press("recover")
    assert offer_recovery(drafter.window)
    assert str(path) in asked[0]
    document = drafter.document
    assert (len(drafter.plan.all(Track)), document.path, document.dirty) == (TRACKS + 1, path, True)


def test_killed_at_the_end_of_a_save_the_new_file_is_whole(drafter, path):
    with killed_after("after the rename", path):
        assert len(load(path).all(Track)) == TRACKS + 1
    drafter.will_press("later")
    assert not offer_recovery(drafter.window)


@pytest.fixture
def left(drafter, path):
    """What a crashed editor leaves: a copy of a turnout, and an earlier one of plain track."""
    autosave = drafter.window.autosave
    drafter.document.open(path)
    for plan in (layouts.three_in_a_row().plan, layouts.turnout().plan):
        drafter.document.replace(plan, path, dirty=True, content_hash=drafter.document.content_hash)
    copies = [autosave.stem.with_name(f"crashed{suffix}") for suffix in (".autosave", ".earlier")]
    for copy in copies:
        autosave.stem.with_suffix(copy.suffix).rename(copy)
    drafter.document.replace(Plan())
    return copies


@pytest.mark.parametrize("keep", [0, 30, -40])
def test_a_damaged_autosave_falls_back_on_the_one_before(drafter, left, keep):
    left[0].write_bytes(left[0].read_bytes()[:keep])
    asked = drafter.will_press("recover")
    drafter.command("recover")
    assert "damaged" in asked[0]
    assert plan_file.encode(drafter.plan) == plan_file.encode(SAVED)


def test_autosaves_that_are_all_damaged_are_set_aside(drafter, left):
    for copy in left:
        copy.write_bytes(bytes(range(255, -1, -1)))
    drafter.command("recover")
    assert f"{left[0]}.damaged" in drafter.dialog_text()
    assert Path(f"{left[0]}.damaged").exists()
    assert not offer_recovery(drafter.window)


def test_an_autosave_stays_until_it_is_discarded(drafter, left):
    for answer, offered in (("later", 1), ("discard", 1), ("later", 0)):
        asked = drafter.will_press(answer)
        drafter.command("recover")
        assert len(asked) == offered


def test_recovered_work_does_not_silently_overwrite_a_file_that_changed_since(drafter, left, path):
    path.write_bytes(theirs := plan_file.encode(Plan()))
    drafter.will_press("recover")
    drafter.command("recover")
    asked = drafter.will_press("cancel")
    drafter.command("save")
    assert "changed outside" in asked[-1]
    assert path.read_bytes() == theirs


def test_an_unexpected_exception_is_shown_once_and_the_work_is_kept(drafter, home, qtbot):
    drafter.use("track", (0, 0), (100, 0))
    plan, net = drafter.plan, ExceptionHook(drafter.window)
    for _ in range(3):
        try:
            raise KeyError("<b>frog</b>")
        except KeyError:
            net(*sys.exc_info())
    qtbot.wait(10)
    assert "KeyError: '<b>frog</b>'" in drafter.dialog_text()
    assert drafter.plan is plan
    assert drafter.window.autosave.stem.with_suffix(".autosave").read_bytes().endswith(plan_file.encode(plan))
    assert "Traceback" in (home / "errors.log").read_text()


def test_an_autosave_that_cannot_be_written_is_reported(drafter, home):
    home.mkdir(exist_ok=True)
    (home / "recovery").write_text("in the way")
    drafter.use("track", (0, 0), (100, 0))
    assert not drafter.window.autosave.flush()
    assert "Autosave failed" in drafter.window.status.line.text()
