"""Drawing a station with the mouse and the keyboard."""

import msgspec
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from twinrail.editor.tools import TOOLS
from twinrail.model import edits
from twinrail.model import records as r
from twinrail.model.core.plan import Plan
from twinrail.model.topology.derived import Derived, derive


class Hands:
    """Counts each key, click and drag as one action."""

    def __init__(self, drafter):
        self.drafter, self.actions = drafter, 0
        drafter.window.activateWindow()
        drafter.qtbot.waitUntil(drafter.window.isActiveWindow)
        drafter.canvas.setFocus()

    def tool(self, keys, *gestures):
        QTest.keySequence(self.drafter.canvas, QKeySequence(keys))
        assert self.drafter.window.toolbox.tool.shortcut == keys
        self.actions += 1 + len(gestures)
        for gesture in gestures:
            self.drafter.drag(*gesture) if isinstance(gesture[0], tuple) else self.drafter.click(gesture)

    def enter(self, text, over=None):
        if over:
            self.drafter.hover(over)
        self.drafter.qtbot.keyClicks(self.drafter.canvas, text)
        self.drafter.qtbot.keyClick(self.drafter.canvas, Qt.Key.Key_Return)
        self.actions += len(text) + 1


@pytest.fixture
def hands(drafter):
    return Hands(drafter)


def two_tracks():
    return edits.draw_track(edits.draw_track(Plan(), [(0, 0), (300, 0)]), [(300, 40), (0, 40)])


def types(plan):
    return sorted(node.type for node in plan.all(r.Node) if node.type != "open_end")


@pytest.mark.slow
def test_a_station_from_an_empty_sheet_has_no_errors(drafter, hands, monkeypatch):
    # This is about the bonding. The search for better ratings takes a minute here, and has its own tests.
    monkeypatch.setattr("twinrail.solver.designer.improved", lambda task, first, progress: first)
    monkeypatch.setattr("twinrail.solver.designer.finish", lambda plan, ids, progress: plan)
    drafter.canvas.set_camera(type(drafter.canvas.camera)(1.0, 30, 200))
    hands.tool("T", ((0, 0), (800, 0)))
    hands.tool("Shift+T", ((400, 0), (400, 40)))
    hands.tool("V", ((80, 0), (160, 40)), ((640, 40), (720, 0)))
    hands.tool("L", ((240, 40), (560, 80)))
    hands.tool("D", ((280, 0), (520, -40)))
    hands.tool(
        "B", (120, 20), (680, 20), (200, 0), (200, 40), (600, 0), (600, 40), (400, 40), (400, 80), (380, -40)
    )
    drafter.design()
    hands.actions += 2
    assert [finding.message for finding in drafter.findings() if finding.severity == "error"] == []
    assert types(drafter.plan) == ["buffer_stop"] + ["turnout"] * 7
    sections = derive(drafter.plan).sections.all
    assert all(s.circuits for s in sections if any(node.type == "turnout" for node in s.nodes))
    assert hands.actions == 23  # As docs/guide/drawing.md states.


def test_a_typed_length_a_held_angle_and_the_preview_of_the_hand(drafter, hands):
    hands.tool("T", (0, 0))
    hands.enter("612,5m", over=(300, 0))
    assert [track.length_m for track in drafter.plan.all(r.Track)] == [612.5]
    drafter.command("cancel")
    drafter.window.options.boxes["track", "angles"].setCurrentText("45°")
    drafter.click((100, 40))
    drafter.hover((143, 3))
    drafter.settle()
    assert drafter.window.toolbox.preview.captions == [((140, 0), "Right-hand turnout 1")]


def test_scissors_and_slips(drafter, hands):
    drafter.start_on(two_tracks())
    hands.tool("Shift+V", ((100, 0), (180, 40)))
    assert types(drafter.plan) == ["diamond"] + ["turnout"] * 4
    for keys, wanted in (("Y", "double_slip"), ("Shift+Y", "single_slip"), ("Shift+Y", "diamond")):
        hands.tool(keys, (140, 23))
        assert types(drafter.plan)[0] == wanted


def test_joints_at_typed_metres_and_kilometrage(drafter, hands):
    drafter.start_on(edits.add_crossover(two_tracks(), (100, 0), (180, 40)))
    hands.tool("Shift+K", (0, 40))
    hands.enter("12+000")
    hands.tool("J")
    hands.enter("12+250", over=(20, 43))
    hands.enter("33.3", over=(20, 0))
    shapes = derive(drafter.plan).geometry
    one, both = drafter.plan.all(r.Joint)
    assert (one.at_m, both.at_m, both.rail) == (50, 33.3, "both")
    assert shapes[one.track].point(one.at_m, one.rail)[1] == pytest.approx(43)
    for text, expected in (
        ("13+000", "from 12+000 to 12+300"),
        ("999", "only 180 m"),
        ("1..2", "not a number"),
    ):
        hands.tool("J")
        hands.enter(text, over=(20, 40))
        assert expected in drafter.window.status.line.text()
        drafter.command("cancel")
    assert len(drafter.plan.all(r.Joint)) == 2


