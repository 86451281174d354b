"""Sets a report on A4 pages."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from reportlab.pdfbase.pdfmetrics import stringWidth

from ..drawing.extents import corners
from ..drawing.primitives import Block, Drawing, Layer, Primitive, Segment, Text, moved
from ..drawing.text_metrics import one_line
from ..render.font import CAPITALS, pdf_font, printable
from ..render.pdf_svg import Page
from .document import (
    WIDTH_MM,
    Banner,
    Part,
    Pictures,
    ReportDocument,
    ReportHeading,
    ReportTable,
    ReportText,
    Together,
    Tone,
    as_report_text,
)
from .pictures import COLOURS, LAYERS

_PAPER_MM = (210.0, 297.0)
_LEFT, _TOP, _BOTTOM = 18.0, 278.0, 17.0
_BODY, _CELL, _LEADING, _PADDING = 2.1, 1.9, 1.85, 1.0
_HEADINGS = {1: 4.0, 2: 2.7}
_MAX_LINES = 50  # In one strip, so that the longest cell still breaks over pages.
_LAYERS = {**LAYERS, "BANNER": Layer(0.9, 7), "HEAD": Layer(0.45, 7)}


@dataclass
class _Strip:
    """What is never split over pages. It hangs from y = 0."""

    height: float
    primitives: list[Primitive] = field(default_factory=list)
    keep: bool = False  # With the next.
    head: "_Strip | None" = None  # What to repeat above it at the top of a page.
    chapter: str | None = None
    sources: Sequence[Drawing] = ()  # Whose blocks and layers it needs.


def paginate(document: ReportDocument) -> list[Page]:
    strips = [strip for part in document.parts for strip in _strips(part)]
    needed = [strip.height for strip in strips]
    for index in reversed(range(len(strips) - 1)):
        needed[index] += needed[index + 1] if strips[index].keep and strips[index + 1].chapter is None else 0
    sheets: list[tuple[str, list[tuple[float, _Strip]]]] = []
    y, chapter = 0.0, ""
    for strip, height in zip(strips, needed, strict=True):
        chapter = strip.chapter or chapter
        wanted = height if height <= _TOP - _BOTTOM else strip.height
        if strip.chapter is not None or (strip.primitives and y - wanted < _BOTTOM):
            sheets.append((chapter, [(_TOP, strip.head)] if strip.head else []))
            y = _TOP - (strip.head.height if strip.head else 0)
        sheets[-1][1].append((y, strip))
        y -= strip.height
    return [_page(document, *sheet, f"Page {n} of {len(sheets)}") for n, sheet in enumerate(sheets, 1)]


def _page(document: ReportDocument, chapter: str, strips: list[tuple[float, _Strip]], number: str) -> Page:
    right, standing, opens = _LEFT + WIDTH_MM, document.standing, strips[0][1].chapter is not None
    running = _wrapped(document.title if opens else f"{chapter}, continued", 120, _CELL)[0]
    primitives: list[Primitive] = [
        Text("muted", "", running, (_LEFT, 285), _CELL, 0, "left"),
        Text(standing.tone, "", standing.text, (right, 285), _CELL, 0, "right"),
        Text("muted", "", document.footer, (_LEFT, 11), _CELL, 0, "left"),
        Text("muted", "", number, (right, 11), _CELL, 0, "right"),
    ]
    blocks: dict[str, Block] = {}
    layers = dict(_LAYERS)
    for y, strip in strips:
        primitives += (moved(primitive, _LEFT, y) for primitive in strip.primitives)
        for source in strip.sources:
            blocks |= source.blocks
            layers |= source.layers
    return Page(chapter if opens else "", *_PAPER_MM, Drawing(tuple(primitives), blocks, layers), COLOURS)


def _strips(part: Part) -> Iterator[_Strip]:
    match part:
        case ReportHeading(text, level):
            size, above = _HEADINGS[level], 0 if level == 1 else 2.5
            lines = _wrapped(text, WIDTH_MM, size)
            lettered = _lettered(lines, "plain", 0, -above, size)
            height = above + len(lines) * size * _LEADING + 0.5
            yield _Strip(height, lettered, True, chapter=text if level == 1 else None)
        case ReportText(text, tone):
            for line in _wrapped(text, WIDTH_MM, _BODY):
                yield _Strip(_BODY * _LEADING, _lettered([line], tone, 0, 0, _BODY))
            yield _Strip(0.8)
        case Banner():
            yield from _banner(part)
        case ReportTable():
            yield from _table(part)
        case Pictures(pictures):
            placed = [
                moved(primitive, index * (WIDTH_MM - picture.width_mm), -picture.height_mm)
                for index, picture in enumerate(pictures)
                for primitive in picture.drawing.primitives
            ]
            yield _Strip(max(p.height_mm for p in pictures), placed, sources=[p.drawing for p in pictures])
            yield _Strip(3)
        case Together(parts):
            *first, last = (strip for each in parts for strip in _strips(each))
            yield from (replace(strip, keep=True) for strip in first)
            yield last


def _banner(banner: Banner) -> Iterator[_Strip]:
    lines = [line for text in banner.lines for line in _wrapped(text, WIDTH_MM - 8, _BODY)]
    for start in range(0, len(lines) or 1, _MAX_LINES):
        some = lines[start : start + _MAX_LINES]
        height = 12.5 + len(some) * _BODY * _LEADING
        frame = corners((0.45, -height, WIDTH_MM - 0.45, -1))
        primitives: list[Primitive] = [Segment("BANNER", banner.tone, (*frame, *frame[:2]))]
        primitives += _lettered([banner.title], banner.tone, 4, -3, 3.8)
        yield _Strip(height + 2.5, primitives + _lettered(some, "plain", 4, -10.3, _BODY))


def _table(table: ReportTable) -> Iterator[_Strip]:
    whole, edges = sum(share for _, share in table.columns), [0.0]
    for _, share in table.columns:
        edges.append(edges[-1] + WIDTH_MM * share / whole)
    (head,) = _row([ReportText(title, "muted") for title, _ in table.columns], edges, 0.0, "HEAD")
    head.primitives.append(Segment("AXES", "", ((0, 0), (WIDTH_MM, 0))))
    yield replace(head, keep=True)
    for row in table.rows:
        for strip in _row([as_report_text(cell) for cell in row], edges, table.row_mm, "AXES"):
            yield replace(strip, head=head)
    yield _Strip(2.5)


def _row(cells: Sequence[ReportText], edges: list[float], least_mm: float, rule: str) -> Iterator[_Strip]:
    wrapped = [
        _wrapped(cell.text, right - left - 2 * _PADDING, _CELL)
        for cell, left, right in zip(cells, edges, edges[1:], strict=False)
    ]
    count = max(map(len, wrapped))
    for start in range(0, count, _MAX_LINES):
        height = max(min(count - start, _MAX_LINES) * _CELL * _LEADING + 1.0, least_mm)
        primitives: list[Primitive] = [Segment("AXES", "", ((x, 0), (x, -height))) for x in edges]
        primitives.append(Segment(rule, "", ((0, -height), (WIDTH_MM, -height))))
        for cell, lines, left in zip(cells, wrapped, edges, strict=False):
            primitives += _lettered(
                lines[start : start + _MAX_LINES], cell.tone, left + _PADDING, -0.4, _CELL
            )
        yield _Strip(height, primitives)


def _lettered(lines: Sequence[str], tone: Tone, x: float, top: float, size: float) -> list[Primitive]:
    return [
        Text(tone, "", line, (x, top - (index + 0.5) * size * _LEADING), size, 0, "left")
        for index, line in enumerate(lines)
        if line
    ]


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    """For capitals 1 mm high."""
    return stringWidth(printable(text), pdf_font(), 1 / CAPITALS)


def _wrapped(text: str, width_mm: float, size: float) -> list[str]:
    """A word that is too long for a line is cut."""
    room, lines = width_mm / size, []
    for paragraph in text.splitlines() or [""]:
        line, used = "", 0.0
        for index, word in enumerate(one_line(paragraph).split(" ")):
            if line and used + _width(" ") + _width(word) > room:
                lines.append(line)
                line, used = "", 0.0
            elif index:
                line, used = line + " ", used + _width(" ")
            for piece in [word] if _width(word) <= room else word:
                if line and used + _width(piece) > room + 1e-9:
                    lines.append(line)
                    line, used = "", 0.0
                line, used = line + piece, used + _width(piece)
        lines.append(line)
    return lines
