"""Joining free ends that have come to lie on each other, so that what looks joined is joined."""

from collections.abc import Collection

import shapely

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import LINK, OPEN_END
from ..core.polyline import dot
from ..core.records import End, Node, Point
from .draft import Draft
from .splitting import replug
from .tracks import TOUCH_MM


def weld(draft: Draft, arrived: Collection[str]) -> list[Point]:
    """Link each open end among the `arrived` nodes to another open end under it. Returns the places."""
    ends = [node for node in draft.each(Node) if node.type == OPEN_END]
    new, old = ([node for node in ends if (node.id in arrived) == wanted] for wanted in (True, False))
    if not new or not old:
        return []
    tree, geometry = shapely.STRtree([shapely.Point(node.x, node.y) for node in old]), draft.derived.geometry
    moves: dict[End, End] = {}
    places: list[Point] = []
    for node in new:
        hits = tree.query_nearest(shapely.Point(node.x, node.y), max_distance=TOUCH_MM)
        if len(hits) == 0 or End((target := old[min(hits)]).id, "end") in moves:
            continue
        a, b = End(target.id, "end"), End(node.id, "end")
        if dot(geometry.outwards(a), geometry.outwards(b)) > 0.5:
            raise EditError(msg("That would lay one track end back over another"))
        moves |= {a: End(target.id, "a"), b: End(target.id, "b")}
        draft.change(target, type=LINK)
        draft.remove(node.id)
        places.append((target.x, target.y))
    if moves:
        replug(draft, moves)
        draft.drop_orphan_waivers()
    return places
