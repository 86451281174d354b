"""Filtering and waiving findings, and never reading as all-clear too soon."""

import pytest
from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail import examples
from twinrail.editor.panels.waiver_dialog import WaiverDialog
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.records import Circuit, Waiver


def test_a_finding_is_waived_with_a_reason_and_taken_back(drafter):
    drafter.start_on(layouts.three_in_a_row(("left", "left", "right")).plan)
    panel = drafter.window.panels["findings"]
    drafter.click_row("findings", lambda finding: finding.rule == "polarity")
    panel.waive_button.click()
    reason = panel.findChild(WaiverDialog).reason
    drafter.qtbot.keyClick(reason, Qt.Key.Key_Return)
    assert not drafter.plan.all(Waiver)
    drafter.qtbot.keyClicks(reason, "Renewed in May")
    drafter.qtbot.keyClick(reason, Qt.Key.Key_Return)
    assert [f.waiver_reason for f in drafter.findings() if f.waived] == ["Renewed in May"]
    panel.filter.waived.setCurrentIndex(1)
    assert not any(finding.waived for finding in drafter.findings())
    assert "Filtered out: 1" in panel.summary.text()
    panel.filter.clear()
    drafter.click_row("findings", lambda finding: finding.waived)
    panel.waive_button.click()
    assert not drafter.plan.all(Waiver)


def test_a_waiver_needs_a_reason_and_real_objects_and_is_never_doubled():
    plan = layouts.three_in_a_row().plan
    ids = [circuit.id for circuit in plan.all(Circuit)]
    for objects, reason in ((ids, " "), (["gone"], "Why not")):
        with pytest.raises(EditError):
            edits.waive(plan, "polarity", objects, reason)
    plan = edits.waive(edits.waive(plan, "polarity", ids, "First"), "polarity", ids[::-1], "Second")
    assert [waiver.reason for waiver in plan.all(Waiver)] == ["Second"]


def test_the_list_narrows_by_rule_text_and_severity(drafter):
    drafter.start_on(examples.example("nl-station-faults"))
    controls = drafter.window.panels["findings"].filter
    controls.rule.setCurrentText("short")
    assert {finding.rule for finding in drafter.findings()} == {"short"}
    controls.clear()
    controls.text.setText("LIKE polarity")
    assert {finding.rule for finding in drafter.findings()} == {"polarity"}
    controls.severity.setCurrentText("Notes")
    assert drafter.findings() == []


def test_no_circuits_or_a_failing_one_is_not_all_clear(drafter):
    panel = drafter.window.panels["findings"]
    assert panel.summary.text() == "Not judged"
    assert "no track circuits" in panel.caveat.text()
    plan = examples.example()
    drafter.start_on(edits.change_header(plan, wet_ballast_ohm_km=0.02))
    assert panel.summary.text() != "No findings"
    assert "failing" in panel.caveat.text()
    assert not panel.caveat.isHidden()
