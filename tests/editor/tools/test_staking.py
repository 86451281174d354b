"""A station from a table of kilometrages, by pointing and typing."""

import pytest
from PySide6.QtCore import Qt
from twinrail.editor.canvas.camera import Camera
from twinrail.model import Plan, edits
from twinrail.model.core.kilometres import format_km
from twinrail.model.editing.staking import Stake
from twinrail.model.records import Jumper, Node, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.length_faults import length_faults

# The tool, and for each point the level pointed at and what is typed.
TABLE = (
    ("track", (0, "12+000"), (0, "13+200")),
    ("track", (30, "12+000"), (30, "13+200")),
    ("loop", (0, "12+240"), (-30, "12+955")),
    ("crossover", (30, "12+380"), (-30, "12+490")),
    ("double_slip", (0, "12+437")),
    ("scissors", (0, "13+020"), (30, "13+100")),
    ("siding", (-30, "12+600"), (-60, "12+800")),
    ("buffer_stop", (30, "13+260")),
)


def type_at(drafter, point, text):
    drafter.hover(point)
    drafter.qtbot.keyClicks(drafter.canvas, text)
    drafter.qtbot.keyClick(drafter.canvas, Qt.Key.Key_Return)


def kilometrages(plan, node_type):
    nodes = (node for node in plan.all(Node) if node.type == node_type)
    return sorted(format_km(derive(plan).positions.of_node(node).km, decimals=3) for node in nodes)


def main_line():
    return edits.stake_out(Plan(), "track", Stake((0, 0), 12.0), Stake((0, 0), 12.3))


def test_a_station_is_typed_from_a_table(drafter):
    first = drafter.plan
    drafter.canvas.set_camera(Camera(1.5, 30, 300))
    for row, (tool, *points) in enumerate(TABLE):
        drafter.use(tool)
        for level, text in points:
            type_at(drafter, (340 if row else 0, level), text)
    plan = drafter.plan
    toes = "12+240 12+380 12+490 12+600 12+955 13+020 13+020 13+100 13+100"
    assert kilometrages(plan, "turnout") == toes.split()
    assert kilometrages(plan, "double_slip") == ["12+437"]
    assert kilometrages(plan, "diamond") == ["13+060"]
    assert kilometrages(plan, "buffer_stop") == ["12+800", "13+260"]
    assert kilometrages(plan, "open_end") == ["12+000", "12+000", "13+200"]
    for node in plan.all(Node):
        assert node.x == pytest.approx(1000 * (derive(plan).positions.of_node(node).km - 12), abs=0.01)
    assert length_faults(derive(plan)) == []
    for _ in TABLE:
        drafter.command("undo")
    assert drafter.plan is first


def test_a_click_and_a_typed_length_mix_with_kilometrage(drafter):
    drafter.start_on(main_line())
    drafter.use("siding")
    type_at(drafter, (20, 0), "12+150")
    type_at(drafter, (60, 30), "110")
    drafter.click((200, 0))
    type_at(drafter, (100, -30), "12+290")
    assert kilometrages(drafter.plan, "buffer_stop") == ["12+040", "12+290"]


def test_a_kilometrage_off_the_route_is_refused_at_once(drafter):
    drafter.start_on(plan := main_line())
    drafter.use("loop")
    type_at(drafter, (20, 0), "14+000")
    assert not drafter.window.toolbox.tool.in_progress and drafter.plan is plan


def test_properties_move_a_turnout_and_a_wire_end(drafter):
    plan = edits.stake_out(main_line(), "siding", Stake((9, 0), 12.1), Stake((9, 30), 12.25))
    (turnout,) = (node for node in plan.all(Node) if node.type == "turnout")
    drafter.start_on(edits.bond_node(plan, turnout.id))
    drafter.workspace.selection.set([turnout.id])
    drafter.type_into(turnout.id, "km", "12+080")
    assert sorted(track.length_m for track in drafter.plan.all(Track)) == [80, 170, 220]
    (jumper,) = drafter.plan.all(Jumper)
    drafter.workspace.selection.set([jumper.id])
    drafter.type_into(jumper.id, "a.km", "12+110")
    assert drafter.plan.get(Jumper, jumper.id).a.at_m == 30


def test_a_kilometrage_may_follow_the_key_of_a_tool_at_once(drafter):
    drafter.start_on(main_line())
    drafter.hover((20, 0))
    drafter.qtbot.keyClicks(drafter.canvas, "d12+100\r")
    type_at(drafter, (20, 30), "12+250")
    drafter.qtbot.keyClick(drafter.canvas, "D", Qt.KeyboardModifier.ShiftModifier)
    drafter.hover((20, 0))
    drafter.qtbot.keyClicks(drafter.canvas, "12+350\r")
    assert kilometrages(drafter.plan, "buffer_stop") == ["12+250", "12+350"]
