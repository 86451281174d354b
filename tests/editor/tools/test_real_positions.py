"""Kilometrage at the cursor, on the ruler and in drags; measuring, joining and flyovers."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from twinrail.editor.commands.goto import places_for
from twinrail.editor.overlays.offers import OfferBar
from twinrail.editor.overlays.ruler import marks_of, ruler_of, spans_of, unfolded
from twinrail.editor.state.readouts import what_moves
from twinrail.editor.widgets.fields import groups_for
from twinrail.editor.widgets.filter_list import Chooser
from twinrail.model import Plan, edits
from twinrail.model.records import Flyover, Joint, Jumper, Node, OnRail, Place, Platform, Signal, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.distances import shortest_route

LEFT, ENTER = Qt.MouseButton.LeftButton, Qt.Key.Key_Return


def line():
    """300 mm for 12+000 to 12+600, with a joint at 12+100 and its signal 2 m before it."""
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], 600, name="1", main=True, km_start=12, km_end=12.6)
    track = plan.all(Track)[0].id
    plan = edits.add(plan, Joint, track=track, at_m=100)
    return edits.add(plan, Signal, track=track, at_m=98, name="A")


def with_siding():
    """It leaves at 12+400 and is 150 m long."""
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], 600, name="1", main=True, km_start=12, km_end=12.6)
    return edits.draw_track(plan, [(200, 0), (240, 20), (290, 20)], 150, name="2")


def point_of(drafter, kind):
    (record,) = drafter.plan.all(kind)
    return drafter.workspace.derived.geometry[record.track].point(record.at_m)


def hold(drafter, start, end):
    drafter.qtbot.mousePress(drafter.canvas, LEFT, pos=drafter.pixel(start))
    drafter.hover(end, LEFT)
    drafter.qtbot.waitUntil(lambda: not drafter.window.toolbox.preview.runner.busy)


def enter(drafter, text):
    drafter.qtbot.keyClicks(drafter.canvas, text)
    drafter.qtbot.keyClick(drafter.canvas, ENTER)


def status(drafter):
    return drafter.window.statusBar().line.text()


def test_a_dragged_joint_says_how_far_it_really_moves(drafter):
    drafter.start_on(line())
    hold(drafter, point_of(drafter, Joint), (87.5, 0))
    assert status(drafter) == "Joint moves 75 m, from 12+100 to 12+175."
    assert drafter.window.statusBar().place.text() == "12+175 · 77 m from signal A"
    drafter.qtbot.mouseRelease(drafter.canvas, LEFT, pos=drafter.pixel((87.5, 0)))
    assert drafter.plan.all(Joint)[0].at_m == 175 and "75 m" in status(drafter)


def test_a_position_or_distance_is_typed_during_a_drag(drafter):
    for typed, towards, at_m in (
        ("12+412.5", 80, 412.5),
        ("30", 20, 70),
        ("+30", 20, 130),
        ("-7,5", 80, 92.5),
    ):
        drafter.start_on(line())
        hold(drafter, point_of(drafter, Joint), (towards, 0))
        enter(drafter, typed)
        drafter.qtbot.mouseRelease(drafter.canvas, LEFT, pos=drafter.pixel((towards, 0)))
        assert drafter.plan.all(Joint)[0].at_m == at_m
    drafter.start_on(first := line())
    hold(drafter, point_of(drafter, Joint), (80, 0))
    enter(drafter, "900")
    assert drafter.plan is first and status(drafter) == "The straight route ends within 900 m"


def test_a_drag_on_the_sheet_says_that_only_the_drawing_moves(drafter):
    drafter.start_on(line())
    hold(drafter, (300, 0), (280, 1))
    assert status(drafter) == "Only the drawing moves, by 20 mm. Real lengths and positions stay."
    enter(drafter, "12.5")
    assert [(node.x, node.y) for node in drafter.plan.all(Node)] == [(0, 0), (287.5, 0)]


def test_a_kilometrage_typed_while_an_end_is_dragged_really_moves_it(drafter):
    drafter.start_on(line())
    hold(drafter, (300, 0), (280, 0))
    enter(drafter, "12+550")
    assert status(drafter) == "Open end moves 50 m, from 12+600 to 12+550. Real lengths: 600 m → 550 m."


def test_a_platform_and_a_wire_end_have_real_places_too():
    plan = line()
    track = plan.all(Track)[0].id
    plan = edits.add(plan, Platform, start=Place(track, 200), end=Place(track, 300))
    plan = edits.add(plan, Jumper, a=OnRail(track, 90, "left"), b=OnRail(track, 110, "left"))
    before, platform, jumper = derive(plan), plan.all(Platform)[0].id, plan.all(Jumper)[0].id
    longer = edits.change(plan, platform, end=Place(track, 340))
    assert what_moves(before, longer) == "Platform: its end moves 40 m, from 12+300 to 12+340."
    rewired = edits.change(plan, jumper, b=OnRail(track, 112.5, "left"))
    assert what_moves(before, rewired) == "Jumper: its end moves 2.5 m, from 12+110 to 12+112.5."


def test_a_moved_boundary_offers_to_take_its_signal_along(drafter):
    drafter.start_on(line())
    bar, joint = drafter.canvas.findChild(OfferBar), drafter.plan.all(Joint)[0]
    drafter.drag(point_of(drafter, Joint), (87.5, 0))
    assert bar.isVisible() and bar.buttons[0].text().startswith("Take signal A along (75 m)")
    assert QApplication.activeModalWidget() is None
    drafter.qtbot.mouseClick(bar.buttons[0], LEFT)
    assert drafter.plan.all(Signal)[0].at_m == 173 and not bar.isVisible()
    drafter.workspace.selection.set([joint.id])
    drafter.settle()
    drafter.type_into(joint.id, "at_m", "174")
    assert not bar.isVisible()  # It came nearer to its signal.
    drafter.type_into(joint.id, "at_m", "200")
    assert "26 m" in bar.buttons[0].text()
    drafter.command("undo")
    assert not bar.isVisible()


def test_the_cursor_and_the_ruler_follow_the_track_pointed_at(drafter):
    drafter.start_on(edits.draw_track(with_siding(), [(0, 60), (300, 60)], 3000, km_start=50, km_end=47))
    ruler = ruler_of(drafter.canvas)
    drafter.hover((150, 0))
    drafter.canvas.repaint()
    assert drafter.window.statusBar().place.text().startswith("12+300 · 100 m from toe")
    assert {mark.km: mark.x_mm for mark in ruler.marks}[12.4] == pytest.approx(200, abs=0.01)
    drafter.hover((150, 60))
    drafter.canvas.repaint()
    assert len(ruler.marks) > 10
    assert [mark.x_mm for mark in ruler.marks] == pytest.approx(
        [(50 - m.km) * 100 for m in ruler.marks], abs=0.01
    )


def test_the_ruler_keeps_to_one_piece_of_a_track_that_turns_back():
    plan = edits.draw_track(Plan(), [(0, 0), (100, 0), (100, 50), (0, 50)], 250)
    track = plan.all(Track)[0].id
    spans = unfolded(list(spans_of(derive(plan), track)), track, (50, 50))
    assert {mark.km: mark.x_mm for mark in marks_of(spans, 0, 100, 3)}[0.2] == pytest.approx(50, abs=0.01)


def test_measuring_runs_through_a_turnout(drafter):
    drafter.start_on(first := with_siding())
    drafter.use("measure", (50, 0), (290, 20))
    assert status(drafter).startswith("450 m from 12+100 to 12+550.")
    assert [part.to_m - part.from_m for part in drafter.window.toolbox.tool.route.stretches] == [300, 150]
    drafter.click((300, 0), modifier=Qt.KeyboardModifier.ShiftModifier)
    assert status(drafter).startswith("800 m from 12+100 to 12+600, with reversing.")
    drafter.hover((50, 0))
    enter(drafter, "12+010")
    enter(drafter, "12+555")
    drafter.canvas.repaint()
    assert status(drafter).startswith("545 m from 12+010 to 12+555.") and drafter.plan is first


def test_a_diamond_is_passed_only_straight_on():
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (200, 0)]), [(20, 60), (180, -60)])
    layout = derive(plan).layout
    west, east, south = (Place(*edits.locate(plan, point)[:2]) for point in ((0, 0), (200, 0), (180, -60)))
    assert shortest_route(layout, west, east)[::2] == (200, 0)
    assert shortest_route(layout, west, south)[::2] == (200, 1)


def test_going_to_a_kilometrage_lists_each_track_that_has_it(drafter):
    other = {"name": "9", "line": "Branch", "km_start": 12.5, "km_end": 12.2}
    drafter.start_on(edits.draw_track(with_siding(), [(0, 60), (300, 60)], **other))

    def listed(typed):
        return [(choice.title, choice.detail) for choice in places_for(drafter.workspace, typed)]

    assert listed("12+450") == [("Track 1", "12+450"), ("Track 2", "12+450"), ("Track 9", "Branch 12+450")]
    assert listed("branch km 12,45") == [("Track 9", "Branch 12+450")]
    assert listed("99")[0] == ("Line", "from 12+000 to 12+600")
    drafter.command("goto")
    chooser = drafter.window.findChild(Chooser)
    drafter.qtbot.keyClicks(chooser.line, "12+100")
    drafter.qtbot.keyClick(chooser.line, ENTER)
    assert drafter.canvas.camera.to_sheet(drafter.canvas.rect().center().toPointF()) == pytest.approx(
        (50, 0), abs=1
    )


def test_a_dragged_end_joins_a_track_or_an_end_after_a_preview(drafter):
    first = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (200, 0)]), [(280, 40), (240, 20)], 70)
    for target, made, words in (((151, 2), "turnout", "with a turnout"), ((202, 1), "link", "the two ends")):
        drafter.start_on(first)
        hold(drafter, (240, 20), target)
        assert words in status(drafter) and drafter.plan is first
        assert drafter.window.statusBar().place.text() == ("0+151" if made == "turnout" else "0+200")
        drafter.qtbot.mouseRelease(drafter.canvas, LEFT, pos=drafter.pixel(target))
        assert [node.type for node in drafter.plan.all(Node) if node.type != "open_end"] == [made]
        assert sum(track.length_m for track in drafter.plan.all(Track)) == 270
        drafter.command("undo")
        assert drafter.plan is first


def test_a_crossing_is_declared_from_its_finding_or_with_the_tool(drafter):
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (300, 0)]), [(100, 110), (200, 10)])
    level, sloping = (track.id for track in plan.all(Track))
    plan = edits.add(plan, Signal, track=level, at_m=250, type="dwarf")  # A diamond puts it on a new track.
    drafter.start_on(edits.move_on_sheet(plan, [sloping], 0, -60))
    (finding,) = drafter.findings()
    offer = drafter.window.panels["findings"].offer
    drafter.click_row("findings", lambda each: each is finding)
    drafter.settle()
    button = drafter.canvas.findChild(OfferBar).buttons[0]
    assert offer.fix.label == "Make a diamond" and button.text().startswith("Declare a flyover")
    drafter.qtbot.mouseClick(button, LEFT)
    assert drafter.plan.all(Flyover)[0].over.track == sloping and not drafter.findings()
    drafter.canvas.fit()
    drafter.use("flyover", (165, 0))
    assert [flyover.over.track for flyover in drafter.plan.all(Flyover)] == [level]
    (flyover,) = drafter.plan.all(Flyover)
    (field,) = groups_for(drafter.workspace.derived, flyover)[0][1]
    assert field.write(drafter.plan, flyover.under).all(Flyover)[0].over.track == sloping
