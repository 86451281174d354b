"""docs/guide/tutorial.md, followed in the window. TWINRAIL_PICTURES names a folder for its pictures."""

import os

import ezdxf
import pytest
from PySide6.QtCore import Qt
from support.detail_hand import DetailHand
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.dialogs.bonding.window import shown_detail
from twinrail.editor.dialogs.design.review import open_review
from twinrail.editor.probe.controls import Controls
from twinrail.editor.probe.trial import Trial
from twinrail.examples import example
from twinrail.model import load
from twinrail.model.records import Joint, Jumper


@pytest.fixture
def picture(drafter):
    def take(name, window=drafter.window):
        drafter.settle()
        if folder := os.environ.get("TWINRAIL_PICTURES"):
            drafter.qtbot.wait(2500)  # For the plots and previews that follow in the background.
            window.grab().save(f"{folder}/{name}.png")

    return take


def test_the_example_passes_as_the_manuals_first_picture_shows(drafter, picture):
    drafter.start_on(example())
    drafter.command("view.polarity")
    drafter.click_row("circuits", lambda rating: rating.name == "21 AT")
    drafter.window.docks["circuit"].raise_()
    drafter.canvas.set_camera(Camera(3.0, -340, 235))
    picture("editor")
    assert {rating.verdict for rating in drafter.workspace.ratings.value} == {"pass"}


def test_the_tutorial_ends_with_four_circuits_that_pass(drafter, picture, tmp_path):
    def press(key):
        drafter.qtbot.keyClick(drafter.canvas, key)

    def errors():
        return [finding for finding in drafter.findings() if finding.severity == "error"]

    def relays():
        trial = Trial.of(drafter.workspace)
        drafter.qtbot.waitUntil(lambda: trial.settled)
        return {relay.state for relay in trial.snapshot.relays.values()}

    def whole_plan():
        drafter.settle()
        drafter.command("fit")

    press("t")
    for km in ("12+000", "12+400"):
        drafter.enter(km, (0, 0))
    press(Qt.Key.Key_Escape)
    whole_plan()
    press("l")
    drafter.enter("12+100", (50, 0))
    drafter.hover((280, 25))
    drafter.qtbot.keyClicks(drafter.canvas, "12+300")
    picture("tutorial-loop")
    press(Qt.Key.Key_Return)

    press("b")
    drafter.window.options.boxes["boundary", "style"].setCurrentText("Joints only")
    for km in ("12+020", "12+080", "12+200", "12+320", "12+380"):
        drafter.enter(km, (50, 0))
    drafter.enter("12+200", (200, 25))

    press("f")
    drafter.click((83, 3))
    press(Qt.Key.Key_Escape)
    assert {"short", "return-path"} <= {finding.rule for finding in errors()}
    drafter.click_row("findings", lambda finding: finding.rule == "short")
    picture("tutorial-finding")

    hand = DetailHand(drafter, (100, 0))
    assert hand.window.state.text().startswith("Short")
    hand.press("joint_pair")
    hand.hover(("C", 20, "left"))
    hand.type("15")
    assert hand.window.state.text() == "No short, but some track lacks a positive or a negative rail."
    hand.use("jumper", ("C", 25.83, "left"), ("B", 25.83, "right"))
    assert hand.window.state.text() == "No short. All track has a positive and a negative rail."
    picture("tutorial-detail", hand.window)
    for _ in range(2):
        drafter.qtbot.keyClick(hand.view, Qt.Key.Key_Escape)
    assert shown_detail(drafter.window) is None and "short" not in {finding.rule for finding in errors()}

    drafter.window.activateWindow()  # As a window manager does.
    drafter.qtbot.waitUntil(drafter.window.isActiveWindow)
    press(Qt.Key.Key_Escape)
    assert not drafter.workspace.selection.ids
    whole_plan()
    by_hand = (*drafter.plan.all(Joint), *drafter.plan.all(Jumper))
    drafter.command("design")
    picture("tutorial-design")
    open_review(drafter.window).apply_button.click()
    assert errors() == [] and all(drafter.plan.objects[each.id] == each for each in by_hand)
    assert [rating.verdict for rating in drafter.workspace.ratings.value] == ["pass"] * 4

    whole_plan()
    press("q")
    for states in ({"up", "down"}, {"up"}):
        drafter.click((160, 3))
        assert relays() == states
    drafter.click((160, 0))
    assert relays() == {"up", "down"}
    assert drafter.window.findChild(Controls).verdict.text().startswith("Detected: 1 T")
    picture("tutorial-probe")
    press(Qt.Key.Key_Escape)
    drafter.window.table_buttons.buttons["circuits"].click()
    drafter.click_row("circuits", lambda rating: rating.name == "1 T")
    drafter.window.docks["circuit"].raise_()
    picture("tutorial-circuit")

    drafter.window.table_buttons.buttons["circuits"].click()
    drafter.click((120, 30))
    whole_plan()
    drafter.enter("platform")
    for km in ("12+140", "12+260"):
        drafter.enter(km, (170, -10))
    drafter.enter("dim")
    for point in ((100, 0), (300, 0), (200, -40)):
        drafter.click(point)
    press(Qt.Key.Key_Escape)
    drafter.window.docks["properties"].raise_()
    drafter.hover((50, 0))
    picture("tutorial-finished")

    for key, name in (("save", "station.twinrail"), ("export", "station.dxf")):
        drafter.will_pick(tmp_path / name)
        drafter.command(key)
    drafter.settle()
    assert load(tmp_path / "station.twinrail") == drafter.plan
    entities = ezdxf.readfile(tmp_path / "station.dxf").modelspace()
    assert [dimension.dxf.text for dimension in entities.query("DIMENSION")] == ["200 m"]
    assert len(entities.query('LWPOLYLINE[layer=="PLATFORMS"]')) == 1
