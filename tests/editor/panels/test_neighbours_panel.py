"""Seeing, entering, changing and removing neighbours, and marking the relay room."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from twinrail.model import Plan, edits, load
from twinrail.model.records import Cabinet, CrossBond, Neighbours, OnRail, Place, ReturnConductor

LEFT = Qt.MouseButton.LeftButton


def frequency_findings(drafter):
    return [finding.severity for finding in drafter.findings() if finding.rule == "frequency"]


def open_panel(drafter):
    drafter.window.docks["neighbours"].raise_()
    panel = drafter.window.panels["neighbours"]
    drafter.qtbot.waitUntil(panel.isVisible)
    return panel


def test_the_tool_enters_a_pair_and_the_panel_changes_and_removes_it(drafter):
    drafter.start_on(
        edits.move_on_sheet(
            load(Path(__file__).parents[2] / "data" / "verdicts" / "mains-drawn-apart.twinrail"),
            ["t6"],
            0,
            150,
        )
    )
    panel = open_panel(drafter)
    assert frequency_findings(drafter) == ["warning"] and panel.table.rows == []
    drafter.qtbot.mouseClick(panel.add, LEFT)
    drafter.click((100, 0))
    drafter.click((100, 55))
    (pair,) = drafter.plan.all(Neighbours)
    assert (pair.track, pair.from_m, pair.to_m, pair.other, pair.side) == ("t3", 0, 800, "t6", "left")
    assert frequency_findings(drafter) == ["error"]
    drafter.type_into(pair.id, "distance_m", "4,7")
    assert [cell.text for cell in panel.table.rows[0].cells] == [
        "The track from 0+000 to 0+800 (no. 1)",
        "0+000",
        "0+800",
        "4.7 m",
        "The track from 0+000 to 0+800 (no. 2)",
    ]
    drafter.type_into(pair.id, "from_m", "900")
    assert drafter.plan.all(Neighbours)[0].from_m == 0
    drafter.workspace.selection.clear()
    drafter.click((120, 28))
    assert drafter.workspace.selection.ids == (pair.id,)
    drafter.workspace.selection.clear()
    assert not panel.remove.isEnabled()
    drafter.click_row("neighbours", lambda _: True)
    drafter.qtbot.mouseClick(panel.remove, LEFT)
    assert drafter.plan.all(Neighbours) == ()
    drafter.qtbot.mouseClick(panel.read, LEFT)
    assert len(drafter.plan.all(Neighbours)) == len(panel.table.rows) == 1


def test_a_conductor_is_given_its_track_and_a_cross_bond_shows_as_a_pair(drafter):
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (200, 0)]), [(0, -300), (200, -300)])
    plan = edits.add(plan, CrossBond, a=OnRail("t3", 20, "left"), b=OnRail("t6", 20, "left"))
    plan = edits.draw_return_conductor(plan, [(150, 40), (50, 40)])
    drafter.start_on(edits.delete(plan, plan.all(Neighbours)[0].id))
    assert [row.muted for row in open_panel(drafter).table.rows] == [True]
    drafter.use("neighbours", (100, 0), (100, 40))
    (pair,), (conductor,) = drafter.plan.all(Neighbours), plan.all(ReturnConductor)
    assert (pair.other, round(pair.from_m), pair.other_from_m, pair.other_to_m) == (conductor.id, 50, 100, 0)


def test_a_cabinet_becomes_the_relay_room_at_a_real_position(drafter):
    drafter.start_on(edits.add_cabinet(edits.draw_track(Plan(), [(0, 0), (200, 0)], 1000), (50, 30)))
    key = drafter.plan.all(Cabinet)[0].id
    drafter.workspace.selection.set([key])
    box = drafter.window.panels["properties"].editors[key, "relay_room"]
    drafter.qtbot.mouseClick(box, LEFT, pos=QPoint(6, box.height() // 2))
    assert drafter.plan.get(Cabinet, key).relay_room == Place("t3", 250)
    drafter.type_into(key, "room.km", "0+730")
    assert drafter.plan.get(Cabinet, key).relay_room == Place("t3", 730)
