"""Find by name, and the command palette."""

from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.editor.widgets.filter_list import Choice, Chooser, matching
from twinrail.model.records import Circuit


def choose(drafter, command, typed, down=0):
    drafter.command(command)
    (chooser,) = (each for each in drafter.window.findChildren(Chooser) if each.isVisible())
    drafter.qtbot.keyClicks(chooser.line, typed)
    for _ in range(down):
        drafter.qtbot.keyClick(chooser.line, Qt.Key.Key_Down)
    drafter.qtbot.keyClick(chooser.line, Qt.Key.Key_Return)


def test_the_closest_name_comes_first():
    choices = [Choice(name, "", print) for name in ("12 T", "2 TA", "2 T", "3 T")]
    assert [choice.title for choice in matching(choices, "2t")] == ["2 T", "2 TA", "12 T"]


def test_find_selects_and_lights_a_circuit(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    choose(drafter, "find", "3t")
    assert drafter.workspace.selection.ids == (drafter.plan.named(Circuit, "3 T").id,)
    assert drafter.workspace.spotlight[1]
    choose(drafter, "find", "circuit", down=1)
    assert drafter.workspace.selection.ids == (drafter.plan.named(Circuit, "2 T").id,)


def test_the_palette_runs_a_command(drafter):
    choose(drafter, "palette", "traction view")
    assert drafter.canvas.active_view.view.key == "traction"
