"""Design shows what it would do, and only Apply does it."""

import subprocess
import sys
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel
from support.plans import layouts
from twinrail.editor.dialogs.design import review as review_module
from twinrail.editor.dialogs.design.review import DesignReview, ProposedDesign, open_review
from twinrail.editor.overlays.changes import ProposedChanges
from twinrail.model import Plan, edits
from twinrail.model.checks.finding import Fix
from twinrail.model.core.errors import Cancelled
from twinrail.model.records import Circuit, CircuitEnd, Feed
from twinrail.solver.designer import Conflict, Designed, complete_bonding
from twinrail.solver.designer.offers import DesignInput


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
    assert drafter.plan is bare and "Pass: 3" in lines(review)
    assert {("Feeds", "3", "3"), ("Relays", "3", "3"), ("Circuits", "0", "3")} <= set(
        review.outline.bill.rows
    )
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
    assert ("Feeds", "1", "1") in review_of(drafter).outline.bill.rows


def test_a_conflict_zooms_to_its_place(drafter, bare):
    conflict = Conflict("<b>No way</b>", (bare.all(Circuit)[2].id,))
    review = DesignReview(
        drafter.window, ProposedDesign(DesignInput(bare, None), Designed(bare, 0, 0, (conflict,)))
    )
    camera = drafter.canvas.camera
    review.outline.setCurrentRow(lines(review).index(conflict.message))
    assert drafter.workspace.spotlight[0] == conflict.objects and drafter.canvas.camera != camera
    assert not review.apply_button.isEnabled()


def test_a_fix_is_previewed_with_its_design_and_both_are_one_undo_step(drafter, bare):
    circuit = bare.all(Circuit)[0]
    fix = Fix("Rename it", lambda plan: edits.rename(plan, {circuit.id: "9 T"}))
    first = ProposedDesign(
        DesignInput(bare, {circuit.id}), Designed(bare, 0, 0, (Conflict("No way", (), fix),))
    )

    def with_the_fix(review):
        review.outline.fix_buttons[0].click()
        drafter.settle()
        return open_review(drafter.window)

    review = with_the_fix(DesignReview(drafter.window, first))
    assert drafter.plan is bare and drafter.workspace.proposed.named(Circuit, "9 T")
    assert lines(review)[:2] == ["With these fixes", "Rename it"]
    review.back_button.click()
    assert drafter.workspace.proposed is bare
    with_the_fix(open_review(drafter.window)).apply_button.click()
    assert drafter.plan.named(Circuit, "9 T") and len(drafter.plan.all(Feed)) == 1
    drafter.command("undo")
    assert drafter.plan == bare


@pytest.mark.parametrize("has_result", [True, False])
def test_stop_keeps_the_best_result_so_far_and_says_so(drafter, bare, monkeypatch, has_result):
    def until_stopped(plan, progress, _within, keep_best):
        try:
            while True:
                progress(0.5, "Setting")
                time.sleep(0.005)
        except Cancelled:
            if not (keep_best and has_result):
                raise
        return Designed(complete_bonding(plan), 0, 0, (), cut_short=True)

    monkeypatch.setattr(review_module, "design_and_report", until_stopped)
    drafter.command("design")
    drafter.window.status.stop_button.click()
    drafter.settle()
    review = open_review(drafter.window)
    assert drafter.plan is bare and (review is not None) == has_result
    if review:
        assert any(each.text().startswith("Cut short") for each in review.findChildren(QLabel))
        assert len(drafter.workspace.proposed.all(Feed)) == 3


def test_python_waits_for_a_job_before_it_exits():
    script = """
import time
from PySide6.QtCore import QCoreApplication
from twinrail.editor.support.jobs import JobRunner

def work(progress):
    try:
        while True:
            progress(0.0, "")
            time.sleep(0.05)
    finally:
        print("ended", flush=True)

JobRunner(application := QCoreApplication()).start(work, print, print)
"""
    assert subprocess.check_output([sys.executable, "-c", script], timeout=60).strip() == b"ended"
