"""Aimless clicking and dragging must never break the editor or the plan."""

import random

import pytest
from PySide6.QtCore import Qt
from support.plans import layouts
from support.plans.annotated import annotated
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.overlays.rename import RenameEditor
from twinrail.editor.tools import TOOLS
from twinrail.editor.tools.drags import grips
from twinrail.model import Plan, edits, records
from twinrail.model.records import OfficeSymbol, TitleStroke
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive

MAST = OfficeSymbol(name="Mast", strokes=(TitleStroke(((0, 0), (6, 2))),))
MODIFYING = ("move", "copy", "array", "rotate", "mirror", "offset", "trim", "extend")
ANNOTATING = tuple(tool.key for tool in TOOLS if tool.group == "annotation")
LOOKING = ("probe", "measure", "zoom")


def assert_undone_exactly(drafter, first, what):
    """The plan is changed and whole, and undo and redo lead to the very same plans."""
    last, steps = drafter.plan, 0
    assert plan_file.decode(plan_file.encode(last), "plan") == last != first, what
    while drafter.document.undo_name:
        drafter.command("undo")
        steps += 1
    assert drafter.plan is first, what
    for command, plan in (("redo", last), ("undo", first)):
        for _ in range(steps):
            drafter.command(command)
        assert drafter.plan is plan, what
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)


def something_for_every_tool():
    """A crossover, and above it a diamond, two tracks that are only drawn across, and a conductor."""
    plan = edits.set_symbols(layouts.crossover(traction="dc").plan, [MAST])
    for points in (((0, 65), (130, 65)), ((30, 50), (100, 80)), ((170, 65), (300, 65))):
        plan = edits.draw_track(plan, points)
    stray = edits.draw_track(plan, [(200, 150), (270, 180)])
    plan = edits.move_on_sheet(stray, [stray.added_since(plan, records.Track)[0].id], 0, -100)
    return edits.draw_return_conductor(plan, [(0, -25), (300, -25)])


def test_every_other_tool_edits_at_random_unless_it_only_looks(drafter):
    first, rng = something_for_every_tool(), random.Random(0)
    drafter.workspace.ratings._work = drafter.workspace.findings._work = lambda *_: []
    drafter.start_on(first)
    toolbox, geometry = drafter.window.toolbox, derive(first).geometry
    toolbox.preview.show = lambda *_: None
    marks = [*((node.x, node.y) for node in first.all(records.Node)), (235, 65)]

    def somewhere():
        track = rng.choice(first.all(records.Track))
        x, y = geometry[track.id].point(rng.uniform(0, track.length_m))
        return rng.choice((rng.choice(marks), (x, y), (x, y + rng.choice((3, -3))), (x, -45)))

    def try_once(key):
        toolbox.choose(key)
        if key == "frames":
            drafter.qtbot.waitUntil(lambda: not drafter.workspace.frames.stale)
        if rng.random() < 0.4:
            drafter.drag(somewhere(), somewhere())
        for _ in range(2):
            if drafter.plan is first:
                drafter.click(somewhere())
        if drafter.plan is first and toolbox.accepts("1"):
            drafter.qtbot.keyClicks(drafter.canvas, rng.choice(("71", "0+150", "1x", "@20,5")) + "\r")

    for key in (tool.key for tool in TOOLS if tool.key not in MODIFYING + ANNOTATING):
        for _ in range(3 if key in LOOKING else 150):
            if drafter.plan is first:
                drafter.canvas.set_camera(Camera(3.0, 30, 300))
                try_once(key)
        if key in LOOKING:
            assert drafter.plan is first, key
        else:
            assert_undone_exactly(drafter, first, key)


def test_random_names_typed_in_place_undo_exactly(drafter):
    first, rng = annotated(edits.add_cabinet(layouts.crossover().plan, (60, -40))), random.Random(0)
    drafter.workspace.ratings._work = drafter.workspace.findings._work = lambda *_: []
    drafter.start_on(first)
    box = next(each for each in drafter.canvas.overlays if isinstance(each, RenameEditor)).box
    kinds = records.Circuit, records.Node, records.Cabinet, records.Note, records.Leader, records.Platform
    for kind in (*kinds, records.Building, records.Cloud):
        for _ in range(30):
            if drafter.plan is first:
                drafter.workspace.selection.set([rng.choice(first.all(kind)).id])
                drafter.command("rename")
                box.selectAll()
                drafter.qtbot.keyClicks(box, rng.choice(("2 T", "<b>=1", "plot", "x" * 60)) + "\r")
                if box.isVisible():
                    drafter.qtbot.keyClick(box, Qt.Key.Key_Escape)
        assert_undone_exactly(drafter, first, kind)


