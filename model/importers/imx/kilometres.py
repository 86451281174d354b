"""IMX kilometrage: as an object states it, or else read off the kilometre ribbon that runs past it."""

import math
from collections.abc import Iterable
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from ...core.messages import msg
from ...core.records import Point
from ..common.report import Report
from ..common.xml_values import finite_number
from .elements import label, points

RIBBON = "KilometerRibbon"
# A yard is about this wide. Further off, a ribbon belongs to another line.
_REACH_M = 200.0
_MAX_KM = 1e4
# A track from one line to another is compared with both ribbons at places this far apart, up to a number.
_STEP_M = 25.0
_MAX_STEPS = 800


class LinePart(NamedTuple):
    """The part of a track that follows one ribbon, from so many metres along the track."""

    from_m: float
    name: str
    km_start: float
    km_end: float


class Ribbons:
    """The file's kilometre ribbons: lines on the map with a kilometre position at each point."""

    def __init__(self, elements: Iterable[Element], report: Report) -> None:
        self._report = report
        self._ids: list[str] = []
        self._names: dict[str, str] = {}
        self._lines: list[shapely.LineString] = []
        self._scales: list[tuple[np.ndarray, list[float]]] = []  # Metres along the ribbon, and km there.
        for element in elements:
            self._names[element.get("puic", "")] = element.get("name", "")
            course = points(element)
            stated = [finite_number(text) for text in (element.findtext("Measures") or "").split()]
            kms = [km for km in stated if km is not None and abs(km) <= _MAX_KM]
            if not 1 < len(course) == len(kms) == len(stated):
                report.leave_out(msg("kilometre ribbon without a measure for each point"), label(element))
                continue
            steps = np.hypot(*np.diff(np.array(course), axis=0).T)
            self._ids.append(element.get("puic", ""))
            self._lines.append(shapely.LineString(course))
            self._scales.append((np.concatenate(([0.0], steps.cumsum())), kms))
        self._tree = shapely.STRtree(self._lines)

    def between(self, start: Element, end: Element, name: str) -> tuple[str, float, float] | None:
        """The name of a ribbon that a track's two junctions share, and the kilometrage of each on it."""
        first, last = _stated(start), _stated(end)
        for ribbon, km in first.items():
            if ribbon in last:
                return self._names.get(ribbon, ""), km, last[ribbon]
        at_start, at_end = self._projected(start), self._projected(end)
        shared = [ribbon for ribbon in at_start if ribbon in at_end]
        if not shared:
            return None
        best = min(shared, key=lambda key: (key not in first | last, at_start[key][0] + at_end[key][0]))
        self._report.assume(msg("track with no stated kilometrage, read off the nearest ribbon"), name)
        return self._names[best], first.get(best, at_start[best][1]), last.get(best, at_end[best][1])

    def parts(self, start: Element, end: Element, course: list[Point], length_m: float) -> list[LinePart]:
        """For a track whose junctions share no ribbon: the part that follows each, if the map shows it."""
        ends = [self._ribbon_of(start), self._ribbon_of(end)]
        if len(course) < 2 or ends == [None, None]:
            return []
        steps = min(math.ceil(length_m / _STEP_M), _MAX_STEPS)
        at_m = np.linspace(0, length_m, steps + 1)
        places = shapely.line_interpolate_point(shapely.LineString(course), at_m / length_m, normalized=True)
        away, kms = np.full((2, steps + 1), _REACH_M), np.zeros((2, steps + 1))
        for side, (index, _) in ((side, known) for side, known in enumerate(ends) if known):
            line = self._lines[index]
            along = shapely.line_locate_point(line, places)
            beside = (along > 0) & (along < line.length)
            away[side, beside] = np.minimum(shapely.distance(line, places[beside]), _REACH_M)
            kms[side] = np.interp(along, *self._scales[index])
        # The change of line comes where the track, taken as a whole, lies nearest to its ribbons.
        nearer = away[0] - away[1]
        cut = int(np.argmin([0.0, *np.cumsum(nearer[:-1] + nearer[1:])]))
        cut = cut if all(ends) else steps if ends[0] else 0
        parts: list[LinePart] = []
        for side, (known, low, high) in enumerate(zip(ends, (0, cut), (cut, steps), strict=True)):
            if not known or low == high:
                continue
            near = [i for i in range(low, high + 1) if away[side, i] < _REACH_M]
            if len(near) < 2:
                return []
            last = near[0] if side else near[-1]
            # Beyond its ribbon, a line is measured on.
            onward = math.copysign(at_m[cut] - at_m[last], kms[side, last] - known[1]) / 1000
            pair = known[1], round(float(kms[side, last] + onward), 3)
            parts.append(
                LinePart(float(at_m[low]), self._names[self._ids[known[0]]], pair[side], pair[1 - side])
            )
        return parts

    def _ribbon_of(self, element: Element) -> tuple[int, float] | None:
        """The index of a junction's ribbon, and its kilometrage: as stated, or else on the nearest."""
        nearest = sorted(self._projected(element).items(), key=lambda item: item[1])
        known = (*_stated(element).items(), *((key, km) for key, (_, km) in nearest))
        return next(((self._ids.index(key), km) for key, km in known if key in self._ids), None)

    def _projected(self, element: Element) -> dict[str, tuple[float, float]]:
        """By ribbon: how far off it is, and the kilometrage at its nearest point."""
        by_ribbon: dict[str, tuple[float, float]] = {}
        for point in map(shapely.Point, points(element)[:1]):
            for index in sorted(self._tree.query(point, "dwithin", _REACH_M)):
                line = self._lines[index]
                along, away = line.project(point), line.distance(point)
                # Past a ribbon's end, the nearest point says nothing.
                if 0 < along < line.length or away < 1:
                    by_ribbon[self._ids[index]] = (
                        away,
                        round(float(np.interp(along, *self._scales[index])), 3),
                    )
        return by_ribbon


def _stated(element: Element) -> dict[str, float]:
    places = element.iterfind("Location/KmRibbonLocation")
    metres = {place.get("kmRibbonRef", ""): finite_number(place.get("value")) for place in places}
    return {
        key: round(m / 1000, 6) for key, m in metres.items() if m is not None and abs(m) <= 1000 * _MAX_KM
    }
