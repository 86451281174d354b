"""Match lines: where a strip ends and another goes on."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

import shapely

from ...model.core.records import Language, Point
from ..drawing.extents import Box, outline
from ..drawing.primitives import Drawing, Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import text_box, text_width
from .clipping import Clipper
from .strings import sheet_text

_TOUCH_MM = 0.5
_WORDS_SHIFTS = sorted(range(-90, 91, 3), key=abs)
# From a continuation to the middle of its words, the nearest first.
_NOTE_OFFSETS = sorted(
    product(range(-40, 41, 4), (*range(6, 21, 2), *range(-6, -21, -2), 0)),
    key=lambda to: abs(to[0]) + 3 * abs(to[1] or 20),
)


def match_lines(
    clipper: Clipper, windows: Sequence[Box], names: Sequence[str], language: Language
) -> list[list[Primitive]]:
    """For each window, in the plan's coordinates. Frames that overlap go on from each other too."""
    lines: list[list[Primitive]] = []
    for window, others in zip(windows, _nearby(windows), strict=True):
        parts = [part for side in range(4) for part in _along(window, side, others, names, language)]
        taken = [
            shapely.Polygon(outline(each, clipper.drawing.blocks)) for each in clipper.overhanging(window)
        ]
        lines.append(_clear_of(clipper, taken, parts, window) if taken else parts)
    return lines


def _clear_of(
    clipper: Clipper, taken: Sequence[shapely.Polygon], parts: Sequence[Primitive], window: Box
) -> list[Primitive]:
    """Match lines give way to what reaches past the window's edge: they break, and their words move along."""
    result = list(parts)
    for index, words in enumerate(parts):
        if not isinstance(words, Text):
            continue
        others = (each for each in result if isinstance(each, Text) and each is not words)
        blocked = shapely.union_all([*taken, *(shapely.Polygon(text_box(each)) for each in others)])
        places = (
            other
            for other, inside in _places_of(words, window)
            if blocked.distance(shapely.Polygon(text_box(other))) > _TOUCH_MM
            and (not inside or clipper.is_clear(text_box(other)))
        )
        result[index] = next(places, words)
    covered = shapely.union_all(taken)
    return [
        piece
        for part in result
        for piece in (_broken(part, covered) if isinstance(part, Segment) else [part])
    ]


def _places_of(words: Text, window: Box) -> Iterator[tuple[Text, bool]]:
    """Where they are, then along their edge outside the window, then inside it. With whether that is so."""
    yield words, False
    axis, reach = int(words.angle != 0), text_width(words.text) / 2
    across = words.at[1 - axis]
    within = min(max(across, window[1 - axis] + 3), window[3 - axis] - 3)
    for level, shift in product((across, within), _WORDS_SHIFTS):
        if window[axis] + reach <= (along := words.at[axis] + shift) <= window[axis + 2] - reach:
            yield replace(words, at=_point(1 - axis, level, along)), level != across


def _broken(line: Segment, covered: shapely.Geometry) -> Iterator[Segment]:
    for piece in shapely.get_parts(shapely.LineString(line.points).difference(covered)):
        if points := tuple((x, y) for x, y in shapely.get_coordinates(piece).tolist()):
            yield replace(line, points=points)


def continuation_notes(
    drawing: Drawing, clipper: Clipper, windows: Sequence[Box], names: Sequence[str], language: Language
) -> list[list[Primitive]]:
    """For each window, words beside each continuation that name the strip with its other end."""
    ends: dict[tuple[str, str], list[tuple[int, Point]]] = defaultdict(list)
    for mark in drawing.primitives:
        if isinstance(mark, Symbol) and mark.block.endswith("CONTINUATION"):
            holding = (index for index, window in enumerate(windows) if _holds(window, mark.at))
            ends[mark.layer, mark.owner] += [(index, mark.at) for index in holding]
    notes: list[list[Primitive]] = [[] for _ in windows]
    taken = shapely.Polygon()
    for found in ends.values():
        for index, (x, y) in found:
            others = sorted({other for other, at in found if at != (x, y)})
            if not others or index in others:
                continue
            words = sheet_text(language, "see", ", ".join(names[other] for other in others))
            for dx, dy in _NOTE_OFFSETS:
                box = text_box(note := Text("MATCH_LINES", "", words, (x + dx, y + dy)))
                inside = all(_holds(windows[index], corner) for corner in box)
                if inside and clipper.is_clear(box) and not taken.intersects(shapely.Polygon(box)):
                    notes[index].append(note)
                    taken = taken.union(shapely.Polygon(box))
                    break
    return notes


