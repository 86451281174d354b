"""Where tracks meet on the sheet and not in the plan: crossings with no node, and ends that stop at a track.

This reads the drawing, so only the drawing, the edits and the checks of the drawing may use it.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ..core.node_kinds import BUFFER_STOP, PORTS, TRACK_ENDS
from ..core.polyline import Polyline, cross, direction, dot, intersections
from ..core.records import End, Flyover, Node, Place, Point, Track
from .derived import Derived
from .routes import through_line

# In drawn gauges. An end this near a centre line touches its rails, or all but does.
TOUCH_GAUGES = 1.25
_GAP_GAUGES = 2.0  # Between two ends that face each other.
_OVERSHOOT_GAUGES = 12.0  # At a flat angle, an end that is still on a track has crossed it this far back.
_SAME_MM = 0.05


class DrawnPlace(NamedTuple):
    track: str
    distance_mm: float  # Along its drawn line.

    def real(self, derived: Derived) -> Place:
        return Place(self.track, derived.geometry[self.track].position_at(self.distance_mm))


class DrawnCrossing(NamedTuple):
    """Two centre lines that cross or touch. The `first` is the steeper."""

    point: Point
    first: DrawnPlace
    second: DrawnPlace


class TouchingEnd(NamedTuple):
    """A track's end that is drawn on or against `other`, or against the end `other_end` of that track."""

    node: str
    other: DrawnPlace
    gap_mm: float
    other_end: str | None = None


