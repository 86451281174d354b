"""Turning a plan, or part of it, over. Any mirror changes left and right; ids and positions stay."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, Literal

from ..core.errors import EditError
from ..core.messages import msg
from ..core.motion import Motion, transformed
from ..core.plan import Plan
from ..core.polyline import Polyline, cross, dot
from ..core.records import (
    Annotation,
    Cloud,
    Derailer,
    Dimension,
    End,
    Feed,
    Joint,
    Jumper,
    Neighbours,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    Platform,
    Point,
    Port,
    Record,
    ReturnConductor,
    SheetArc,
    SheetLine,
    Substation,
    Terminal,
    Track,
    Wire,
    other,
    terminals,
)
from ..core.shapes import path_of
from ..topology.clamps import LEAD_M
from ..topology.derived import Derived, derive
from ..topology.tied import place_of
from ..topology.track_layout import Stretch, forks
from .draft import Draft, turned
from .drawn_neighbours import drawn_pairs
from .moving import done_unless_folded
from .neighbours import store_new

Flip = Literal["top_to_bottom", "left_to_right"]

_PAIRS: dict[Port, Port] = {"left": "right", "left1": "right1", "left2": "right2"}
_OPPOSITE: dict[Port, Port] = {**_PAIRS, **dict(zip(_PAIRS.values(), _PAIRS, strict=True))}


def mirror(plan: Plan, about_y: float = 0.0) -> Plan:
    """Mirror the whole plan top to bottom."""
    return _mirror(plan, set(plan.objects), 1, about_y)


def mirror_part(plan: Plan, ids: Iterable[str], flip: Flip, about: float | None = None) -> Plan:
    """Mirror tracks with all that is on them, return conductors, cabinets and annotations.

    `about` is the y or x of the mirror line. Without it, the part turns over where it is attached to other
    track, and otherwise about its middle.
    """
    records = [plan.get(Record, object_id) for object_id in ids]
    part = {
        record.id for record in records if isinstance(record, OnSheet | Track | ReturnConductor | Annotation)
    }
    part.update(end.node for r in records if isinstance(r, Track) for end in (r.start, r.end))
    if not part:
        raise EditError(msg("Select track, a return conductor, a cabinet or an annotation to mirror"))
    attached = {end.node for t in plan.all(Track) if t.id not in part for end in (t.start, t.end)} & part
    axis = int(flip == "top_to_bottom")
    held = (plan.objects[key] for key in attached or part)
    values = [point[axis] for record in held for point in path_of(record) or sheet_points(record)]
    if not values:  # Platforms and dimensions alone change sides of their track.
        return _other_side(plan, part)
    return _mirror(plan, part, axis, (min(values) + max(values)) / 2 if about is None else about)


def _other_side(plan: Plan, ids: set[str]) -> Plan:
    draft = Draft(plan)
    for key in ids:
        draft.put(transformed(plan.get(Annotation, key), Motion(mirrored=True)))
    return draft.done()


def sheet_points(record: Record) -> tuple[Point, ...]:
    """The points of the sheet that a record stores itself."""
    if isinstance(record, OnSheet):
        return ((record.x, record.y),)
    if isinstance(record, Track):
        return record.via
    return record.points if isinstance(record, ReturnConductor | SheetLine | SheetArc | Cloud) else ()


def _mirror(plan: Plan, part: set[str], axis: int, about: float) -> Plan:
    draft, layout = Draft(plan), derive(plan).layout
    in_nodes: dict[str, list[Stretch]] = defaultdict(list)
    for node in plan.all(Node):
        for stretch in layout.node_stretches(node) if node.id in part else ():
            in_nodes[stretch.track].append(stretch)

    def point(given: Point, about: float = about) -> Point:
        value = round(2 * about - given[axis], 9)
        return (given[0], value) if axis else (value, given[1])

    def turns(place: Joint | OnRail) -> bool:
        """A turnout's own joints and jumpers turn with it, also on a leg that stays."""
        return place.track in part or any(
            stretch.from_m - LEAD_M <= place.at_m <= stretch.to_m + LEAD_M
            for stretch in in_nodes[place.track]
        )

    def terminal(end: Terminal, is_jumper: bool) -> Terminal:
        if isinstance(end, OnRail) and (turns(end) if is_jumper else end.track in part):
            return OnRail(end.track, end.at_m, other(end.rail))
        return end

    def plugged(end: End) -> End:
        return End(end.node, _OPPOSITE.get(end.port, end.port)) if end.node in part else end

    def inside(record: Record) -> bool:
        if isinstance(record, Platform | Dimension):
            return all(place_of(derive(plan), tie).track in part for tie in (record.start, record.end))
        carriers = [end.track if isinstance(end, OnRail) else end.object for end in terminals(record)]
        if carriers:
            return all(inside(plan.objects[carrier]) for carrier in carriers)
        return (record.track if isinstance(record, OnTrack) else record.id) in part

    stretched = []
    for record in draft.each(Record):
        fields: dict[str, Any] = {}
        whole = inside(record)
        if whole and isinstance(record, Annotation):
            draft.put(transformed(record, Motion.reflection((about, about), 0.0 if axis else 90.0)))
            continue
        if whole and record.label_offset:
            fields["label_offset"] = point(record.label_offset, 0.0)
        if whole and isinstance(record, OnSheet):
            fields["x"], fields["y"] = point((record.x, record.y))
        if whole and isinstance(record, Joint) and record.imported_at:
            fields["imported_at"] = None
        match record:
            case Node() if whole and forks(record):
                fields |= {"hand": other(record.hand), "guessed": record.guessed}
            case Track() if record.start.node in part or record.end.node in part:
                fields |= {"start": plugged(record.start), "end": plugged(record.end)}
                if whole:
                    fields["via"] = tuple(map(point, record.via))
                else:
                    stretched.append(record)
            case Joint() | Feed() if whole:
                fields |= turned(record)
            case Joint() if record.role == "internal" and turns(record):
                fields |= turned(record)
            case Derailer() if whole:
                fields |= {"side": other(record.side), "guessed": record.guessed}
            case Wire():
                is_jumper = isinstance(record, Jumper)
                fields |= {"a": terminal(record.a, is_jumper), "b": terminal(record.b, is_jumper)}
            case Substation():
                fields["to"] = terminal(record.to, False)
            case ReturnConductor() if whole:
                fields["points"] = tuple(map(point, record.points))
        if fields:
            draft.change(record, **fields)
    _mirror_neighbours(plan, draft, part)
    return done_unless_folded(plan, draft, stretched)


