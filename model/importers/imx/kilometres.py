"""IMX kilometrage: as an object states it, or else read off the kilometre ribbon that runs past it."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from ...core.messages import msg
from ..common.report import Report
from ..common.xml_values import finite_number
from .elements import label, points

RIBBON = "KilometerRibbon"
# A yard is about this wide. Further off, a ribbon belongs to another line.
_REACH_M = 200.0
_MAX_KM = 1e4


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
