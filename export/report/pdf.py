"""A report as a PDF on A4 pages, laid out by ReportLab's Platypus."""

import io
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    KeepTogether,
    LongTable,
    PageBreak,
    PageTemplate,
    Paragraph,
)

from ...model.core.messages import msg, render
from ...model.core.progress import Progress, silent
from ..drawing.text_metrics import one_line
from ..render.font import pdf_font, printable
from ..render.pdf_svg import Page, new_canvas, paint
from .document import (
    INK,
    WIDTH_MM,
    Banner,
    Part,
    Pictures,
    ReportDocument,
    ReportHeading,
    ReportPicture,
    ReportTable,
    ReportText,
    Together,
    Tone,
    as_report_text,
)
from .pictures import COLOURS

# Lengths are in points, as ReportLab has them.
_LEFT, _BOTTOM, _TOP, _WIDTH = 18 * mm, 17 * mm, 278 * mm, WIDTH_MM * mm
_HEADER_Y, _FOOTER_Y = 284 * mm, 10 * mm
# The font size, and the space before and after, of each kind of paragraph.
_STYLES = {
    "chapter": (16.0, 0.0, 1.5 * mm),
    "section": (10.8, 3 * mm, 1.2 * mm),
    "banner": (15.0, 0.0, 0.0),
    "body": (8.4, 0.0, 0.8 * mm),
    "cell": (7.6, 0.0, 0.0),
}
_MARGIN_SIZE = _STYLES["cell"][0]
_MIN_UNDER_HEADING = 32 * mm  # A heading and the start of its table need this much of a page.


def document_pdf(document: ReportDocument, progress: Progress = silent) -> bytes:
    """The PDF, with a bookmark for each chapter. The same document gives the same bytes."""
    progress(0.0, msg("Laying out the pages"))
    stream = io.BytesIO()
    _ReportTemplate(stream, document, progress).write()
    return stream.getvalue()


class _ChapterHeading(Paragraph):
    """A heading of level 1. Only the first part has a `title`, if it breaks over pages."""

    title = ""


class _ReportTemplate(BaseDocTemplate):
    """Adds the header, the footer and the bookmarks to the pages that Platypus fills."""

    def __init__(self, stream: io.BytesIO, document: ReportDocument, progress: Progress) -> None:
        frame = Frame(_LEFT, _BOTTOM, _WIDTH, _TOP - _BOTTOM, 0, 0, 0, 0)
        super().__init__(stream, pagesize=A4, pageTemplates=[PageTemplate(frames=[frame])])
        self._stream, self._document, self._progress = stream, document, progress
        self._chapter, self._chapter_page, self._chapters_done = "", 0, 0
        self._chapter_count = sum(map(_is_chapter, document.parts))

    def write(self) -> None:
        language = self._document.language
        canvas = new_canvas(self._stream, render(self._document.title, language), _NumberedCanvas)
        canvas.setPageSize(A4)
        canvas.language = language
        self.title, self.author, self.subject = one_line(render(self._document.title, language)), "", ""
        self.creator, self.lang = "Twinrail", language
        self.build(list(_story(self._document.parts, language)), canvasmaker=lambda *_, **__: canvas)

    def afterFlowable(self, flowable: Flowable) -> None:
        if isinstance(flowable, _ChapterHeading) and flowable.title:
            self._chapter, self._chapter_page = flowable.title, self.page
            self._chapters_done += 1
            self.canv.bookmarkPage(key := f"page{self.page}")
            self.canv.addOutlineEntry(one_line(flowable.title), key)

    def afterPage(self) -> None:
        document, canvas, language = self._document, self.canv, self._document.language
        opens = self.page == self._chapter_page
        running = document.title if opens else msg("{chapter}, continued", chapter=self._chapter)
        verdict = render(document.verdict.text, language)
        free_width = _WIDTH - _margin_width(verdict) - 5 * mm
        _margin_text(canvas, _shortened(render(running, language), free_width), _HEADER_Y)
        _margin_text(canvas, verdict, _HEADER_Y, document.verdict.tone, right=True)
        _margin_text(canvas, render(document.footer, language), _FOOTER_Y)
        self._progress(self._chapters_done / self._chapter_count, msg("Writing page {page}", page=self.page))


class _NumberedCanvas(Canvas):
    """Numbers its pages. Each refers to a PDF form, which is filled in when their count is known."""

    language = "en"

    def showPage(self) -> None:
        self.doForm(f"number{self.getPageNumber()}")
        super().showPage()

    def save(self) -> None:
        count = self.getPageNumber() - 1
        for page in range(1, count + 1):
            self.beginForm(f"number{page}")
            number = msg("Page {page} of {pages}", page=page, pages=count)
            _margin_text(self, render(number, self.language), _FOOTER_Y, right=True)
            self.endForm()
        super().save()


def _margin_text(canvas: Canvas, text: str, y: float, tone: Tone = "muted", right: bool = False) -> None:
    canvas.setFont(pdf_font(), _MARGIN_SIZE)
    canvas.setFillColor(HexColor(INK[tone]))
    canvas.drawString(_LEFT + (_WIDTH - _margin_width(text) if right else 0), y, printable(text))


def _margin_width(text: str) -> float:
    return stringWidth(printable(text), pdf_font(), _MARGIN_SIZE)


def _shortened(text: str, width: float) -> str:
    if _margin_width(text) <= width:
        return text
    text = text[: int(width)]  # No letter is narrower than a point.
    while _margin_width(f"{text}…") > width:
        text = text[:-1]
    return f"{text}…"


