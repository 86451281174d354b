"""A rating's worst case, taken from the Verdict page into the probe."""

from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from support.plans.layouts import cross_bonded, crossing
from twinrail.editor.canvas.views import traction
from twinrail.editor.probe import symbols
from twinrail.editor.probe.controls import Controls
from twinrail.editor.probe.trial import Request, Trial
from twinrail.export.drawing.places import rail_point
from twinrail.export.drawing.primitives import Segment
from twinrail.model import edits, load
from twinrail.model.core.polyline import between
from twinrail.model.records import (
    Circuit,
    ImpedanceBond,
    Note,
    OnRail,
    OnTap,
    ReturnBond,
    ReturnConductor,
    Substation,
)
from twinrail.solver.network.faults import Break, Keyed, OpenLead, OpenWire, Shunt

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"


def next_door():
    return load(VERDICTS / "train-next-door.twinrail")


def settled(drafter):
    trial = Trial.of(drafter.workspace)
    drafter.qtbot.waitUntil(lambda: trial.settled)
    assert not trial.error and not drafter.canvas.grab().isNull()
    return trial


def tried(drafter, plan, name, key):
    """The test, and the circuit's relays as the probe then reads them."""
    drafter.start_on(plan)
    drafter.window.docks["circuit"].raise_()
    id_ = plan.named(Circuit, name).id
    drafter.workspace.selection.set([id_])
    page = drafter.window.panels["circuit"].verdict
    drafter.qtbot.waitUntil(lambda: key in page.probes)
    page.probes[key].click()
    assert drafter.window.toolbox.tool.key == "probe"
    rating = next(rating for rating in drafter.workspace.ratings.value if rating.circuit_id == id_)
    circuit = next(c for c in drafter.workspace.derived.circuits.all if c.record.id == id_)
    test = next(test for test in rating.tests if test.key == key)
    return test, lambda: [settled(drafter).snapshot.relays[relay.id] for relay in circuit.relays]


def drawn_at(drafter, fault):
    points = symbols.fault_points(drafter.workspace.derived, drafter.workspace.scene.value, fault)
    return between(points[0], points[-1])


def test_the_probe_shows_both_trains_at_the_rated_level_and_they_can_be_moved(drafter):
    test, relays = tried(drafter, next_door(), "A", "trains-shunt")
    controls, level = drafter.window.findChild(Controls), relays()[0].of_drop_away
    trial = settled(drafter)
    assert level > 1 and level == pytest.approx(1 / test.margin, abs=0.005)
    assert any(f"{level:.0%} of the drop-away level" in remark for remark in test.remarks)
    assert f"{level:.0%} of drop-away" in controls.case.text()
    assert controls.verdict.text().startswith("NOT DETECTED: no relay of A")
    own, other, *more = (wheelset.shunt for wheelset in trial.snapshot.wheelsets)
    assert (own, other, *more) == test.scenario.faults[: 2 + len(more)] and controls.shunt.value() == own.ohm

    drafter.drag(drawn_at(drafter, other), rail_point(drafter.workspace.derived.geometry, other.track, 200))
    moved = settled(drafter).snapshot.wheelsets[1].shunt
    assert (moved.ohm, moved.at_m) == (other.ohm, pytest.approx(200, abs=5))
    assert relays()[0].of_drop_away < level
    drafter.qtbot.mouseDClick(
        drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel(drawn_at(drafter, moved))
    )
    for fault in [fault for fault in trial.request.faults if not isinstance(fault, Shunt)]:
        drafter.click(drawn_at(drafter, fault))
    assert len(trial.request.faults) == 1 + len(more) and relays()[0].state == "down"
    controls.clear.click()
    assert trial.request == Request() and not controls.case.isVisible()


def test_the_case_on_clear_track_reads_as_rated(drafter):
    test, relays = tried(drafter, next_door(), "A", "trains-clear")
    assert relays()[0].of_pick_up == pytest.approx(test.margin, abs=0.005)


def test_the_case_of_a_failed_joint_reads_as_rated(drafter):
    test, relays = tried(drafter, next_door(), "A", "failed-joint")
    assert relays()[0].of_drop_away == pytest.approx(1 / test.margin, abs=0.005)


