"""A turnout and a slip are bonded by hand in their enlarged details."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt
from support.detail_hand import LEFT, DetailHand
from support.plans import layouts
from twinrail.editor.dialogs.bonding.gestures import MODES
from twinrail.editor.dialogs.bonding.polarity import live_polarity
from twinrail.editor.dialogs.bonding.window import shown_detail
from twinrail.export.details.contents import DetailContents
from twinrail.export.drawing.places import rail_point
from twinrail.model import Plan, check, edits
from twinrail.model.records import Joint, Jumper, Node, OnRail, Relay, ReturnBond
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive


@pytest.fixture
def drafter(drafter):
    drafter.workspace.ratings._work = lambda *_: []  # Nothing here reads them.
    return drafter


def cuts(plan):
    return [(joint.track, joint.at_m, joint.rail) for joint in plan.all(Joint) if joint.role == "internal"]


def test_a_turnout_is_bonded_by_mouse_with_its_polarity_previewed(drafter):
    sketch = layouts.turnout()
    drafter.start_on(sketch.plan)
    hand = DetailHand(drafter, (80, 0))
    assert hand.window.state.text().startswith("Short")
    assert "The frog of" in hand.window.findings.item(0).text()
    hand.use("joint", ("C", 15, "right"))  # The diverging closure rail.
    assert cuts(drafter.plan) == [(sketch.branch, 15, "right")]
    assert hand.preview(("C", 15, "left")).status == "warning" and len(cuts(drafter.plan)) == 1
    hand.use("joint", ("C", 15, "left"))
    assert cuts(drafter.plan) == [(sketch.branch, 15, "both")]
    hand.use("jumper", ("A", 10, "left"))
    assert "short" in {rail.look for rail in hand.preview(("B", 40, "right")).rails}
    assert hand.window.state.text().startswith("After this edit: Short")
    hand.use("jumper", ("C", 25.83, "left"))
    looks = {(p.route, p.rail, p.from_m): look for p, look in hand.preview(("B", 25.83, "right")).rails}
    # The frog joins the branch's right rail to the main's left, which the feed makes positive.
    assert (looks["C", "right", 15], looks["C", "left", 15]) == ("plus", "minus")
    hand.qtbot.mouseClick(hand.view, LEFT, pos=hand.pixel(("B", 25.83, "right")))
    hand.use("relay", ("C", 59, "left"))
    assert drafter.plan.all(Relay)[-1].at_m == 59.5
    assert drafter.findings() == [] and hand.window.findings.item(0).text() == "No findings here."
    for _ in range(4):
        hand.press("undo")
    assert drafter.plan is sketch.plan


def test_a_turnout_without_a_circuit_is_not_judged(drafter):
    plan = edits.draw_track(Plan(), [(0, 0), (200, 0)], 200)
    drafter.start_on(edits.draw_track(plan, [(80, 0), (140, 30)], 80))
    drafter.findings()
    assert DetailHand(drafter, (80, 0)).window.findings.item(0).text().startswith("Not judged")


def test_a_double_slip_is_bonded_by_mouse(drafter):
    plan = layouts.crossing("double_slip").plan
    inside = [r.id for r in (*plan.all(Joint), *plan.all(Jumper)) if getattr(r, "role", "") != "boundary"]
    drafter.start_on(edits.delete(plan, *inside))
    hand = DetailHand(drafter, (100, 0))
    hand.use("joint_pair", ("AC", 7.75, "left"))
    assert "slip's curve" in hand.window.hint.text() and not cuts(drafter.plan)
    hand.use("joint_pair", ("A", 9.7, "left"), ("D", 9.7, "right"))
    hand.use("jumper", *((leg, 12.92, rail) for leg, rail in zip("ABCD", ("left", "right") * 2, strict=True)))
    assert (len(cuts(drafter.plan)), len(drafter.plan.all(Jumper))) == (2, 2)
    assert check(drafter.plan) == [] and hand.view.polarity.status == "pass"
    hand.press("standard")
    assert "delete them first" in hand.window.hint.text()


def test_parts_are_typed_moved_and_deleted(drafter):
    sketch = layouts.turnout()
    drafter.start_on(sketch.plan)
    node = sketch.plan.named(Node, "1")
    drafter.workspace.selection.set([node.id])
    drafter.command("detail")
    assert shown_detail(drafter.window).view.node_id == node.id
    hand = DetailHand(drafter, (80, 0))
    hand.press("joint_pair")
    hand.hover(("C", 50, "left"))
    hand.type("900")
    assert "only as far as" in hand.window.hint.text()
    hand.qtbot.keyClick(hand.view, Qt.Key.Key_Escape)
    hand.type("17,25")
    assert cuts(drafter.plan) == [(sketch.branch, 17.25, "both")]
    hand.press("return_bond")
    for place, text in ((("A", 9, "right"), "12"), (("B", 50, "right"), "41.5")):
        hand.hover(place)
        hand.type(text)
    (bond,) = drafter.plan.all(ReturnBond)
    assert (bond.a, bond.b) == (OnRail(sketch.toe, 68, "right"), OnRail(sketch.main, 41.5, "right"))
    hand.press("select")
    hand.drag(("C", 17.25, "left"), ("C", 20, "left"))
    assert cuts(drafter.plan) == [(sketch.branch, 20, "both")]
    hand.type("13.1")
    assert cuts(drafter.plan) == [(sketch.branch, 13.1, "both")]
    hand.drag(("B", 41.5, "right"), ("C", 45, "left"))
    assert drafter.plan.objects[bond.id].b == OnRail(sketch.branch, 45, "left")
    hand.qtbot.keyClick(hand.view, Qt.Key.Key_Delete)
    hand.use("erase", ("C", 13.1, "left"))
    assert drafter.plan.objects == sketch.plan.objects
    drafter.workspace.edit("", lambda plan: edits.delete(plan, node.id))
    assert shown_detail(drafter.window) is None


def test_a_short_in_the_next_circuit_is_not_called_no_short():
    sketch = layouts.crossover()
    diagonal, node = sketch.on(150, 15), sketch.plan.named(Node, "1")
    beyond_m = 36 if node.y == 0 else 31  # The boundary is at 33.5 m.
    sketch.add(Jumper, a=OnRail(diagonal, beyond_m, "left"), b=OnRail(diagonal, beyond_m, "right"))
    polarity = live_polarity(DetailContents(derive(sketch.plan), node, whole=True))
    assert polarity.status == "error" and "another section" in polarity.text


def test_the_joint_tool_cuts_the_diverging_closure_rail_on_the_sheet(drafter):
    sketch = layouts.turnout()
    drafter.start_on(sketch.plan)
    drafter.use("joint", rail_point(derive(sketch.plan).geometry, sketch.branch, 17, "right"))
    assert cuts(drafter.plan) == [(sketch.branch, pytest.approx(17, abs=2), "right")]


def test_aimless_use_leaves_a_whole_plan_and_undoes_exactly(drafter):
    first, rng = layouts.crossover(traction="dc").plan, random.Random(15)
    drafter.start_on(first)
    hand = DetailHand(drafter, (120, 0))

    def try_once(mode):
        hand.press(mode)
        legs = hand.view.detail.contents.legs
        places = [handle.place[:3] for handle in hand.view.gestures.aim.handles]
        places += [
            (key, rng.uniform(0, leg.reach_m), rail)
            for key, leg in legs.items()
            for rail in ("left", "right")
        ]
        hand.drag(rng.choice(places), rng.choice(places))
        hand.type(rng.choice(("", "", "0", "7.5", "1x")))
        hand.qtbot.mouseClick(hand.view, LEFT, pos=QPoint(rng.randrange(1, 800), rng.randrange(1, 400)))

    for mode in rng.sample(sorted(MODES), len(MODES)):
        before = drafter.plan
        for _ in range(30):
            if drafter.plan is before:
                try_once(mode)
        assert drafter.plan != before, mode
        hand.view.repaint()
    assert plan_file.decode(plan_file.encode(drafter.plan), "plan") == drafter.plan != first
    while drafter.document.undo_name:
        hand.press("undo")
    assert drafter.plan is first
