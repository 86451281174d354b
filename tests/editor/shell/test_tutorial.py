"""docs/guide/tutorial.md, followed in the window. TWINRAIL_PICTURES names a folder for its pictures."""

import os

import pytest
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.dialogs.design.review import open_review
from twinrail.examples import example
from twinrail.model.records import Jumper


@pytest.fixture
def picture(drafter):
    def take(name):
        drafter.settle()
        if folder := os.environ.get("TWINRAIL_PICTURES"):
            drafter.qtbot.wait(4000)  # For the plots and previews that follow in the background.
            drafter.window.grab().save(f"{folder}/{name}.png")

    return take


def test_the_example_passes_as_the_manuals_first_picture_shows(drafter, picture):
    drafter.start_on(example())
    drafter.command("view.polarity")
    drafter.click_row("circuits", lambda rating: rating.name == "21 AT")
    drafter.window.docks["circuit"].raise_()
    drafter.canvas.set_camera(Camera(3.0, -340, 175))
    picture("editor")
    assert {rating.verdict for rating in drafter.workspace.ratings.value} == {"pass"}


def test_the_tutorial_ends_with_four_circuits_that_pass(drafter, picture):
    def verdicts():
        drafter.settle()
        return [rating.verdict for rating in drafter.workspace.ratings.value]

    drafter.canvas.set_camera(Camera(2.9, 40, 230))
    drafter.use("track", (0, 0))
    drafter.hover((300, 0))
    drafter.qtbot.keyClicks(drafter.canvas, "600\r")
    drafter.command("cancel")
    drafter.use("loop", (75, 0))
    drafter.hover((225, 25))
    picture("tutorial-loop")
    drafter.click((225, 25))
    drafter.window.options.boxes["boundary", "style"].setCurrentText("Joints only")
    drafter.use("boundary", *((x, 0) for x in (20, 60, 150, 240, 280)), (150, 25))
    drafter.use("feed", (23, 3))
    drafter.use("relay", (57, 3))
    drafter.use("jumper", (40, 3), (40, -3))
    drafter.command("cancel")
    drafter.command("cancel")
    assert "short" in {finding.rule for finding in drafter.findings()} and verdicts() == ["unrated"]
    drafter.click_row("findings", lambda finding: finding.rule == "short")
    picture("tutorial-finding")
    drafter.command("delete")
    assert not drafter.plan.all(Jumper) and not drafter.workspace.selection.ids
    drafter.canvas.fit()
    drafter.command("design")
    picture("tutorial-design")
    open_review(drafter.window).apply_button.click()
    assert verdicts() == ["pass"] * 4
    assert [finding.message for finding in drafter.findings() if finding.severity == "error"] == []

    drafter.use("probe", (120, 0))
    picture("tutorial-probe")
    drafter.command("cancel")
    drafter.click_row("circuits", lambda rating: rating.name == "1 T")
    drafter.window.docks["circuit"].raise_()
    picture("tutorial-circuit")
