"""Hidden and locked layers in the editor."""

import pytest
from PySide6.QtCore import Qt
from support.plans.layouts import Sketch
from twinrail.editor.panels.layers import LOCKED, SHOWN
from twinrail.model import edits
from twinrail.model.records import Joint, Node, Track


@pytest.fixture
def said(drafter):
    """The refusals, on a track with a joint at x = 100."""
    sketch, refusals = Sketch(), []
    sketch.track((0, 0), (200, 0))
    sketch.add(Joint, sketch.on(50), 100)
    drafter.start_on(sketch.plan)
    drafter.workspace.status_changed.connect(lambda text, refusal: refusal and refusals.append(text))
    return refusals


def switch(drafter, layer, column):
    row = drafter.window.panels["layers"].rows[layer]
    ticked = row.checkState(column) == Qt.CheckState.Checked
    row.setCheckState(column, Qt.CheckState.Unchecked if ticked else Qt.CheckState.Checked)
    drafter.settle()


def test_what_is_locked_is_not_picked_dragged_erased_or_boxed(drafter, said):
    switch(drafter, "JOINTS", LOCKED)
    plan, (joint,) = drafter.plan, drafter.plan.all(Joint)
    drafter.use("erase", (100, 3))
    assert "Layer JOINTS is locked, and the joint at" in said.pop()
    drafter.use("select")
    drafter.drag((100, 3), (140, 3))
    drafter.drag((-10, -30), (220, 30))
    assert (
        plan.all(Track)[0].id in drafter.workspace.selection.ids
        and joint.id not in drafter.workspace.selection.ids
    )
    drafter.command("delete")  # The joint would go with its track.
    assert "Layer JOINTS is locked" in said.pop()
    assert not drafter.workspace.edit("", lambda plan: edits.move_object(plan, joint.id, joint.track, 50))
    assert drafter.plan is plan
    assert drafter.workspace.edit("", lambda plan: edits.split_track(plan, joint.track, 50))


def test_locked_rails_hold_their_ends_and_still_take_equipment(drafter, said):
    switch(drafter, "RAIL_RETURN", LOCKED)
    end = drafter.plan.all(Node)[0].id
    assert not drafter.workspace.edit("", lambda plan: edits.move_on_sheet(plan, [end], -10, 0))
    drafter.use("joint", (150, 3))
    assert len(drafter.plan.all(Joint)) == 2 and len(said) == 1


def test_hiding_is_one_undo_step_for_one_medium(drafter, said):
    first, panel, (joint,) = drafter.plan, drafter.window.panels["layers"], drafter.plan.all(Joint)
    drafter.workspace.selection.set([joint.id])
    switch(drafter, "JOINTS", SHOWN)
    assert drafter.workspace.scene.value.of([joint.id]) == [] and drafter.workspace.selection.ids == ()
    drafter.command("select_all")
    assert joint.id not in drafter.workspace.selection.ids
    drafter.use("erase", (50, 0))
    assert "Layer JOINTS is hidden" in said.pop()
    panel.medium.setCurrentIndex(panel.medium.findData("pdf"))
    assert panel.rows["JOINTS"].checkState(SHOWN) == Qt.CheckState.Checked
    panel.as_screen.click()
    assert drafter.plan.header.hidden_layers == {"screen": ("JOINTS",), "pdf": ("JOINTS",)}
    drafter.command("undo")
    drafter.command("undo")
    drafter.settle()
    assert drafter.plan is first and drafter.workspace.scene.value.of([joint.id])


def test_placing_on_a_hidden_layer_says_so(drafter, said):
    switch(drafter, "JOINTS", SHOWN)
    drafter.use("signal", (30, -3))
    drafter.settle()
    assert not said
    drafter.use("joint", (150, 3))
    drafter.settle()
    assert said == ["Placed on layer JOINTS, which is hidden. Show it in Layers"]
