"""Bad files, failed saves and unsaved changes."""

import layouts
import pytest
from twinrail.model import load, planfile
from twinrail.model.records import Feed, Relay, Track

GOOD = planfile.encode(layouts.three_in_a_row().plan)


@pytest.mark.parametrize(
    ("command", "data", "cause"),
    [
        ("open", GOOD[:500], "cut short"),
        ("open", GOOD.replace(b'"version":1', b'"version":99'), "newer"),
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
    drafter.command("new")
    assert "does not exist" in drafter.dialog_text()
    assert drafter.document.dirty
    drafter.will_pick(tmp_path / "plan.twinrail")
    drafter.command("new")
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
    drafter.command("design")
    drafter.settle()
    assert (drafter.document.undo_name, len(drafter.plan.all(Feed))) == ("Design", 3)
