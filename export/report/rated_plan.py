"""The plan in single lines and in the ratings' colours, folded into rows as wide as the page.

A verdict shows by its colour, by the pattern of its line, and by a mark after the circuit's name.
"""

import math
import statistics
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from ...model.core.messages import joined, msg, render
from ...model.topology.derived import Derived
from ...solver.rating.judgement import STATUS_WORDS, unjudged_tests
from ...solver.rating.rate import Rating
from ..drawing.extents import Box, box_of
from ..drawing.primitives import Drawing, Primitive, Segment, Text, moved
from ..drawing.single_line import (
    LabelRoom,
    Line,
    anchors_along,
    circuit_lines,
    clipped,
    end_strokes,
    track_lines,
)
from ..drawing.text_metrics import one_line, text_width
from ..schedules.cabinet import UNNAMED
from .document import WIDTH_MM, Part, Pictures, ReportPicture, ReportText
from .pictures import LAYERS

_MARKS = {"pass": "", "marginal": "!", "fail": "×", "unrated": "?"}
_UNJUDGED = "*"
_TEXT_MM = 1.9
_LEVEL_MM = 6.0  # Between two tracks side by side: room for a name.
_CIRCUIT_MM = 17.0  # The usual circuit is at least this long.
_LONGEST_MM = 30.0  # Plain line is cut short to this.
_SIDE_MM = 7.0  # Beside a row, for the numbers where it goes on.
_MARGINS_MM = (5.0, 10.0, 20.0, 35.0)  # Over and under a row. It takes the least that holds its names.
_HIGHEST_MM = 170.0
_LONGEST_NAME = 24


class _Shown(NamedTuple):
    """A circuit, or with no verdict the plan's tracks."""

    name: str
    verdict: str
    lines: list[Line]

    def within(self, window: Box) -> "_Shown":
        return self._replace(lines=list(clipped(self.lines, window)))


def rated_plan(derived: Derived, ratings: Sequence[Rating], language: str) -> Iterator[Part]:
    """The legend, and a picture for each row. Nothing for a plan that has no rated or unrated circuit."""
    by_id = {circuit.record.id: circuit for circuit in derived.circuits.all}
    # Those that pass are painted first, so that they cover no other.
    circuits = [
        _Shown(_label(rating), rating.verdict, lines)
        for rating in sorted(ratings, key=lambda rating: list(_MARKS).index(rating.verdict))
        if (lines := circuit_lines(derived, by_id[rating.circuit_id]))
    ]
    if not circuits:
        return
    yield Pictures([_legend(language)])
    title, cuts, left_out = render(msg("The plan, with each circuit's verdict"), language), 0, list[str]()
    everything = [_Shown("", "", track_lines(derived)), *circuits]
    for tracks, *shown in _bands(everything):
        if not shown:
            continue
        tracks, *shown = _scaled([tracks, *shown], circuits)
        left, bottom, right, top = box_of(point for each in shown for line in each.lines for point in line)
        count = math.ceil((right - left) / (WIDTH_MM - 2 * _SIDE_MM - 4))
        edges = np.linspace(left - 2, right + 2, max(count, 1) + 1).tolist()
        for index, (start, end) in enumerate(pairwise(edges)):
            numbers = (str(cuts + index) * (index > 0), str(cuts + index + 1) * (index < count - 1))
            drawing, height, unnamed = _row(tracks, shown, (start, bottom - 3, end, top + 3), numbers)
            left_out += unnamed
            if height:
                yield Pictures([ReportPicture(title, WIDTH_MM, height, drawing)])
        cuts += max(count - 1, 0)
    if left_out:
        text = msg("The picture has no room for these names: {names}.", names=joined(left_out, ", "))
        yield ReportText(text, "muted")


def _label(rating: Rating) -> str:
    name = one_line(rating.name) or UNNAMED
    name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
    marks = _MARKS[rating.verdict] + _UNJUDGED * bool(rating.verdict != "unrated" and unjudged_tests(rating))
    return f"{name} {marks}".strip()


def _legend(language: str) -> ReportPicture:
    entries = [
        (f"RATED_{key}", f"{mark} {render(STATUS_WORDS[key], language)}") for key, mark in _MARKS.items()
    ]
    entries += [("AXES", render(msg("no circuit"), language))]
    entries += [("", f"{_UNJUDGED} {render(msg('has tests that could not be judged'), language)}")]
    parts, x, y = list[Primitive](), 0.0, 0.0
    for layer, text in entries:
        sample = 9.5 * bool(layer)
        if x + sample + text_width(text, _TEXT_MM) > WIDTH_MM:
            x, y = 0.0, y - 4
        if layer:
            parts.append(Segment(layer, "", ((x, y), (x + 8, y))))
        parts.append(Text("plain", "", text.strip(), (x + sample, y), _TEXT_MM, align="left"))
        x += sample + text_width(text, _TEXT_MM) + 2
    drawing = Drawing(tuple(moved(part, 0, 2 - y) for part in parts), {}, LAYERS)
    return ReportPicture(render(msg("Legend"), language), WIDTH_MM, 4 - y, drawing)


