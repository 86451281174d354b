"""Reading settings from a spreadsheet in the editor."""

from twinrail import examples
from twinrail.editor.dialogs.importing.spreadsheet import ChangesDialog


def test_changes_are_shown_and_then_applied_as_one_step(drafter, tmp_path):
    drafter.start_on(before := examples.example("nl-station"))
    drafter.will_pick(table := tmp_path / "t.csv")
    drafter.command("write_settings")
    drafter.settle()
    assert "21 BT;feed;f97" in table.read_text("utf-8")
    table.write_text("Circuit;Feed cable;Feed cabinet\n21 BT;1.234;\n622 T;80;<b>K\n")
    drafter.command("read_settings")
    drafter.settle()
    dialog = drafter.window.findChild(ChangesDialog)
    assert drafter.plan is before and len(dialog.changes.rows) == 3
    assert dialog.remarks.rows[0].item.place == "row 2, column B"
    dialog.mark.setCurrentIndex(1)
    drafter.qtbot.waitUntil(dialog.apply.isEnabled)
    dialog.apply.click()
    assert drafter.plan.objects["f97"].cable_m == 1234
    drafter.document.undo()
    assert drafter.plan is before
