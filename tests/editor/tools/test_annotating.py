"""Annotations, drawn and changed with mouse and keyboard."""

import pytest
from PySide6.QtCore import Qt
from twinrail.export.drawing.primitives import Text
from twinrail.model import Plan, edits
from twinrail.model import records as r
from twinrail.model.topology.derived import derive


@pytest.fixture
def line(drafter):
    """600 m from 12+000, drawn 300 mm long, with joints at 100 m and 450 m."""
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], 600)
    track = plan.all(r.Track)[0].id
    plan = edits.set_kilometrage(plan, track, 0, 12.0, True)
    for at_m in (100, 450):
        plan = edits.add(plan, r.Joint, track=track, at_m=at_m)
    drafter.start_on(plan)
    return plan


def enter(drafter, *texts):
    for text in texts:
        drafter.qtbot.keyClicks(drafter.canvas, text)
        drafter.qtbot.keyClick(drafter.canvas, Qt.Key.Key_Return)


def only(drafter, kind):
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
    (record,) = drafter.plan.all(kind)
    return record


def words(drafter, kind):
    key = only(drafter, kind).id
    return [item.text for item in drafter.workspace.scene.value.of([key]) if isinstance(item, Text)]


def undo_all(drafter):
    while drafter.document.undo_name:
        drafter.command("undo")
    return drafter.plan


def test_shapes_are_drawn_snap_to_each_other_and_have_grips(drafter, line):
    drafter.use("rectangle")
    enter(drafter, "21,32", "@30,11")
    box = only(drafter, r.SheetRectangle)
    assert (box.x, box.y, box.width_mm, box.height_mm) == (21, 32, 30, 11)
    drafter.use("line", (51.5, 42.5), (80, 60), (36.5, 43), (51, 43))
    drawn = only(drafter, r.SheetLine)
    assert (drawn.points, drawn.closed) == (((51, 43), (80, 60), (36, 43)), True)
    drafter.use("arc", (100, 30), (110, 40), (120, 50), (120, 30))  # The third is in a row, and is refused.
    assert only(drafter, r.SheetArc).points == ((100, 30), (110, 40), (120, 30))
    drafter.use("building")
    drafter.drag((190, 50), (150, 30))
    drafter.use("cloud", (200, -20), (250, 20))
    assert only(drafter, r.Cloud).points == ((200, -20), (250, -20), (250, 20), (200, 20))

    drafter.use("select", (170, 40))
    drafter.drag((150, 30), (140, 20))
    only(drafter, r.Building)
    drafter.drag((165, 35), (170, 45))
    house = only(drafter, r.Building)
    assert (house.x, house.y, house.width_mm, house.height_mm) == (145, 30, 50, 30)
    drafter.click((110, 40))
    drafter.drag((110, 40), (110, 20))
    assert only(drafter, r.SheetArc).points[1] == (110, 20)
    drafter.qtbot.mouseDClick(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((200, 10)))
    assert only(drafter, r.Cloud).points[4:] == ((200, 10),)
    assert undo_all(drafter) is line


def test_a_platform_lies_between_typed_kilometrages(drafter, line):
    drafter.use("platform")
    drafter.hover((100, -10))
    enter(drafter, "12+400", "12+150")
    platform = only(drafter, r.Platform)
    assert (platform.start.at_m, platform.end.at_m, platform.side) == (150, 400, "right")
    drafter.workspace.selection.set([platform.id])
    drafter.type_into(platform.id, "end", "12+420")
    assert drafter.window.panels["properties"].editors[platform.id, "length"].text() == "270 m"
    drafter.use("select")
    only(drafter, r.Platform)
    drafter.drag((150, -7.5), (150, 13.5))
    assert only(drafter, r.Platform).side == "left"
    drafter.command("duplicate")
    drafter.click((100, 0))
    assert [p.end.at_m - p.start.at_m for p in drafter.plan.all(r.Platform)] == [270, 270]
    assert undo_all(drafter) is line


def test_a_dimension_and_a_leader_follow_their_joint(drafter, line):
    first, second = line.all(r.Joint)
    a, b = (derive(line).geometry[joint.track].point(joint.at_m) for joint in (first, second))
    drafter.use("dimension", a, b, (100, -20))
    dimension = only(drafter, r.Dimension)
    assert (dimension.start, dimension.end, dimension.offset_mm) == (first.id, second.id, -20)
    assert words(drafter, r.Dimension) == ["350 m"]
    drafter.use("leader", b, (250, 30))
    enter(drafter, "Glued, <b>2 m")
    assert (only(drafter, r.Leader).target, words(drafter, r.Leader)) == (second.id, ["Glued, <b>2 m"])
    drafter.workspace.edit("Move", lambda plan: edits.move_object(plan, second.id, second.track, 500.5))
    assert words(drafter, r.Dimension) == ["400.5 m"]
    drafter.use("select", (80, -20))
    drafter.drag(a, (0, 0))
    assert words(drafter, r.Dimension) == ["500.5 m"]
    assert undo_all(drafter) is line


def test_text_takes_its_size_angle_and_alignment_from_the_options(drafter, line):
    drafter.use("text")
    for option, choice in (("height", "5 mm"), ("angle", "90°"), ("align", "Centre")):
        drafter.window.options.boxes["text", option].setCurrentText(choice)
    drafter.click((50, 40))
    enter(drafter, "To Oslo")
    note = only(drafter, r.Note)
    assert (note.x, note.y, note.height_mm, note.angle_deg, note.align) == (50, 40, 5, 90, "centre")
