"""A cabinet's schedule (sporenstaat), drawn as a table whose columns follow their contents."""

from collections.abc import Sequence

from ..drawing.primitives import Segment
from ..drawing.text_metrics import TEXT_MM, text_width
from ..sheets.border import rectangle
from .bands import LEADING, RULES, WIDTH_MM, PageBand, caption, figure, lines_within, text_lines
from .cabinet import COLUMN_KINDS, COLUMNS, UNNAMED, Schedule, ScheduleItem, ScheduleRow
from .strings import Strings
from .tables import problem_text

_INSET_MM = 1.5
_NARROWEST_MM = 30.0  # Of the circuit's column, unless its texts need less.
_WIDEST_MM = 36.0  # Of any other column.

_Cells = list[list[str]]


def schedule_bands(schedule: Schedule, strings: Strings, height: float, air: float) -> list[PageBand] | None:
    """With text of this height, and `air` mm more in each row. None if enlarged text does not fit."""
    titles = [[title] for title in (strings["circuit"], *COLUMNS.values(), "TPR")]
    rows = [(*_cells(row, strings), row.end.id) for row in schedule.rows]
    needed = [
        max(text_width(text, height) for cell in column for text in cell) + 2 * _INSET_MM + 0.01
        for column in zip(titles, *(cells for cells, _, _ in rows), strict=True)
    ]
    if height > TEXT_MM and (sum(needed) > WIDTH_MM or max(needed[1:]) > _WIDEST_MM):
        return None
    widths = _widths(needed)
    heading = (caption(strings["schedule"], 3.5), _row(titles, "", "", widths, height, 0.0))
    bands = [_row(*row, widths, height, air) for row in rows] or [caption(strings["empty"])]
    if any(item.value is not None and not item.chosen for row in schedule.rows for item in row.items):
        bands.append(caption(f"* {strings['default']}"))
    for band in bands:
        band.heading = heading
    return bands


def _widths(needed: list[float]) -> list[float]:
    """Spare room is shared out. Where room is short, the circuit's column gives way first."""
    first, *others = needed
    others = [min(width, _WIDEST_MM) for width in others]
    first = min(first, max(WIDTH_MM - sum(others), _NARROWEST_MM))
    if (spare := WIDTH_MM - first - sum(others)) >= 0:
        return [width + spare / len(needed) for width in (first, *others)]
    return [first, *(width * (WIDTH_MM - first) / sum(others) for width in others)]


def _size(item: ScheduleItem, strings: Strings) -> str:
    if item.value is None:
        return ""
    return f"{figure(item.value, strings)} {item.unit}{'' if item.chosen else ' *'}"


def _cells(row: ScheduleRow, strings: Strings) -> tuple[_Cells, str]:
    """The texts of each column, and a note that runs under them."""
    cells, others = {kind: list[str]() for kind in COLUMN_KINDS}, []
    for item in row.items:
        texts = [item.label, _size(item, strings), item.rating]
        if item.part.kind in cells:
            cells[item.part.kind] += texts
        else:
            others.append(" ".join(filter(None, (strings[item.part.kind], *texts))))
    note = ", ".join(filter(None, (*others, problem_text(row, strings))))
    return [[row.name or UNNAMED, row.place], *cells.values()], note


def _row(
    cells: _Cells, note: str, owner: str, widths: Sequence[float], height: float, air: float
) -> PageBand:
    columns = [
        [line for text in texts if text for line in lines_within(text, width - 2 * _INSET_MM, height)]
        for texts, width in zip(cells, widths, strict=True)
    ]
    ruled = 0.8 + air + LEADING * height * max(1, *map(len, columns))
    notes = lines_within(note, WIDTH_MM - widths[0] - 2 * _INSET_MM, height) if note else []
    band, x = PageBand(ruled + LEADING * height * len(notes) + bool(notes)), 0.0
    band.parts.append(rectangle(RULES, (0, -band.height, WIDTH_MM, 0)))
    for index, (lines, width) in enumerate(zip(columns, widths, strict=True)):
        if index:
            band.parts.append(Segment(RULES, "", ((x, 0), (x, -band.height if index == 1 else -ruled))))
        band.parts += text_lines(lines, x + _INSET_MM, -0.4 - air / 2, height, owner)
        x += width
    if notes:
        band.parts.append(Segment(RULES, "", ((widths[0], -ruled), (WIDTH_MM, -ruled))))
        band.parts += text_lines(notes, widths[0] + _INSET_MM, -ruled - 0.5, height, owner)
    return band
