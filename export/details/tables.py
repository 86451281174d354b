"""Ruled tables, and how they flow through the columns of a page."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..drawing.extents import Box
from ..drawing.primitives import Primitive, Segment, Text, moved
from ..drawing.text_metrics import one_line, text_width
from ..sheets.border import wrapped
from .symbols import RULES, WORDS

_LINE_MM = 4.1
_PAD_MM = 1.0
_TITLE_MM = 5.6
_BETWEEN_MM = 1.5
_LEAST_ROWS = 3  # Fewer would be overlooked at the foot of a column.
_SAMPLE_MM = 12.0


class DetailRow(NamedTuple):
    """A row with one cell spans the table. `sample` is drawn before its text, round the origin."""

    cells: tuple[str, ...]
    owner: str = ""
    sample: tuple[Primitive, ...] = ()
    leads: bool = False  # It stays with the next row.
    heads: bool = False  # It says what the next rows are, and is repeated where they are parted.


class DetailTable(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: Sequence[DetailRow]
    begun: bool = False  # Its first rows stand elsewhere.


@dataclass
class TableFlow:
    """Fills boxes with tables, one after the other. A table that is parted repeats its headings."""

    boxes: list[Box]
    continued: str  # The word after the title of a table's later parts.
    parting: bool = True  # Without it, a table is set whole or not at all.
    primitives: list[Primitive] = field(default_factory=list)
    used_mm: float = 0.0  # Of the first box.

    def add(self, tables: Sequence[DetailTable], forced: bool = False) -> list[DetailTable]:
        """Gives what is left when the boxes are full. If `forced`, one row is set even if too high."""
        for index, table in enumerate(tables):
            while table.rows and self.boxes:
                if count := self._fill(table, forced and not self.primitives):
                    table = table._replace(rows=_rest(table.rows, count), begun=True)
                if table.rows:
                    self.boxes, self.used_mm = self.boxes[1:], 0.0
            if table.rows:
                return [table, *tables[index + 1 :]]
        return []

    def _fill(self, table: DetailTable, forced: bool) -> int:
        """Sets as many rows as the first box takes, and gives their number."""
        (left, bottom, right, top), rows = self.boxes[0], table.rows
        widths, top = tuple(_widths(table, right - left)), top - self.used_mm
        head = [_row(DetailRow(table.headings), widths)] if table.headings else []
        room, body = top - bottom - _TITLE_MM - sum(height for height, _ in head), []
        for row in rows:
            height, parts = _row(row, widths)
            if (room := room - height) < 0:
                break
            body.append((height, parts))
        least = _LEAST_ROWS if self.parting else len(rows)
        while 0 < len(body) < len(rows) and (rows[len(body) - 1].leads or len(body) < least):
            body.pop()
        if not (body := body or [_row(rows[0], widths)] * forced):
            return 0
        y = top - _TITLE_MM
        title = f"{table.title.partition(',')[0]}, {self.continued}" if table.begun else table.title
        self.primitives.append(Text(WORDS, "", title, (left, y + 2.8), 3.0, align="left"))
        self.primitives.append(Segment(RULES, "", ((left, y), (right, y))))
        for height, parts in (*head, *body):
            self.primitives += (moved(part, left, y) for part in parts)
            y -= height
        self.used_mm += top - y + _BETWEEN_MM
        return len(body)


def _rest(rows: Sequence[DetailRow], count: int) -> Sequence[DetailRow]:
    """The rows after the first `count`, under the row that heads them."""
    if count == len(rows) or rows[count].heads:
        return rows[count:]
    return [*[row for row in rows[: count - 1] if row.heads][-1:], *rows[count:]]


def _widths(table: DetailTable, width_mm: float) -> list[float]:
    """Each column gets what its longest text needs. Where that is too much, the widest give way."""
    rows = [cells for cells in (table.headings, *(row.cells for row in table.rows)) if len(cells) > 1]
    wanted = [
        max(text_width(one_line(c)) for c in cells) + 2 * _PAD_MM + 0.01 for cells in zip(*rows, strict=True)
    ]
    if not wanted:
        return [width_mm]
    if (spare := width_mm - sum(wanted)) >= 0:
        return [each + spare / len(wanted) for each in wanted]
    rest, limit = width_mm, 0.0
    for count, each in enumerate(sorted(wanted)):
        if each > (limit := rest / (len(wanted) - count)):
            break
        rest -= each
    return [min(each, limit) for each in wanted]


@lru_cache(maxsize=1024)  # A page is tried in several ways, with the same rows.
def _row(row: DetailRow, widths: tuple[float, ...]) -> tuple[float, list[Primitive]]:
    """Its height, and its primitives from its upper left corner."""
    whole, indent = sum(widths), _SAMPLE_MM * bool(row.sample)
    widths = widths if len(row.cells) > 1 else (whole,)
    cells = [
        _lines(text, width - 2 * _PAD_MM - indent) for text, width in zip(row.cells, widths, strict=True)
    ]
    height = max(0.4 + _LINE_MM * max(map(len, cells)), 5.6 * bool(row.sample))
    parts: list[Primitive] = [Segment(RULES, "", ((0, 0), (0, -height), (whole, -height), (whole, 0)))]
    parts += (moved(each, indent / 2 + 0.5, -height / 2) for each in row.sample)
    x, first = 0.0, (height - _LINE_MM * (max(map(len, cells)) - 1)) / 2
    for lines, width in zip(cells, widths, strict=True):
        parts += [Segment(RULES, "", ((x, 0), (x, -height)))] if x else []
        for index, line in enumerate(lines):
            at = x + _PAD_MM + indent, -first - _LINE_MM * index
            parts += [Text(WORDS, row.owner, line, at, align="left")] if line else []
        x += width
    return height, parts


def _lines(text: str, width_mm: float) -> list[str]:
    line = one_line(text).strip()
    return [line] if text_width(line) <= width_mm else wrapped(line, width_mm)
