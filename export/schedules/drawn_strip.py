"""A cabinet's terminal strip (kabelstrook), drawn downwards, so that all its text reads from left to right.

A line goes from a terminal over its core to the brace of the cable, and on to where that runs.
"""

import math
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from ...model.core.records import Point
from ..drawing.primitives import Primitive, Segment, Text, moved
from ..drawing.text_metrics import TEXT_MM, text_width
from ..sheets.border import rectangle
from .bands import (
    CABLES,
    LEADING,
    RULES,
    TERMINALS,
    TEXT,
    WIDTH_MM,
    PageBand,
    caption,
    figure,
    lines_within,
    text_lines,
)
from .cabinet import Cable, Schedule, ScheduleRow, strip
from .strings import Strings

_GUTTER_MM = 6.0  # Between two columns.
_INSET_MM = 1.5
_BRACE_MM = 4.0
_LEAST_DESTINATION_MM = 26.0
_WIDEST_LABEL_MM = 26.0  # Of a terminal, a core or a cable. A longer one takes more lines.
_MOST_CORES = 12  # In one band. A larger cable goes on in the next, so that it can run over a page.

_Lines = list[tuple[str, float]]  # Each with the height of its text.


def strip_bands(
    schedule: Schedule, strings: Strings, height: float, air: float, columns: int
) -> list[PageBand] | None:
    """In one column that can run over pages, or in two side by side. None if that leaves too little width.

    Its text has this height, and each pair of terminals is `air` mm higher than it must be.
    """
    if not (cables := strip(schedule)):
        return []
    column = _StripColumn(cables, strings, height, air, (WIDTH_MM - _GUTTER_MM * (columns - 1)) / columns)
    if (columns > 1 or height > TEXT_MM) and not column.is_roomy:
        return None
    bands = [
        column.band(cable, start) for cable in cables for start in range(0, len(cable.cores), _MOST_CORES)
    ]
    head = column.head()
    if columns > 1:
        if len(bands) < 2:
            return None
        ends = list(accumulate(band.height for band in bands))
        cut = 1 + min(range(len(bands) - 1), key=lambda index: max(ends[index], ends[-1] - ends[index]))
        head, bands = _beside([head], [head]), [_beside(bands[:cut], bands[cut:])]
    title = caption(strings["strip"], 3.5, 3.0)
    title.parts.append(Text(TEXT, "", strings["key"], (WIDTH_MM, -3.5 - LEADING * 3.5 / 2), align="right"))
    heading = (title, head)
    return [replace(band, heading=heading) for band in bands]


def _beside(left: list[PageBand], right: list[PageBand]) -> PageBand:
    both = PageBand(0.0)
    for x, bands in ((0.0, left), ((WIDTH_MM + _GUTTER_MM) / 2, right)):
        y = 0.0
        for band in bands:
            both.parts += (moved(part, x, -y) for part in band.parts)
            y += band.height
        both.height = max(both.height, y)
    return both


