"""A report as a PDF on A4 pages, laid out by ReportLab's Platypus."""

import io
from collections.abc import Iterator, Sequence

from reportlab.lib.colors import HexColor
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    KeepTogether,
    NextPageTemplate,
    PageBreak,
    PageTemplate,
)

from ...model.core.messages import msg, render
from ...model.core.progress import Progress, part_of, silent
from ..drawing.text_metrics import one_line
from ..render.font import pdf_font, printable
from ..render.pdf_svg import new_canvas
from .document import INK, OnePage, Part, ReportDocument, ReportHeading, ReportTable, Together, Tone
from .fitting import BOTTOM_MM, LEFT_MM, PAPERS_MM, PageFit, Paper, fitted, text_size
from .flowables import CELL_SIZE, ChapterHeading, Typesetter

# Lengths are in points, as ReportLab has them.
_LEFT, _BOTTOM = LEFT_MM * mm, BOTTOM_MM * mm
_OVER_TEXT, _FOOTER_Y = 6 * mm, 10 * mm
_MIN_UNDER_HEADING = 32 * mm  # A heading and the start of its table need this much of a page.


def document_pdf(document: ReportDocument, progress: Progress = silent) -> bytes:
    """The PDF, with a bookmark for each chapter. The same document gives the same bytes."""
    progress(0.0, msg("Laying out the pages"))
    stream = io.BytesIO()
    _ReportTemplate(stream, document, progress).write()
    return stream.getvalue()


def _template(paper: Paper) -> PageTemplate:
    width, height = PAPERS_MM[paper]
    frame = Frame(_LEFT, _BOTTOM, *text_size(paper), 0, 0, 0, 0)
    return PageTemplate(paper, [frame], pagesize=(width * mm, height * mm))


class _ReportTemplate(BaseDocTemplate):
    """Adds the header, the footer and the bookmarks to the pages that Platypus fills."""

    def __init__(self, stream: io.BytesIO, document: ReportDocument, progress: Progress) -> None:
        super().__init__(stream, pageTemplates=[_template(paper) for paper in PAPERS_MM])
        self._stream, self._document, self._progress = stream, document, progress
        self._chapter, self._chapter_page, self._chapters_done = "", 0, 0
        self._chapter_count = sum(map(_is_chapter, document.parts))

    def write(self) -> None:
        language = self._document.language
        canvas = new_canvas(self._stream, render(self._document.title, language), _NumberedCanvas)
        canvas.language, canvas.text_widths = language, []
        self._widths = canvas.text_widths
        self.title, self.author, self.subject = one_line(render(self._document.title, language)), "", ""
        self.creator, self.lang = "Twinrail", language
        story = list(_story(self._document.parts, language, part_of(self._progress, 0.0, 0.5)))
        self.build(story, canvasmaker=lambda *_, **__: canvas)

    def afterFlowable(self, flowable: Flowable) -> None:
        if isinstance(flowable, ChapterHeading | _FittedPage) and flowable.title:
            self._chapter, self._chapter_page = flowable.title, self.page
            self._chapters_done += 1
            self.canv.bookmarkPage(key := f"page{self.page}")
            self.canv.addOutlineEntry(one_line(flowable.title), key)

    def afterPage(self) -> None:
        document, canvas, language = self._document, self.canv, self._document.language
        opens = self.page == self._chapter_page
        running = document.title if opens else msg("{chapter}, continued", chapter=self._chapter)
        verdict = render(document.verdict.text, language)
        width, height = text_size("A3" if self.pageTemplate.id == "A3" else "A4")
        self._widths.append(width)
        y, free_width = _BOTTOM + height + _OVER_TEXT, width - _margin_width(verdict) - 5 * mm
        _margin_text(canvas, _shortened(render(running, language), free_width), y)
        _margin_text(canvas, verdict, y, document.verdict.tone, width)
        _margin_text(canvas, render(document.footer, language), _FOOTER_Y)
        self._progress(
            0.5 + 0.5 * self._chapters_done / self._chapter_count, msg("Writing page {page}", page=self.page)
        )


class _NumberedCanvas(Canvas):
    """Numbers its pages. Each refers to a PDF form, which is filled in when their count is known."""

    language = "en"
    text_widths: list[float]  # Of each page so far.

    def showPage(self) -> None:
        self.doForm(f"number{self.getPageNumber()}")
        super().showPage()

    def save(self) -> None:
        count = self.getPageNumber() - 1
        for page in range(1, count + 1):
            self.beginForm(f"number{page}", upperx=_LEFT + self.text_widths[page - 1] + 1, uppery=_BOTTOM)
            number = msg("Page {page} of {pages}", page=page, pages=count)
            _margin_text(self, render(number, self.language), _FOOTER_Y, right=self.text_widths[page - 1])
            self.endForm()
        super().save()


def _margin_text(canvas: Canvas, text: str, y: float, tone: Tone = "muted", right: float = 0.0) -> None:
    """At the left margin, or else ending this far to the `right` of it."""
    canvas.setFont(pdf_font(), CELL_SIZE)
    canvas.setFillColor(HexColor(INK[tone]))
    canvas.drawString(_LEFT + (right - _margin_width(text) if right else 0), y, printable(text))


def _margin_width(text: str) -> float:
    return stringWidth(printable(text), pdf_font(), CELL_SIZE)


def _shortened(text: str, width: float) -> str:
    if _margin_width(text) <= width:
        return text
    text = text[: int(width)]  # No letter is narrower than a point.
    while _margin_width(f"{text}…") > width:
        text = text[:-1]
    return f"{text}…"


class _FittedPage(Flowable):
    """A whole page of flowables, drawn to a scale."""

    def __init__(self, fit: PageFit) -> None:
        super().__init__()
        self._fit = fit
        self.width, self.height = text_size(fit.paper)
        self.title = next((each.title for each in fit.flowables if isinstance(each, ChapterHeading)), "")

    def draw(self) -> None:
        _, scale, flowables, heights = self._fit
        self.canv.scale(scale, scale)
        y = self.height / scale
        for flowable, height in zip(flowables, heights, strict=True):
            y -= height
            flowable.drawOn(self.canv, 0, y)


def _is_chapter(part: Part) -> bool:
    return isinstance(part, OnePage) or (isinstance(part, ReportHeading) and part.level == 1)


def _story(parts: Sequence[Part], language: str, progress: Progress) -> Iterator[Flowable]:
    """A section's heading stays with what follows it. A table may be long, so only its start does."""
    heading: list[Flowable] = []
    for index, part in enumerate(parts):
        progress(index / len(parts), msg("Laying out the pages"))
        fit = fitted(part, language) if isinstance(part, OnePage) else None
        flowables = [_FittedPage(fit)] if fit else list(Typesetter(language).flowables(part))
        if _is_chapter(part):
            new_page = (NextPageTemplate(fit.paper if fit else "A4"), PageBreak())
            yield from (*heading, *new_page * bool(index), *flowables)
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
