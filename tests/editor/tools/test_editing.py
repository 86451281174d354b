"""Changing what is drawn: the clipboard, grips, labels, and many objects at once."""

from collections import Counter

import pytest
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtWidgets import QApplication
from support.plans import layouts
from support.plans.showcase import showcase
from twinrail.editor.state import clipboard
from twinrail.export.drawing.primitives import Text
from twinrail.model import Plan, edits
from twinrail.model import records as r


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    yield
    QApplication.clipboard().clear()


def bare(*points):
    return edits.draw_track(Plan(), points or [(0, 0), (100, 0)], 400)


def test_no_two_commands_share_a_shortcut(drafter):
    keys = Counter(key for command in drafter.window.commands.commands.values() for key in command.shortcuts)
    assert [key for key, count in keys.items() if count > 1] == []


def test_cut_and_paste_into_another_plan(drafter):
    first = layouts.three_in_a_row().plan
    drafter.start_on(first)
    drafter.command("select_all")
    drafter.command("cut")
    assert (len(drafter.plan.objects), drafter.document.undo_name) == (0, "Cut")
    drafter.start_on(Plan())
    drafter.command("paste")
    drafter.click((21, 39))
    assert min((node.x, node.y) for node in drafter.plan.all(r.Node)) == (20, 40)
    assert len(drafter.workspace.selection.ids) == len(first.objects)
    drafter.command("undo")
    assert drafter.plan == Plan()


@pytest.mark.parametrize(
    "damage", [lambda b: b[:-40], lambda b: b.replace(b'"id":"n', b'"id":"q'), bytes.hex]
)
def test_a_damaged_clipboard_is_refused(drafter, damage):
    clipboard.write(clipboard.Clip(bare(), False))
    damaged, data = damage(QApplication.clipboard().mimeData().data(clipboard.PART).data()), QMimeData()
    data.setData(clipboard.PART, damaged.encode() if isinstance(damaged, str) else damaged)
    QApplication.clipboard().setMimeData(data)
    drafter.command("paste")
    assert "clipboard cannot be pasted" in drafter.window.status.line.text()
    drafter.click((20, 40))
    assert drafter.plan == Plan()


def test_a_boxed_boundary_is_duplicated_onto_the_track(drafter):
    drafter.start_on(edits.add_boundary(bare(), bare().all(r.Track)[0].id, 100))
    drafter.drag((8, 20), (45, -20))
    drafter.command("duplicate")
    drafter.click((75, 0))
    assert [len(drafter.plan.all(kind)) for kind in (r.Joint, r.ImpedanceBond, r.ReturnBond)] == [2, 4, 2]


def test_split_then_join(drafter):
    drafter.start_on(bare())
    drafter.command("split")
    drafter.click((25, 0))
    assert [track.length_m for track in drafter.plan.all(r.Track)] == [100, 300]
    drafter.command("join")
    assert drafter.plan.objects == bare().objects


def test_a_window_stretches_with_its_bends_and_m_moves(drafter):
    drafter.start_on(bare((0, 0), (60, 0), (100, 20)))
    drafter.drag((50, 40), (120, -20))
    drafter.use("move", (100, 20), (130, 20))
    (track,) = drafter.plan.all(r.Track)
    assert (track.via, track.length_m) == (((90, 0),), 400)
    assert sorted(node.x for node in drafter.plan.all(r.Node)) == [0, 130]


def test_a_double_click_adds_and_removes_a_bend(drafter):
    drafter.start_on(bare())
    for via in (((40, 0),), ()):
        drafter.qtbot.mouseDClick(drafter.canvas, Qt.MouseButton.LeftButton, pos=drafter.pixel((40, 0)))
        drafter.settle()
        assert drafter.plan.all(r.Track)[0].via == via


def test_a_dragged_label_stays_until_it_is_let_go(drafter):
    first = layouts.three_in_a_row().plan
    drafter.start_on(first)
    circuit = first.all(r.Circuit)[0]

    def label():
        drafter.settle()
        return next(
            item.at for item in drafter.workspace.scene.value.of([circuit.id]) if isinstance(item, Text)
        )

    x, y = label()
    drafter.drag((x, y), (x + 10, y + 20))
    assert label() == pytest.approx((x + 10, y + 20), abs=0.5)
    assert (drafter.document.undo_name, drafter.plan.objects[circuit.id].at_m) == ("Move label", circuit.at_m)
    drafter.command("free_labels")
    assert drafter.plan == first


def test_a_label_of_two_lines_is_dragged_by_either_and_a_stub_selects_its_wire(drafter):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    track = sketch.on(150)
    signal = sketch.add(r.Signal, track, 150, name="A")
    wire = sketch.add(r.Jumper, a=r.OnRail(track, 50, "left"), b=r.OnRail(track, 250, "left"))
    drafter.start_on(sketch.plan)

    def labels(record):
        drafter.settle()
        return [item.at for item in drafter.workspace.scene.value.of([record.id]) if isinstance(item, Text)]

    before = labels(signal)
    drafter.drag(before[1], (before[1][0] + 10, before[1][1] - 20))
    assert labels(signal) == [pytest.approx((x + 10, y - 20), abs=0.5) for x, y in before]
    drafter.click(labels(wire)[1])
    assert list(drafter.workspace.selection.ids) == [wire.id]


def test_many_objects_change_in_one_step(drafter):
    first = layouts.three_in_a_row().plan
    feeds = [feed.id for feed in first.all(r.Feed)]
    first = edits.change(first, feeds[1], cable_m=77)
    drafter.start_on(first)
    drafter.workspace.selection.set([feeds[0]])
    drafter.command("select_similar")
    line = drafter.window.panels["properties"].editors[feeds[0], "cable_m"]
    assert (line.text(), line.placeholderText()) == ("", "various")
    drafter.type_into(feeds[0], "cable_m", "120")
    assert [feed.cable_m for feed in drafter.plan.all(r.Feed)] == [120] * 3
    drafter.command("undo")
    assert drafter.plan == first


def test_every_kind_has_properties_and_a_note_keeps_its_lines(drafter):
    drafter.start_on(edits.add(showcase().plan, r.Note, x=0, y=90, text="one\ntwo"))
    panel, selection = drafter.window.panels["properties"], drafter.workspace.selection
    drafter.command("select_all")
    for record in {type(record): record for record in drafter.plan.all(r.Record)}.values():
        selection.set([record.id])
        assert any(owner == record.id for owner, _ in panel.editors)
    note, jumper = drafter.plan.all(r.Note)[-1], drafter.plan.all(r.Jumper)[0]
    selection.set([note.id])
    line = panel.editors[note.id, "text"]
    line.end(False)
    drafter.qtbot.keyClick(line, Qt.Key.Key_Return, Qt.KeyboardModifier.ShiftModifier)
    drafter.qtbot.keyClicks(line, "three\r")
    assert drafter.plan.objects[note.id].text == "one\ntwo\nthree"
    selection.set([jumper.id])
    drafter.type_into(jumper.id, "a.at_m", "1,5")
    assert drafter.plan.objects[jumper.id].a.at_m == 1.5
