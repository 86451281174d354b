"""The kilometrage band. A plan is not to scale, so its marks stand straight under places on a track."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...model.derived import Derived
from ...model.edits.kilometrage import km_at
from ...model.records import Joint, Track
from ...model.rules import sheet_language
from ..drawing.extents import Box
from ..drawing.lettering import text_width
from ..drawing.primitives import Line, Primitive, Text
from .words import say

BAND_MM = 14.0
_LAYER = "KILOMETRAGE"
_STEPS_KM = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 100, 1000, 10_000, 100_000)

Mark = tuple[float, float, int]  # Its x on the plan, its kilometrage, and its row: 0 round, 1 a boundary.


class Kilometrage:
    def __init__(self, derived: Derived) -> None:
        self._derived = derived
        self._joints: dict[str, list[Joint]] = defaultdict(list)
        for joint in derived.plan.all(Joint):
            if joint.role == "boundary":
                self._joints[joint.track].append(joint)

    def band(self, owners: Iterable[str], window: Box, shift: float, box: Box) -> list[Primitive]:
        """The band in `box` for the objects in a window, whose x on paper is `shift` more."""
        language = sheet_language(self._derived.plan.header)
        left, bottom, right, top = box
        rows = bottom + BAND_MM / 2, top
        parts: list[Primitive] = [Line(_LAYER, "", ((left, y), (right, y))) for y in (bottom, *rows)]
        marks = list(self._marks(owners, window))
        names = ("km", say(language, "boundary")) if marks else (say(language, "no_km"),)
        parts += [
            Text(_LAYER, "", n, (left + 1.5, y - 4), align="left") for n, y in zip(names, rows, strict=False)
        ]
        reached = [left + 1.5 + text_width(name) for name in names]
        for x, km, row in sorted(marks):
            words = f"{km:.3f}" if language in ("en", "nl") else f"{km:.3f}".replace(".", ",")
            x, reach = x + shift, text_width(words) / 2
            start = max(x - reach, reached[row] + 1)
            # A figure may stand a little to one side, as long as its mark is over it.
            if start <= x and start + 2 * reach < right:
                parts.append(Line(_LAYER, "", ((x, rows[row]), (x, rows[row] - 2))))
                parts.append(Text(_LAYER, "", words, (start + reach, rows[row] - 4.2)))
                reached[row] = start + 2 * reach
        return parts

    def _marks(self, owners: Iterable[str], window: Box) -> Iterator[Mark]:
        """At each x one track is read: a main route before any other, and then the longest."""
        objects, shapes = self._derived.plan.objects, self._derived.shapes
        tracks = [t for o in owners if isinstance(t := objects.get(o), Track) and km_at(t, 0) is not None]
        taken: list[tuple[float, float]] = []
        for track in sorted(tracks, key=lambda t: (not t.main, -shapes.line(t.id).length, t.id)):
            for at_m, row in self._places(track):
                x, y = shapes[track.id].point(at_m)
                inside = window[0] <= x <= window[2] and window[1] <= y <= window[3]
                if inside and not any(low <= x <= high for low, high in taken):
                    yield x, round(km_at(track, at_m) or 0.0, 3) + 0.0, row
            xs = [x for x, _ in shapes.line(track.id).points]
            taken.append((min(xs), max(xs)))

    def _places(self, track: Track) -> Iterator[tuple[float, int]]:
        yield from ((joint.at_m, 1) for joint in self._joints[track.id])
        start, end = track.km_start or 0.0, track.km_end or 0.0
        if start != end:
            per_mm = abs(end - start) / max(self._derived.shapes.line(track.id).length, 1.0)
            step = next((step for step in _STEPS_KM if step >= 30 * per_mm), _STEPS_KM[-1])
            low, high = sorted((start / step, end / step))
            for count in range(math.ceil(low - 1e-9), math.floor(high + 1e-9) + 1):
                yield min(max((count * step - start) / (end - start), 0.0), 1.0) * track.length_m, 0
