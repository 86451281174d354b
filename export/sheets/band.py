"""The kilometrage band. A plan is not to scale, so its marks stand straight under places on a track."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ...model.core.kilometres import format_km
from ...model.core.records import Joint, Language, Track
from ...model.rules import sheet_language
from ...model.topology import positions
from ...model.topology.derived import Derived
from ...model.topology.routes import through_line
from ..drawing.extents import Box
from ..drawing.primitives import Primitive, Segment, Text
from ..drawing.text_metrics import one_line, text_width
from .strings import sheet_text

BAND_MM = 14.0
_LAYER = "KILOMETRAGE"
_STEPS_KM = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 100, 1000, 10_000, 100_000)
_MAX_NAME = 40


class BandMark(NamedTuple):
    """A tick of the band."""

    x: float  # On the plan.
    km: float
    row: int  # 0 for a round value, 1 for a boundary.
    line: positions.Line


class Kilometrage:
    """Draws the kilometrage band of each of a plan's sheets."""

    def __init__(self, derived: Derived) -> None:
        self._derived = derived
        self._joints: dict[str, list[Joint]] = defaultdict(list)
        for joint in derived.plan.all(Joint):
            if joint.role == "boundary":
                self._joints[joint.track].append(joint)
        self._route: dict[str, int] = {}  # A number for each straight route, by its tracks.
        for number, track in enumerate(derived.plan.all(Track)):
            if track.id not in self._route:
                self._route |= {part.id: number for part, _ in through_line(derived.layout, track.id)}

    def band(self, owners: Iterable[str], window: Box, shift: float, box: Box) -> list[Primitive]:
        """The band in `box` for the objects in a window, whose x on paper is `shift` more."""
        language = sheet_language(self._derived.plan.header)
        left, bottom, right, top = box
        rows = bottom + BAND_MM / 2, top
        parts: list[Primitive] = [Segment(_LAYER, "", ((left, y), (right, y))) for y in (bottom, *rows)]
        marks = sorted(self._marks(owners, window))
        line = marks[0].line if marks else None
        unmarked = "km" if self._route else sheet_text(language, "no_km")
        names = (_caption(line, language), sheet_text(language, "boundary")) if line else (unmarked,)
        parts += [
            Text(_LAYER, "", n, (left + 1.5, y - 4), align="left") for n, y in zip(names, rows, strict=False)
        ]
        reached = [left + 1.5 + text_width(name) for name in names]
        for mark in marks:
            x = mark.x + shift
            if mark.line != line:
                # No figure is given before a stroke across the band and a caption have named its line.
                caption, at = _caption(mark.line, language), max(*reached, x - 8) + 1
                if at + 1 + text_width(caption) >= right:
                    break
                parts.append(Segment(_LAYER, "", ((at, bottom), (at, top))))
                parts.append(Text(_LAYER, "", caption, (at + 1, rows[0] - 4), align="left"))
                line, reached = mark.line, [at + 1 + text_width(caption), at]
            label = format_km(mark.km, "." if language in ("en", "nl") else ",")
            reach, y = text_width(label) / 2, rows[mark.row]
            start = max(x - reach, reached[mark.row] + 1)
            # A figure may stand a little to one side, as long as its mark is over it.
            if start <= x and start + 2 * reach < right:
                parts.append(Segment(_LAYER, "", ((x, y), (x, y - 2))))
                parts.append(Text(_LAYER, "", label, (start + reach, y - 4.2)))
                reached[mark.row] = start + 2 * reach
        return parts

    def _marks(self, owners: Iterable[str], window: Box) -> list[BandMark]:
        """At each x one route is read. A further one adds only marks that run on with those of its line."""
        geometry, ranges = self._derived.geometry, self._derived.positions.ranges
        covered: list[tuple[float, float]] = []
        marks: list[BandMark] = []
        for route in self._routes(owners):
            earlier = marks.copy()
            for track in route:
                line, free = ranges[track.id].line, []
                for at_m, row in self._places(track):
                    x, y = geometry[track.id].point(at_m)
                    inside = window[0] <= x <= window[2] and window[1] <= y <= window[3]
                    if inside and not any(low <= x <= high for low, high in covered):
                        free.append(
                            BandMark(x, round(self._derived.positions.at(track.id, at_m).km, 3), row, line)
                        )
                marks += (mark for mark in free if _is_monotonic(mark, earlier))
                xs = [x for x, _ in geometry.line(track.id).points]
                covered.append((min(xs), max(xs)))
        return marks

    def _routes(self, owners: Iterable[str]) -> list[list[Track]]:
        """The shown tracks by straight route: stated kilometrage first, then mains, then the longest."""
        derived = self._derived
        shown = (track for key in owners if isinstance(track := derived.plan.objects.get(key), Track))
        ordered = sorted(shown, key=lambda track: (self._route[track.id], -track.length_m, track.id))
        routes = [list(tracks) for _, tracks in groupby(ordered, lambda track: self._route[track.id])]

        def rank(route: list[Track]) -> tuple[bool, bool, bool, float]:
            return (
                derived.positions.ranges[route[0].id].line.measured,
                all(track.km_start is None and not track.zero for track in route),
                not any(track.main for track in route),
                -sum(derived.geometry.line(track.id).length for track in route),
            )

        return sorted(routes, key=rank)

    def _places(self, track: Track) -> Iterator[tuple[float, int]]:
        yield from ((joint.at_m, 1) for joint in self._joints[track.id])
        _, start, end = self._derived.positions.ranges[track.id]
        if start != end:
            per_mm = abs(end - start) / max(self._derived.geometry.line(track.id).length, 1.0)
            step = next((step for step in _STEPS_KM if step >= 30 * per_mm), _STEPS_KM[-1])
            low, high = sorted((start / step, end / step))
            for count in range(math.ceil(low - 1e-9), math.floor(high + 1e-9) + 1):
                yield min(max((count * step - start) / (end - start), 0.0), 1.0) * track.length_m, 0


def _is_monotonic(mark: BandMark, earlier: list[BandMark]) -> bool:
    """Whether the marks of its line still only rise, or only fall, with this one among them."""
    same_line = [other for other in earlier if other.line == mark.line]
    if len(same_line) < 2:
        return True
    sense = 1 if max(same_line).km >= min(same_line).km else -1
    before = max((other for other in same_line if other.x <= mark.x), default=None)
    after = min((other for other in same_line if other.x > mark.x), default=None)
    return (not before or (mark.km - before.km) * sense > 0) and (
        not after or (after.km - mark.km) * sense > 0
    )


def _caption(line: positions.Line, language: Language) -> str:
    name = one_line(line.name)
    name = name if len(name) <= _MAX_NAME else name[: _MAX_NAME - 1] + "…"
    return " ".join(filter(None, ("km", name, sheet_text(language, "measured") if line.measured else "")))
