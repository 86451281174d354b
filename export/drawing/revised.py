"""The drawing of a plan with its new work in red, and what was removed since an earlier plan in green."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from ...model.core.plan import Plan
from ...model.core.polyline import bearing, placed
from ...model.core.records import Node, OnRail, OnTrack, Place, Point, Record, Track, terminals, ties
from ...model.revisions import Matching, RevisionEntry, list_changes
from ...model.topology.derived import derive
from ...model.topology.track_layout import Heading
from . import draw
from .extents import box_of, outline
from .layers import NEW, REMOVED, REVISION_LAYERS
from .places import own_point, rail_point
from .primitives import Block, Drawing, Layer, Primitive, Segment, Symbol, Text

_CROSS_MM = 2.2


def draw_since(old: Plan, new: Plan) -> Drawing:
    """The drawing of `new`, with the work since `old` marked. It takes the place of `draw(new)`."""
    matching = Matching(old, new)
    return revision_of(matching, list_changes(matching), make_room=True)[0]


def revision_of(
    matching: Matching, entries: Sequence[RevisionEntry], make_room: bool = False
) -> tuple[Drawing, dict[str, list[Primitive]]]:
    """The drawing, and its removed work by old id, which has no owner since it is no object of the plan.

    What was changed is red, and if it has moved it is also green where it was. With `make_room`, symbols
    and labels keep clear of the removed work, and so may stand elsewhere than on the canvas.
    """
    work = [entry for entry in entries if not entry.drawing_only and _shows(entry)]
    ghosts, blocks = _removed_work(matching, work)
    symbols = (item for ghost in ghosts.values() for item in ghost if isinstance(item, Symbol))
    drawing = draw(matching.new, [outline(item, blocks) for item in symbols if make_room])
    _place_names(ghosts, drawing, blocks)
    new_ids = {entry.after.id for entry in work if entry.after}
    primitives = [replace(p, layer=NEW + p.layer) if p.owner in new_ids else p for p in drawing.primitives]
    primitives += [item for ghost in ghosts.values() for item in ghost]
    layers = drawing.layers | REVISION_LAYERS
    for name in sorted({item.layer for item in primitives} - layers.keys()):
        plain = drawing.layers[name.partition("_")[2]]
        if name.startswith(REMOVED):
            layers[name] = Layer(plain.weight_mm, 3, dashed=True)
        else:  # A rail's weight says whether it is insulated, so that stays.
            heavy = 0.5 if plain.weight_mm < 0.5 else 1.0
            layers[name] = Layer(plain.weight_mm if "RAIL_" in name else heavy, 1, plain.dashed)
    return Drawing(tuple(primitives), {**drawing.blocks, **blocks}, layers), ghosts


def _shows(entry: RevisionEntry) -> bool:
    """New numbers in a cabinet are no work on the OR sheet."""
    return entry.action != "changed" or any(
        d.field != "numbers" for d in entry.differences if not d.drawing_only
    )


def _removed_work(
    matching: Matching, work: Sequence[RevisionEntry]
) -> tuple[dict[str, list[Primitive]], dict[str, Block]]:
    """By old id, what is gone or has moved, brought to where its track is drawn now. And its blocks."""
    gone = [e for e in work if e.before and (not e.after or any(d.field == "place" for d in e.differences))]
    if not gone:
        return {}, {}
    earlier = draw(matching.old)
    shown: dict[str, list[Primitive]] = defaultdict(list)
    for item in earlier.primitives:
        shown[item.owner].append(item)
    ghosts: dict[str, list[Primitive]] = {}
    blocks: dict[str, Block] = {}
    for record, moved in ((entry.before, entry.after) for entry in gone if entry.before):
        anchors = list(_anchors(matching, record))
        ghost = ghosts[record.id] = []
        crossed = False
        for item in shown[record.id]:
            if item.layer in ("POLARITY", "LEADERS") or (moved and isinstance(item, Text)):
                continue
            item = replace(_warped(item, anchors), layer=REMOVED + item.layer, owner="")
            if isinstance(item, Symbol):
                if not crossed:  # Dashes do not show on so small a shape.
                    ghost += _cross(item, earlier)
                crossed, block = True, earlier.blocks[item.block]
                item = replace(item, block=REMOVED + item.block)
                blocks[item.block] = tuple(replace(part, filled=False) for part in block)
            ghost.append(item)
    return ghosts, blocks


def _place_names(ghosts: dict[str, list[Primitive]], drawing: Drawing, blocks: dict[str, Block]) -> None:
    """Move the names of removed work to free places, and strike them through."""
    if not ghosts:
        return
    whole = replace(drawing, blocks=drawing.blocks | blocks)
    shapes = [item for ghost in ghosts.values() for item in ghost if not isinstance(item, Text)]
    occupied = shapely.STRtree([_shape(item, whole) for item in (*drawing.primitives, *shapes)])
    written: list[shapely.Geometry] = []
    for ghost in ghosts.values():
        ghost[:] = [
            _moved_clear(item, whole, occupied, written) if isinstance(item, Text) else item for item in ghost
        ]
        ghost += [_struck(item, whole) for item in ghost if isinstance(item, Text)]


_Anchor = tuple[Point, Point, float]  # A point of the old sheet, the same on the new, and the turn.


def _anchors(matching: Matching, record: Record) -> Iterator[_Anchor]:
    old, new = derive(matching.old), derive(matching.new)
    places = [end for end in terminals(record) if isinstance(end, OnRail)]
    tied = [tie for tie in ties(record).values() if isinstance(tie, Place)]
    for place in [record] if isinstance(record, OnTrack) else (*places, *tied):
        if there := matching.ground.carry(Heading(place.track, place.at_m, True)):
            turn = bearing(new.geometry[there.track].direction(there.at_m)) + (0 if there.up else 180)
            turn -= bearing(old.geometry[place.track].direction(place.at_m))
            yield (
                rail_point(old.geometry, place.track, place.at_m),
                rail_point(new.geometry, *there[:2]),
                turn,
            )
        else:
            yield from _anchors(matching, matching.old.objects[place.track])
    for end in terminals(record):
        if not isinstance(end, OnRail) and isinstance(tapped := matching.old.objects[end.object], OnTrack):
            yield from _anchors(matching, tapped)
    if isinstance(record, Track):
        for end in (record.start, record.end):
            yield from _anchors(matching, matching.old.objects[end.node])
    if isinstance(record, Node):
        if counterpart := matching.new.objects.get(matching.forward.get(record.id, "")):
            yield (record.x, record.y), own_point(new, counterpart) or (record.x, record.y), 0.0
        elif there := matching.ground.carry(old.layout.first_leg(record)):
            yield (record.x, record.y), rail_point(new.geometry, *there[:2]), 0.0


def _warped(item: Primitive, anchors: Sequence[_Anchor]) -> Primitive:
    """Each point moves with the anchors, by inverse distance weighting."""
    if not anchors:
        return item

    def carry(point: Point) -> Point:
        weights = [1 / (math.dist(point, was) ** 2 + 1e-6) for was, _, _ in anchors]
        positions = [placed([(point[0] - a[0], point[1] - a[1])], b, turn)[0] for a, b, turn in anchors]
        x, y = (
            sum(w * p[axis] for w, p in zip(weights, positions, strict=True)) / sum(weights)
            for axis in (0, 1)
        )
        return x, y

    if isinstance(item, Segment):
        return replace(item, points=tuple(map(carry, item.points)), edges=())
    return replace(
        item, at=carry(item.at), angle=item.angle + (anchors[0][2] if isinstance(item, Symbol) else 0)
    )


def _shape(item: Primitive, drawing: Drawing) -> shapely.Geometry:
    points = outline(item, drawing.blocks)
    return shapely.LineString(points) if isinstance(item, Segment) else shapely.Polygon(points)


def _moved_clear(
    text: Text, drawing: Drawing, occupied: shapely.STRtree, written: list[shapely.Geometry]
) -> Text:
    """The text at the nearest place where it covers nothing."""
    for up in (0, 4, -4, 8, -8, 12, -12, 16, -16):
        for right in (0, 8, -8):
            moved = replace(text, at=(text.at[0] + right, text.at[1] + up))
            shape = _shape(moved, drawing)
            if (
                not occupied.query(shape, "dwithin", 0.4).size
                and not shapely.intersects(shape, written[-200:]).any()
            ):
                written.append(shape)
                return moved
    return text


def _struck(text: Text, drawing: Drawing) -> Segment:
    a, b, c, d = outline(text, drawing.blocks)[:4]
    middles = [((p[0] + q[0]) / 2, (p[1] + q[1]) / 2) for p, q in ((a, d), (b, c))]
    return Segment(REMOVED + "MARKS", "", tuple(middles))


def _cross(symbol: Symbol, drawing: Drawing) -> list[Primitive]:
    left, bottom, right, top = box_of(outline(symbol, drawing.blocks))
    middle = (left + right) / 2, (bottom + top) / 2
    arm = [(-_CROSS_MM * 1.4, 0.0), (_CROSS_MM * 1.4, 0.0)]
    return [Segment(REMOVED + "MARKS", "", placed(arm, middle, angle)) for angle in (45, 135)]