def _holds(window: Box, point: Point) -> bool:
    return window[0] <= point[0] <= window[2] and window[1] <= point[1] <= window[3]


def matched_edges(windows: Sequence[Box]) -> list[tuple[bool, bool]]:
    """For each window, whether it has a match line at its top, and at its bottom."""
    return [
        (any(_shared_stretches(window, 3, others)), any(_shared_stretches(window, 1, others)))
        for window, others in zip(windows, _nearby(windows), strict=True)
    ]


def _nearby(windows: Sequence[Box]) -> Iterator[dict[int, Box]]:
    tree = shapely.STRtree([shapely.box(*window) for window in windows])
    for window in windows:
        found = tree.query(shapely.box(*window).buffer(2 * _TOUCH_MM))
        yield {int(index): windows[index] for index in sorted(found)}


def _shared_stretches(
    window: Box, side: int, others: Mapping[int, Box]
) -> Iterator[tuple[float, float, int]]:
    """The stretches of one side beyond which another strip goes on, each with that strip's index."""
    axis, beyond = side % 2, window[side] + (_TOUCH_MM if side > 1 else -_TOUCH_MM)
    for number, other in others.items():
        low, high = max(window[1 - axis], other[1 - axis]), min(window[3 - axis], other[3 - axis])
        # Of two frames that overlap, one a little higher, only the side that faces the other is a match.
        facing = _overlap(window, other, 1 - axis) >= _overlap(window, other, axis)
        if other[axis] < beyond < other[axis + 2] and high - low > _TOUCH_MM and facing:
            yield low, high, number


def _overlap(a: Box, b: Box, axis: int) -> float:
    """As a part of the shorter one's length."""
    common = min(a[axis + 2], b[axis + 2]) - max(a[axis], b[axis])
    return common / min(a[axis + 2] - a[axis], b[axis + 2] - b[axis])


def _along(
    window: Box, side: int, others: Mapping[int, Box], names: Sequence[str], language: Language
) -> Iterator[Primitive]:
    axis, edge, outwards = side % 2, window[side], 1 if side > 1 else -1

    def label(low: float, high: float, numbers: list[int]) -> tuple[str, float, float]:
        text = sheet_text(language, "see", ", ".join(names[number] for number in sorted(numbers)))
        reach = text_width(text) / 2 + 1
        room = min(reach, (window[3 - axis] - window[1 - axis]) / 2)
        return text, min(max((low + high) / 2, window[1 - axis] + room), window[3 - axis] - room), reach

    # Stretches too short for their own words share them.
    groups: list[tuple[float, float, list[int]]] = []
    for low, high, number in sorted(_shared_stretches(window, side, others)):
        groups.append((low, high, [number]))
        while len(groups) > 1:
            (_, first, one), (_, second, two) = (label(*group) for group in groups[-2:])
            if second - first >= one + two:
                break
            before, after = groups[-2:]
            groups[-2:] = [(before[0], max(before[1], after[1]), before[2] + after[2])]
    for low, high, numbers in groups:
        yield Segment("MATCH_LINES", "", (_point(axis, edge, low), _point(axis, edge, high)))
        for end in (low, high):
            yield Segment(
                "MATCH_LINES", "", (_point(axis, edge, end), _point(axis, edge + outwards * 3, end))
            )
        text, middle, _ = label(low, high, numbers)
        yield Text("MATCH_LINES", "", text, _point(axis, edge + outwards * 6, middle), angle=90.0 - 90 * axis)


def _point(axis: int, across: float, along: float) -> Point:
    return (along, across) if axis else (across, along)
