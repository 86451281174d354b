"""Derailers and level crossings, by mouse and keyboard."""

from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.model.records import Derailer, LevelCrossing


def test_a_derailer_faces_its_turnout_and_throws_to_the_clicked_side(drafter):
    drafter.start_on(layouts.turnout().plan)
    drafter.use("derailer", (200, 33))
    assert [(d.name, d.direction, d.side) for d in drafter.plan.all(Derailer)] == [("D 1", "down", "left")]


def test_one_stroke_or_one_kilometrage_makes_one_crossing(drafter):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (200, 0))
    sketch.track((0, 30), (200, 30))
    drafter.start_on(sketch.plan)
    drafter.use("level_crossing")
    drafter.drag((50, -1), (50, 29))
    drafter.hover((100, 0))
    drafter.qtbot.keyClicks(drafter.canvas, "0+150")
    drafter.qtbot.keyClick(drafter.canvas, Qt.Key.Key_Return)
    assert [(c.name, round(c.at_m)) for c in drafter.plan.all(LevelCrossing)] == [("LC 1", 50)] * 2 + [
        ("LC 2", 150)
    ] * 2
    drafter.settle()
    drafter.use("select")
    drafter.drag((120, -20), (180, 50))
    (selected,) = drafter.workspace.selection.ids
    drafter.type_into(selected, "name", "Kerkweg")
    assert [c.name for c in drafter.plan.all(LevelCrossing)] == ["LC 1"] * 2 + ["Kerkweg"] * 2
    drafter.command("delete")
    assert [c.name for c in drafter.plan.all(LevelCrossing)] == ["LC 1"] * 2
