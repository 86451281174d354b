"""Which stretches of a network lie in an area: a box, a kilometre range, or a distance round an object."""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import asdict, dataclass
from itertools import pairwise

from ...core.errors import EditError
from ...core.graphs import ShortestPaths
from ...core.messages import Message, msg
from ...core.node_kinds import TRACK_ENDS
from ...core.polyline import Polyline, cross, direction, dot
from ...core.records import Point
from .imported_network import ImportedNetwork, ImportedTrack

Interval = tuple[float, float]
Stretches = dict[str, list[Interval]]  # By the key of their line, in metres from its start.


@dataclass(frozen=True)
class Box:
    """An area between two opposite corners, in the metres of the file's map."""

    x1: float
    y1: float
    x2: float
    y2: float

    @property
    def description(self) -> Message:
        return msg("the box from {x1:.0f}, {y1:.0f} to {x2:.0f}, {y2:.0f}", **asdict(self))

    def stretches(self, network: ImportedNetwork) -> Stretches:
        """The parts of the network in this area. Raises `EditError` if there are none."""
        points = [point for line in network.lines.values() for point in line.points]
        if not points:
            raise EditError(msg("it has no coordinates; pick the area by kilometres or round an object"))
        xs, ys = zip(*points, strict=True)
        extent = Box(min(xs), min(ys), max(xs), max(ys))
        stretches = {key: _on_the_map(line, self._clip) for key, line in network.lines.items()}
        return _completed(network, stretches, lambda line: not line.points, self, extent)

    def _clip(self, a: Point, b: Point) -> Interval:
        across, up = _shares(a[0], b[0], self.x1, self.x2), _shares(a[1], b[1], self.y1, self.y2)
        return max(across[0], up[0]), min(across[1], up[1])


@dataclass(frozen=True)
class Kilometres:
    """An area between two kilometre positions, in either order."""

    first: float
    last: float

    @property
    def description(self) -> Message:
        return msg("km {first:g} to {last:g}", first=self.first, last=self.last)

    def stretches(self, network: ImportedNetwork) -> Stretches:
        """The parts of the network in this area. Raises `EditError` if there are none."""
        if (extent := kilometre_range(network)) is None:
            raise EditError(msg("it has no kilometrage; pick the area by a box or round an object"))
        stretches: Stretches = {}
        for key, line in network.lines.items():
            if line.km_start is not None and line.km_end is not None:
                low, high = _shares(line.km_start, line.km_end, self.first, self.last)
                stretches[key] = [(low * line.length_m, high * line.length_m)] if low < high else []
        return _completed(network, stretches, lambda line: None in (line.km_start, line.km_end), self, extent)


@dataclass(frozen=True)
class Around:
    """The area within a distance of the object with this name or source id.

    The distance is a straight line, or along the track where the object has no coordinates.
    """

    name: str
    distance_m: float

    @property
    def description(self) -> Message:
        return msg("{distance:g} m round {name}", distance=self.distance_m, name=self.name)

    def stretches(self, network: ImportedNetwork) -> Stretches:
        """The parts of the network in this area. Raises `EditError` if there are none."""
        places = named_places(network).get(self.name.strip().casefold())
        if not places:
            raise EditError(msg("nothing on its tracks has the name or id {name}", name=repr(self.name)))
        mapped = [(network.lines[key], at_m) for key, at_m in places]
        if not all(line.points for line, _ in mapped):
            return _completed(network, self._along_the_track(network, places), lambda _: False, self)
        stretches: Stretches = defaultdict(list)
        for centre in {course_between(line.points, line.length_m, at_m, at_m)[0] for line, at_m in mapped}:
            for key, line in network.lines.items():
                stretches[key] += _on_the_map(line, lambda a, b, centre=centre: self._clip(a, b, centre))
        return _completed(network, stretches, lambda line: not line.points, self)

    def _clip(self, a: Point, b: Point, centre: Point) -> Interval:
        along, towards, length = direction(a, b), (centre[0] - a[0], centre[1] - a[1]), math.dist(a, b)
        aside = abs(cross(along, towards))
        half = math.sqrt(max(self.distance_m - aside, 0) * abs(self.distance_m + aside))
        return max((dot(along, towards) - half) / length, 0), min((dot(along, towards) + half) / length, 1)

    def _along_the_track(self, network: ImportedNetwork, places: list[tuple[str, float]]) -> Stretches:
        legs: dict[str, list[tuple[str, float]]] = defaultdict(list)
        for key, line in network.lines.items():
            for junction, at_m in _ends(line):
                legs[junction].append((key, at_m))
        stretches: Stretches = defaultdict(list)
        search: ShortestPaths[tuple[str, float], None] = ShortestPaths(places)
        for distance_m, (key, at_m) in search:
            if (remaining_m := self.distance_m - distance_m) <= 0:
                break
            line = network.lines[key]
            stretches[key].append((max(at_m - remaining_m, 0), min(at_m + remaining_m, line.length_m)))
            for junction, end_m in _ends(line):
                for leg in legs[junction]:
                    search.offer(distance_m + abs(end_m - at_m), leg)
        return stretches