def _mirror_neighbours(plan: Plan, draft: Draft, part: set[str]) -> None:
    """Within the part, left and right change over. With the rest, a pair stays if it is still drawn so."""
    before, after = derive(plan), draft.derived
    separated = False
    for record in plan.all(Neighbours):
        turned_over = record.track in part, record.other in part
        if all(turned_over):
            draft.change(record, side=other(record.side), guessed=record.guessed)
        elif any(turned_over):
            (same_way, left_mm), (still_same, now_mm) = (_as_drawn(each, record) for each in (before, after))
            if same_way != still_same or abs(abs(left_mm) - abs(now_mm)) > plan.header.rail_gap_mm:
                draft.remove(record.id)
                separated = True
            elif left_mm * now_mm < 0:
                draft.change(record, side=other(record.side), guessed=record.guessed)
    if len(tracks := [t for t in plan.all(Track) if t.id in part]) < len(plan.all(Track)) or separated:
        for track in tracks:
            draft.change(track, neighbours_known=False)
        store_new(draft, (p for p in drawn_pairs(draft, part) if not {p.track, p.other} <= part))


def _as_drawn(derived: Derived, record: Neighbours) -> tuple[bool, float]:
    """Whether the two are drawn in one direction, and how far to the left the neighbour's middle is."""

    def middle(key: str, at_m: float) -> tuple[Point, Point]:
        carrier = derived.plan.objects[key]
        assert isinstance(carrier, Track | ReturnConductor)
        line = derived.geometry.line(key) if isinstance(carrier, Track) else Polyline(carrier.points)
        distance = line.length * at_m / carrier.length_m
        return line.point_at(distance), line.direction_at(distance)

    (x, y), along = middle(record.track, (record.from_m + record.to_m) / 2)
    (far_x, far_y), far_along = middle(record.other, (record.other_from_m + record.other_to_m) / 2)
    return dot(along, far_along) > 0, cross(along, (far_x - x, far_y - y))
