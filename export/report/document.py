"""What a report is made of. The PDF and the HTML file both show these parts and nothing else.

Their texts are messages, or else users' own text and figures.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..drawing.primitives import Drawing

Tone = Literal["plain", "muted", "good", "doubt", "bad"]

INK: dict[Tone, str] = {
    "plain": "#000000",
    "muted": "#555555",
    "good": "#116329",
    "doubt": "#8a5200",
    "bad": "#b3141c",
}
WIDTH_MM = 180.0  # Of the text on an A4 page. No picture is wider.
LONGEST_WORD = 30  # A word of up to this many letters is never broken over two lines.


class ReportText(NamedTuple):
    """A paragraph, or a table's cell. The tone never says anything that the words do not."""

    text: str
    tone: Tone = "plain"
    link: str = ""  # The anchor of a heading.


class ReportHeading(NamedTuple):
    """The heading of a chapter or of a section."""

    text: str
    level: Literal[1, 2]  # Level 1 starts a page.
    anchor: str = ""


class Banner(NamedTuple):
    """A verdict in a coloured frame, with its reasons."""

    title: str
    lines: Sequence[str]
    tone: Tone


class ReportTable(NamedTuple):
    """A table as wide as the page, whose head is repeated on each page."""

    columns: Sequence[tuple[str, float]]  # Each heading, and its share of the width.
    rows: Sequence[Sequence[str | ReportText]]
    row_mm: float = 0.0  # The least height of a row, where there are blanks to fill in by hand.


class ReportPicture(NamedTuple):
    """Its drawing lies between the origin and its width and height."""

    title: str
    width_mm: float
    height_mm: float
    drawing: Drawing


class Pictures(NamedTuple):
    """Side by side."""

    pictures: Sequence[ReportPicture]


class Together(NamedTuple):
    """Parts that stay on one page if they can."""

    parts: Sequence["Part"]


class OnePage(NamedTuple):
    """A chapter that has a page to itself, and is set closer and, if need be, smaller to fit it."""

    parts: Sequence["Part"]


Part = ReportHeading | ReportText | Banner | ReportTable | Pictures | Together | OnePage


class ReportDocument(NamedTuple):
    """A whole report, ready to be written as PDF or HTML."""

    title: str
    verdict: ReportText  # On every page, as is the footer.
    footer: str
    parts: Sequence[Part]
    language: str  # In which its messages are shown. The texts in its pictures are in it already.


def as_report_text(cell: str | ReportText) -> ReportText:
    return ReportText(cell) if isinstance(cell, str) else cell
