"""The window shows the plan's judgement, lapsed waivers, and which tests do not apply."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel
from twinrail.editor.panels.waiver_dialog import WaiverDialog
from twinrail.editor.widgets.links import LinkLabel
from twinrail.model import edits, load
from twinrail.model.records import Waiver

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"


def texts(widget):
    return "\n".join(
        each.content.plain if isinstance(each, LinkLabel) else each.text()
        for each in widget.findChildren(QLabel)
        if each.isVisibleTo(widget)
    )


def test_a_waiver_is_given_and_lapses_and_the_status_bar_follows(drafter):
    badge, panel = drafter.window.statusBar().judgement.text, drafter.window.panels["findings"]
    assert badge.text() == "Plan not judged"
    drafter.start_on(load(VERDICTS / "long-relay-cable.twinrail"))
    assert badge.text() == "Plan does not pass"
    drafter.click_row("findings", lambda finding: finding.rule == "cable-loop")
    panel.waive_button.click()
    dialog = panel.findChild(WaiverDialog)
    assert "21 Ω" in texts(dialog)
    for field, text in ((dialog.by, "<b>AB"), (dialog.date, "1 May"), (dialog.reason, "Until renewal")):
        drafter.qtbot.keyClicks(field, text)
    drafter.qtbot.keyClick(dialog.reason, Qt.Key.Key_Return)
    assert badge.text() == "Plan not judged"  # Until it is checked and rated again.
    drafter.settle()
    (waiver,) = drafter.plan.all(Waiver)
    assert (waiver.accepted, waiver.by, waiver.date) == ({"loop_ohm": 21}, "<b>AB", "1 May")
    assert badge.text() == "Plan passes, with remarks"

    drafter.workspace.edit("Lengthen", lambda plan: edits.change(plan, "r12", cable_m=2000))
    drafter.settle()
    drafter.click_row("findings", lambda finding: finding.lapse)
    assert badge.text() == "Plan does not pass" and panel.table.rows[0].cells[1].text.startswith(
        "Lapsed waiver"
    )
    assert (
        "accepted 21 Ω, and it is now 28 Ω" in panel.detail.content.plain
        and "<b>AB" in panel.detail.content.plain
    )


def test_an_override_of_the_whole_plan_is_listed_and_tests_that_do_not_apply_stand_apart(drafter):
    drafter.start_on(edits.change_header(load(VERDICTS / "wide-stagger.twinrail"), wet_ballast_ohm_km=9))
    drafter.click_row("findings", lambda finding: finding.rule == "override")
    assert "more lenient" in drafter.window.panels["findings"].detail.content.plain
    drafter.window.docks["circuit"].raise_()
    drafter.workspace.selection.set(["c7"])
    drafter.settle()
    shown = texts(drafter.window.panels["circuit"].verdict).splitlines()
    assert [line.startswith("Does not apply") for line in shown if "Cab signal" in line] == [True]
    assert shown[shown.index("Supply tolerance") + 1] == "±5 %"
    assert shown[shown.index("Broken-rail coverage of both rails") + 1].endswith(" %")
