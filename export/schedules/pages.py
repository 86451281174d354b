"""The OA sheets, drawn: each cabinet's schedule and terminal strip on upright A4, for its door."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ...model.core.plan import Plan
from ...model.core.records import Point
from ...model.rules import sheet_language
from ..drawing.primitives import Drawing, Layer, Primitive, Segment, Text, moved
from ..drawing.text_metrics import LINE_SPACING, TEXT_MM, text_width
from ..render.pdf_svg import Page, pdf_bytes
from ..sheets.border import framed, rectangle, wrapped
from ..sheets.stamp import stamp_of
from .cabinet import (
    COLUMN_KINDS,
    COLUMNS,
    UNNAMED,
    Cable,
    Schedule,
    ScheduleItem,
    ScheduleRow,
    schedules,
    strip,
)
from .strings import Strings, oa_strings
from .tables import cabinet_name, problem_text

_PAPER = (210.0, 297.0)
_INSET_MM = 5.0
_COLUMNS_MM = (42.0, 11.0, 21.0, 21.0, 22.0, 18.0, 16.0, 19.0)
_WIDTH_MM = sum(_COLUMNS_MM)
_LINE_MM = LINE_SPACING * TEXT_MM
_TERMINAL_MM = 7.0
_DESTINATION_MM = 62.0
_RULES, _TEXT, _STRIP, _CABLES = "OA_TABLE", "OA_TEXT", "OA_TERMINALS", "OA_CABLES"
_LAYERS = {_RULES: Layer(0.25, 7), _TEXT: Layer(0.25, 7), _STRIP: Layer(0.35, 7), _CABLES: Layer(0.25, 7)}


@dataclass
class _Band:
    """A strip of the page that is never broken. Its top left corner is the origin."""

    height: float
    parts: list[Primitive] = field(default_factory=list)
    heading: Sequence["_Band"] = ()  # What stands over it, and again on a following page.


def oa_pages(plan: Plan) -> list[Page]:
    """The drawn OA sheets. A cabinet that does not fit one page runs on to the next."""
    strings, stamp, pages = oa_strings(sheet_language(plan.header)), stamp_of(plan), []
    for schedule in schedules(plan) or [Schedule(None, [])]:
        name = cabinet_name(schedule, strings)
        content = f"OA {name}"
        left, bottom, _, top = framed(plan, content, *_PAPER).area
        title = _caption(f"{strings['sheet']} {name}", 5.0)
        bands = [*_schedule_bands(schedule, strings), *_strip_bands(schedule, strings)]
        filled = _flow(bands, title, top - bottom - _INSET_MM)
        for number, parts in enumerate(filled, 1):
            border = framed(plan, content, *_PAPER, number, len(filled), stamp).drawing
            placed = (moved(part, left + _INSET_MM, top - 2) for part in parts)
            drawing = Drawing((*placed, *border.primitives), border.blocks, border.layers | _LAYERS)
            pages.append(Page(name if len(filled) == 1 else f"{name} ({number})", *_PAPER, drawing))
    return pages


def oa_pdf(plan: Plan) -> bytes:
    """The drawn OA sheets as one PDF."""
    return pdf_bytes(oa_pages(plan), plan.header.title)


def oa_dxf(plan: Plan) -> bytes:
    """The drawn OA sheets as one DXF, with a layout for each."""
    from ..dxf.writer import pages_dxf_bytes  # ezdxf is slow to load.

    return pages_dxf_bytes(oa_pages(plan), plan.header.layer_map)


def _flow(bands: list[_Band], title: _Band, room: float) -> list[list[Primitive]]:
    pages: list[list[Primitive]] = []
    used, heading = math.inf, None
    for band in bands:
        stack = [band] if band.heading is heading else [*band.heading, band]
        if used + sum(each.height for each in stack) > room:
            pages.append([])
            used, stack = 0.0, [title, *band.heading, band]
        for each in stack:
            pages[-1] += (moved(part, 0, -used) for part in each.parts)
            used += each.height
        heading = band.heading
    return pages


def _lines(lines: Sequence[str], x: float, y: float, owner: str = "", height: float = TEXT_MM) -> list[Text]:
    step = LINE_SPACING * height
    return [
        Text(_TEXT, owner, line, (x, y - step * (index + 0.5)), height, align="left")
        for index, line in enumerate(lines)
        if line
    ]


def _caption(text: str, height: float = TEXT_MM) -> _Band:
    lines = wrapped(text, _WIDTH_MM, height)
    return _Band(2.5 + LINE_SPACING * height * len(lines), [*_lines(lines, 0, -1.5, height=height)])


def _figure(value: float, strings: Strings) -> str:
    return f"{value:g}".replace(".", strings["decimal"])


def _size(item: ScheduleItem, strings: Strings) -> str:
    if item.value is None:
        return ""
    return f"{_figure(item.value, strings)} {item.unit}{'' if item.chosen else ' *'}"


def _table_row(cells: list[list[str]], note: str = "", owner: str = "") -> _Band:
    columns = [
        [line for text in texts if text for line in wrapped(text, width - 2.5)]
        for texts, width in zip(cells, _COLUMNS_MM, strict=True)
    ]
    ruled = 1 + _LINE_MM * max(1, *map(len, columns))
    notes = wrapped(note, _WIDTH_MM - _COLUMNS_MM[0] - 2.5) if note else []
    band, x = _Band(ruled + _LINE_MM * len(notes) + bool(notes)), 0.0
    band.parts.append(rectangle(_RULES, (0, -band.height, _WIDTH_MM, 0)))
    for index, (lines, width) in enumerate(zip(columns, _COLUMNS_MM, strict=True)):
        if index:
            band.parts.append(Segment(_RULES, "", ((x, 0), (x, -band.height if index == 1 else -ruled))))
        band.parts += _lines(lines, x + 1.5, -0.5, owner)
        x += width
    if notes:
        band.parts.append(Segment(_RULES, "", ((_COLUMNS_MM[0], -ruled), (_WIDTH_MM, -ruled))))
        band.parts += _lines(notes, _COLUMNS_MM[0] + 1.5, -ruled - 0.5, owner)
    return band


def _schedule_bands(schedule: Schedule, strings: Strings) -> Iterator[_Band]:
    titles = [[title] for title in (strings["circuit"], *COLUMNS.values(), "TPR")]
    heading = (_caption(strings["schedule"], 3.5), _table_row(titles))
    bands = [_end_row(row, strings) for row in schedule.rows] or [_caption(strings["empty"])]
    if any(item.value is not None and not item.chosen for row in schedule.rows for item in row.items):
        bands.append(_caption(f"* {strings['default']}"))
    for band in bands:
        band.heading = heading
        yield band


def _end_row(row: ScheduleRow, strings: Strings) -> _Band:
    cells, others = {kind: list[str]() for kind in COLUMN_KINDS}, []
    for item in row.items:
        texts = [item.label, _size(item, strings), item.rating]
        if item.part.kind in cells:
            cells[item.part.kind] += texts
        else:
            others.append(" ".join(filter(None, (strings[item.part.kind], *texts))))
    note = ", ".join(filter(None, (*others, problem_text(row, strings))))
    return _table_row([[row.name or UNNAMED, row.place], *cells.values()], note, row.end.id)


def _strip_bands(schedule: Schedule, strings: Strings) -> Iterator[_Band]:
    heading = (_Band(2), _caption(strings["strip"], 3.5), _caption(strings["key"]))
    line: list[Cable] = []
    for cable in (piece for whole in strip(schedule) for piece in _pieces(whole, strings)):
        if sum(_span(each, strings) for each in (*line, cable)) > _WIDTH_MM and line:
            yield _strip_line(line, strings, heading)
            line = []
        line.append(cable)
    if line:
        yield _strip_line(line, strings, heading)


def _pieces(cable: Cable, strings: Strings) -> list[Cable]:
    """A cable that is wider than the page goes on in the next line."""
    if _span(cable, strings) <= _WIDTH_MM or len(cable.cores) < 4:
        return [cable]
    half = len(cable.cores) // 4 * 2
    return [
        p
        for cores in (cable.cores[:half], cable.cores[half:])
        for p in _pieces(Cable(cable.label, cores), strings)
    ]


def _legend(cable: Cable, strings: Strings) -> list[str]:
    """Where it runs, and what cable it is."""
    rows = list({row.end.id: row for _, _, row in cable.cores}.values())
    places = [f"{row.destination} {row.place}".strip() for row in rows]
    if len(rows) > 1:
        for index, row in enumerate(rows):
            places[index] += f": {', '.join(core for _, core, to in cable.cores if to is row)}"
    mm2, length_m = max(row.end.cable_mm2 for row in rows), max(row.end.cable_m for row in rows)
    size = f"{len(cable.cores)} × {_figure(mm2, strings)} mm²"
    name = f"{cable.label}  {size}" + f"  {_figure(length_m, strings)} m" * bool(length_m)
    return [line for text in (*places, name) for line in wrapped(text, _DESTINATION_MM)]


def _span(cable: Cable, strings: Strings) -> float:
    return max(_TERMINAL_MM * len(cable.cores), _LINE_MM * len(_legend(cable, strings)) + 4)


def _depth(labels: list[str]) -> tuple[float, float]:
    """The height of a row of labels, and their angle: they stand upright while all fit a terminal."""
    widest = max(map(text_width, labels))
    return (7.0, 0.0) if widest <= _TERMINAL_MM - 1 else (widest + 3, 90.0)


def _strip_line(cables: list[Cable], strings: Strings, heading: Sequence[_Band]) -> _Band:
    box, box_angle = _depth([terminal for cable in cables for terminal, _, _ in cable.cores])
    tail, tail_angle = _depth([core for cable in cables for _, core, _ in cable.cores])
    brace_y, parts, x, longest = -box - 3 - tail, list[Primitive](), 0.0, 0.0
    for cable in cables:
        span, legend = _span(cable, strings), _legend(cable, strings)
        pitch = span / len(cable.cores)
        for index, (terminal, core, row) in enumerate(cable.cores):
            middle = x + pitch * (index + 0.5)
            parts += [
                rectangle(_STRIP, (middle - pitch / 2, -box, middle + pitch / 2, 0)),
                Text(_TEXT, row.end.id, terminal, (middle, -box / 2), angle=box_angle),
                Segment(_CABLES, row.end.id, ((middle, -box), (middle, -box - 3))),
                Text(_TEXT, row.end.id, core, (middle, -box - 2.5 - tail / 2), angle=tail_angle),
            ]
        owner = cable.cores[0][2].end.id
        parts.append(Segment(_CABLES, owner, _brace(x + 0.8, x + span - 0.8, brace_y + 1)))
        for index, text in enumerate(legend):
            at = x + span / 2 + _LINE_MM * (index - (len(legend) - 1) / 2), brace_y - 3.5
            parts.append(Text(_TEXT, owner, text, at, angle=90.0, align="right"))
        x, longest = x + span, max(longest, *map(text_width, legend))
    return _Band(-brace_y + 5 + longest, parts, heading)


def _brace(left: float, right: float, top: float) -> tuple[Point, ...]:
    """Four quarter circles, with the point downwards."""
    radius, middle = min(1.5, (right - left) / 4), (left + right) / 2
    arc = [(radius * math.cos(a), radius * math.sin(a)) for a in (math.pi / 8 * step for step in range(5))]
    half = [(left + radius - c, top - s) for c, s in arc]
    half += [(middle - radius + s, top - 2 * radius + c) for c, s in arc]
    return (*half, *((2 * middle - x, y) for x, y in reversed(half[:-1])))
