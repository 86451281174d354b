"""Where railML 2 tracks lie: on the map, or on the exporter's own drawing."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from xml.etree.ElementTree import Element

from ....core.polyline import between, cross, direction, dot
from ....core.records import Point
from ...common.xml_values import finite_number
from .connections import Connection, Fork
from .tracks import SAME_M, SourceTrack, value

# A track's known points, in order, each with its position.
Trace = list[tuple[float, Point]]
Traces = dict[SourceTrack, Trace]

_MAX_COORDINATE = 1e8
_DEGREE_M = 111_195.0
_GEOGRAPHIC = ("4326", "4258", "4979", "4937")
# The sine of the least angle at which a branch is seen to leave its track.
_CLEARLY_ASIDE = 0.005
# Between points this near together, no track turns far enough to seem to run the other way.
_NEAR_M = 100.0
_CLEARLY_BACK = 0.3  # A cosine.


def on_the_map(tracks: list[SourceTrack]) -> Traces:
    """In metres. Degrees are taken as latitude and then longitude."""
    codes: set[str] = set()

    def point(element: Element) -> Point | None:
        if (coordinate := element.find("geoCoord")) is None:
            return None
        codes.add(coordinate.get("epsgCode", "")[-4:])
        text = coordinate.get("coord", "")
        parts = text.split() if " " in text else text.split(",")
        x, y, *_ = (*(finite_number(part.strip(",").replace(",", ".")) for part in parts), None, None)
        return _point(x, y)

    traces = _traces(tracks, point)
    points = [point for trace in traces.values() for _, point in trace]
    if not points or any(abs(x) > 180 or abs(y) > 180 for x, y in points):
        return traces
    drawn = sum(math.dist(trace[0][1], trace[-1][1]) for trace in traces.values())
    if codes.isdisjoint(_GEOGRAPHIC) and drawn * 1000 > sum(track.length_m for track in traces):
        return traces
    north, east = points[0]
    across_m = _DEGREE_M * math.cos(math.radians(north))
    return {
        track: [(at_m, ((lon - east) * across_m, (lat - north) * _DEGREE_M)) for at_m, (lat, lon) in trace]
        for track, trace in traces.items()
    }


def on_the_drawing(root: Element, tracks: list[SourceTrack]) -> Traces:
    """In the drawing's own units, whose y may run up or down."""
    places: dict[str | None, Point | None] = {}
    for element in next(root.iter("visualization"), Element("")).iter("trackElementVis"):
        position = element.find("position")
        places[element.get("ref", "")] = _point(value(position, "x"), value(position, "y"))

    def point(element: Element) -> Point | None:
        drawn = (places.get(e.get("id")) for e in (element, *element))
        return next(filter(None, drawn), None)

    return _traces(tracks, point)


def mirrored(traces: Traces) -> Traces:
    return {track: [(at_m, (y, x)) for at_m, (x, y) in trace] for track, trace in traces.items()}


def part(trace: Trace, from_m: float, to_m: float) -> list[Point]:
    """Empty where the trace does not reach."""
    if not trace or from_m < trace[0][0] - SAME_M or to_m > trace[-1][0] + SAME_M:
        return []
    inner = trace[bisect_right(trace, from_m, key=_position) : bisect_left(trace, to_m, key=_position)]
    return [_at(trace, from_m), *(point for _, point in inner), _at(trace, to_m)]


def branches_left(fork: Fork, traces: Traces) -> bool | None:
    """Whether the branch is drawn on the left, looking along the track. None where that cannot be seen."""
    trace, partner = traces.get(fork.track), fork.branch.partner
    if not trace or not partner:
        return None
    # The stretch of the track beside the branch, or else the nearest one.
    index = bisect_left(trace, fork.at_m + (SAME_M if fork.outgoing else -SAME_M), key=_position)
    index = min(max(index, 1), len(trace) - 1)
    here, along = _at(trace, fork.at_m), direction(trace[index - 1][1], trace[index][1])
    if fork.onward and (beyond := _away_from(fork.onward, traces)):
        along = direction(here, beyond[0]) if fork.outgoing else direction(beyond[0], here)
    for point in _away_from(partner, traces):
        if point != here and abs(aside := cross(along, direction(here, point))) > _CLEARLY_ASIDE:
            return aside > 0
    return None


def faces_back(fork: Fork, views: tuple[Traces, Traces]) -> bool:
    """Whether the branch is drawn leaving against its `orientation`.

    Some exporters write that by which end of the branch they join, whichever way the branch runs.
    """
    end = fork.branch.partner
    for traces in views:
        if end and end.at_an_end and (trace := traces.get(fork.track)) and (branch := traces.get(end.track)):
            index = min(max(bisect_left(trace, fork.at_m, key=_position), 1), len(trace) - 1)
            steps = (
                trace[index - 1 : index + 1],
                branch[:2] if end.owner is end.track.begin else branch[:-3:-1],
            )
            if all(abs(b[0] - a[0]) <= _NEAR_M for a, b in steps):
                along, away = (direction(a[1], b[1]) for a, b in steps)
                return dot(along, away) * (1 if fork.outgoing else -1) < -_CLEARLY_BACK
    return False


def _away_from(end: Connection, traces: Traces) -> list[Point]:
    """The next few points of a track, from one of its ends."""
    trace = traces.get(end.track, []) if end.at_an_end else []
    return [point for _, point in (trace[1:6] if end.owner is end.track.begin else trace[-2:-7:-1])]


def _position(mark: tuple[float, Point]) -> float:
    return mark[0]


def _point(x: float | None, y: float | None) -> Point | None:
    return None if x is None or y is None or max(abs(x), abs(y)) > _MAX_COORDINATE else (x, y)


def _at(trace: Trace, at_m: float) -> Point:
    index = min(max(bisect_right(trace, at_m, key=_position), 1), len(trace) - 1)
    (from_m, a), (to_m, b) = trace[index - 1], trace[index]
    return between(a, b, (at_m - from_m) / (to_m - from_m))


def _traces(tracks: list[SourceTrack], point_of: Callable[[Element], Point | None]) -> Traces:
    """Signals and the like stand beside the track, so only what lies on its centre line counts."""
    traces: Traces = {}
    for track in tracks:
        inner = [e for e in track.element.iter() if e.tag in ("switch", "crossing", "geoMapping")]
        places = [(0.0, track.begin), *((track.position(e), e) for e in inner), (track.length_m, track.end)]
        marks = [(track.clamped(at_m), p) for at_m, e in places if at_m is not None and (p := point_of(e))]
        trace: Trace = []
        for at_m, point in sorted(marks, key=_position):
            if not trace or (at_m - trace[-1][0] > SAME_M and point != trace[-1][1]):
                trace.append((at_m, point))
        if len(trace) > 1:
            traces[track] = trace
    return traces