def _bands(everything: Sequence[_Shown]) -> Iterator[list[_Shown]]:
    """The strips of the plan that lie over each other, from the top. The tracks come first in each."""
    tracks = everything[0].lines
    boxes = sorted((box_of(line) for line in tracks), key=lambda box: -box[3])
    left, _, right, _ = box_of(point for line in tracks for point in line)
    apart = 2.5 * _pitch(tracks)  # The tracks of a double line may never meet.
    spans: list[list[float]] = []
    for _, bottom, _, top in boxes:
        if spans and top >= spans[-1][0] - apart:
            spans[-1][0] = min(spans[-1][0], bottom)
        else:
            spans.append([bottom, top])
    for bottom, top in spans:
        shown = [each.within((left - 1, bottom - 1, right + 1, top + 1)) for each in everything]
        yield [each for each in shown if each.lines]


def _pitch(lines: Sequence[Line]) -> float:
    """The usual distance between two level tracks that lie side by side."""
    runs = [
        (a[1], *sorted((a[0], b[0]))) for line in lines for a, b in pairwise(line) if abs(a[1] - b[1]) < 0.01
    ]
    y, start, end = np.array([run for run in runs if run[2] - run[1] > 10]).reshape(-1, 3).T
    gaps = y[:, None] - y
    gaps[(gaps < 5) | (np.minimum(end[:, None], end) <= np.maximum(start[:, None], start))] = np.inf
    nearest = gaps.min(axis=1, initial=np.inf)
    return float(np.quantile(nearest[np.isfinite(nearest)], 0.25)) if np.isfinite(nearest).any() else 30.0


def _scaled(band: Sequence[_Shown], circuits: Sequence[_Shown]) -> list[_Shown]:
    """On paper. A short band is stretched to the width of the page."""
    lengths = [
        box[2] - box[0] for box in (box_of(p for line in each.lines for p in line) for each in circuits)
    ]
    _, bottom, _, top = box_of(point for line in band[0].lines for point in line)
    up = min(_LEVEL_MM / _pitch(band[0].lines), _HIGHEST_MM / max(top - bottom, 1))
    across = _CIRCUIT_MM / max(statistics.median(lengths), 10)
    pieces = [pair for each in band for line in each.lines for pair in pairwise(line)]
    xs = sorted({x for pair in pieces for x, _ in pair})
    sloping = np.array([sorted((a[0], b[0])) for a, b in pieces if abs(a[1] - b[1]) > 0.01]).reshape(-1, 2)
    steps = [
        (b - a) * across
        if ((sloping[:, 0] <= a) & (b <= sloping[:, 1])).any()
        else min((b - a) * across, _LONGEST_MM)
        for a, b in pairwise(xs)
    ]
    placed = dict(zip(xs, accumulate(steps, initial=0.0), strict=True))
    ends = [placed[x] for each in band[1:] for line in each.lines for x, _ in line]
    length, room = max(max(ends) - min(ends), 1), WIDTH_MM - 2 * _SIDE_MM - 4.1
    # To a whole number of rows, which may be a little less than it would take.
    stretch = min(max(math.ceil(length / room - 0.2), 1) * room / length, 3.0)
    return [
        each._replace(lines=[tuple((placed[x] * stretch, y * up) for x, y in line) for line in each.lines])
        for each in band
    ]


def _row(
    tracks: _Shown, circuits: Sequence[_Shown], window: Box, numbers: tuple[str, str]
) -> tuple[Drawing, float, list[str]]:
    """Its drawing and height, and the names that it has no room for. `numbers` stand at its two ends."""
    inside = [(each, part) for each in circuits if (part := each.within(window)).lines]
    if not inside:
        return Drawing((), {}, LAYERS), 0.0, []
    _, bottom, _, top = box_of(point for _, part in inside for line in part.lines for point in line)
    left, right = window[0], window[2]
    window = left, bottom - 3, right, top + 3
    strokes = list(clipped((stroke for each, _ in inside for stroke in end_strokes(each.lines)), window))
    plain = tracks.within(window).lines
    parts: list[Primitive] = [Segment("AXES", "", line) for line in plain]
    parts += (Segment(f"RATED_{part.verdict}", "", line) for _, part in inside for line in part.lines)
    parts += (Segment("plain", "", line) for line in strokes)
    for x, side, number in zip((left, right), (-1, 1), numbers, strict=True):
        if number:
            parts.append(Segment("CUT", "", ((x, bottom - 3), (x, top + 3))))
            parts.append(Text("muted", "", f"({number})", (x + side * _SIDE_MM / 2, (bottom + top) / 2), 1.7))
    # A sliver of a circuit that has most of its track in another row is named there.
    named = [part for each, part in inside if _length(part) >= min(6.0, 0.3 * _length(each))]
    labels, unnamed = list[Primitive](), list[str]()
    for margin in _MARGINS_MM:
        sides = (_SIDE_MM * (not number) for number in numbers)
        box = left - next(sides), bottom - margin, right + next(sides), top + margin
        room, labels, unnamed = LabelRoom([*plain, *strokes], box), [], []
        for part in sorted(named, key=_length):
            text = Text(f"RATED_{part.verdict}", "", part.name, (0, 0), _TEXT_MM)
            labels += (label := room.label(text, anchors_along(part.lines), "AXES"))
            unnamed += [part.name] * (not label)
        if not unnamed:
            break
    ys = [each.at[1] for each in labels if isinstance(each, Text)]
    low, high = min([bottom - 1, *ys]) - 2.2, max([top + 1, *ys]) + 2.2
    drawing = Drawing(tuple(moved(part, _SIDE_MM - left, -low) for part in (*parts, *labels)), {}, LAYERS)
    return drawing, high - low, unnamed


def _length(shown: _Shown) -> float:
    return sum(math.dist(a, b) for line in shown.lines for a, b in pairwise(line))
