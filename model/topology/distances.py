"""Real distances along the track: between two places, and to the nearest toe, joint or signal."""

from collections.abc import Collection
from typing import NamedTuple

from ..core.graphs import ShortestPaths
from ..core.node_kinds import LINK, PORTS
from ..core.records import End, Joint, Node, Place, Signal, Track
from .routes import through_line, ways_on
from .track_layout import Heading, Stretch, TrackLayout, across_link, forks

_REVERSAL_M = 1e9  # So that any route without reversing is shorter.


class MeasuredRoute(NamedTuple):
    """The stretches in order. It passes a slip by way of its middle."""

    length_m: float
    stretches: tuple[Stretch, ...]
    reversals: int


def shortest_route(layout: TrackLayout, start: Place, goal: Place) -> MeasuredRoute | None:
    """The shortest with the fewest reversals, which are made at nodes. None if no track joins the two."""
    plan, arrival = layout.plan, Heading("", 0.0, True)
    search = ShortestPaths[Heading, Stretch](Heading(start.track, start.at_m, up) for up in (True, False))
    for cost, heading in search:
        if heading == arrival:
            stretches = tuple(search.path(arrival))
            length_m = round(sum(part.to_m - part.from_m for part in stretches), 3)
            return MeasuredRoute(length_m, stretches, round(cost / _REVERSAL_M))
        track = plan.get(Track, heading.track)
        end, end_m = (track.end, track.length_m) if heading.up else (track.start, 0.0)
        low, high = sorted((heading.at_m, end_m))
        if track.id == goal.track and low <= goal.at_m <= high:
            part = Stretch(track.id, min(heading.at_m, goal.at_m), max(heading.at_m, goal.at_m))
            search.offer(cost + part.to_m - part.from_m, arrival, part)
        node = plan.get(Node, end.node)
        onward = [across_link(end)] if node.type == LINK else ways_on(node, end)
        for leg in (End(node.id, port) for port in PORTS[node.type] if port != end.port):
            extra = 0.0 if leg in onward else _REVERSAL_M
            search.offer(cost + high - low + extra, layout.leaving(leg), Stretch(track.id, low, high))
    return None


def nearest_landmark(
    layout: TrackLayout, place: Place, ignore: Collection[str] = ()
) -> tuple[float, Node | Joint | Signal] | None:
    """The nearest toe, crossing's middle, joint or signal along the track, after its distance in metres."""
    found: list[tuple[float, Node | Joint | Signal]] = []
    for heading in (Heading(place.track, place.at_m, up) for up in (True, False)):
        for distance, record in layout.ahead(heading, float("inf")):
            if isinstance(record, Joint | Signal) and record.id not in ignore:
                found.append((distance, record))
                break
        distance, end = layout.to_node(heading, float("inf"))
        if end and end.node not in ignore and forks(node := layout.plan.get(Node, end.node)):
            found.append((round(distance, 3), node))
    return min(found, key=lambda each: each[0], default=None)


def straight_from(layout: TrackLayout, place: Place, metres: float) -> Heading | None:
    """The place so far along a track's straight route, towards its end, facing that way. None beyond it."""
    route = through_line(layout, place.track)
    index = [track.id for track, _ in route].index(place.track)
    left_m = round(sum(track.length_m for track, _ in route[:index]) + place.at_m + metres, 3)
    for track, up in route:
        if 0 <= left_m <= track.length_m:
            return Heading(track.id, left_m if up else round(track.length_m - left_m, 3), up)
        left_m = round(left_m - track.length_m, 3)
    return None
