"""From an empty sheet to exported files, with the mouse."""

import ezdxf
import openpyxl
import pytest
from PySide6.QtCore import Qt
from twinrail.model import load
from twinrail.model.records import Circuit, Feed, Node, Relay


@pytest.mark.slow
def test_draw_a_crossover_mend_its_polarity_save_reopen_and_export(drafter, tmp_path):
    drafter.use("track", (0, 0), (300, 0))
    drafter.click((300, 0), Qt.MouseButton.RightButton)
    drafter.drag((0, 40), (300, 40))
    drafter.click((110.7, 1), Qt.MouseButton.LeftButton)
    drafter.click((189, 39))
    turnouts = [(node.x, node.y) for node in drafter.plan.all(Node) if node.type == "turnout"]
    assert turnouts == [(110, 0), (190, 40)]

    drafter.use("bonding", *turnouts)
    drafter.use("boundary", (30, 0), (270, 0), (30, 40), (270, 40), (150, 20))
    drafter.use("relay", (266, 0), (266, 40), (146, 18), (154, 22))
    drafter.use("feed", (34, 3))
    assert "polarity" not in [finding.rule for finding in drafter.findings()]
    drafter.click((34, 43))
    assert [len(drafter.plan.all(kind)) for kind in (Circuit, Feed, Relay)] == [2, 2, 4]
    assert "polarity" in [finding.rule for finding in drafter.findings()]

    camera = drafter.canvas.camera
    drafter.click_row("findings", lambda finding: finding.rule == "polarity")
    assert drafter.canvas.camera.scale > camera.scale
    assert drafter.canvas.rect().contains(drafter.pixel((150, 20)))
    drafter.settle()
    drafter.qtbot.mouseClick(drafter.window.panels["findings"].fix_button, Qt.MouseButton.LeftButton)
    assert "polarity" not in [finding.rule for finding in drafter.findings()]
    assert {feed.plus for feed in drafter.plan.all(Feed)} == {"left", "right"}

    drafter.canvas.set_camera(camera)
    drafter.use("no_circuit", (10, 0), (290, 0), (10, 40), (290, 40))
    drafter.use("cabinet", (150, -30))
    assert [finding.message for finding in drafter.findings() if finding.severity == "error"] == []
    drafter.command("adjust")
    drafter.settle()
    ratings = drafter.window.panels["circuits"].table.rows
    # Tuned double rail over a turnout has about 5 % to spare, which is the limit between these two.
    assert [row.cells[1].text in ("Pass *", "Marginal *") for row in ratings] == [True, True]

    drawn = drafter.plan
    drafter.will_pick(tmp_path / "crossover")
    drafter.command("save")
    assert load(tmp_path / "crossover.twinrail") == drawn
    assert not drafter.window.isWindowModified()
    assert drafter.document.undo_name == "Adjust settings"
    drafter.command("close")
    assert not drafter.plan.objects
    drafter.will_pick(tmp_path / "crossover.twinrail")
    drafter.command("open")
    assert drafter.plan == drawn

    for name in ("crossover.dxf", "crossover.xlsx"):
        drafter.will_pick(tmp_path / name)
        drafter.command("export")
        drafter.settle()
    drawing = ezdxf.readfile(tmp_path / "crossover.dxf")
    assert not drawing.audit().has_issues
    assert {"1 T", "2 T"} <= {text.dxf.text for text in drawing.modelspace().query("TEXT")}
    book = openpyxl.load_workbook(tmp_path / "crossover.xlsx")
    assert {"1 T", "2 T"} <= {cell for sheet in book for row in sheet.values for cell in row}
