"""A finding's fix is previewed before the click, and is one undo step."""

from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.model import edits


def offered(drafter):
    drafter.start_on(layouts.turnout().plan)
    drafter.click_row("findings", lambda finding: finding.rule == "short")
    drafter.settle()
    return drafter.window.panels["findings"]


def test_a_fix_is_previewed_applied_and_undone(drafter):
    panel = offered(drafter)
    before, shown = drafter.plan, drafter.workspace.proposed
    assert before == layouts.turnout().plan != shown
    assert "Cut and jumper the frog" in panel.fix_text.content.plain
    drafter.qtbot.mouseClick(panel.fix_button, Qt.MouseButton.LeftButton)
    assert (drafter.plan, drafter.workspace.proposed, drafter.findings()) == (shown, None, [])
    drafter.command("undo")
    assert drafter.plan == before


def test_the_offer_ends_with_the_selection_or_an_edit(drafter):
    panel, workspace = offered(drafter), drafter.workspace
    workspace.selection.clear()
    assert (workspace.proposed, panel.fix_button.isVisible()) == (None, False)
    drafter.click_row("findings", lambda finding: finding.rule == "short")
    workspace.edit("Mirror", edits.mirror)
    drafter.settle()
    assert (workspace.proposed, panel.fix_button.isVisible()) == (None, False)
