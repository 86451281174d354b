"""Printing at true scale, with a preview. A sheet that is larger than the paper is printed in parts."""

import math
from collections.abc import Callable, Iterator, Sequence

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPageLayout, QPageSize, QPainter, QPen
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog

from ....export.drawing.primitives import Segment, Symbol
from ....export.render.pdf_svg import Page
from ....model.core.plan import Plan
from ...canvas.paths import block_paths, lettered, placement, polyline
from ...i18n.text import tr
from ...widgets import message_boxes
from ..host import Host

_OVERLAP_MM = 10.0
_MIN_MARGIN_MM = 5.0
_MM = QPageLayout.Unit.Millimeter


def preview(window: Host, pages_of: Callable[[Plan], Sequence[Page]]) -> None:
    def show(pages: Sequence[Page]) -> None:
        if pages:
            PrintPreview(window, pages).open()
        else:
            window.workspace.show_status(tr("There is nothing to print"), refusal=True)

    plan = window.workspace.plan
    window.run_task(tr("Print"), lambda _: pages_of(plan), show)


class PrintPreview(QPrintPreviewDialog):
    def __init__(self, window: Host, pages: Sequence[Page]) -> None:
        printer = printer_for(pages)
        printer.setDocName(window.workspace.document.title)
        super().__init__(printer, window.widget)
        self._printer, self._pages, self._window = printer, pages, window  # The dialog does not own it.
        self.setWindowTitle(tr("Print at true scale"))
        self.resize(window.widget.size() * 0.9)
        self.paintRequested.connect(self._print)
        self.finished.connect(self.deleteLater)

    def _print(self, printer: QPrinter) -> None:
        if not print_pages(printer, self._pages):
            cause = tr("The printer cannot be reached, or the file cannot be written.")
            message_boxes.show_error(self._window.widget, tr("Printing failed."), cause)


def printer_for(pages: Sequence[Page]) -> QPrinter:
    """With paper that holds the largest of the pages, if the printer has that."""
    width, height = max(page.width_mm for page in pages), max(page.height_mm for page in pages)
    printer, turned = QPrinter(QPrinter.PrinterMode.HighResolution), QPageLayout.Orientation
    printer.setPageSize(QPageSize(QSizeF(min(width, height), max(width, height)), QPageSize.Unit.Millimeter))
    printer.setPageOrientation(turned.Landscape if width > height else turned.Portrait)
    return printer


def print_pages(printer: QPrinter, pages: Sequence[Page]) -> bool:
    printer.setFullPage(True)
    parts = [(page, *part) for page in pages for part in _parts(page, printer.pageLayout())]
    parts = parts[max(printer.fromPage() - 1, 0) : printer.toPage() or None]
    painter = QPainter()
    if not painter.begin(printer):
        return False
    try:
        for index, (page, corner, clip) in enumerate(parts):
            if index and not printer.newPage():
                return False
            painter.save()
            painter.scale(printer.logicalDpiX() / 25.4, printer.logicalDpiY() / 25.4)
            painter.setClipRect(clip)
            painter.translate(corner.x(), corner.y() + page.height_mm)
            painter.scale(1, -1)
            _paint(painter, page)
            painter.restore()
    finally:
        ended = painter.end()
    return ended


def _parts(page: Page, layout: QPageLayout) -> Iterator[tuple[QPointF, QRectF]]:
    """For each piece of paper, where the page's upper left corner lies, and what is printed on."""
    paper = layout.fullRect(_MM)
    if page.width_mm <= paper.width() + 1 and page.height_mm <= paper.height() + 1:
        yield QPointF(), paper
        return
    margins = layout.margins(_MM)
    margin = max(margins.left(), margins.top(), margins.right(), margins.bottom(), _MIN_MARGIN_MM)
    room = paper.marginsRemoved(QMarginsF(margin, margin, margin, margin))
    across, down = (max(side - _OVERLAP_MM, _OVERLAP_MM) for side in (room.width(), room.height()))
    for row in range(math.ceil((page.height_mm - _OVERLAP_MM) / down)):
        for column in range(math.ceil((page.width_mm - _OVERLAP_MM) / across)):
            yield QPointF(margin - column * across, margin - row * down), room


def _paint(painter: QPainter, page: Page) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for primitive in page.drawing.primitives:
        colour, layer = QColor(page.colour(primitive)), page.pen(primitive)
        pen = QPen(colour, layer.weight_mm, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
        if layer.pattern and isinstance(primitive, Segment):
            pen.setDashPattern([length / layer.weight_mm for length in layer.pattern])
        if isinstance(primitive, Segment):
            painter.strokePath(polyline(primitive.points), pen)
        elif isinstance(primitive, Symbol):
            (stroke, fill), place = block_paths(page.drawing.blocks[primitive.block]), placement(primitive)
            painter.fillPath(place.map(fill), colour)
            painter.strokePath(place.map(stroke), pen)
        else:
            painter.fillPath(lettered(primitive), colour)
