"""Derailers, level crossings and own symbols, by mouse and keyboard."""

from PySide6.QtCore import Qt
from support.files.symbol_library import symbol_library
from support.plans import layouts
from twinrail.editor.dialogs.paper.setup import PageSetup
from twinrail.model.records import Derailer, LevelCrossing, PlacedSymbol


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


def test_symbols_are_loaded_in_the_page_set_up_and_placed_with_the_tool(drafter, tmp_path):
    drafter.start_on(first := layouts.turnout().plan)
    drafter.use("symbol", (20, 60))
    assert drafter.plan is first
    dialog = PageSetup(drafter.window, drafter.workspace)
    drafter.will_pick(symbol_library(tmp_path / "symbols.dxf"))
    dialog.symbols.load_button.click()
    dialog.symbols.boxes["RELAY"].setCurrentText("Spår")
    dialog.accept()
    assert drafter.plan.header.stand_ins == {"RELAY": "Spår"}
    drafter.use("symbol")
    for option, text in (("symbol", "Sein"), ("angle", "90°"), ("scale", "2")):
        drafter.window.options.boxes["symbol", option].setCurrentText(text)
    drafter.click((20, 60))
    assert [(s.symbol, s.x, s.y, s.angle_deg, s.scale) for s in drafter.plan.all(PlacedSymbol)] == [
        ("Sein", 20, 60, 90, 2)
    ]
