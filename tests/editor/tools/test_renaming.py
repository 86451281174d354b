"""Names and texts are edited where they stand."""

import random

import pytest
from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.editor.overlays.rename import RenameEditor
from twinrail.export.drawing.primitives import Text
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.core.records import Cabinet, Circuit, Cloud, Feed, Node, Note

KEY = Qt.Key


def double_click(drafter, owner, text):
    items = drafter.workspace.scene.value.of([owner.id])
    at = next(item.at for item in items if isinstance(item, Text) and item.text == text)
    drafter.click(at)
    drafter.qtbot.mouseDClick(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel(at))
    return at


def enter(drafter, box, text, key=KEY.Key_Return):
    box.selectAll()
    drafter.qtbot.keyClicks(box, text)
    drafter.qtbot.keyClick(box, key)
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)


def test_names_and_texts_are_edited_at_their_labels(drafter):
    plan = edits.add_cabinet(layouts.crossover().plan, (60, -40))
    plan = edits.add(plan, Note, x=200, y=70, text="Old")
    drafter.start_on(plan)
    editor = next(each for each in drafter.canvas.overlays if isinstance(each, RenameEditor))
    box, circuit, turnout = editor.box, plan.named(Circuit, "1 T"), plan.named(Node, "1")
    feed = next(feed for feed in plan.all(Feed) if feed.track == circuit.track)

    at = double_click(drafter, feed, "1 T")
    assert box.geometry().contains(drafter.pixel(at)) and box.toPlainText() == "1 T"
    enter(drafter, box, "2  t")
    assert box.isVisible() and "in use" in editor.warning.text() and drafter.plan is plan
    enter(drafter, box, "plot", KEY.Key_Escape)
    assert not box.isVisible() and drafter.plan is plan
    double_click(drafter, feed, "1 T")
    enter(drafter, box, "<b>21 AT")
    assert drafter.plan.objects[circuit.id].name == "<b>21 AT"
    assert drafter.window.toolbox.tool.key == "select"
    drafter.command("undo")
    assert drafter.plan is plan
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)

    double_click(drafter, feed, "Rk 1")
    enter(drafter, box, "Rk 9")
    assert [cabinet.name for cabinet in drafter.plan.all(Cabinet)] == ["Rk 9"]

    double_click(drafter, turnout, "1")
    drafter.qtbot.keyClicks(box, "2")
    assert "in use" in editor.warning.text()
    drafter.qtbot.keyClick(box, KEY.Key_Return)
    assert drafter.plan.objects[turnout.id].name == "2"

    (note,) = plan.all(Note)
    drafter.workspace.selection.set([note.id])
    assert drafter.window.commands.actions["rename"].shortcut().toString() == "F2"
    drafter.command("rename")
    drafter.qtbot.keyClicks(box, "One")
    drafter.qtbot.keyClick(box, KEY.Key_Return, Qt.KeyboardModifier.ShiftModifier)
    drafter.qtbot.keyClicks(box, "Two")
    drafter.window.finish_typing()  # As saving does.
    assert drafter.plan.objects[note.id].text == "One\nTwo" and not box.isVisible()


def test_circuits_swap_names_but_never_share_one():
    plan = layouts.three_in_a_row().plan
    one, two, _ = (circuit.id for circuit in plan.all(Circuit))
    plan = edits.change(plan, one, guessed=("name",))
    swapped = edits.rename(plan, {one: "2 T", two: " 1  T "})
    assert [(c.name, c.guessed) for c in swapped.all(Circuit)] == [("2 T", ()), ("1 T", ()), ("3 T", ())]
    for names, cause in (
        ({one: "3 t"}, "in use"),
        ({one: "X", two: "x"}, "too"),
        ({one: " "}, "needs a name"),
        ({one: "a\0"}, "printable"),
        ({plan.all(Feed)[0].id: "F"}, "no name"),
    ):
        with pytest.raises(EditError, match=cause):
            edits.rename(plan, names)


def test_renumbering_is_two_clicks_and_a_first_name(drafter):
    first = layouts.three_in_a_row(traction="none").plan
    drafter.start_on(first)
    drafter.use("renumber", (250, 0), (60, 0))
    drafter.qtbot.keyClicks(drafter.canvas, "101,2")
    drafter.canvas.repaint()
    assert drafter.plan is first
    drafter.qtbot.keyClick(drafter.canvas, KEY.Key_Return)
    assert [circuit.name for circuit in drafter.plan.all(Circuit)] == ["103 T", "101 T", "3 T"]
    drafter.command("undo")
    assert drafter.plan is first


def test_a_cloud_is_labelled_with_its_revision():
    plan = edits.add(layouts.turnout().plan, Cloud, points=((0, 0), (10, 0), (9, 9)))
    (cloud,) = plan.all(Cloud)
    assert edits.rename(plan, {cloud.id: "B"}).objects[cloud.id].revision == "B"


def test_random_renumbering_makes_no_duplicates_and_undoes_to_the_first(drafter):
    first, rng = edits.add_cabinet(layouts.passing_loop().plan, (0, -40)), random.Random(1)
    drafter.start_on(first)
    drafter.use("renumber")
    steps, box = 0, drafter.window.options.boxes["renumber", "subject"]
    for _ in range(20):
        box.setCurrentIndex(rng.choice((0, 0, 1, 4)))
        drafter.use("renumber", *((rng.uniform(5, 330), rng.choice((0, 0, 0, 30))) for _ in range(2)))
        before, tool = drafter.plan, drafter.window.toolbox.tool
        if tool.accepts_key("1"):
            drafter.qtbot.keyClicks(drafter.canvas, rng.choice(("1", "2,-1", "L1", "x", "07,2", "30 AT")))
            drafter.canvas.repaint()
            drafter.qtbot.keyClick(drafter.canvas, KEY.Key_Return)
        steps += drafter.plan is not before
        for kind in (Circuit, Node):
            names = [record.name for record in drafter.plan.all(kind) if record.name]
            assert len(names) == len(set(names))
    assert steps >= 3
    for _ in range(steps):
        drafter.command("undo")
    assert drafter.plan is first
