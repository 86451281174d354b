"""The cover of a set: its key plan, and the list of its sheets."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.records import Language, Point
from ...model.rules import sheet_language
from ..drawing.extents import Box
from ..drawing.primitives import Drawing, Primitive, Segment, Text
from ..drawing.text_metrics import LINE_SPACING, TEXT_MM
from .border import FILING_MM, MARGIN_MM, PAPERS, framed, title_fields, title_width, wrapped
from .key_plan import KeyPlan
from .legend import cells as legend_cells
from .legend import legend, legend_keys
from .papers import FOLD_MM
from .sheet import Sheet
from .sheet_list import UNBROKEN, ListedStrip
from .stamp import Stamp
from .strings import sheet_text

_LAYER = "SHEET_LIST"
_SHEET_MM, _KM_MM = 17.0, 50.0  # Columns of the list. The line's name has the rest, and the contents both.
_COLUMN_MM = 180.0  # The least width of the list.
_LINE_MM = LINE_SPACING * TEXT_MM
_MAX_FOLDS = 4
_MOST_ROWS = 200  # More than a column of any cover holds.


class _Cells(NamedTuple):
    """The lines of text of a row. Its contents stand under its lines and their kilometrage."""

    sheet: str
    lines: list[str]
    kilometrage: list[str]
    contents: list[str]


def covers(
    plan: Plan,
    sheets: Sequence[Sheet],
    rows: Sequence[ListedStrip],
    key_plan: KeyPlan,
    stamp: Stamp,
    warnings: Sequence[str],
) -> list[Sheet]:
    """The narrowest cover that lists and names all strips. A list that is too long goes on to more pages."""
    language, height = sheet_language(plan.header), sheets[0].height_mm
    strips, name = [strip for sheet in sheets for strip in sheet.strips], sheet_text(language, "cover")
    title = sheet_text(language, "or_sheet")
    keys = legend_keys(each for sheet in sheets for each in sheet.content.primitives)
    pages: list[Sheet] = []
    for width, listed in product(
        _widths(plan, sheets[0]), (rows, [r._replace(contents=r.brief) for r in rows])
    ):
        empty, (left, bottom, right, top) = framed(
            plan, title, width, height, 0, len(sheets), stamp, warnings
        )
        key_mm = min(key_plan.height_for(right - left), (top - bottom) / 2)
        parts = key_plan.small((left, top - key_mm, right, top), strips)
        named = sum(isinstance(part, Text) for part in parts) > len(strips)
        pages, rest, ceiling = [], list(listed), top - key_mm
        while rest:
            parts += _listed(rest, (left, bottom + 2, right, ceiling), language)
            # The legend of the whole set stands under the list, if that leaves room.
            places, legend_top = legend_cells(len(keys), (left, bottom + 2, right, top), bottom, right - left)
            floor = min(y for part in parts if isinstance(part, Segment) for _, y in part.points)
            key = legend(keys if legend_top + 2 < floor else [], places, language, plan.header)
            border = (*empty.primitives, *parts, *key.primitives)
            pages.append(
                Sheet(
                    f"{name} {len(pages) + 1}" if pages else name,
                    width,
                    height,
                    (),
                    Drawing(border, empty.blocks | key.blocks, sheets[0].border.layers),
                    Drawing((), {}, sheets[0].content.layers),
                    title_fields(plan, title, (width, height), 0, len(sheets)),
                )
            )
            parts, ceiling = [], top
        if len(pages) == 1 and (named or len(_widths(plan, sheets[0])) == 1):
            break
    return pages


def _widths(plan: Plan, sheet: Sheet) -> list[float]:
    """A set for an office printer has a cover of its own paper."""
    if plan.header.paper in PAPERS and sheet.width_mm <= PAPERS["A3"][0]:
        return [sheet.width_mm]
    widths = (float(folds * FOLD_MM) for folds in range(1, _MAX_FOLDS + 1))
    return [width for width in widths if width >= FILING_MM + title_width(plan) + MARGIN_MM]


def _listed(rest: list[ListedStrip], box: Box, language: Language) -> list[Primitive]:
    """As many rows as the box holds, and at least one. They are taken off `rest`."""
    left, bottom, right, top = box
    most = max(int((right - left) // _COLUMN_MM), 1)
    # One wide column, if that holds all the rows under its title and heading.
    one = 13 + _LINE_MM + sum(_height(_cells(row, right - left)) for row in rest[:_MOST_ROWS]) <= top - bottom
    columns = 1 if one else most
    width = (right - left) / columns
    sheet, line, km = (sheet_text(language, key) for key in ("sheet", "list_line", "list_km"))
    heading = _Cells(sheet, [line], [km], [])
    parts: list[Primitive] = [
        Text(_LAYER, "", sheet_text(language, "sheet_list"), (left + 1.5, top - 6), 3.5, align="left")
    ]
    count = len(rest)
    for column in range(columns):
        x, y, cells = left + column * width, top - 11, heading
        if rest:
            parts.append(Segment(_LAYER, "", ((x, y), (x + width, y))))
        while rest:
            parts += _row(cells, (x, y), width)
            y -= _height(cells)
            if cells is not heading:
                del rest[0]
            if rest and y - _height(cells := _cells(rest[0], width)) < bottom and len(rest) < count:
                break
    return parts


def _cells(row: ListedStrip, width: float) -> _Cells:
    lines: list[str] = []
    kilometrage: list[str] = []
    for name, span in row.lines:
        lines += wrapped(name, width - _SHEET_MM - _KM_MM - 3)
        kilometrage += wrapped(span, _KM_MM - 3)
        for cell in (lines, kilometrage):
            cell += [""] * (max(len(lines), len(kilometrage)) - len(cell))
    contents = (line for text in row.contents for line in wrapped(text, width - _SHEET_MM - 3))
    return _Cells(row.name, lines, kilometrage, [line.replace(UNBROKEN, " ") for line in contents])


def _height(cells: _Cells) -> float:
    return 2 + _LINE_MM * max(len(cells.lines) + len(cells.contents), 1)


def _row(cells: _Cells, corner: Point, width: float) -> list[Primitive]:
    (left, top), floor = corner, corner[1] - _height(cells)
    parts: list[Primitive] = [
        Segment(_LAYER, "", ((left, top), (left, floor), (left + width, floor))),
        Segment(_LAYER, "", ((left + _SHEET_MM, floor), (left + _SHEET_MM, top))),
    ]
    for x, first, lines in (
        (left, 0, [cells.sheet]),
        (left + _SHEET_MM, 0, cells.lines),
        (left + width - _KM_MM, 0, cells.kilometrage),
        (left + _SHEET_MM, len(cells.lines), cells.contents),
    ):
        parts += (
            Text(_LAYER, "", line, (x + 1.5, top - 1 - _LINE_MM * (index + 0.5)), align="left")
            for index, line in enumerate(lines, first)
            if line
        )
    return parts