def test_drifted_capacitors_come_along_and_outlast_an_edit(drafter):
    test, relays = tried(drafter, cross_bonded().plan, "2 T", "trains-shunt")
    condition = test.scenario.condition
    assert (condition.feed_uf_share, condition.relay_uf_share) != (1, 1)
    assert relays()[0].of_drop_away == pytest.approx(1 / test.margin, abs=0.01)
    drafter.workspace.edit("Note", lambda plan: edits.add(plan, Note, x=0, y=0))
    assert relays()[0].of_drop_away == pytest.approx(1 / test.margin, abs=0.01)
    drafter.workspace.edit("Delete", lambda plan: edits.delete(plan, test.scenario.circuit_id))
    assert settled(drafter).request.circuit_id is None


def test_a_cab_signal_is_shown_and_can_be_switched_off(drafter):
    plan, settings = next_door(), {"feed_v": 4.0, "feed_ohm": 2.5, "relay_ohm": 2.5, "code_v": 25.0}
    plan = edits.change(plan, plan.named(Circuit, "B").id, type="nl-single-rail-atb-relay", settings=settings)
    test, relays = tried(drafter, plan, "A", "trains-shunt")
    assert relays()[0].of_drop_away == pytest.approx(1 / test.margin, abs=0.01)
    trial = settled(drafter)
    assert "coding" in [wheelset.detection for wheelset in trial.snapshot.wheelsets]
    others = tuple(fault for fault in trial.request.faults if fault != Keyed("r16"))
    drafter.click(drawn_at(drafter, Keyed("r16")))
    assert trial.request.faults == others
    assert "coding" not in [wheelset.detection for wheelset in settled(drafter).snapshot.wheelsets]


def test_open_leads_and_cables_have_marks_that_mend_them(drafter):
    sketch = cross_bonded()
    track = sketch.on(250)
    aerial = sketch.add(ReturnConductor, points=((0, -40), (500, -40)), length_m=1000)
    for at_m in (10, 30, 990):
        sketch.add(ReturnBond, a=OnRail(track, at_m, "right"), b=OnTap(aerial.id, at_m))
    substation = sketch.add(Substation, to=OnRail(track, 975, "left"))
    faults = [
        OpenLead(sketch.add(ImpedanceBond, track, 500).id, "left"),
        OpenWire(aerial.id, 1),
        OpenWire(substation.id),
    ]
    drafter.start_on(sketch.plan)
    drafter.canvas.fit()
    drafter.window.toolbox.choose("probe")
    Trial.of(drafter.workspace).set_faults(faults)
    assert drawn_at(drafter, faults[1]) == pytest.approx((255, -40))
    for index, fault in enumerate(faults):
        assert settled(drafter).request.faults == tuple(faults[index:])
        drafter.click(drawn_at(drafter, fault))
    assert settled(drafter).request.faults == ()
    drafter.click(drawn_at(drafter, faults[2]))
    assert settled(drafter).request.faults == (faults[2],)


def test_faults_on_the_curve_of_a_slip_are_drawn_and_outlast_an_edit(drafter):
    drafter.start_on(crossing("double_slip").plan)
    drafter.window.toolbox.choose("probe")
    curve = next(track for track in drafter.workspace.derived.graph.track_spans if "#" in track)
    faults = (Shunt(curve, 1.0, 0.1), Break(curve, 2.0, "left"))
    Trial.of(drafter.workspace).set_faults(faults)
    drafter.workspace.edit("Note", lambda plan: edits.add(plan, Note, x=0, y=0))
    assert settled(drafter).request.faults == faults
    assert drawn_at(drafter, faults[0]) == pytest.approx((100, 0), abs=20)


def test_a_substations_cable_is_part_of_the_traction_view(drafter):
    drafter.start_on(load(VERDICTS / "busbar.twinrail"))
    marking = traction.mark(drafter.workspace.derived, {})
    drawn = drafter.workspace.scene.value.of(record.id for record in drafter.plan.all(Substation))
    looks = [marking.edges[item.edges[0]] for item in drawn if isinstance(item, Segment)]
    assert looks == [traction.RETURNS] * len(drafter.plan.all(Substation))
