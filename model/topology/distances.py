"""Real distances along the track: between two places, and to the nearest toe, joint or signal."""

from collections.abc import Collection
from typing import NamedTuple

from ..core.graphs import ShortestPaths
from ..core.node_kinds import LINK, PORTS
from ..core.records import End, Joint, Node, Place, Signal, Track
from .routes import through_line, ways_on
from .track_layout import Heading, Stretch, TrackLayout, across_link, forks

_REVERSAL_M = 1e9  # So that any route without reversing is shorter.

Passage = tuple[str, float, float]  # A track, and the positions at which a train enters and leaves it.


class MeasuredRoute(NamedTuple):
    """The stretches in order. It passes a slip by way of its middle."""

    length_m: float
    stretches: tuple[Stretch, ...]
    reversals: int


def shortest_route(layout: TrackLayout, start: Place, goal: Place) -> MeasuredRoute | None:
    """The shortest with the fewest reversals, which are made at nodes. None if no track joins the two."""
    if not (found := _search(layout, start, goal, reversing=True)):
        return None
    cost, way = found
    stretches = tuple(Stretch(track, min(ends), max(ends)) for track, *ends in way)
    return MeasuredRoute(passed_m(way), stretches, round(cost / _REVERSAL_M))


def passages(layout: TrackLayout, start: Place, end: Place) -> list[Passage] | None:
    """The shortest way that a train can run between two places without reversing. None if it has none."""
    if start.track == end.track:
        return [(start.track, start.at_m, end.at_m)]
    found = _search(layout, start, end, reversing=False)
    return found and found[1]


def passed_m(way: list[Passage]) -> float:
    return round(sum(abs(to_m - from_m) for _, from_m, to_m in way), 3)


def _search(
    layout: TrackLayout, start: Place, goal: Place, reversing: bool
) -> tuple[float, list[Passage]] | None:
    """The cost, which is the metres and `_REVERSAL_M` for each reversal, and the way."""
    plan, arrival = layout.plan, Heading("", 0.0, True)
    search = ShortestPaths[Heading, Passage](Heading(start.track, start.at_m, up) for up in (True, False))
    for cost, heading in search:
        if heading == arrival:
            return cost, search.path(arrival)
        track = plan.get(Track, heading.track)
        end, end_m = (track.end, track.length_m) if heading.up else (track.start, 0.0)
        low, high = sorted((heading.at_m, end_m))
        if track.id == goal.track and low <= goal.at_m <= high:
            search.offer(cost + abs(goal.at_m - heading.at_m), arrival, (track.id, heading.at_m, goal.at_m))
        node = plan.get(Node, end.node)
        onward = [across_link(end)] if node.type == LINK else ways_on(node, end)
        for leg in (End(node.id, port) for port in PORTS[node.type] if port != end.port):
            leaving, here = layout.leaving(leg), cost + high - low
            # A route that starts or ends at the node does so on any of its legs.
            runs_on = leg in onward or here == 0 or (leaving.track, leaving.at_m) == (goal.track, goal.at_m)
            if reversing or runs_on:
                extra = 0.0 if runs_on else _REVERSAL_M
                search.offer(here + extra, leaving, (track.id, heading.at_m, end_m))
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
