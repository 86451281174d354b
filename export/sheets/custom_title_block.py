"""An office's own title block, filled in and placed on a sheet."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from msgspec.structs import replace

from ...model.core.polyline import placed
from ...model.core.records import OfficeBlock, Point, TitleText
from ..drawing.primitives import Block, Primitive, Segment, Stroke, Symbol, Text
from ..drawing.text_metrics import TEXT_MM, one_line, text_width

FILLS = "TITLE_BLOCK_FILLS"
_GAP_MM = 0.5


def office_blocks(block: OfficeBlock | None) -> dict[str, Block]:
    """What a drawing with this title block needs among its blocks."""
    fills = tuple(Stroke(s.points, True, True) for s in block.strokes if s.filled) if block else ()
    return {FILLS: fills} if fills else {}


def narrowed(block: OfficeBlock, width_mm: float) -> OfficeBlock:
    """Scaled down, if it is wider than this."""
    if (scale := width_mm / block.width_mm) >= 1:
        return block
    strokes = (replace(s, points=tuple((x * scale, y * scale) for x, y in s.points)) for s in block.strokes)
    texts = (replace(t, at=(t.at[0] * scale, t.at[1] * scale), height=t.height * scale) for t in block.texts)
    height_mm = block.height_mm * scale
    return replace(block, width_mm=width_mm, height_mm=height_mm, strokes=tuple(strokes), texts=tuple(texts))


def filled(block: OfficeBlock, values: Mapping[str, str], corner: Point, layer: str) -> list[Primitive]:
    """With its lower left at `corner`. `values` are by the keys of `model.cad.title_block.FIELDS`."""
    primitives: list[Primitive] = [
        Segment(layer, "", placed(s.points, corner, 0)) for s in block.strokes if not s.filled
    ]
    if office_blocks(block):
        primitives.append(Symbol(layer, "", FILLS, corner))
    for text in block.texts:
        value = one_line(values.get(text.field, "") if text.field else text.text).strip()
        lines, height = (
            _fitted(value, text.height, _free_width(block, text)) if text.tag else ([value], text.height)
        )
        (anchor,) = placed([text.at], corner, 0)
        for row, line in enumerate(lines):
            (at,) = placed([(0, 1.35 * height * ((len(lines) - 1) / 2 - row))], anchor, text.angle)
            primitives += [Text(layer, "", line, at, height, text.angle, text.align)] if line else []
    return primitives


def _free_width(block: OfficeBlock, text: TitleText) -> float:
    """How wide a text may be between the lines on either side of it."""
    if text.angle:
        return block.height_mm
    x, y = text.at
    walls = list(_crossings(block, y))
    left = x - max((wall for wall in walls if wall < x - 0.01), default=0.0)
    right = min((wall for wall in walls if wall > x + 0.01), default=block.width_mm) - x
    return {"left": right, "right": left, "centre": 2 * min(left, right)}[text.align] - _GAP_MM


def _crossings(block: OfficeBlock, y: float) -> Iterator[float]:
    for stroke in block.strokes:
        for (ax, ay), (bx, by) in pairwise(stroke.points):
            if (ay < y) != (by < y):
                yield ax + (bx - ax) * (y - ay) / (by - ay)


def _fitted(value: str, height: float, free_width: float) -> tuple[list[str], float]:
    """Smaller, down to the least size that is read on paper, and then on two lines. Nothing is cut off."""
    width = text_width(value, height)
    if width <= free_width:
        return [value], height
    least = min(height, TEXT_MM)
    if (smaller := height * free_width / (width or 1)) >= least:
        return [value], round(smaller, 2)
    spaces = [index for index, letter in enumerate(value) if letter == " "]
    if not spaces:
        return [value], least
    cut = min(spaces, key=lambda index: abs(2 * index - len(value)))
    return [value[:cut], value[cut + 1 :]], least
