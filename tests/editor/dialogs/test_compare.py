"""Compare, in the window."""

from twinrail.editor.dialogs.compare.dock import open_compare
from twinrail.model import edits
from twinrail.model.core.plan import Plan
from twinrail.model.records import Joint, Track


def compared(drafter):
    drafter.settle()
    dock = open_compare(drafter.window)
    drafter.qtbot.waitUntil(lambda: not dock.busy, timeout=30_000)
    groups = (dock.tree.topLevelItem(index) for index in range(dock.tree.topLevelItemCount()))
    return dock, {group.text(0): group for group in groups}


def test_compare_follows_edits_points_at_the_canvas_and_exports(drafter, tmp_path):
    line = edits.draw_track(Plan(), [(0, 0), (2000, 0)])
    track = line.all(Track)[0].id
    drafter.start_on(old := edits.add(line, Joint, track=track, at_m=1500))
    drafter.document.save(tmp_path / "a.twinrail")
    drafter.workspace.edit("Add", lambda plan: edits.add(plan, Joint, track=track, at_m=50))
    drafter.command("compare_saved")
    dock, groups = compared(drafter)
    dock.tree.setCurrentItem(groups["Added (1)"].child(0))
    assert drafter.workspace.spotlight[0] == (drafter.plan.added_since(old, Joint)[0].id,)

    drafter.workspace.edit("Delete", lambda plan: edits.delete(plan, old.all(Joint)[0].id))
    dock, groups = compared(drafter)
    dock.tree.setCurrentItem(groups["Removed (1)"].child(0))
    assert drafter.canvas.rect().contains(drafter.pixel((1500, 0)))

    drafter.will_pick(tmp_path / "a.svg")
    dock.export_button.click()
    drafter.settle()
    assert "REMOVED_JOINTS" in (tmp_path / "a.svg").read_text("utf-8")
    drafter.will_pick(tmp_path / "missing" / "a.svg")
    dock.export_button.click()
    drafter.settle()
    assert "does not exist" in drafter.dialog_text()

    drafter.start_on(Plan())
    assert open_compare(drafter.window) is None


def test_a_file_that_is_no_plan_is_named(drafter, tmp_path):
    (path := tmp_path / "a.twinrail").write_text("no plan")
    drafter.will_pick(path)
    drafter.command("compare")
    drafter.settle()
    assert "a.twinrail" in drafter.dialog_text() and open_compare(drafter.window) is None