class _PictureRow(Flowable):
    """One picture at the left, and a second one at the right."""

    def __init__(self, pictures: Sequence[ReportPicture]) -> None:
        super().__init__()
        self._pictures = pictures
        self.width, self.height = _WIDTH, max(picture.height_mm for picture in pictures) * mm
        self.spaceAfter = 3 * mm

    def draw(self) -> None:
        for index, (title, width_mm, height_mm, drawing) in enumerate(self._pictures):
            self.canv.saveState()
            self.canv.translate(index * (_WIDTH - width_mm * mm), self.height - height_mm * mm)
            paint(self.canv, Page(title, width_mm, height_mm, drawing, COLOURS))
            self.canv.restoreState()


def _is_chapter(part: Part) -> bool:
    return isinstance(part, ReportHeading) and part.level == 1


def _story(parts: Sequence[Part], language: str) -> Iterator[Flowable]:
    """A section's heading stays with what follows it. A table may be long, so only its start does."""
    heading: list[Flowable] = []
    for index, part in enumerate(parts):
        flowables = list(_flowables(part, language))
        if _is_chapter(part):
            yield from (*heading, *[PageBreak()] * bool(index), *flowables)
        elif isinstance(part, ReportHeading):
            heading += flowables
            continue
        elif heading and isinstance(part, ReportTable):
            yield from (CondPageBreak(_MIN_UNDER_HEADING), *heading, *flowables)
        elif heading or isinstance(part, Together):
            yield KeepTogether([*heading, *flowables])
        else:
            yield from flowables
        heading = []
    yield from heading


def _flowables(part: Part, language: str) -> Iterator[Flowable]:
    match part:
        case ReportHeading(text, 1):
            chapter = _ChapterHeading(_markup(text, language), _style("chapter", "plain"))
            chapter.title = render(text, language)
            yield chapter
        case ReportHeading(text):
            yield _paragraph(ReportText(text), "section", language)
        case ReportText():
            yield _paragraph(part, "body", language)
        case Banner():
            yield _banner(part, language)
        case ReportTable():
            yield _table(part, language)
        case Pictures(pictures):
            yield _PictureRow(pictures)
        case Together(parts):
            yield from (flowable for each in parts for flowable in _flowables(each, language))


def _banner(banner: Banner, language: str) -> Flowable:
    rows = [[_paragraph(ReportText(banner.title, banner.tone), "banner", language)]]
    rows += ([_paragraph(ReportText(line), "body", language)] for line in banner.lines)
    commands = [
        ("BOX", (0, 0), (-1, -1), 0.9 * mm, HexColor(INK[banner.tone])),
        *_padding(4 * mm, 0.0),
        ("TOPPADDING", (0, 0), (0, 0), 2 * mm),
        ("BOTTOMPADDING", (0, 0), (0, 0), 1 * mm),
        ("BOTTOMPADDING", (0, -1), (0, -1), 2.5 * mm),
    ]
    return _long_table(rows, [_WIDTH - 0.9 * mm], commands)


def _table(table: ReportTable, language: str) -> Flowable:
    head = [ReportText(title, "muted") for title, _ in table.columns]
    rows = [
        [_paragraph(as_report_text(cell), "cell", language) for cell in row] for row in (head, *table.rows)
    ]
    total = sum(share for _, share in table.columns)
    commands = [
        ("GRID", (0, 0), (-1, -1), 0.2 * mm, HexColor(COLOURS["AXES"])),
        ("LINEBELOW", (0, 0), (-1, 0), 0.45 * mm, HexColor(INK["plain"])),
        *_padding(1 * mm, 0.5 * mm),
    ]
    return _long_table(
        rows,
        [_WIDTH * share / total for _, share in table.columns],
        commands,
        repeatRows=1,
        minRowHeights=[0.0, *[table.row_mm * mm] * len(table.rows)],
    )


def _long_table(
    rows: list[list[Paragraph]], widths: list[float], commands: list[Any], **more: Any
) -> Flowable:
    # Without a font of its own a table names Helvetica, which is not embedded.
    style = [("FONTNAME", (0, 0), (-1, -1), pdf_font()), ("VALIGN", (0, 0), (-1, -1), "TOP"), *commands]
    # A row breaks over pages only where it must. A larger `splitInRow` refuses rows of just over a page.
    return LongTable(
        rows,
        widths,
        style=style,
        splitInRow=1,
        spaceBefore=1 * mm,
        spaceAfter=2.5 * mm,
        **more,
    )


def _padding(across: float, up: float) -> list[Any]:
    sides = (("LEFT", across), ("RIGHT", across), ("TOP", up), ("BOTTOM", up))
    return [(f"{side}PADDING", (0, 0), (-1, -1), size) for side, size in sides]


def _paragraph(content: ReportText, kind: str, language: str) -> Paragraph:
    return Paragraph(_markup(content.text, language), _style(kind, content.tone))


def _markup(text: str, language: str) -> str:
    """Paragraph markup that shows the text as typed: with its tags, line breaks and runs of spaces."""
    lines = (escape(printable(line)) for line in render(text, language).splitlines())
    return "<br/>".join(re.sub("(?<![^ ]) ", "&#160;", line) for line in lines)


@cache
def _style(kind: str, tone: Tone) -> ParagraphStyle:
    size, before, after = _STYLES[kind]
    return ParagraphStyle(
        f"{kind}-{tone}",
        fontName=pdf_font(),
        fontSize=size,
        leading=1.3 * size,
        textColor=HexColor(INK[tone]),
        spaceBefore=before,
        spaceAfter=after,
    )