@dataclass
class _StripColumn:
    """Draws cables under each other, with their terminals, cores and texts in line."""

    cables: list[Cable]
    strings: Strings
    height: float  # Of the text.
    air: float
    width: float

    def __post_init__(self) -> None:
        cores = [core for cable in self.cables for core in cable.cores]
        self._titles = [self.strings[key] for key in ("terminal", "core", "cable_no", "destination")]
        texts = (
            [terminal for terminal, _, _ in cores],
            [core for _, core, _ in cores],
            [cable.label for cable in self.cables],
        )
        sizes = (0.0, 0.0, max(text_width(text) for cable in self.cables for text in self._sizes(cable)))
        self._widths = [
            max(text_width(title), size, min(max(text_width(t, self.height) for t in each), _WIDEST_LABEL_MM))
            + 2 * _INSET_MM
            + 0.01
            for title, each, size in zip(self._titles, texts, sizes, strict=False)
        ]
        self._widths[1] += _BRACE_MM - _INSET_MM
        self._widths.append(self.width - sum(self._widths))
        self._xs = [0.0, *accumulate(self._widths)]
        words = (text_width(word) for _, _, row in cores for word in row.place.split())
        widest = _INSET_MM + max([*words, *(text_width(row.destination, self.height) for _, _, row in cores)])
        whole = all(text_width(text, self.height) <= _WIDEST_LABEL_MM for each in texts for text in each)
        self.is_roomy = whole and self._widths[-1] >= max(
            _LEAST_DESTINATION_MM, widest, text_width(self._titles[-1]) + 2
        )

    def head(self) -> PageBand:
        band = PageBand(LEADING * TEXT_MM + 1)
        for title, x in zip(self._titles, self._xs, strict=False):
            band.parts += text_lines([title], x + _INSET_MM, -0.5, TEXT_MM)
        band.parts.append(Segment(RULES, "", ((0, -band.height), (self.width, -band.height))))
        return band

    def band(self, cable: Cable, start: int) -> PageBand:
        """The cores of a cable from this one on, as many as a band holds."""
        cores = cable.cores[start : start + _MOST_CORES]
        runs = [list(run) for _, run in groupby(cores, lambda core: core[2].end.id)]
        name = self._wrapped(cable.label, 2, self.height)
        name += (line for text in self._sizes(cable) for line in self._wrapped(text, 2, TEXT_MM))
        name = self._on_two_lines(cable) or name
        parts, y = list[Primitive](), 0.0
        for run in runs:
            row, top = run[0][2], y
            to = self._destination(row)
            labels = [(self._wrapped(t, 0, self.height), self._wrapped(c, 1, self.height)) for t, c, _ in run]
            pitch = self.air / 2 + max(
                0.8 + max(_depth(lines) for pair in labels for lines in pair),
                (_depth(to) + 0.8) / len(run),
                (_depth(name) + 0.8) / len(cores),
            )
            for terminal, core in labels:
                parts += self._terminal(terminal, core, y, pitch, row.end.id)
                y -= pitch
            parts += _centred(to, self._xs[3] + _INSET_MM, (top + y) / 2, row.end.id)
            parts.append(
                Segment(RULES, "", ((self._xs[3 if run is not runs[-1] else 2], y), (self.width, y)))
            )
        owner = cores[0][2].end.id
        parts.append(Segment(CABLES, owner, _brace(self._xs[2] - _BRACE_MM + 0.6, -0.8, y + 0.8)))
        parts += _centred(name, self._xs[2] + _INSET_MM, y / 2, owner)
        return PageBand(-y, parts)

    def _terminal(
        self, terminal: _Lines, core: _Lines, top: float, pitch: float, owner: str
    ) -> list[Primitive]:
        """Its box, and its core, which carries its number."""
        y, right, brace = top - pitch / 2, self._xs[1], self._xs[2] - _BRACE_MM
        middle, half = (right + brace) / 2, max(text_width(*line) for line in core) / 2 + 0.4
        parts: list[Primitive] = [rectangle(TERMINALS, (0, top - pitch, right, top))]
        for x, lines in ((right / 2, terminal), (middle, core)):
            parts += (replace(text, align="centre") for text in _centred(lines, x, y, owner))
        parts += (
            Segment(CABLES, owner, ((a, y), (b, y)))
            for a, b in ((right, middle - half), (middle + half, brace))
        )
        return parts

    def _sizes(self, cable: Cable) -> list[str]:
        """Its cores and their cross section, and its length. Its other parts on the strip count too."""
        rows = [row for each in self.cables if each.label == cable.label for _, _, row in each.cores]
        mm2, length_m = max(row.end.cable_mm2 for row in rows), max(row.end.cable_m for row in rows)
        size = f"{len(rows)} × {figure(mm2, self.strings)} mm²"
        sizes = [size, f"{figure(length_m, self.strings)} m"] if length_m else [size]
        return sizes if self.width < WIDTH_MM else [", ".join(sizes)]

    def _on_two_lines(self, cable: Cable) -> _Lines:
        """Its name and length share a line where they fit. Empty where they do not."""
        size, *length = self._sizes(cable)
        lines = [("  ".join((cable.label, *length)), self.height), (size, TEXT_MM)]
        return lines if all(text_width(*line) <= self._widths[2] - 2 * _INSET_MM for line in lines) else []

    def _destination(self, row: ScheduleRow) -> _Lines:
        place = self._wrapped(row.place, 3, TEXT_MM) if row.place else []
        return self._wrapped(row.destination, 3, self.height) + place

    def _wrapped(self, text: str, column: int, height: float) -> _Lines:
        inset = (2 * _INSET_MM, _INSET_MM + _BRACE_MM, 2 * _INSET_MM, _INSET_MM)[column]
        return [(line, height) for line in lines_within(text, self._widths[column] - inset, height)]


def _depth(lines: _Lines) -> float:
    return LEADING * sum(height for _, height in lines)


def _centred(lines: _Lines, x: float, middle: float, owner: str) -> list[Text]:
    texts, y = list[Text](), middle + _depth(lines) / 2
    for line, height in lines:
        texts += text_lines([line], x, y, height, owner)
        y -= LEADING * height
    return texts


def _brace(left: float, top: float, bottom: float) -> tuple[Point, ...]:
    """Four quarter circles, with the point to the right."""
    radius, middle = min(1.5, (top - bottom) / 4), (top + bottom) / 2
    arc = [(radius * math.cos(a), radius * math.sin(a)) for a in (math.pi / 8 * step for step in range(5))]
    half = [(left + s, top - radius + c) for c, s in arc]
    half += [(left + 2 * radius - c, middle + radius - s) for c, s in arc]
    return (*half, *((x, 2 * middle - y) for x, y in reversed(half[:-1])))
