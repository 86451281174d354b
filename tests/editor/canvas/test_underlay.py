"""A DXF under the plan, as a drafter uses it."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from support.files.cad_drawings import LOOP_M, station
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.dialogs.importing.trace_dialog import TraceDialog
from twinrail.editor.state import underlay_loader
from twinrail.model.cad.underlay import with_underlay
from twinrail.model.records import Track


def wait(drafter):
    drafter.settle()
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.underlay.runner.busy, timeout=30_000)


@pytest.fixture
def laid(drafter, tmp_path):
    """At 0.25 m a millimetre, the main runs from (0, 80) to (4000, 80), and the road crosses it half way."""
    station().saveas(tmp_path / "a.dxf")
    drafter.will_pick(tmp_path / "a.dxf")
    drafter.command("underlay")
    wait(drafter)
    return drafter


def test_tracing_by_hand_snaps_and_gives_real_lengths(laid):
    laid.canvas.set_camera(Camera(0.3, 30, 200))
    laid.use("track", (6, 72), (2008, 74))
    assert [track.length_m for track in laid.plan.all(Track)] == [500]
    assert laid.workspace.underlay.index.snap((301.3, 81), 2) == (301.3, 80)


def test_a_layer_that_is_off_is_neither_painted_nor_snapped_to(laid):
    before, layers = laid.canvas.grab().toImage(), laid.window.panels["underlay"].layers
    assert laid.workspace.underlay.index.snap((2001, 1), 2) == (2000, 0)
    layers.findItems("Road", Qt.MatchFlag.MatchExactly)[0].setCheckState(Qt.CheckState.Unchecked)
    wait(laid)
    assert laid.workspace.underlay.index.snap((2001, 1), 2) is None
    assert laid.canvas.grab().toImage() != before


def test_centre_lines_are_previewed_and_added_as_one_step(laid):
    before = laid.plan
    laid.window.panels["underlay"].trace.click()
    dialog = laid.window.findChild(TraceDialog)
    dialog.layers.item(1).setCheckState(Qt.CheckState.Checked)
    laid.qtbot.waitUntil(dialog.add.isEnabled, timeout=30_000)
    assert laid.plan is before and laid.canvas.scene.box
    assert "turnouts 2" in dialog.report.toPlainText()
    dialog.add.click()
    assert max(track.length_m for track in laid.plan.all(Track)) == pytest.approx(LOOP_M, abs=0.002)
    laid.document.undo()
    assert laid.plan is before


def test_a_changed_or_missing_file_loses_nothing(laid, tmp_path):
    plan, path = laid.plan, tmp_path / "a.twinrail"
    laid.document.save(path)
    laid.window.files.check_disk()
    for change, message in ((station("R2000").saveas, "has changed"), (type(path).unlink, "not shown")):
        change(tmp_path / "a.dxf")
        laid.document.open(path)
        wait(laid)
        assert message in laid.window.panels["underlay"].about.text()
        assert laid.plan == plan and not laid.document.dirty


def test_a_network_path_is_not_opened_unasked(laid, monkeypatch):
    opened = []
    monkeypatch.setattr(underlay_loader, "read_bytes", opened.append)
    laid.start_on(with_underlay(laid.plan, replace(laid.plan.header.underlay, path="//host/share/a.dxf")))
    wait(laid)
    assert not opened and "network" in laid.workspace.underlay.message