@pytest.mark.parametrize("y", [0, 40])
def test_double_rail_against_single_rail(drafter, hands, y):
    drafter.start_on(two_tracks())
    drafter.use("boundary")
    drafter.window.options.boxes["boundary", "style"].setCurrentText("Double rail, then single")
    hands.tool("B", (150, y + 3))
    (link,) = drafter.plan.all(r.ReturnBond)
    tap, rail = map(drafter.workspace.snapper.point_of, (link.a, link.b))
    assert tap[0] < 150 < rail[0]
    assert (tap[1], rail[1]) == pytest.approx((y, y + 3))


def test_lineside_objects_are_placed_and_named(drafter, hands):
    drafter.start_on(two_tracks())
    hands.tool("G", (40, -3), (260, 3))
    hands.tool("Shift+X", (150, 0))
    hands.tool("Shift+R", (0, 65), (150, 65), (300, 65))
    hands.tool("Shift+O", (100, 43))
    hands.tool("Shift+S", (250, 65))
    hands.tool("Shift+B", (180, 40))
    hands.tool("Shift+A", (20, -20))
    hands.enter("See <b>sheet 2")
    hands.tool("A", (80, 0))
    hands.enter("625 AT")
    plan = drafter.plan
    assert [(s.name, s.direction) for s in plan.all(r.Signal)] == [("S1", "up"), ("S2", "down")]
    (conductor,) = plan.all(r.ReturnConductor)
    assert plan.all(r.ReturnBond)[0].b == r.OnTap(conductor.id, 100)
    assert plan.all(r.Substation)[0].to == r.OnTap(conductor.id, 250)
    assert [plan.all(kind)[0].name for kind in (r.LevelCrossing, r.Booster, r.Circuit)] == [
        "LC 1",
        "BT 1",
        "625 AT",
    ]
    assert plan.all(r.Note)[0].text == "See <b>sheet 2"


def test_odd_and_even_turnouts_and_circuits_named_after_them(monkeypatch):
    rules = msgspec.structs.replace(
        derive(Plan()).rules,
        odd_turnouts_face="right",
        circuit_name="Sf. {}",
        circuit_named_after_turnout=True,
    )
    monkeypatch.setattr(Derived, "rules", rules)
    plan = edits.add_siding(edits.add_siding(two_tracks(), (20, 0), (120, -30)), (150, 0), (280, -30))
    plan = edits.add_siding(plan, (250, 40), (100, 70))
    assert {node.x: node.name for node in plan.all(r.Node) if node.name} == {20: "1", 150: "3", 250: "2"}
    plan = edits.name_circuit(plan, *edits.locate(plan, (50, 40))[:2])
    assert plan.all(r.Circuit)[0].name == "Sf. 2"


@pytest.mark.parametrize(("further_tools", "height"), [(0, 700), (1, 700), (30, 700), (0, 620)])
def test_every_tool_shows_on_a_low_screen(drafter, further_tools, height):
    grid = drafter.window.commands.toolbars["tools"]
    for _ in range(further_tools):
        grid.addAction(QAction(grid))
    drafter.window.resize(1366, height)
    drafter.qtbot.wait(20)
    buttons = [grid.widgetForAction(action) for action in grid.actions()]
    assert (
        len({button.pos().toTuple() for button in buttons})
        == len({t.flyout or t.key for t in TOOLS if t.icon}) + further_tools
    )
    assert all(button.visibleRegion().boundingRect() == button.rect() for button in buttons)
    assert drafter.window.size().toTuple() == (1366, height)


@pytest.mark.parametrize(("leg", "cut_y"), [((140, 0), 0), ((140, -20), -5)])
def test_a_turnout_is_bonded_in_the_route_that_is_clicked(drafter, hands, leg, cut_y):
    drafter.start_on(edits.add_siding(two_tracks(), (100, 0), (280, -40)))
    hands.tool("W", leg)
    (joint,) = drafter.plan.all(r.Joint)
    assert derive(drafter.plan).geometry[joint.track].point(joint.at_m)[1] == pytest.approx(cut_y, abs=2)
    assert len(drafter.plan.all(r.Jumper)) == 1


def test_leads_complete_a_boundary_between_double_and_single_rail(drafter, hands):
    hands.tool("T", ((0, 0), (300, 0)))
    hands.tool("B", (30, 0))
    styles = drafter.window.options.boxes["boundary", "style"]
    for style, x in (("Double rail, then single", 150), ("Single rail, then double", 270)):
        styles.setCurrentText(style)
        hands.tool("B", (x, -3))
    hands.tool("F", (36, -3), (155, 3))
    hands.tool("R", (144, 0), (265, 0))
    hands.tool("N", (10, 0), (290, 0))
    assert [circuit.type for circuit in drafter.plan.all(r.Circuit)] == [
        "nl-double-rail-75",
        "nl-single-rail-75",
    ]
    assert [finding.message for finding in drafter.findings() if finding.severity == "error"] == []
