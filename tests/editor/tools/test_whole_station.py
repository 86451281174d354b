"""Work on a station that is seen whole, where a boundary is one spot and text is too small to read."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from twinrail.editor.canvas.paths import Paths
from twinrail.editor.state.picking import pick
from twinrail.editor.state.readouts import what_moves
from twinrail.editor.widgets.fields import groups_for_many
from twinrail.export.drawing.primitives import Text
from twinrail.model import Plan, edits
from twinrail.model.editing.staking import Stake
from twinrail.model.records import ImpedanceBond, Joint, Node, Place, ReturnBond, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.distances import passages, passed_m, shortest_route


def with_boundary():
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], 300, km_start=12, km_end=12.3)
    return edits.add_boundary(plan, plan.all(Track)[0].id, 100)


def positions(plan):
    return sorted(record.at_m for kind in (Joint, ImpedanceBond) for record in plan.all(kind))


def test_a_boundary_is_picked_by_its_joint_from_afar_and_dragged_by_its_bond(drafter):
    drafter.start_on(plan := with_boundary())
    workspace, (joint,), (bond,) = drafter.workspace, plan.all(Joint), plan.all(ReturnBond)
    picked = [pick(workspace.scene.value, workspace.snapper, (102.5, 0), reach) for reach in (9, 1)]
    assert picked == [joint.id, bond.id]
    drafter.qtbot.mousePress(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((102.5, 0)))
    assert list(workspace.selection.ids) == [bond.id]
    drafter.hover((120, 0), Qt.MouseButton.LeftButton)
    drafter.qtbot.keyClicks(drafter.canvas, "12+150\r")
    drafter.qtbot.mouseRelease(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((120, 0)))
    assert positions(drafter.plan) == [149.5, 150, 150.5]


def test_a_boxed_boundary_has_a_kilometrage(qapp):
    plan = with_boundary()
    records = [record for kind in (Joint, ImpedanceBond, ReturnBond) for record in plan.all(kind)]
    (field,) = (f for _, fields in groups_for_many(plan, records) for f in fields if f.key[1] == "km")
    assert field.value == 12.1 and positions(field.write(plan, 12.2)) == [199.5, 200, 200.5]


def test_a_route_from_or_to_a_toe_never_reverses_there():
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], 300)
    derived = derive(edits.draw_track(plan, [(100, 0), (160, 30)], 80))
    (toe,) = (node for node in derived.plan.all(Node) if node.type == "turnout")
    tracks = derived.plan.all(Track)
    at_toe = [Place(t.id, 0 if t.start.node == toe.id else t.length_m) for t in tracks]
    for track in tracks:
        middle = Place(track.id, track.length_m / 2)
        for ends in (pair for place in at_toe for pair in ((place, middle), (middle, place))):
            assert shortest_route(derived.layout, *ends)[::2] == (middle.at_m, 0)
            assert passed_m(passages(derived.layout, *ends)) == middle.at_m


@pytest.mark.parametrize(("km", "pointed", "drawn"), [(44, 200, 1000), (44, 3, -1000), (46, -200, 1000)])
def test_a_first_track_falls_to_the_right_if_pointed_there(km, pointed, drawn):
    derived = derive(edits.stake_out(Plan(), "track", Stake((0, 0), 45), Stake((pointed, 0), km)))
    assert {n.x: derived.positions.of_node(n).km for n in derived.plan.all(Node)} == {0: 45, drawn: km}


def test_renaming_is_not_reported_as_a_move(qapp):
    plan = with_boundary()
    assert what_moves(derive(plan), edits.change(plan, plan.all(Joint)[0].id, name="7")) == ""


def test_own_text_that_is_too_small_to_read_leaves_a_dash(drafter):
    drafter.start_on(with_boundary())
    for layer, shown in (("NOTES", True), ("DIMENSIONS", True), ("CIRCUIT_NAMES", False)):
        image = QImage(40, 20, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        text = Text(layer, "", "Oosterveld", (20, 10))
        with QPainter(image) as painter:
            Paths(drafter.workspace.scene.value.drawing, [text], lambda _: "black").paint(painter, 0.5)
        assert any(image.pixelColor(20, y).lightness() < 200 for y in (9, 10)) == shown
