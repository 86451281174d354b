"""Which objects lie under the pointer, or in a box."""

import shapely
from shapely.geometry.base import BaseGeometry

from ...export.drawing.extents import grown
from ...export.drawing.layers import STUB_LABELS
from ...export.drawing.primitives import Primitive, Segment, Text
from ...model.core.plan import Plan
from ...model.core.records import ImpedanceBond, Joint, Jumper, Node, Point, Record, Track, terminals
from ...model.topology.track_layout import forks
from .scene import Box, Scene
from .snapping import Snapper


def pick(
    scene: Scene, snapper: Snapper, point: Point, reach: float, kind: type[Record] = Record
) -> str | None:
    """Small things win over the track that they stand on, and those not of this `kind` are passed over."""
    objects, at = snapper.derived.plan.objects, shapely.Point(point)
    small: list[tuple[float, str]] = []
    large: list[tuple[float, str]] = []
    for item in scene.primitives_in(grown((*point, *point), reach)):
        shape = _shape(scene, item)
        if isinstance(objects.get(item.owner), kind) and (distance := shape.distance(at)) <= reach:
            if isinstance(item, Segment):
                (large if isinstance(objects[item.owner], Track | Node) else small).append(
                    (distance, item.owner)
                )
            else:
                # Of two symbols under the pointer, the one whose middle is nearer.
                small.append((distance + 0.05 * shape.centroid.distance(at), item.owner))
    node = snapper.node(point, 1.5 * reach)
    if small and (node is None or min(small)[0] < reach / 2):
        nearest = objects[min(small)[1]]
        if isinstance(nearest, ImpedanceBond) or terminals(nearest):
            # From afar a boundary is one spot, and its joint is what is meant.
            small = [
                (d, key) for d, key in small if d < reach / 2 and isinstance(objects[key], Joint)
            ] or small
        return min(small)[1]
    if node:
        return node.id
    if rail := snapper.rail(point, reach):
        return rail.owner
    return min(large)[1] if large else None


def junction_at(scene: Scene, snapper: Snapper, point: Point, reach: float) -> str | None:
    """The turnout or crossing whose symbol or own rails are pointed at. Its name does not count."""
    derived = snapper.derived
    record = derived.plan.objects.get(pick(scene, snapper, point, reach) or "")
    if record is None or label_at(scene, record.id, point, reach):
        return None
    if isinstance(record, Node):
        return record.id if forks(record) else None
    place = snapper.place(point, reach) if isinstance(record, Track | Joint | Jumper) else None
    return place and derived.graph.spans[derived.graph.span_at(place.track, place.at_m)].node


def pick_box(scene: Scene, snapper: Snapper, box: Box, crossing: bool) -> list[str]:
    """The objects wholly inside a box, their labels apart. With `crossing`, all that it touches."""
    plan, window = snapper.derived.plan, shapely.box(*box)
    touched = [item for item in scene.primitives_in(box) if window.intersects(_shape(scene, item))]

    def inside(owner: str) -> bool:
        items = scene.by_owner[owner]
        body = [item for item in items if not isinstance(item, Text)] or items
        return all(window.covers(_shape(scene, item)) for item in body)

    owners = (owner for owner in dict.fromkeys(item.owner for item in touched) if owner in plan.objects)
    picked = [o for o in owners if not isinstance(plan.objects[o], Node) and (crossing or inside(o))]
    return picked + [n.id for n in plan.all(Node) if box[0] <= n.x <= box[2] and box[1] <= n.y <= box[3]]


def bends_in(plan: Plan, box: Box) -> list[tuple[str, int]]:
    return [
        (track.id, index)
        for track in plan.all(Track)
        for index, (x, y) in enumerate(track.via)
        if box[0] <= x <= box[2] and box[1] <= y <= box[3]
    ]


def label_at(scene: Scene, owner: str, point: Point, reach: float) -> Text | None:
    """An object's label, if that is the part of it which is nearest to the point.

    Of a label of several lines it gives the first, to which `label_offset` counts.
    """
    at = shapely.Point(point)
    distance = {item: _shape(scene, item).distance(at) for item in scene.of([owner])}
    nearest = min(distance, key=lambda item: (distance[item], not isinstance(item, Text)), default=None)
    if not isinstance(nearest, Text) or distance[nearest] > reach or nearest.layer == STUB_LABELS:
        return None
    if nearest.layer == "CIRCUIT_NAMES":  # A long circuit's name is repeated.
        return nearest
    return next(item for item in distance if isinstance(item, Text) and item.layer != STUB_LABELS)


def _shape(scene: Scene, item: Primitive) -> BaseGeometry:
    points = scene.outline(item)
    return shapely.LineString(points) if isinstance(item, Segment) else shapely.MultiPoint(points).convex_hull
