"""Real positions in words: where a place is, and what an edit really moves."""

import math
from collections.abc import Collection, Iterator

from ...model.core.kilometres import format_km
from ...model.core.node_kinds import TURNOUT
from ...model.core.plan import Plan
from ...model.core.records import (
    Circuit,
    Dimension,
    Joint,
    NoCircuit,
    Node,
    OnRail,
    OnTrack,
    Place,
    Platform,
    Record,
    Track,
    terminals,
)
from ...model.editing.mirroring import sheet_points
from ...model.topology.derived import Derived, derive
from ...model.topology.distances import nearest_landmark, shortest_route
from ..i18n.text import noun, tr

_Change = tuple[Record, Record]


def metres_text(metres: float) -> str:
    return f"{round(metres, 2):.10g} m"


def km_text(derived: Derived, place: Place) -> str:
    """As "12+400.5", after the line's name if it has one."""
    position = derived.positions.at(place.track, place.at_m)
    return f"{position.line.name} {format_km(position.km, decimals=2)}".lstrip()


def whereabouts(derived: Derived, place: Place, ignore: Collection[str] = ()) -> str:
    """As "12+400 · 35 m from toe 21A"."""
    km = km_text(derived, place)
    if (nearest := nearest_landmark(derived.layout, place, ignore)) is None:
        return km
    metres, record = nearest
    kind = tr("toe") if isinstance(record, Node) and record.type == TURNOUT else noun(record).lower()
    landmark = f"{kind} {record.name[:16]}".strip()
    return tr("{km} · {distance} from {landmark}").format(
        km=km, distance=metres_text(metres), landmark=landmark
    )


def what_moves(before: Derived, after: Plan) -> str:
    """What an edit does to real positions, read from the two plans. Empty if it only adds or removes."""
    old, new = before.plan.objects, after.objects
    changes = [
        (was, now) for key, was in old.items() if (now := new.get(key)) and now is not was and now != was
    ]
    if old.keys() != new.keys():
        joined = any(isinstance(old[key], Node) for key in old.keys() - new.keys())
        whole = math.isclose(*(sum(t.length_m for t in plan.all(Track)) for plan in (before.plan, after)))
        return " ".join(_of_joining(before, derive(after))) if joined and whole else ""
    real = [*_of_lengths(before, after, changes)] or [*_of_places(before, changes)]
    return " ".join(real or _of_drawing(changes))


def _of_joining(before: Derived, after: Derived) -> Iterator[str]:
    turnouts = [sum(n.type == TURNOUT for n in each.plan.all(Node)) for each in (before, after)]
    yield tr("Joins the track with a turnout.") if turnouts[1] > turnouts[0] else tr("Joins the two ends.")
    kept = (node for node in before.plan.all(Node) if node.id in after.plan.objects)
    kms = ([each.positions.of_node(each.plan.get(Node, n.id)).km for each in (before, after)] for n in kept)
    if (shift_m := max((abs(now - was) * 1000 for was, now in kms), default=0.0)) >= 0.01:
        yield tr("Real lengths stay, and kilometrage shifts by up to {distance}.").format(
            distance=metres_text(shift_m)
        )
    else:
        yield tr("Real lengths stay.")


def _of_lengths(before: Derived, after: Plan, changes: list[_Change]) -> Iterator[str]:
    """The node that moves between tracks whose lengths change, and then those lengths."""
    pairs = ((was, now) for was, now in changes if isinstance(was, Track) and isinstance(now, Track))
    if not (resized := [(was, now) for was, now in pairs if was.length_m != now.length_m]):
        return
    for key in set.intersection(*({was.start.node, was.end.node} for was, _ in resized)):
        node = before.plan.get(Node, key)
        start, end = before.positions.of_node(node), derive(after).positions.of_node(after.get(Node, key))
        if start.km != end.km:
            yield _moves(_name(node), metres_text(1000 * abs(end.km - start.km)), str(start), str(end))
    lengths = (f"{metres_text(was.length_m)} → {metres_text(now.length_m)}" for was, now in resized)
    yield tr("Real lengths: {lengths}.").format(lengths=", ".join(lengths))


def _of_places(before: Derived, changes: list[_Change]) -> Iterator[str]:
    moves = {
        was.id: moved
        for was, now in changes
        if (moved := [(a, b) for a, b in zip(_anchors(was), _anchors(now), strict=False) if a != b])
    }
    records = [before.plan.objects[key] for key in moves]
    # A circuit's name marks a whole section, so its own place is no real position.
    if not (real := [record for record in records if not isinstance(record, Circuit | NoCircuit)]):
        for record in records[:1]:
            if place := _place(moves[record.id][0][1]):
                yield tr("{object} now marks the section at {km}.").format(
                    object=_name(record), km=km_text(before, place)
                )
        return
    record = min(real, key=lambda each: (not isinstance(each, Joint), not isinstance(each, OnTrack)))
    whole = len(moves[record.id]) == len(_anchors(record))
    name = _name(record) if whole else tr("{object}: its end").format(object=_name(record))
    start, goal = map(_place, moves[record.id][0])
    if start is None or goal is None or start == goal:
        yield tr("{object} is connected elsewhere.").format(object=name)
    else:
        route = shortest_route(before.layout, start, goal)
        distance = metres_text(route.length_m) if route and not route.reversals else ""
        yield _moves(name, distance, km_text(before, start), km_text(before, goal))
    if len(real) > 1:
        yield tr("Objects that go along: {count}.").format(count=len(real) - 1)


def _moves(name: str, distance: str, start: str, end: str) -> str:
    text = (
        tr("{object} moves {distance}, from {start} to {end}.")
        if distance
        else tr("{object} moves to another track, from {start} to {end}.")
    )
    return text.format(object=name, distance=distance, start=start, end=end)


def _name(record: Record) -> str:
    return f"{noun(record)} {getattr(record, 'name', '')}".strip()


def _anchors(record: Record) -> tuple[object, ...]:
    """What ties it to the real track."""
    if isinstance(record, OnTrack):
        return (Place(record.track, record.at_m),)
    if isinstance(record, Platform | Dimension):
        return record.start, record.end
    return terminals(record)


def _place(anchor: object) -> Place | None:
    return Place(anchor.track, anchor.at_m) if isinstance(anchor, Place | OnRail) else None


def _of_drawing(changes: list[_Change]) -> Iterator[str]:
    points = ((sheet_points(was), sheet_points(now)) for was, now in changes)
    shifts = [
        math.dist(a, b) for was, now in points if len(was) == len(now) for a, b in zip(was, now, strict=True)
    ]
    if any(shifts):
        yield tr("Only the drawing moves, by {distance:g} mm. Real lengths and positions stay.").format(
            distance=round(max(shifts), 1)
        )
    elif any(getattr(was, "name", "") == getattr(now, "name", "") for was, now in changes):  # Not renaming.
        yield tr("No real length or position changes.")
