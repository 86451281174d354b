"""Real positions in words: where a place is, and what an edit really moves."""

import math
from collections.abc import Collection, Iterator

from ...model.core.kilometres import format_km
from ...model.core.node_kinds import TURNOUT
from ...model.core.plan import Plan
from ...model.core.records import (
    Circuit,
    Joint,
    NoCircuit,
    Node,
    OnRail,
    OnTrack,
    Place,
    Record,
    Track,
    terminals,
)
from ...model.editing.mirroring import sheet_points
from ...model.topology.derived import Derived, derive
from ...model.topology.distances import nearest_landmark, shortest_route
from ..i18n.text import caption, noun, tr

_Change = tuple[Record, Record]


def metres_text(metres: float) -> str:
    return f"{round(metres, 2):.10g} m"


def km_text(derived: Derived, place: Place | OnTrack | OnRail) -> str:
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
    real = [*_of_lengths(before, changes)][:3] or [*_of_places(before, changes)]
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


def _of_lengths(before: Derived, changes: list[_Change]) -> Iterator[str]:
    for was, now in changes:
        if isinstance(was, Track) and isinstance(now, Track) and was.length_m != now.length_m:
            yield tr("{object} becomes {length} long, from {old}.").format(
                object=caption(before, was), length=metres_text(now.length_m), old=metres_text(was.length_m)
            )


def _of_places(before: Derived, changes: list[_Change]) -> Iterator[str]:
    moves = [
        (was, a, b)
        for was, now in changes
        for a, b in zip((was, *terminals(was)), (now, *terminals(now)), strict=True)
        if a is not was or isinstance(was, OnTrack)
        if (_place(a) != _place(b) if a is was else a != b)
    ]
    # A circuit's name marks a whole section, so its own place is no real position.
    real = [move for move in moves if not isinstance(move[0], Circuit | NoCircuit)]
    if not moves:
        return
    record, a, b = min(
        real or moves, key=lambda m: (not isinstance(m[0], Joint), not isinstance(m[0], OnTrack))
    )
    name = f"{noun(record)} {getattr(record, 'name', '')}".strip()
    if not real:
        yield tr("{object} now marks the section at {km}.").format(object=name, km=km_text(before, b))
        return
    name = name if isinstance(record, OnTrack) else tr("{object}: its end").format(object=name)
    start, goal = _place(a), _place(b)
    if start is None or goal is None or start == goal:
        yield tr("{object} is connected elsewhere.").format(object=name)
    else:
        route = shortest_route(before.layout, start, goal)
        distance = metres_text(route.length_m) if route and not route.reversals else ""
        text = (
            tr("{object} moves {distance}, from {start} to {end}.")
            if distance
            else tr("{object} moves to another track, from {start} to {end}.")
        )
        yield text.format(
            object=name, distance=distance, start=km_text(before, start), end=km_text(before, goal)
        )
    if others := len({move[0].id for move in real}) - 1:
        yield tr("Objects that go along: {count}.").format(count=others)


def _place(item: object) -> Place | None:
    return Place(item.track, item.at_m) if isinstance(item, OnTrack | OnRail) else None


def _of_drawing(changes: list[_Change]) -> Iterator[str]:
    points = ((sheet_points(was), sheet_points(now)) for was, now in changes)
    shifts = [
        math.dist(a, b) for was, now in points if len(was) == len(now) for a, b in zip(was, now, strict=True)
    ]
    if any(shifts):
        yield tr("Only the drawing moves, by {distance:g} mm. Real lengths and positions stay.").format(
            distance=round(max(shifts), 1)
        )
    elif changes:
        yield tr("No real length or position changes.")