Area = Box | Kilometres | Around


def kilometre_range(network: ImportedNetwork) -> Kilometres | None:
    """From the lowest kilometre position to the highest. None if the network has none."""
    ends = [(line.km_start, line.km_end) for line in network.lines.values()]
    known = [km for pair in ends if None not in pair for km in pair if km is not None]
    return Kilometres(min(known), max(known)) if known else None


def named_places(network: ImportedNetwork) -> dict[str, list[tuple[str, float]]]:
    """Where each name and source id stands, as (line, position). The keys are case-folded."""
    places: dict[str, list[tuple[str, float]]] = defaultdict(list)

    def note(name: str, source_id: str, *at: tuple[str, float]) -> None:
        for word in {name.casefold(), source_id.casefold()} - {""}:
            places[word] += at

    for key, line in network.lines.items():
        note(line.name, line.source_id, (key, line.length_m / 2))
        for junction, at_m in _ends(line):
            note(network.junctions[junction].name, network.junctions[junction].source_id, (key, at_m))
    for item in network.items:
        note(
            item.name, item.source_id, (item.line, min(max(item.at_m, 0), network.lines[item.line].length_m))
        )
    for named in network.circuit_names:
        note(named.name, named.source_id, (named.line, named.at_m))
    for circuit in network.circuits:
        bounds = [place for joint in sorted(circuit.joints) for place in places.get(joint.casefold(), ())]
        note(circuit.name, circuit.source_id, *bounds)
    return dict(places)


def merged(intervals: list[Interval], gap: float = 1e-6) -> list[Interval]:
    """In order, with those joined that overlap or lie within `gap` of each other."""
    result: list[Interval] = []
    for low, high in sorted(intervals):
        if result and low <= result[-1][1] + gap:
            result[-1] = result[-1][0], max(high, result[-1][1])
        else:
            result.append((low, high))
    return result


def course_between(points: list[Point], length_m: float, low: float, high: float) -> list[Point]:
    """The part of a line on the map between two real positions."""
    if not points:
        return []
    shape = Polyline(points)
    start, end = (at_m * shape.length / (length_m or 1) for at_m in (low, high))
    return [shape.point_at(start), *shape.bends(start, end), shape.point_at(end)]


def _ends(line: ImportedTrack) -> list[tuple[str, float]]:
    return [(leg.junction, at_m) for leg, at_m in ((line.start, 0.0), (line.end, line.length_m)) if leg]


def _shares(a: float, b: float, one: float, other: float) -> Interval:
    """The part of the way from `a` to `b` that lies between two limits. It is empty unless it rises."""
    if a == b:
        return (0.0, 1.0) if min(one, other) <= a <= max(one, other) else (1.0, 0.0)
    low, high = sorted(((one - a) / (b - a), (other - a) / (b - a)))
    return max(low, 0.0), min(high, 1.0)


def _on_the_map(line: ImportedTrack, clip: Callable[[Point, Point], Interval]) -> list[Interval]:
    if not line.points:
        return []
    shape, intervals = Polyline(line.points), []
    scale = line.length_m / (shape.length or 1)
    for (a, b), (start, end) in zip(pairwise(shape.points), pairwise(shape.distances), strict=True):
        low, high = clip(a, b) if a != b else (1, 0)
        if low < high:
            intervals.append(((start + low * (end - start)) * scale, (start + high * (end - start)) * scale))
    return intervals


def _completed(
    network: ImportedNetwork,
    stretches: Stretches,
    unplaced: Callable[[ImportedTrack], bool],
    area: Area,
    extent: Area | None = None,
) -> Stretches:
    """A line whose place is unknown comes along if every junction that it joins does."""
    stretches = {key: merged(intervals) for key, intervals in stretches.items() if intervals}
    if not stretches:
        if extent is None:
            raise EditError(msg("no track lies in {area}", area=area.description))
        raise EditError(
            msg(
                "no track lies in {area}; it covers {extent}",
                area=area.description,
                extent=extent.description,
            )
        )
    inside = {
        junction
        for key, intervals in stretches.items()
        for junction, at_m in _ends(network.lines[key])
        if any(low - 1e-6 <= at_m <= high + 1e-6 for low, high in intervals)
    }
    for key, line in network.lines.items():
        joins = [j for j, _ in _ends(line) if network.junctions[j].type not in TRACK_ENDS]
        if unplaced(line) and joins and inside.issuperset(joins):
            stretches[key] = [(0.0, line.length_m)]
    return stretches
