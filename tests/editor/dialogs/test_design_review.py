"""Design shows what it would do, and only Apply does it."""

from types import SimpleNamespace

import pytest
from PySide6.QtCore import Qt
from support.plans import layouts
from twinrail.editor.dialogs.design.review import DesignReview, open_review
from twinrail.editor.overlays.changes import ProposedChanges
from twinrail.model import Plan
from twinrail.model.records import Circuit, CircuitEnd, Feed


@pytest.fixture
def bare(drafter):
    plan = layouts.three_in_a_row().plan
    drafter.start_on(Plan((r for r in plan.objects.values() if not isinstance(r, CircuitEnd)), plan.header))
    return drafter.plan


def review_of(drafter):
    drafter.command("design")
    drafter.settle()
    review = open_review(drafter.window)
    (overlay,) = (o for o in drafter.canvas.overlays if isinstance(o, ProposedChanges))
    drafter.qtbot.waitUntil(lambda: not review.runner.busy and not overlay.runner.busy, timeout=30_000)
    return review


def lines(review):
    return [
        line for row in range(review.outline.count()) for line in review.outline.item(row).text().split("\n")
    ]


def test_it_is_shown_and_judged_before_it_is_one_undo_step(drafter, bare):
    review = review_of(drafter)
    assert drafter.plan is bare and {"Feed: 3", "Relay: 3", "Pass: 3"} <= set(lines(review))
    assert drafter.canvas.scene.of(feed.id for feed in drafter.workspace.proposed.all(Feed))
    drafter.drag((10, 20), (60, 20), Qt.MouseButton.MiddleButton)
    drafter.canvas.grab()
    review.apply_button.click()
    assert (drafter.document.undo_name, len(drafter.plan.all(Feed))) == ("Design", 3)
    assert open_review(drafter.window) is None and drafter.workspace.proposed is None
    drafter.command("undo")
    assert drafter.plan == bare


@pytest.mark.parametrize("how", ["discard", "edit"])
def test_it_is_dropped(drafter, bare, how):
    review = review_of(drafter)
    review.discard_button.click() if how == "discard" else drafter.use("cabinet", (0, -30))
    drafter.settle()
    assert open_review(drafter.window) is None and not drafter.plan.all(Feed)
    assert drafter.canvas.scene is drafter.workspace.scene.value


def test_only_the_selection_is_designed(drafter, bare):
    drafter.workspace.selection.set([bare.all(Circuit)[0].id])
    assert "Feed: 1" in lines(review_of(drafter))


def test_a_conflict_zooms_to_its_place(drafter, bare):
    conflict = SimpleNamespace(message="<b>No way</b>", objects=(bare.all(Circuit)[2].id,))
    review = DesignReview(drafter.window, SimpleNamespace(plan=bare, summary="", conflicts=[conflict]), False)
    camera = drafter.canvas.camera
    review.outline.setCurrentRow(lines(review).index(conflict.message))
    assert drafter.workspace.spotlight[0] == conflict.objects and drafter.canvas.camera != camera
    assert not review.apply_button.isEnabled()
