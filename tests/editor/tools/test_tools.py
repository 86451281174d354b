"""Each tool, worked with mouse events."""

from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.editor.tools import TOOLS
from twinrail.model.records import (
    CrossBond,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    Node,
    OnRail,
    OnTap,
    ReturnBond,
    Track,
)
from twinrail.model.topology.derived import derive


def two_tracks():
    sketch = layouts.Sketch("dc")
    sketch.track((0, 0), (300, 0))
    sketch.track((300, 40), (0, 40))
    return sketch


def test_no_two_commands_share_a_shortcut(drafter):
    keys = [keys for command in drafter.window.commands.commands.values() for keys in command.shortcuts]
    assert len(keys) == len(set(keys))


def test_every_tool_has_a_hint_and_previews_without_editing(drafter):
    plan = layouts.crossover(traction="dc").plan
    drafter.start_on(plan)
    for tool in TOOLS:
        drafter.use(tool.key)
        assert drafter.window.status.line.text() == drafter.window.toolbox.tool.hint() != ""
        for point in ((30, 0), (120, 0), (70, 3), (70, -50)):
            drafter.hover(point)
            drafter.canvas.repaint()
    drafter.settle()
    assert drafter.plan is plan


def test_track_bends_from_click_to_click_and_crosses_in_a_diamond(drafter):
    drafter.start_on(two_tracks().plan)
    drafter.use("track", (20, -20), (60, -20), (140, 20))
    assert drafter.plan.named(Node, "1").type == "diamond"
    assert [track.via for track in drafter.plan.all(Track) if track.via] == [((60, -20),)]


def test_a_refusal_shows_before_the_click_and_changes_nothing(drafter):
    plan = two_tracks().plan
    drafter.start_on(plan)
    drafter.use("track", (100, 0))
    drafter.hover((100, 40))
    drafter.settle()
    assert "cannot branch off at 90°" in drafter.window.status.line.text()
    drafter.click((100, 40))
    assert drafter.plan is plan


def test_a_joint_takes_its_rail_and_role_from_where_it_is_put(drafter):
    sketch = two_tracks()
    sketch.track((120, 0), (200, 40))
    drafter.start_on(sketch.plan)
    drafter.use("joint", (50, 3), (80, 0), (250, 43), (129, 4.5))
    assert [(joint.rail, joint.role) for joint in drafter.plan.all(Joint)] == [
        ("left", "boundary"),
        ("both", "boundary"),
        ("right", "boundary"),
        ("both", "internal"),
    ]
    assert [joint.at_m for joint in drafter.plan.all(Joint)[:3]] == [50, 80, 50]


def test_bonds_leads_and_wires_snap_beside_a_joint(drafter):
    sketch = two_tracks()
    track = sketch.on(100)
    drafter.start_on(sketch.plan)
    drafter.use("joint", (100, 0))
    drafter.use("impedance_bond", (96, 0), (106, 0))
    drafter.use("feed", (108, -3))
    west, east = drafter.plan.all(ImpedanceBond)
    (feed,) = drafter.plan.all(Feed)
    assert (west.at_m, east.at_m, feed.at_m, feed.plus) == (99.5, 100.5, 100.5, "right")
    taps = [derive(drafter.plan).geometry[track].point(bond.at_m) for bond in (west, east)]
    drafter.use("return_bond", *taps)
    drafter.use("cross_bond", taps[0], (60, 37))
    drafter.use("jumper", (200, 3), (240, -3))
    (link,), (cross,), (jumper,) = (drafter.plan.all(kind) for kind in (ReturnBond, CrossBond, Jumper))
    assert (link.a, link.b) == (OnTap(west.id), OnTap(east.id))
    assert cross.b == OnRail(sketch.on(60, 40), 240, "left")
    assert (jumper.a.rail, jumper.b.rail) == ("left", "right")
    assert jumper.length_m >= jumper.b.at_m - jumper.a.at_m > 35


def test_a_return_bond_leaves_the_clicked_rail_whichever_way_the_track_runs(drafter):
    drafter.start_on(two_tracks().plan)
    drafter.use("boundary")
    drafter.window.options.boxes["boundary", "style"].setCurrentText("Return bond")
    drafter.use("boundary", (100, 3), (100, 43))
    for bond, y in zip(drafter.plan.all(ReturnBond), (3, 43), strict=True):
        assert min(map(drafter.workspace.snapper.point_of, (bond.a, bond.b)))[1] == y


def test_a_drag_is_one_undo_step(drafter):
    sketch = two_tracks()
    sketch.boundary(sketch.on(100), 100, "impedance_bonds")
    drafter.start_on(sketch.plan)
    drafter.drag((100, 3), (200, 3))
    assert [bond.at_m for bond in drafter.plan.all(ImpedanceBond)] == [199.5, 200.5]
    moved = drafter.plan
    drafter.command("undo")
    assert drafter.plan is sketch.plan
    assert not drafter.document.dirty
    drafter.command("redo")
    assert drafter.plan is moved


def test_dragging_a_node_or_bend_keeps_the_real_lengths(drafter):
    sketch = layouts.turnout()
    drafter.start_on(sketch.plan)
    drafter.drag((80, 0), (61, 1))
    drafter.settle()
    drafter.click((200, 30))
    drafter.drag((140, 30), (150, 30))
    assert drafter.plan.named(Node, "1").x == 60
    assert drafter.plan.get(Track, sketch.branch).via == ((150, 30),)
    assert [t.length_m for t in drafter.plan.all(Track)] == [t.length_m for t in sketch.plan.all(Track)]


def test_escape_drops_a_drag(drafter):
    plan = two_tracks().plan
    drafter.start_on(plan)
    drafter.qtbot.mousePress(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((100, 0)))
    drafter.hover((100, -30), Qt.MouseButton.LeftButton)
    drafter.settle()
    assert drafter.canvas.scene is not drafter.workspace.scene.value
    drafter.command("cancel")
    drafter.qtbot.mouseRelease(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((100, -30)))
    assert drafter.plan is plan
    assert drafter.canvas.scene is drafter.workspace.scene.value


def test_window_and_crossing_selection_and_deleting(drafter):
    sketch = two_tracks()
    joint = sketch.add(Joint, sketch.on(100), 100)
    drafter.start_on(sketch.plan)
    drafter.drag((80, 15), (120, -15))
    assert drafter.workspace.selection.ids == (joint.id,)
    drafter.drag((120, 15), (80, -15))
    assert set(drafter.workspace.selection.ids) == {joint.id, joint.track}
    drafter.command("delete")
    assert (len(drafter.plan.objects), drafter.workspace.selection.ids) == (3, ())
    drafter.use("erase", (100, 40))
    assert not drafter.plan.objects
