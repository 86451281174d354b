"""Properties shows and edits real positions, lines and guesses."""

from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.model import edits
from twinrail.model.records import Circuit, Joint, Track
from twinrail.model.topology.derived import derive


def guessing():
    plan = layouts.three_in_a_row().plan
    plan = edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)], guessed=("type",))
    return edits.change_header(plan, guessed=("rules",))


def test_guesses_are_shown_and_confirmed_singly_and_for_a_selection(drafter):
    drafter.start_on(guessing())
    panel, ids = drafter.window.panels["properties"], [circuit.id for circuit in drafter.plan.all(Circuit)]
    panel.guess_notes["", "rules"].button.click()
    assert drafter.plan.header.guessed == () and panel.guess_notes["", "rules"].isHidden()
    drafter.document.undo()
    assert not panel.guess_notes["", "rules"].isHidden()

    drafter.workspace.selection.set(ids[:1])
    assert list(panel.guess_notes) == [(ids[0], "type")]
    panel.guess_notes[ids[0], "type"].button.click()
    assert [circuit.guessed for circuit in drafter.plan.all(Circuit)] == [(), ("type",), ("type",)]

    drafter.workspace.selection.clear()
    panel.guesses.button.click()
    assert set(drafter.workspace.selection.ids) == set(ids[1:])
    assert panel.guesses.note.text() == "Guessed values: 2"
    panel.guesses.button.click()
    assert not any(circuit.guessed for circuit in drafter.plan.all(Circuit)) and panel.guesses.isHidden()
    drafter.document.undo()
    drafter.command("confirm")
    assert not any(circuit.guessed for circuit in drafter.plan.all(Circuit))


def test_a_position_is_shown_and_typed_and_the_line_is_named(drafter):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0), length_m=900)
    joint = sketch.add(Joint, sketch.on(0), 100, rail="left")
    sketch.do(edits.split_track, sketch.on(0), 400)
    sketch.do(edits.reverse_track, sketch.on(290))
    drafter.start_on(sketch.plan)
    panel = drafter.window.panels["properties"]
    drafter.type_into("line 1", "name", "Ut-Gdm")
    drafter.type_into("line 1", "from", "12+000")
    assert panel.editors["line 1", "to"].text() == "12+900"

    drafter.workspace.selection.set([joint.id])
    assert [panel.editors[joint.id, key].text() for key in ("km", "line")] == [
        "12+100",
        "Ut-Gdm, from its zero",
    ]
    drafter.type_into(joint.id, "km", "12+650.5")
    moved = drafter.plan.get(Joint, joint.id)
    assert (moved.track, moved.at_m, moved.rail) == (sketch.on(290), 249.5, "right")
    drafter.type_into(joint.id, "km", "14+000")
    assert "runs from 12+000 to 12+900" in drafter.window.status.line.text()


def test_the_zero_is_moved_with_the_tool_and_in_properties(drafter):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (200, 0))
    drafter.start_on(sketch.plan)
    (track,) = drafter.plan.all(Track)
    drafter.use("kilometrage", (20, 0), (50, 0))
    drafter.canvas.repaint()
    assert drafter.plan == sketch.plan
    drafter.qtbot.keyClick(drafter.canvas, Qt.Key.Key_Return)
    assert derive(drafter.plan).positions.at(track.id, 200).km == 0.15
    drafter.workspace.selection.set([track.id])
    drafter.type_into(track.id, "zero", "80")
    assert drafter.window.panels["properties"].editors[track.id, "km_start"].placeholderText() == "-0+080"
