"""The fault probe and the circuit panel, worked with the mouse."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox
from support.plans.bonded_line import bonded_line
from support.plans.layouts import three_in_a_row, turnout
from twinrail.editor.probe.controls import Controls
from twinrail.editor.probe.trial import Trial
from twinrail.export.drawing.places import rail_point
from twinrail.model import edits
from twinrail.model.records import Circuit, Joint, Track
from twinrail.solver import adjust
from twinrail.solver.network.faults import Bridge


def probing(drafter):
    drafter.start_on(adjust(three_in_a_row().plan))
    drafter.canvas.fit()
    drafter.window.toolbox.choose("probe")
    trial, track = Trial.of(drafter.workspace), drafter.plan.all(Track)[0].id

    def states():
        drafter.qtbot.waitUntil(lambda: trial.settled)
        return [relay.state for relay in trial.snapshot.relays.values()]

    return (
        trial,
        states,
        lambda at_m, rail=None: rail_point(drafter.workspace.derived.geometry, track, at_m, rail),
    )


def test_relays_follow_the_faults_and_the_plan_stays(drafter):
    trial, states, point = probing(drafter)
    plan, controls = drafter.plan, drafter.window.findChild(Controls)
    assert states() == ["up"] * 3
    drafter.click(point(200))
    assert states() == ["down", "up", "up"]
    drafter.drag(point(200), point(500))
    assert states() == ["up", "down", "up"]
    drafter.click(point(800, "left"))
    assert states() == ["up", "down", "down"]
    drafter.click(point(800, "left"))
    for ohm in (0.1, 1, 20):  # The last request wins.
        controls.shunt.setValue(ohm)
    assert states() == ["up"] * 3
    assert controls.verdict.text().startswith("NOT DETECTED: no relay of 2 T")
    controls.clear.click()
    drafter.window.toolbox.tool.chosen["fault"] = "bridge"
    drafter.click(point(350))
    assert trial.request.faults == (Bridge(plan.all(Joint)[1].id),)
    assert states()[:2] != ["up", "up"]
    assert (drafter.plan is plan, drafter.document.undo_name) == (True, None)
    drafter.window.toolbox.escape()
    assert not controls.isVisible()


def test_an_edit_drops_the_readings_and_the_faults_that_lost_their_place(drafter):
    trial, states, point = probing(drafter)
    drafter.click(point(200))
    states()
    drafter.workspace.edit("Delete", lambda plan: edits.delete(plan, plan.all(Track)[0].id))
    assert (trial.snapshot, trial.request.faults) == (None, ())
    assert states() == []


def opened(drafter, plan, name):
    drafter.start_on(plan)
    drafter.window.docks["circuit"].raise_()
    drafter.workspace.selection.set([plan.named(Circuit, name).id])
    return drafter.window.panels["circuit"], plan.named(Circuit, name).id


def test_the_panel_plots_sets_and_adjusts(drafter, qtbot):
    plan = three_in_a_row().plan
    for name in ("1 T", "3 T"):  # At the default 100 V, these would reach through a failed joint.
        plan = edits.change(plan, plan.named(Circuit, name).id, settings={"feed_v": 40})
    panel, circuit = opened(drafter, plan, "2 T")
    qtbot.waitUntil(lambda: panel.charts.shown is not None, timeout=20_000)
    assert len(panel.charts.charts["ballast"].item.listDataItems()) == 2
    drafter.workspace.theme_changed.emit()  # A redraw must leave the figures in the axis's unit.
    assert panel.charts.charts["ballast"].item.getAxis("left").autoSIPrefixScale == 1
    line = panel.settings.editors[circuit, "settings.feed_v"]
    qtbot.keyClicks(line, "11")
    qtbot.keyClick(line, Qt.Key.Key_Return)
    drafter.settle()
    assert panel.heading.text().startswith("2 T: Fail")
    assert "does not pick up" in panel.verdict.reasons.content.plain
    assert "Feed: 11 V, 75 Hz" in [getattr(item, "text", "") for item in panel.diagram.drawing.primitives]
    panel.adjust.click()
    drafter.settle()
    assert panel.heading.text() == "2 T: Pass, on assumed values"
    assert drafter.plan.named(Circuit, "1 T").settings == {"feed_v": 40}


def test_a_circuit_that_cannot_be_solved_has_no_plots(drafter, qtbot):
    panel, _ = opened(drafter, turnout().plan, "1 T")
    qtbot.waitUntil(lambda: panel.charts.message.text().startswith("Not judged"))
    assert (panel.charts.shown, panel.heading.text()) == (None, "1 T: Unrated")


def test_a_coded_circuit_has_its_profile_phasors_and_torque_map(drafter, qtbot):
    panel, _ = opened(drafter, adjust(bonded_line("nl-double-rail-atb-both", 900)), "1 T")
    qtbot.waitUntil(lambda: panel.charts.shown is not None, timeout=20_000)
    counts = [len(panel.charts.charts[key].item.listDataItems()) for key in ("atb", "phasors", "torque")]
    assert counts == [3, 3, 2]
    qtbot.wait(200)


def test_adjust_says_why_the_commissioning_test_is_not_met(drafter):
    drafter.start_on(bonded_line("nl-double-rail-75", 240, test_shunt_ohm=0.45))
    drafter.command("adjust")
    drafter.settle()
    box = drafter.window.findChild(QMessageBox)
    assert "1 T: NS's commissioning test is not met" in box.text()
    box.close()


def test_adjust_says_what_collides(drafter):
    drafter.start_on(bonded_line("nl-dc", 900))
    drafter.command("adjust")
    drafter.settle()
    box = drafter.window.findChild(QMessageBox)
    assert "1 T: No setting works" in box.text() and "would work up to" in box.text()
    box.close()
