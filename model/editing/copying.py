"""Copying part of a plan, and pasting it into the same plan or another. A copy is a small plan itself."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

import shapely
from msgspec.structs import replace

from ..core.errors import EditError
from ..core.messages import msg
from ..core.motion import Motion, transformed
from ..core.node_kinds import OPEN_END
from ..core.plan import Plan
from ..core.polyline import dot
from ..core.records import (
    Annotation,
    Booster,
    Cabinet,
    CircuitEnd,
    Dimension,
    End,
    Flyover,
    LevelCrossing,
    Neighbours,
    Node,
    OnRail,
    OnSheet,
    OnTap,
    OnTrack,
    Place,
    Platform,
    Point,
    Record,
    ReturnConductor,
    Substation,
    Terminal,
    Tie,
    Track,
    Waiver,
    Wire,
    terminals,
    ties,
)
from ..numbering.register import register
from ..topology.derived import derive
from ..topology.tied import place_of
from ..topology.track_layout import Heading
from .defining import bring_along
from .deleting import delete
from .draft import Draft, turned
from .drawn_neighbours import drawn_pairs
from .neighbours import free_ids, store_new
from .office_symbols import bring_symbols
from .tracks import TOUCH_MM
from .welding import weld

_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,9})([^0-9]*)", re.DOTALL)


def copy_part(plan: Plan, ids: Iterable[str]) -> Plan:
    """The tracks, return conductors, cabinets and annotations among these ids, with all that is on them.

    A turnout comes along if all its legs do. Waivers stay behind: they were given for the original.
    """
    wanted = {plan.get(Record, object_id).id for object_id in ids}
    kinds = Track | ReturnConductor | OnSheet | Annotation | Waiver
    carriers = [
        r for r in plan.all(Record) if isinstance(r, kinds) and not isinstance(r, Platform | Dimension)
    ]
    unwanted = [r.id for r in carriers if isinstance(r, Waiver) or r.id not in wanted]
    part = delete(plan, *(key for key in unwanted if not isinstance(plan.objects[key], Node)))
    if not part.objects:
        raise EditError(msg("There is nothing to copy. A turnout or a wire is copied with its tracks"))
    return part


def copy_fittings(plan: Plan, ids: Iterable[str]) -> Plan:
    """Objects of one track, without that track: they stand on a bare stand-in for it."""
    records = [plan.get(Record, object_id) for object_id in ids]
    copied: list[Record] = [
        replace(r, cabinet=None) if isinstance(r, CircuitEnd) else r
        for r in records
        if isinstance(r, OnTrack)
    ]
    taken = {record.id for record in copied}
    for record in sorted(records, key=lambda record: not isinstance(record, Booster)):
        if (ends := terminals(record)) and all(isinstance(e, OnRail) or e.object in taken for e in ends):
            copied.append(record)
            taken.add(record.id)
    for record in (record for record in records if isinstance(record, Platform | Dimension)):
        loose = {name: place_of(derive(plan), tie) for name, tie in ties(record).items() if tie not in taken}
        copied.append(replace(record, **loose))
    tracks = {place.track for place in _places(copied)}
    if len(tracks) != 1:
        raise EditError(msg("Select objects on one track, or select their tracks as well"))
    track = plan.get(Track, tracks.pop())
    x, y = derive(plan).geometry[track.id].direction(min(place.at_m for place in _places(copied)))
    draft = Draft(Plan(copied, plan.header))
    a, b = (End(draft.add(Node, type=OPEN_END, x=x * mm, y=y * mm).id, "end") for mm in (0, 100))
    draft.put(Track(id=track.id, start=a, end=b, length_m=track.length_m))
    return draft.done()


def paste(plan: Plan, part: Plan, dx: float, dy: float) -> Plan:
    """Add a `copy_part`, shifted on the sheet. An open end that lands on another joins it."""

    def shifted(point: Point) -> Point:
        return round(point[0] + dx, 3), round(point[1] + dy, 3)

    plan, records = bring_along(plan, part, [r for r in part.all(Record) if not isinstance(r, Waiver)])
    plan, records = bring_symbols(plan, part, records)
    draft = Draft(plan)
    added = _add_copies(draft, records, lambda place: place)
    _carry_numbers(draft, part, {old.id: new.id for old, new in zip(records, added, strict=True)})
    for record in added:
        if isinstance(record, Annotation):
            draft.put(transformed(record, Motion(dx, dy)))
        elif isinstance(record, OnSheet):
            x, y = shifted((record.x, record.y))
            draft.change(record, x=x, y=y)
        elif isinstance(record, Track):
            draft.change(record, via=tuple(map(shifted, record.via)))
        elif isinstance(record, ReturnConductor):
            draft.change(record, points=tuple(map(shifted, record.points)))
    welds = weld(draft, {record.id for record in added})
    _refuse_overlap(draft, plan, [record for record in added if isinstance(record, Track)], welds)
    _assign_cabinets(draft, added)
    new = {record.id for record in added}
    store_new(draft, (pair for pair in drawn_pairs(draft, new) if not {pair.track, pair.other} <= new))
    return draft.done()


def paste_fittings(plan: Plan, part: Plan, track_id: str, at_m: float, same_way: bool | None = None) -> Plan:
    """Put a `copy_fittings` on a track, with its middle at `at_m`, facing as it did on the sheet.

    `same_way` says that this track runs as its own did or not, whatever the sheet shows.
    """
    kinds = OnTrack | Wire | Substation | Platform | Dimension
    records: list[Record] = [r for r in part.all(Record) if isinstance(r, kinds)]
    plan, records = bring_along(plan, part, records)
    draft, target = Draft(plan), plan.get(Track, track_id)
    middle_m = fittings_middle_m(part)
    if same_way is None:
        was = derive(part).geometry[part.all(Track)[0].id].direction(middle_m)
        same_way = dot(was, derive(plan).geometry[track_id].direction(at_m)) >= 0

    def moved(place: Heading) -> Heading:
        new_m = round(at_m + (place.at_m - middle_m) * (1 if same_way else -1), 3)
        if not 0 <= new_m <= target.length_m:
            raise EditError(
                msg(
                    "There is no room for these objects at {at_m:g} m on {track}",
                    at_m=at_m,
                    track=draft.name_of(target),
                )
            )
        return Heading(track_id, new_m, same_way)

    _assign_cabinets(draft, _add_copies(draft, records, moved))
    return draft.done()


def fittings_middle_m(part: Plan) -> float:
    """The position of the object by which a `copy_fittings` is held."""
    places = sorted(place.at_m for place in _places(part.all(Record)))
    if len(part.all(Track)) != 1 or part.all(ReturnConductor) or not places:
        raise EditError(msg("These are not the objects of one track"))
    return min(places, key=lambda m: abs(m - (places[0] + places[-1]) / 2))


def _places(records: Iterable[Record]) -> list[OnTrack | OnRail | Place]:
    held = (p for r in records for p in (r, *terminals(r), *ties(r).values()))
    return [p for p in held if isinstance(p, OnTrack | OnRail | Place)]


def _add_copies(draft: Draft, records: list[Record], moved: Callable[[Heading], Heading]) -> list[Record]:
    """Add records under fresh ids and free names, with their references to each other."""
    pair_ids = free_ids(draft)
    ids = {r.id: next(pair_ids) if isinstance(r, Neighbours) else draft.new_id(type(r)) for r in records}
    names = _free_names(draft, records)

    def place(old: OnTrack | OnRail | Place) -> Heading:
        return moved(Heading(ids.get(old.track, ""), old.at_m, True))

    def terminal(end: Terminal) -> Terminal:
        return place(end).rail(end.rail) if isinstance(end, OnRail) else OnTap(ids[end.object], end.at_m)

    def tied(tie: Tie) -> Tie:
        return Place(*place(tie)[:2]) if isinstance(tie, Place) else ids[tie]

    added, roads = [], dict[str, str]()
    for record in records:
        fields: dict[str, Any] = {"id": ids[record.id], "source_id": ""}
        fields |= {name: tied(tie) for name, tie in ties(record).items()}
        if record.id in names:
            fields["name"] = names[record.id]
        if isinstance(record, Track):
            fields["start"], fields["end"] = (End(ids[e.node], e.port) for e in (record.start, record.end))
            fields["neighbours_known"] = False  # It has new surroundings.
        elif isinstance(record, Neighbours):
            fields |= {"track": ids[record.track], "other": ids[record.other]}
        elif isinstance(record, Flyover):
            fields["over"], fields["under"] = (
                Place(ids[p.track], p.at_m) for p in (record.over, record.under)
            )
        elif isinstance(record, Cabinet) and record.relay_room:
            fields["relay_room"] = Place(ids[record.relay_room.track], record.relay_room.at_m)
        elif isinstance(record, OnTrack):
            at = place(record)
            fields |= {"track": at.track, "at_m": at.at_m, **({} if at.up else turned(record))}
        elif isinstance(record, Wire):
            fields |= {"a": terminal(record.a), "b": terminal(record.b)}
        elif isinstance(record, Substation):
            fields["to"] = terminal(record.to)
        if isinstance(record, LevelCrossing) and record.road:
            fields["road"] = roads.setdefault(record.road, ids[record.id])
        if isinstance(record, CircuitEnd):
            fields["cabinet"] = ids.get(record.cabinet or "")
        added.append(draft.put(replace(record, **fields)))
    return added


def _carry_numbers(draft: Draft, part: Plan, ids: dict[str, str]) -> None:
    """A cabinet that comes with its ends keeps their numbers."""
    carried = (
        replace(entry, cabinet=ids[cabinet], end=ids[end], circuit=ids.get(entry.circuit, ""))
        for (cabinet, end), entry in register(part).items()
        if cabinet in ids and end in ids
    )
    draft.header = replace(draft.header, numbers=(*draft.header.numbers, *carried))


def _free_names(draft: Draft, records: list[Record]) -> dict[str, str]:
    """New names, by id, for those whose own is taken: the last number in it counts up."""
    old = {(type(record), getattr(record, "name", "")) for record in draft.objects.values()}
    taken = old | {(type(record), getattr(record, "name", "")) for record in records}
    reached: dict[tuple[type, str, str], int] = defaultdict(int)
    renamed: dict[tuple[type, str], str] = {}  # The parts of one track share a name, and go on doing so.
    new_names = {}
    for record in records:
        kind, name = type(record), getattr(record, "name", "")
        if not name or (kind, name) not in old:
            continue
        if (kind, name) not in renamed:
            match = _LAST_NUMBER.fullmatch(name[:180])
            head, digits, tail = match.groups() if match else (f"{name[:180]} ", "1", "")
            number = max(int(digits), reached[kind, head, tail])
            while (kind, fresh := f"{head}{number + 1:0{len(digits)}}{tail}") in taken:
                number += 1
            reached[kind, head, tail], renamed[kind, name] = number + 1, fresh
            taken.add((kind, fresh))
        new_names[record.id] = renamed[kind, name]
    return new_names


def _refuse_overlap(draft: Draft, plan: Plan, tracks: list[Track], welds: list[Point]) -> None:
    """Pasted track makes no turnouts or crossings, so it must not seem to."""
    geometry, old = draft.derived.geometry, plan.all(Track)
    tree = shapely.STRtree([geometry.figure(track.id) for track in old])
    joined = shapely.MultiPoint(welds).buffer(4 * TOUCH_MM)
    for track in tracks:
        line = geometry.figure(track.id).difference(joined)
        if len(hit := tree.query(line, "dwithin", distance=TOUCH_MM)):
            raise EditError(
                msg("That would lie on {track}; only open ends join", track=draft.name_of(old[min(hit)]))
            )


def _assign_cabinets(draft: Draft, added: list[Record]) -> None:
    """Feeds and relays that came without their cabinet go to the nearest."""
    cabinets, geometry = list(draft.each(Cabinet)), draft.derived.geometry
    for end in added:
        if cabinets and isinstance(end, CircuitEnd) and end.cabinet is None:
            point = geometry[end.track].point(end.at_m)
            draft.change(end, cabinet=min(cabinets, key=lambda c: math.dist(point, (c.x, c.y))).id)