@pytest.mark.parametrize("seed", range(2))
def test_random_clicks_leave_a_whole_plan_and_undo_to_the_first(drafter, seed):
    first, rng = layouts.crossover(traction="dc").plan, random.Random(seed)
    first = edits.set_symbols(first, [MAST])
    drafter.start_on(first)

    def somewhere():
        return rng.choice((0, 30, 120, 150, 180, rng.uniform(0, 300))), rng.choice((0, 3, 15, 30, 60))

    for _ in range(30):
        drafter.use(rng.choice([*(tool.key for tool in TOOLS), *["select", "track"] * 4]))
        drafter.drag(somewhere(), somewhere())
        drafter.click(somewhere())
        drafter.canvas.repaint()
        drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
    drafter.settle()
    assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan != first
    while drafter.document.undo_name:
        drafter.command("undo")
    assert drafter.plan is first


def test_random_modify_commands_each_edit_and_undo_exactly(drafter):
    first, rng = layouts.crossover().plan, random.Random(0)
    for points in (((60, -40), (60, 70)), ((20, 60), (50, 60))):
        first = edits.add(first, records.SheetLine, points=points)
    drafter.start_on(first)
    drafter.window.toolbox.preview.show = lambda *_: None
    for word in MODIFYING:
        for _ in range(40):
            drafter.window.toolbox.choose("select")
            drafter.workspace.selection.set(rng.sample(sorted(first.objects), rng.choice((1, 1, 6))))
            drafter.qtbot.keyClicks(drafter.canvas, f"{word}\r" + "3\r" * (word == "array"))
            for _ in range(2):
                if drafter.plan is first:
                    drafter.click((rng.choice((30, 45, 60, 150)), rng.choice((0, 15, 60, -70))))
            drafter.canvas.repaint()
            if drafter.plan is not first:
                break
        assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan != first, word
        drafter.command("undo")
        assert drafter.plan is first
        drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)


def test_random_joins_flyovers_and_measurements_undo_exactly(drafter):
    rng, first = random.Random(0), layouts.crossover().plan
    stray = edits.draw_track(first, [(20, 150), (70, 100)])
    first = edits.move_on_sheet(stray, [stray.added_since(first, records.Track)[0].id], 0, -130)
    drafter.start_on(first)
    drafter.window.toolbox.preview.show = lambda *_: None
    made = set()
    for tool in ("flyover", "select", "measure") * 4:
        drafter.use(tool)
        start = (70, -30) if tool == "select" else (rng.uniform(30, 50), rng.uniform(-3, 3))
        drafter.drag(start, (rng.uniform(200, 280), 0))
        drafter.canvas.repaint()
        assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan
        while drafter.document.undo_name:
            made.add(drafter.document.undo_name)
            drafter.command("undo")
        assert drafter.plan is first
        drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
    assert made == {"Declare a flyover", "Join track"}


def test_random_annotations_are_each_made_dragged_and_undone_exactly(drafter):
    first, rng = edits.draw_track(Plan(), [(0, 0), (300, 0)]), random.Random(0)
    first = edits.add_siding(first, (60, 0), (280, 30))
    drafter.start_on(first)
    drafter.window.toolbox.preview.show = lambda *_: None

    def somewhere():
        return rng.uniform(0, 280), rng.choice((0, 30, -12, 60))

    for key in ANNOTATING:
        before = drafter.plan
        drafter.use(key)
        for _ in range(40):
            if drafter.plan is before:
                drafter.click(somewhere())
                if drafter.window.toolbox.tool.accepts_key("x"):
                    drafter.qtbot.keyClicks(drafter.canvas, "x\r")
        (record,) = drafter.plan.added_since(before, records.Annotation)
        drafter.use("select")
        drafter.workspace.selection.set([record.id])
        drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
        drafter.drag(rng.choice(grips(drafter.window.toolbox.tool, record)).point, somewhere())
        drafter.canvas.repaint()
    assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan
    while drafter.document.undo_name:
        drafter.command("undo")
    assert drafter.plan is first


def test_random_kilometrages_each_edit_and_undo_exactly(drafter):
    first, rng = edits.draw_track(Plan(), [(0, 0), (300, 0)]), random.Random(0)
    first = edits.add_scissors(edits.add_parallel(first, (5, 0), (5, 30)), (20, 0), (80, 30))
    drafter.start_on(first)
    drafter.window.toolbox.preview.show = lambda *_: None
    for tool in (
        "track",
        "crossover",
        "scissors",
        "loop",
        "siding",
        "double_slip",
        "single_slip",
        "buffer_stop",
    ):
        for _ in range(200):
            drafter.window.toolbox.choose(tool)
            for _ in range(2):
                if drafter.plan is first:
                    x = rng.choice((50, 150, 250))
                    drafter.hover((x, rng.choice((0, 15, 30, 60))))
                    drafter.qtbot.keyClicks(drafter.canvas, f"0+{x + rng.randint(-3, 3):03d}\r")
            if drafter.plan is not first:
                break
        drafter.canvas.repaint()
        assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan != first, tool
        drafter.command("undo")
        assert drafter.plan is first
        drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