class _StraightPart(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float
    track: str
    from_mm: float
    a: Point
    b: Point


def drawn_crossings(derived: Derived) -> list[DrawnCrossing]:
    """All of them, declared or not. The jump of a continued track crosses nothing."""
    return derived.cached_by_topology(_crossings)


def loose_ends(derived: Derived) -> list[TouchingEnd]:
    """Two ends that look joined to each other are listed once."""
    return derived.cached_by_topology(_loose_ends)


def flyovers_at(derived: Derived) -> dict[DrawnCrossing, tuple[Flyover, DrawnPlace, DrawnPlace]]:
    """The crossings that are declared, each with its flyover and its upper and lower place.

    The sheet is schematic, so a flyover may be drawn anywhere along its two straight routes. Each accounts
    for one crossing, the nearest.
    """
    if not (flyovers := derived.plan.all(Flyover)):
        return {}
    starts: dict[str, tuple[str, float, int]] = {}  # By track: its route, and where and how it starts on it.

    def on_route(place: Place) -> tuple[str, float]:
        if place.track not in starts:
            gone_m = 0.0
            for track, up in through_line(derived.layout, place.track):
                starts[track.id] = place.track, gone_m + (0 if up else track.length_m), 1 if up else -1
                gone_m += track.length_m
        route, start_m, sign = starts[place.track]
        return route, start_m + sign * place.at_m

    declared = defaultdict(list)
    for flyover in flyovers:
        (upper, upper_m), (lower, lower_m) = on_route(flyover.over), on_route(flyover.under)
        declared[upper, lower].append((flyover, upper_m, lower_m))
    candidates = []
    for crossing in drawn_crossings(derived):
        for over, under in ((crossing.first, crossing.second), (crossing.second, crossing.first)):
            (upper, a), (lower, b) = on_route(over.real(derived)), on_route(under.real(derived))
            for flyover, upper_m, lower_m in declared[upper, lower]:
                candidates.append((abs(a - upper_m) + abs(b - lower_m), crossing, flyover, over, under))
    matched, used = {}, set()
    for _, crossing, flyover, over, under in sorted(candidates, key=lambda each: each[0]):
        if crossing not in matched and flyover.id not in used:
            matched[crossing] = flyover, over, under
            used.add(flyover.id)
    return matched


def undeclared_crossings(derived: Derived) -> list[DrawnCrossing]:
    """Those with no flyover. Where a loose end has only just overshot a track, that end is the fault."""
    crossings, plan = drawn_crossings(derived), derived.plan
    declared, reach = flyovers_at(derived), _OVERSHOOT_GAUGES * plan.header.rail_gap_mm
    ends = defaultdict(list)
    for end in loose_ends(derived) if crossings else ():
        node = plan.get(Node, end.node)
        ends[frozenset((derived.layout.first_leg(node).track, end.other.track))].append((node.x, node.y))
    return [
        crossing
        for crossing in crossings
        if crossing not in declared
        and all(
            math.dist(crossing.point, point) > reach
            for point in ends[frozenset((crossing.first.track, crossing.second.track))]
        )
    ]


def _near_segments(derived: Derived) -> list[tuple[_StraightPart, _StraightPart]]:
    """The pairs of straight parts whose boxes come within reach of each other, by a sweep from the left."""
    reach, segments = _GAP_GAUGES * derived.plan.header.rail_gap_mm, []
    for track in derived.plan.all(Track):
        line = derived.geometry.line(track.id)
        for index, a, b in line.segments():
            box = min(a[0], b[0]), max(a[0], b[0]), min(a[1], b[1]), max(a[1], b[1])
            segments.append(_StraightPart(*box, track.id, line.distances[index], a, b))
    pairs, passing = [], list[_StraightPart]()
    for new in sorted(segments):
        passing = [old for old in passing if old.right + reach >= new.left]
        pairs += (
            (old, new) for old in passing if old.bottom - reach <= new.top and new.bottom - reach <= old.top
        )
        passing.append(new)
    return pairs


def _crossings(derived: Derived) -> list[DrawnCrossing]:
    found: dict[tuple[str, str], list[DrawnCrossing]] = defaultdict(list)
    gauge, points = derived.plan.header.rail_gap_mm, set[Point]()
    for old, new in derived.cached_by_topology(_near_segments):
        if max(new.left - old.right, new.bottom - old.top, old.bottom - new.top) > _SAME_MM:
            continue
        one, two = sorted(
            (old, new), key=lambda part: (-round(abs(direction(part.a, part.b)[1]), 6), part.track)
        )
        if one.track == two.track and (one.b == two.a or one.a == two.b) and _follow(one, two):
            continue
        for point in intersections(Polyline((one.a, one.b)), Polyline((two.a, two.b))):
            first, second = (DrawnPlace(s.track, s.from_mm + math.dist(s.a, point)) for s in (one, two))
            if _is_joined(derived, first, second):
                continue
            known = found[min(one.track, two.track), max(one.track, two.track)]
            # A crossing at a bend or a node is found once for each part that ends there.
            if point not in points and all(math.dist(point, each.point) > gauge / 2 for each in known):
                known.append(DrawnCrossing(point, first, second))
                points.add(point)
    return sorted(crossing for known in found.values() for crossing in known)


def _follow(one: _StraightPart, two: _StraightPart) -> bool:
    first, second = sorted((one, two), key=lambda part: part.from_mm)
    return abs(first.from_mm + math.dist(first.a, first.b) - second.from_mm) < _SAME_MM


def _is_joined(derived: Derived, first: DrawnPlace, second: DrawnPlace) -> bool:
    """Whether the two are at a node that they share, or have run together from it as tangent legs do."""
    half = derived.plan.header.rail_gap_mm / 2
    if first.track == second.track and abs(first.distance_mm - second.distance_mm) < half:
        return True
    for end, gone in _to_nodes(derived, first):
        for other, other_gone in _to_nodes(derived, second):
            if end.node != other.node or end == other:
                continue
            together = dot(*map(derived.geometry.outwards, (end, other))) > math.cos(math.radians(1))
            if max(gone, other_gone) < half or (together and abs(gone - other_gone) < _SAME_MM):
                return True
    return False


def _to_nodes(derived: Derived, place: DrawnPlace) -> Iterator[tuple[End, float]]:
    track = derived.plan.get(Track, place.track)
    yield track.start, place.distance_mm
    yield track.end, derived.geometry.line(track.id).length - place.distance_mm


def _loose_ends(derived: Derived) -> list[TouchingEnd]:
    plan, near = derived.plan, defaultdict[str, set[_StraightPart]](set)
    for one, two in derived.cached_by_topology(_near_segments):
        near[one.track].add(two)
        near[two.track].add(one)
    ends: dict[str, TouchingEnd] = {}
    for node in plan.all(Node):
        if node.type in TRACK_ENDS:
            contacts = _contacts(derived, node, near[derived.layout.first_leg(node).track])
            if end := min(contacts, key=lambda c: (not c.other_end, c.gap_mm, c.other), default=None):
                ends[node.id] = end
    listed: dict[str, TouchingEnd] = {}
    for key, end in ends.items():
        partner = end.other_end or _overlapping_end(derived, end, ends)
        if partner not in listed or listed[partner].other_end != key:
            listed[key] = end._replace(other_end=partner)
    return list(listed.values())


def _overlapping_end(derived: Derived, end: TouchingEnd, ends: dict[str, TouchingEnd]) -> str | None:
    """The other end, if two have been drawn past each other so that each lies on the other's track."""
    own, track = End(end.node, "end"), derived.plan.get(Track, end.other.track)
    for port in (track.start, track.end):
        mutual = port.node in ends and ends[port.node].other.track == derived.layout.leaving(own).track
        if mutual and dot(derived.geometry.outwards(own), derived.geometry.outwards(port)) < -0.5:
            return port.node
    return None


def _contacts(derived: Derived, node: Node, segments: set[_StraightPart]) -> Iterator[TouchingEnd]:
    plan, layout, geometry = derived.plan, derived.layout, derived.geometry
    gauge, point = plan.header.rail_gap_mm, (node.x, node.y)
    touch, outwards = TOUCH_GAUGES * gauge, geometry.outwards(End(node.id, "end"))
    run, far = layout.run(layout.first_leg(node))
    behind, gone = {}, 0.0  # By track of its own run: the drawn distance to it, and the way that it runs.
    for heading, _ in run:
        behind[heading.track] = gone, heading.up
        gone += geometry.line(heading.track).length
    for segment in segments:
        along, aside = Polyline((segment.a, segment.b)).project(point)
        if abs(aside) > _GAP_GAUGES * gauge:
            continue
        place, length = (
            DrawnPlace(segment.track, segment.from_mm + along),
            geometry.line(segment.track).length,
        )
        if segment.track in behind:
            start, up = behind[segment.track]
            if start + (place.distance_mm if up else length - place.distance_mm) < 4 * gauge:
                continue
        elif far and _is_still_leaving(derived, list(behind), far, segment.track):
            continue
        for port, _ in _to_nodes(derived, place):
            other = plan.get(Node, port.node)
            if (
                other.type in TRACK_ENDS
                and other is not node
                and (other.x, other.y) in (segment.a, segment.b)
            ):
                towards = other.x - node.x, other.y - node.y
                gap, facing = math.hypot(*towards), dot(outwards, geometry.outwards(port))
                in_line = facing < -0.5 and abs(cross(outwards, towards)) <= touch
                stops = node.type == other.type == BUFFER_STOP  # Back to back, they say that it is parted.
                if facing <= 0.5 and gap <= (_GAP_GAUGES * gauge if in_line and not stops else touch):
                    yield TouchingEnd(node.id, place, gap, other.id)
        if abs(aside) <= touch:
            yield TouchingEnd(node.id, place, abs(aside))


def _is_still_leaving(derived: Derived, run: list[str], far: End, track: str) -> bool:
    """Whether this track is another leg of the run's node, and the run ends before it is clear of those."""
    layout, geometry = derived.layout, derived.geometry
    ports = (End(far.node, port) for port in PORTS[derived.plan.get(Node, far.node).type] if port != far.port)
    legs = {heading.track for port in ports for heading, _ in layout.run(layout.leaving(port))[0]}
    touch = TOUCH_GAUGES * derived.plan.header.rail_gap_mm
    return track in legs and all(
        any(abs(geometry.line(leg).project(point)[1]) <= touch for leg in legs)
        for key in run
        for point in geometry.line(key).points
    )
