"""A report's parts as the flowables of ReportLab's Platypus. Lengths are in points, as it has them."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable, LongTable, Paragraph

from ...model.core.messages import render
from ..render.font import pdf_font, printable
from ..render.pdf_svg import Page, paint
from .document import (
    INK,
    LONGEST_WORD,
    WIDTH_MM,
    Banner,
    OnePage,
    Part,
    Pictures,
    ReportHeading,
    ReportPicture,
    ReportTable,
    ReportText,
    Together,
    Tone,
    as_report_text,
)
from .pictures import COLOURS

CELL_SIZE = 7.6
# The font size, and the space before and after, of each kind of paragraph. `webpage.py` prints the same.
_STYLES = {
    "chapter": (16.0, 0.0, 1.5 * mm),
    "section": (10.8, 3 * mm, 1.2 * mm),
    "banner": (15.0, 0.0, 0.0),
    "body": (8.4, 0.0, 0.8 * mm),
    "cell": (CELL_SIZE, 0.0, 0.0),
}
_CLOSE_STYLES = _STYLES | {
    "chapter": (15.0, 0.0, 1 * mm),
    "section": (9.5, 1.8 * mm, 0.6 * mm),
    "banner": (11.5, 0.0, 0.0),
    "body": (CELL_SIZE, 0.0, 0.8 * mm),
}
_CELL_INSET = 1 * mm


class ChapterHeading(Paragraph):
    """A heading of level 1. Only the first part has a `title`, if it breaks over pages."""

    title = ""


class _PictureRow(Flowable):
    """Pictures side by side, from the left edge to the right."""

    def __init__(self, pictures: Sequence[ReportPicture], width: float, space_after: float) -> None:
        super().__init__()
        self._pictures = pictures
        self.width, self.height = width, max(picture.height_mm for picture in pictures) * mm
        self.spaceAfter = space_after

    def draw(self) -> None:
        spare = self.width - sum(picture.width_mm for picture in self._pictures) * mm
        x = 0.0
        for title, width_mm, height_mm, drawing in self._pictures:
            self.canv.saveState()
            self.canv.translate(x, self.height - height_mm * mm)
            paint(self.canv, Page(title, width_mm, height_mm, drawing, COLOURS))
            self.canv.restoreState()
            x += width_mm * mm + spare / max(len(self._pictures) - 1, 1)


class Typesetter(NamedTuple):
    """Sets parts in a language and to a width. `close` is for a chapter that must fit one page."""

    language: str
    width: float = WIDTH_MM * mm
    close: bool = False

    def flowables(self, part: Part) -> Iterator[Flowable]:
        match part:
            case ReportHeading(text, 1):
                chapter = ChapterHeading(_markup(text, self.language), _style("chapter", "plain", self.close))
                chapter.title = render(text, self.language)
                yield chapter
            case ReportHeading(text):
                yield self._paragraph(ReportText(text), "section")
            case ReportText():
                yield self._paragraph(part, "body")
            case Banner():
                yield self._banner(part)
            case ReportTable():
                yield self._table(part)
            case Pictures(pictures):
                yield _PictureRow(pictures, self.width, (1 if self.close else 3) * mm)
            case Together(parts) | OnePage(parts):
                yield from (flowable for each in parts for flowable in self.flowables(each))

    def _banner(self, banner: Banner) -> Flowable:
        rows = [[self._paragraph(ReportText(banner.title, banner.tone), "banner")]]
        rows += ([self._paragraph(ReportText(line), "body")] for line in banner.lines)
        inset = (1 if self.close else 2) * mm
        commands = [
            ("BOX", (0, 0), (-1, -1), 0.9 * mm, HexColor(INK[banner.tone])),
            *_padding(2 * inset, 0.0),
            ("TOPPADDING", (0, 0), (0, 0), inset),
            ("BOTTOMPADDING", (0, 0), (0, 0), inset / 2),
            ("BOTTOMPADDING", (0, -1), (0, -1), inset + 0.5 * mm),
        ]
        return self._long_table(rows, [self.width - 0.9 * mm], commands)

    def _table(self, table: ReportTable) -> Flowable:
        head = [ReportText(title, "muted") for title, _ in table.columns]
        cells = [head, *([as_report_text(cell) for cell in row] for row in table.rows)]
        commands = [
            ("GRID", (0, 0), (-1, -1), 0.2 * mm, HexColor(COLOURS["AXES"])),
            ("LINEBELOW", (0, 0), (-1, 0), 0.45 * mm, HexColor(INK["plain"])),
            *_padding(_CELL_INSET, (0.35 if self.close else 0.5) * mm),
        ]
        least = [max(self._widest_word(cell.text) for cell in column) for column in zip(*cells, strict=True)]
        return self._long_table(
            [[self._paragraph(cell, "cell") for cell in row] for row in cells],
            _widths([share for _, share in table.columns], least, self.width),
            commands,
            repeatRows=1,
            minRowHeights=[0.0, *[table.row_mm * mm] * len(table.rows)],
        )

    def _widest_word(self, text: str) -> float:
        """With the padding of its cell."""
        words = [word for word in render(text, self.language).split() if len(word) <= LONGEST_WORD]
        return max(map(_word_width, words), default=0.0) + 2 * _CELL_INSET + 0.1

    def _long_table(
        self, rows: list[list[Paragraph]], widths: list[float], commands: list[Any], **more: Any
    ) -> Flowable:
        # Without a font of its own a table names Helvetica, which is not embedded.
        style = [("FONTNAME", (0, 0), (-1, -1), pdf_font()), ("VALIGN", (0, 0), (-1, -1), "TOP"), *commands]
        after = (1.5 if self.close else 2.5) * mm
        # A row breaks over pages only where it must. A larger `splitInRow` refuses rows of just over a page.
        return LongTable(
            rows, widths, style=style, splitInRow=1, spaceBefore=1 * mm, spaceAfter=after, **more
        )

    def _paragraph(self, content: ReportText, kind: str) -> Paragraph:
        return Paragraph(_markup(content.text, self.language), _style(kind, content.tone, self.close))


def _word_width(word: str) -> float:
    return stringWidth(printable(word), pdf_font(), CELL_SIZE)


def _widths(shares: Sequence[float], least: Sequence[float], total: float) -> list[float]:
    """By their shares, but that a column gets its `least` from those that have room to spare.

    If there is too little for that, only the columns with the longest words give way.
    """
    if sum(least) >= total:
        rising = sorted(least)
        limit = max((total - sum(rising[:count])) / (len(rising) - count) for count in range(len(rising)))
        return [min(each, limit) for each in least]
    wanted = [max(total * share / sum(shares), each) for share, each in zip(shares, least, strict=True)]
    kept = (total - sum(least)) / (sum(wanted) - sum(least))
    return [each + kept * (width - each) for width, each in zip(wanted, least, strict=True)]


def _padding(across: float, up: float) -> list[Any]:
    sides = (("LEFT", across), ("RIGHT", across), ("TOP", up), ("BOTTOM", up))
    return [(f"{side}PADDING", (0, 0), (-1, -1), size) for side, size in sides]


def _markup(text: str, language: str) -> str:
    """Paragraph markup that shows the text as typed: with its tags, line breaks and runs of spaces."""
    lines = (escape(printable(line)) for line in render(text, language).splitlines())
    return "<br/>".join(re.sub("(?<![^ ]) ", "&#160;", line) for line in lines)


@cache
def _style(kind: str, tone: Tone, close: bool) -> ParagraphStyle:
    size, before, after = (_CLOSE_STYLES if close else _STYLES)[kind]
    return ParagraphStyle(
        f"{kind}-{tone}",
        fontName=pdf_font(),
        fontSize=size,
        leading=(1.2 if close else 1.3) * size,
        textColor=HexColor(INK[tone]),
        spaceBefore=before,
        spaceAfter=after,
    )
