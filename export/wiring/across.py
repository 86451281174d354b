"""A circuit's wiring diagram laid across a page: a row for each end, with the captions under the parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..drawing.primitives import Drawing, Primitive, Segment, Text, moved
from ..drawing.text_metrics import text_width
from ..sheets.border import wrapped
from .diagram import LAYERS, WIDTH, WiringStage

_SCALE = 0.42  # Of the ladder, and of what lies between its wires.
_IN_WIRE_SCALE = 0.8  # Of a part that lies in one wire.
_TEXT_MM, _LINE_MM = 1.7, 2.75
_CAPTIONS_MM = (44.0, 34.0, 28.0, 24.0, 20.0, 16.0)  # A row takes the widest captions that it has room for.
_GAP_MM = 2.0
_PENS = {name: replace(pen, weight_mm=round(0.7 * pen.weight_mm, 3)) for name, pen in LAYERS.items()}

_Cell = tuple[WiringStage, list[str], float]  # With the lines of its caption, and its width.


def wiring_rows(stages: Sequence[WiringStage], width: float) -> Iterator[tuple[Drawing, float]]:
    """Each row, at most `width` mm wide and above the origin, with its height."""
    for chain in _chains(stages):
        tries = [[_cell(stage, most) for stage in chain] for most in _CAPTIONS_MM]
        row: list[_Cell] = []
        for cell in next((cells for cells in tries if _width(cells) <= width), tries[-1]):
            if row and _width([*row, cell]) > width:
                yield _row(row, width)
                row = []
            row.append(cell)
        yield _row(row, width)


def _chains(stages: Sequence[WiringStage]) -> list[list[WiringStage]]:
    """The track between a feed and the first relay closes one chain, and opens the next."""
    chains: list[list[WiringStage]] = []
    for stage in stages:
        if not chains or (stage.wired_below and not stage.wired_above):
            chains.append([stage])
        elif _is_track(stage) and stage.wired_below:
            chains[-1].append(stage._replace(wired_below=False))
            chains.append([stage._replace(wired_above=False)])
        else:
            chains[-1].append(stage)
    return chains


def _is_track(stage: WiringStage) -> bool:
    return any(line.layer == "RAILS" for line in stage.lines)


def _scale(stage: WiringStage) -> float:
    spans = any(abs(x - WIDTH / 2) < WIDTH / 3 for line in stage.lines for x, _ in line.points)
    return _SCALE if spans else _IN_WIRE_SCALE


def _across(x: float, scale: float) -> float:
    """From the upper wire. A point keeps to the wire that it is nearer to, whatever its `scale`."""
    return scale * (x - WIDTH) if x > WIDTH / 2 else scale * x - _SCALE * WIDTH


def _cell(stage: WiringStage, most: float) -> _Cell:
    """A caption breaks only between words, unless one of them is wider than any caption."""
    text = " ".join(caption.text for caption in stage.captions)
    word = max((text_width(each, _TEXT_MM) for each in text.split()), default=0.0)
    lines = wrapped(text, min(max(most, word + 0.01), _CAPTIONS_MM[0]), _TEXT_MM)
    wide = max(_scale(stage) * (stage.top - stage.bottom), *(text_width(line, _TEXT_MM) for line in lines))
    return stage, lines, wide + _GAP_MM


def _width(cells: Sequence[_Cell]) -> float:
    return sum(width for _, _, width in cells)


def _row(cells: Sequence[_Cell], room: float) -> tuple[Drawing, float]:
    parts, left, low = list[Primitive](), 0.0, -_SCALE * WIDTH
    spare = min(max(room - _width(cells), 0.0) / len(cells), 8.0)
    for stage, lines, width in cells:
        scale = _scale(stage)
        right, length = left + width + spare, scale * (stage.top - stage.bottom)
        start = (left + right - length) / 2
        for line in stage.lines:
            turned = ((start + scale * (stage.top - y), _across(x, scale)) for x, y in line.points)
            parts.append(replace(line, points=tuple(turned)))
        leads = [(left, start)] * stage.wired_above + [(start + length, right)] * stage.wired_below
        parts += (Segment("WIRING", "", ((a, y), (b, y))) for a, b in leads for y in (0.0, low))
        parts += (
            Text("VALUES", "", line, ((left + right) / 2, low - 2.6 - _LINE_MM * index), _TEXT_MM)
            for index, line in enumerate(lines)
            if line
        )
        left = right
    depth = 1.3 - low + _LINE_MM * max(len(lines) for _, lines, _ in cells)
    return Drawing(tuple(moved(part, 0, depth) for part in parts), {}, _PENS), depth + 1.8
