"""What a message names is a link, and nothing on screen is an internal id."""

import re

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QComboBox, QLabel
from support.plans import layouts
from support.plans.showcase import showcase
from twinrail.editor.dialogs.compare.dock import CompareDock
from twinrail.editor.dialogs.design.review import open_review
from twinrail.editor.i18n.text import caption
from twinrail.editor.widgets.links import LINKED_TEXT, LinkLabel
from twinrail.model import Plan, edits
from twinrail.model.core.messages import Spot, joined
from twinrail.model.records import Circuit, CircuitEnd, Feed, Node, Relay

LEFT = Qt.MouseButton.LeftButton


def follow(label, target):
    label.linkActivated.emit(str(label.content.targets.index(target)))


def click_link(drafter, view, target):
    """With the mouse, at the first pixel of the view that has this link."""
    area = view.viewport().rect()
    pixels = (QPoint(x, y) for y in range(4, area.height(), 10) for x in range(0, area.width(), 10))
    pixel = next(pixel for pixel in pixels if view.links.target_at(pixel) == target)
    drafter.qtbot.mouseClick(view.viewport(), LEFT, pos=pixel)


def test_a_click_selects_an_object_and_shows_a_place(drafter):
    drafter.start_on(plan := layouts.three_in_a_row().plan)
    workspace, relay = drafter.workspace, plan.all(Relay)[0]
    drafter.qtbot.addWidget(label := LinkLabel(workspace))
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.show()
    names = workspace.derived.names
    label.set_message(names.of(relay))
    drafter.qtbot.mouseClick(label, LEFT, pos=QPoint(8, 7))
    assert workspace.selection.ids == workspace.spotlight[0] == (relay.id,)
    label.set_message(names.km(relay.track, 100.0))
    drafter.qtbot.mouseClick(label, LEFT, pos=QPoint(8, 7))
    assert [part[:3] for part in workspace.spotlight[1]] == [(relay.track, 100.0, 100.0)]


def test_a_link_that_is_out_of_date_is_refused(drafter):
    drafter.start_on(plan := layouts.three_in_a_row().plan)
    for target in ("gone", Spot("gone", 0.0), Spot(plan.all(Relay)[0].track, 1e6)):
        drafter.workspace.show_status("")
        drafter.workspace.go_to(target)
        assert "not in the plan" in drafter.window.status.line.text()
    assert drafter.workspace.spotlight == ((), ())


def test_a_users_anchor_is_no_link(drafter):
    text = "<a href='0'>x</a> & <img src='y'>"
    label = LinkLabel(drafter.workspace, joined([text]))
    assert "<a" not in label.text() and "<img" not in label.text() and label.content.plain == text


def test_a_fix_stays_on_offer_while_its_links_are_followed(drafter):
    drafter.start_on(plan := layouts.turnout().plan)
    drafter.click_row("findings", lambda finding: finding.rule == "short")
    drafter.settle()
    panel = drafter.window.panels["findings"]
    for label in (panel.detail, panel.fix_text):
        target = next(target for target in label.content.targets if target in plan.objects)
        follow(label, target)
        assert drafter.workspace.selection.ids == (target,)
    drafter.workspace.go_to(next(node.id for node in plan.all(Node) if node.type != "turnout"))
    assert panel.fix_button.isVisible() and drafter.workspace.proposed is not None


def test_the_verdict_page_has_links_and_keeps_its_circuit(drafter):
    drafter.start_on(plan := layouts.three_in_a_row().plan)
    drafter.window.docks["circuit"].raise_()
    drafter.workspace.selection.set([plan.named(Circuit, "2 T").id])
    drafter.settle()
    panel = drafter.window.panels["circuit"]
    assert any(any(label.content.targets) for label in panel.verdict.findChildren(LinkLabel))
    drafter.workspace.go_to(plan.all(Node)[0].id)
    assert panel.circuit.name == "2 T"
    # This click replaces the text of the very label that is handling it.
    panel.tabs.setCurrentIndex(3)
    panel.verdict.reasons.set_message(drafter.workspace.derived.names.of(plan.named(Circuit, "3 T")))
    panel.verdict.reasons.setAlignment(Qt.AlignmentFlag.AlignTop)
    drafter.qtbot.mouseClick(panel.verdict.reasons, LEFT, pos=QPoint(4, 7))
    assert panel.circuit.name == "3 T"
    drafter.workspace.selection.set([plan.all(Node)[1].id])
    assert panel.circuit is None


def test_the_design_review_links_to_its_circuits(drafter):
    plan = layouts.three_in_a_row().plan
    drafter.start_on(Plan((r for r in plan.objects.values() if not isinstance(r, CircuitEnd)), plan.header))
    drafter.workspace.selection.set([plan.named(Circuit, "1 T").id])
    drafter.command("design")
    drafter.settle()
    review = open_review(drafter.window)
    drafter.qtbot.waitUntil(lambda: not review.runner.busy, timeout=30_000)
    click_link(drafter, review.outline, other := plan.named(Circuit, "2 T").id)
    assert drafter.workspace.selection.ids == (other,) and open_review(drafter.window) is review


def test_the_comparison_links_only_to_what_the_open_plan_has(drafter, tmp_path):
    old = layouts.three_in_a_row().plan
    feed, relay = old.all(Feed)[0], old.all(Relay)[1]
    drafter.start_on(edits.change(edits.delete(old, relay.id), feed.id, cable_m=321.0))
    dock = CompareDock(drafter.window, old, tmp_path / "old.twinrail")
    drafter.qtbot.waitUntil(lambda: not dock.busy, timeout=30_000)
    rows = dock.tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
    contents = filter(None, (row.data(0, LINKED_TEXT) for row in rows))
    assert relay.id not in {target for content in contents for target in content.targets}
    click_link(drafter, dock.tree, feed.id)
    assert drafter.workspace.selection.ids == (feed.id,)


def test_no_caption_or_panel_shows_an_id(drafter):
    drafter.start_on(plan := showcase().plan)
    window, shown = drafter.window, []
    window.docks["circuit"].raise_()
    for record in {type(record): record for record in plan.objects.values()}.values():
        drafter.workspace.selection.set([record.id])
        shown.append(caption(drafter.workspace.derived, record))
        shown += (label.text() for label in window.findChildren(QLabel))
        shown += (box.itemText(n) for box in window.findChildren(QComboBox) for n in range(box.count()))
    for row in (row for key in ("findings", "circuits") for row in window.panels[key].table.rows):
        shown += (row.tip, *(cell.text for cell in row.cells))
    assert set(re.findall(r"\w+", " ".join(shown))) & plan.objects.keys() == set()
