"""Where a train can run from a place, through turnouts and crossings: straight on, or by any route."""

from collections.abc import Collection, Iterator

from ..core.graphs import ShortestPaths
from ..core.node_kinds import TURNOUT
from ..core.plan import Plan
from ..core.records import End, Joint, Node, Port, Track, other
from .track_layout import Heading, TrackLayout, is_crossing, slip_curves

_ROADS: dict[Port, Port] = {"left1": "left2", "left2": "left1", "right1": "right2", "right2": "right1"}


def straight_on(plan: Plan, entered: End) -> End | None:
    """The leg across the node. There is none at a track's end, or for a turnout's branch."""
    node = plan.get(Node, entered.node)
    straight = other(node.hand)
    across: dict[Port, Port] = {"toe": straight, straight: "toe", "a": "b", "b": "a", **_ROADS}
    port = across.get(entered.port)
    return port and End(node.id, port)


def straight_ahead(layout: TrackLayout, leg: End | None) -> Iterator[tuple[Track, bool]]:
    """The tracks straight ahead from a node's leg, once each, with whether they run away from it."""
    seen = set()
    while leg and (heading := layout.leaving(leg)).track not in seen:
        seen.add(heading.track)
        track = layout.plan.get(Track, heading.track)
        yield track, heading.up
        leg = straight_on(layout.plan, track.end if heading.up else track.start)


def through_line(layout: TrackLayout, track_id: str) -> list[tuple[Track, bool]]:
    """The tracks of this one's straight route in order, each with whether it runs the same way as this one.

    The route ends where it is itself a turnout's branch.
    """
    track = layout.plan.get(Track, track_id)
    behind = [(part, not up) for part, up in straight_ahead(layout, track.end)]
    seen = {part.id for part, _ in behind}
    ahead = [(part, up) for part, up in straight_ahead(layout, track.start) if part.id not in seen]
    return behind[::-1] + ahead


def ways_on(node: Node, entered: End) -> list[End]:
    """The legs by which a train can leave a turnout or crossing."""
    if node.type == TURNOUT:
        ports: tuple[Port, ...] = ("left", "right") if entered.port == "toe" else ("toe",)
        return [End(node.id, port) for port in ports]
    if not is_crossing(node):
        return []
    curves = (b if a == entered else a for a, b in slip_curves(node) if entered in (a, b))
    return [End(node.id, _ROADS[entered.port]), *curves]


def boundaries_ahead(
    layout: TrackLayout, start: Heading, reach_m: float, passing: Collection[Joint] = ()
) -> Iterator[tuple[float, Joint]]:
    """The first boundary joint within reach on each route, with its distance in metres."""
    search = ShortestPaths[Heading, None]([start])
    for travelled_m, heading in search:
        for distance, record in layout.ahead(heading, reach_m - travelled_m):
            if isinstance(record, Joint) and record.role == "boundary" and record not in passing:
                yield round(travelled_m + distance, 3), record
                break
        else:
            run_m, end = layout.to_node(heading, reach_m - travelled_m)
            for leg in ways_on(layout.plan.get(Node, end.node), end) if end else ():
                search.offer(travelled_m + run_m, layout.leaving(leg))
