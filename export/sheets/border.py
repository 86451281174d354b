"""What every page has: a frame, a title block, the notice, and a stamp where something is amiss."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.rules import sheet_language
from ..drawing.extents import Box, corners
from ..drawing.primitives import Drawing, Layer, Primitive, Segment, Text
from ..drawing.text_metrics import LINE_SPACING, TEXT_MM, one_line, text_width
from .custom_title_block import filled, narrowed, office_blocks
from .stamp import Stamp, override_lines
from .strings import sheet_text

# Landscape, as in ISO 216. The margins are those of ISO 5457, and the title block's width that of ISO 7200.
PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
FILING_MM, MARGIN_MM = 20.0, 10.0
TITLE_MM = 180.0
STAMP_MM = 8.0

SHEET_LAYERS = {
    "SHEET_FRAME": Layer(0.7, 7),
    "TITLE_BLOCK": Layer(0.25, 7),
    "SHEET_NOTICE": Layer(0.25, 7),
    "STAMP": Layer(0.7, 1),
    "KILOMETRAGE": Layer(0.18, 7),
    "LEGEND": Layer(0.25, 7),
    "STRIP_NAMES": Layer(0.35, 7),
    "SHEET_LIST": Layer(0.18, 7),
    "KEY_PLAN": Layer(0.13, 7),
    "KEY_PLAN_FRAMES": Layer(0.5, 7),
    "MATCH_LINES": Layer(0.35, 7, dashes_mm=(8.0, 1.5, 1.0, 1.5, 1.0, 1.5)),
}
_ROWS = (
    (("project", 180),),
    (("title", 180),),
    (("content", 72), ("drawn", 36), ("checked", 36), ("date", 36)),
    (("number", 72), ("revision", 36), ("size", 36), ("sheet", 36)),
)


class Framed(NamedTuple):
    """An empty page, in millimetres from its lower left corner."""

    drawing: Drawing
    area: Box  # What is left free: inside the frame, above the title block and the stamp's place.


def title_width(plan: Plan) -> float:
    """What the title block and the stamp take of the foot of a page."""
    office = plan.header.office_block
    return max(TITLE_MM, office.width_mm if office else 0.0)


def rectangle(layer: str, box: Box) -> Segment:
    """A box as a closed line."""
    # It starts part-way along a side, so that all four corners are joins.
    start = (box[0] + box[2]) / 2, box[1]
    first, *others = corners(box)
    return Segment(layer, "", (start, *others, first, start))


def title_fields(plan: Plan, name: str, size: tuple[float, float], number: int, count: int) -> dict[str, str]:
    """What the title block says, by the name of the cell."""
    header = plan.header
    named = (key for key, paper in PAPERS.items() if sorted(paper) == sorted(size))
    return {
        "project": header.project,
        "title": header.title,
        "content": name,
        "number": header.number,
        "revision": header.revision,
        "date": header.date,
        "drawn": header.drawn_by,
        "checked": header.checked_by,
        "size": next(named, f"{size[1]:g} × {size[0]:g}"),
        "sheet": sheet_text(sheet_language(header), "of", number, count),
    }


def framed(
    plan: Plan,
    name: str,
    width_mm: float,
    height_mm: float,
    number: int = 1,
    count: int = 1,
    stamp: Stamp | None = None,
    warnings: Sequence[str] = (),
) -> Framed:
    """An empty page that says it holds `name`. Its free area is the same with or without the `stamp`."""
    language = sheet_language(plan.header)
    left, bottom, right, top = FILING_MM, MARGIN_MM, width_mm - MARGIN_MM, height_mm - MARGIN_MM
    start = max(left, right - TITLE_MM)
    parts: list[Primitive] = [
        rectangle("SHEET_FRAME", (left, bottom, right, top)),
        Text("SHEET_NOTICE", "", sheet_text(language, "design_aid"), (left, bottom - 3), align="left"),
    ]
    fields, y = title_fields(plan, name, (width_mm, height_mm), number, count), bottom
    office = plan.header.office_block and narrowed(plan.header.office_block, right - left)
    if office:
        values = fields | {"sheet_number": str(number), "sheet_count": str(count)}
        parts += filled(office, values, (right - office.width_mm, bottom), "TITLE_BLOCK")
        y += office.height_mm
    for row in () if office else reversed(_ROWS):
        height = 3.5 if row[0][0] == "title" else TEXT_MM
        cells = [(key, share * (right - start) / TITLE_MM) for key, share in row]
        lines = {key: wrapped(fields[key], width - 3, height) for key, width in cells}
        x, high = start, y + 5.5 + LINE_SPACING * height * max(map(len, lines.values()))
        for key, width in cells:
            parts.append(Segment("TITLE_BLOCK", "", ((x, y), (x, high), (x + width, high))))
            parts.append(
                Text("TITLE_BLOCK", "", sheet_text(language, key), (x + 1.5, high - 2.5), align="left")
            )
            for index, line in enumerate(filter(None, lines[key])):
                at = x + 1.5, high - 4.8 - LINE_SPACING * height * (index + 0.5)
                parts.append(Text("TITLE_BLOCK", "", line, at, height, align="left"))
            x += width
        y = high
    # They stand under the stamp, whatever the verdict and whether waived or not.
    lines = [line for text in override_lines(plan) for line in wrapped(text, right - start - 3)]
    if lines:
        high = y + 2 + LINE_SPACING * TEXT_MM * len(lines)
        parts.append(rectangle("STAMP", (start, y, right, high)))
        for index, line in enumerate(lines):
            at = start + 1.5, high - 1 - LINE_SPACING * TEXT_MM * (index + 0.5)
            parts.append(Text("STAMP", "", line, at, align="left"))
        y = high
    if stamp and stamp.text:
        parts += _stamped(stamp, (start, y, right, y + STAMP_MM))
    if warnings:
        parts.append(Text("STAMP", "", ". ".join(warnings), (left, top + 3.2), 3.5, align="left"))
    return Framed(
        Drawing(tuple(parts), office_blocks(office), SHEET_LAYERS), (left, y + STAMP_MM, right, top)
    )


def _stamped(stamp: Stamp, box: Box) -> list[Primitive]:
    """Where the whole is too long for large letters, the first sentence keeps them."""
    layer, (left, bottom, right, top) = "STAMP" if stamp.warns else "SHEET_NOTICE", box
    height, y = 3.5 if stamp.warns else TEXT_MM, (bottom + top) / 2
    if text_width(stamp.text, height) <= right - left - 3:
        return [rectangle(layer, box), Text(layer, "", stamp.text, ((left + right) / 2, y), height)]
    first, _, rest = stamp.text.partition(". ")
    x = left + 4.5 + text_width(f"{first}.", height)
    lines = wrapped(rest, right - x - 1.5)
    return [
        rectangle(layer, box),
        Text(layer, "", f"{first}.", (left + 1.5, y), height, align="left"),
        *(
            Text(layer, "", line, (x, y + 1.4 * TEXT_MM * ((len(lines) - 1) / 2 - index)), align="left")
            for index, line in enumerate(lines)
        ),
    ]


def wrapped(text: str, width_mm: float, height: float = TEXT_MM) -> list[str]:
    """Lines that fit the width, broken at spaces where there are any. Nothing is left out."""
    lines = [""]
    for letter in one_line(text).strip():
        if letter != " " and text_width(lines[-1] + letter, height) > width_mm:
            head, _, tail = lines[-1].rpartition(" ")
            lines[-1:] = [head, tail] if head else [lines[-1], ""]
        lines[-1] += letter
    return lines
