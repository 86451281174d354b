"""Where a train can run from a place, through turnouts and crossings, as far as the next boundary."""

import heapq
from collections.abc import Collection, Iterator

from .layout import Heading, Layout, is_crossing, slip_curves
from .records import End, Joint, Node, Port

_ROADS: dict[Port, Port] = {"left1": "left2", "left2": "left1", "right1": "right2", "right2": "right1"}


def ways_on(node: Node, entered: End) -> list[End]:
    """The legs by which a train can leave a turnout or crossing."""
    if node.type == "turnout":
        ports: tuple[Port, ...] = ("left", "right") if entered.port == "toe" else ("toe",)
        return [End(node.id, port) for port in ports]
    if not is_crossing(node):
        return []
    curves = (b if a == entered else a for a, b in slip_curves(node) if entered in (a, b))
    return [End(node.id, _ROADS[entered.port]), *curves]


def boundaries_ahead(
    layout: Layout, start: Heading, reach_m: float, passing: Collection[Joint] = ()
) -> Iterator[tuple[float, Joint]]:
    """The first boundary joint within reach on each route, with its distance."""
    waiting, seen = [(0.0, start)], set()
    while waiting:
        gone, heading = heapq.heappop(waiting)
        if heading in seen:
            continue
        seen.add(heading)
        for distance, record in layout.ahead(heading, reach_m - gone):
            if isinstance(record, Joint) and record.role == "boundary" and record not in passing:
                yield round(gone + distance, 3), record
                break
        else:
            run_m, end = layout.to_node(heading, reach_m - gone)
            for leg in ways_on(layout.plan.get(Node, end.node), end) if end else ():
                heapq.heappush(waiting, (gone + run_m, layout.leaving(leg)))
