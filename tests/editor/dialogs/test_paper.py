"""Sheet frames, the page set-up and printing, in the window."""

import shutil
import subprocess

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPageSize
from support.files.title_block import title_block_dxf
from support.plans import layouts
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.dialogs.paper.printing import PrintPreview, print_pages, printer_for
from twinrail.editor.dialogs.paper.setup import PageSetup
from twinrail.export.drawing.primitives import Drawing, Layer, Segment
from twinrail.export.render.pdf_svg import Page
from twinrail.export.sheets import or_sheets
from twinrail.model import edits
from twinrail.model.records import LayerStyle


def test_a_frame_is_dragged_in_one_step_and_goes_back_to_automatic(drafter):
    drafter.start_on(plan := edits.change_header(layouts.three_in_a_row().plan, paper="A4"))
    drafter.canvas.set_camera(Camera(1.0, 60, 200))
    drafter.window.commands.actions["tool.frames"].trigger()
    shown = drafter.workspace.frames
    drafter.qtbot.waitUntil(lambda: not shown.stale)
    first, *others = automatic = shown.frames
    assert list(automatic) == [frame for sheet in or_sheets(plan) for frame in sheet.frames]
    x, y = first.x + first.width / 2, first.y + first.height / 2
    drafter.click((x, y))
    assert drafter.plan is plan
    drafter.drag((x, y), (x + 20, y + 10))
    assert next(strip for sheet in or_sheets(drafter.plan) for strip in sheet.strips).window[
        :2
    ] == pytest.approx((first.x + 20, first.y + 10))
    assert len(drafter.plan.header.frames) == 1 + len(others)
    drafter.command("undo")
    assert drafter.plan is plan
    drafter.command("redo")
    drafter.drag((first.x + 20, first.y + 10), (first.x + 50, first.y + 10))
    assert shown.frames[0].width == pytest.approx(first.width - 30, abs=1)
    drafter.drag((0, 180), (100, 140))
    assert (shown.frames[-1].width, shown.frames[-1].height) == (100, 40)
    drafter.click((50, 160), modifier=Qt.KeyboardModifier.ControlModifier)
    assert len(shown.frames) == len(automatic)
    drafter.command("automatic_frames")
    drafter.qtbot.waitUntil(lambda: not shown.stale)
    assert (drafter.plan, shown.frames) == (plan, automatic)


def test_the_page_set_up_is_one_step_and_keeps_what_it_refuses(drafter, tmp_path):
    drafter.start_on(plan := layouts.turnout().plan)
    drafter.command("page_setup")
    dialog = drafter.window.findChild(PageSetup)
    dialog.paper.setCurrentText("A2")
    dialog.lines["number"].setText("OR 7")
    drafter.will_pick(title_block_dxf(tmp_path / "office.dxf"))
    dialog.block.load_button.click()
    list(dialog.block.rows.values())[-1][1].setText("Assen")
    dialog.layers.table.item(0, 2).setText("a/b")
    dialog.accept()
    assert "refuse '/'" in dialog.refusal.text()
    assert drafter.plan is plan
    dialog.layers.table.item(0, 2).setText("Been")
    dialog.accept()
    assert drafter.plan.header.layer_map == {"RAIL_INSULATED": LayerStyle(name="Been")}
    (sheet,) = or_sheets(drafter.plan)
    assert sheet.width_mm == 594
    assert {"Assen", "OR 7"} <= {getattr(part, "text", "") for part in sheet.border.primitives}
    drafter.command("undo")
    assert drafter.plan is plan


def test_print_opens_a_preview(drafter):
    drafter.start_on(layouts.turnout().plan)
    drafter.command("print")
    drafter.settle()
    dialog = drafter.window.findChild(PrintPreview)
    assert dialog.isVisible()
    dialog.reject()


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="Poppler is not installed")
@pytest.mark.parametrize(("paper", "count"), [(None, 1), (QPageSize.PageSizeId.A4, 4)])
def test_100_mm_is_printed_as_100_mm_on_any_paper(qapp, tmp_path, paper, count):
    drawing = Drawing((Segment("BAR", "", ((50, 250), (150, 250))),), {}, {"BAR": Layer(2, 7)})
    printer = printer_for(pages := [Page("", 420, 297, drawing)])
    printer.setOutputFileName(str(tmp_path / "a.pdf"))
    if paper is not None:
        printer.setPageSize(QPageSize(paper))
    assert print_pages(printer, pages)
    subprocess.run(["pdftoppm", "-gray", "-r", "50.8", "a.pdf", "a"], cwd=tmp_path, check=True)
    assert len(list(tmp_path.glob("*.pgm"))) == count
    image = QImage(str(tmp_path / "a-1.pgm"))
    row = 2 * (47 if paper is None else 52)
    assert sum(image.pixelColor(x, row).value() < 128 for x in range(image.width())) == pytest.approx(
        200, abs=1
    )
