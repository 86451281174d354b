"""Adding platforms and dimensions, and moving annotations."""

from collections.abc import Collection
from typing import Any

from msgspec.structs import replace

from ..core.errors import EditError
from ..core.messages import msg
from ..core.motion import Motion, transformed
from ..core.plan import Plan
from ..core.polyline import between, cross
from ..core.records import (
    MIN_LENGTH_M,
    Annotation,
    Dimension,
    Node,
    Place,
    Platform,
    Record,
    Side,
    Tie,
    Track,
    other,
    ties,
)
from ..topology.derived import Derived, derive
from ..topology.distances import passages
from ..topology.tied import dimension_line, measured_m, place_of, platform_middle
from .draft import Draft
from .kilometrage import place_at_km
from .tracks import locate


def add_platform(
    plan: Plan, track_id: str, from_km: float, to_km: float, side: Side = "left", **fields: Any
) -> Plan:
    """Add a platform between two kilometrages of a track's straight route, on this side of that track."""
    draft, derived = Draft(plan), derive(plan)
    rising = derived.positions.at(draft.get(Track, track_id).id, 0.0).rising
    start, end = (Place(*place_at_km(derived, track_id, km)[:2]) for km in sorted((from_km, to_km)))
    return _measurable(
        draft, draft.add(Platform, start=start, end=end, side=side if rising else other(side), **fields)
    )


def add_dimension(plan: Plan, start: Tie, end: Tie, offset_mm: float = 15.0) -> Plan:
    """Add a dimension along the track, or by kilometrage if no train can run from one end to the other."""
    draft = Draft(plan)
    record = draft.add(Dimension, start=start, end=end, offset_mm=offset_mm)
    if measured_m(derive(draft.done()), record) is None:
        record = draft.change(record, measured="by_kilometrage")
    return _measurable(draft, record)


def retie(plan: Plan, object_id: str, /, **fields: Any) -> Plan:
    """Change the ends of a platform or dimension, or how it is measured, if it can be measured then."""
    draft = Draft(plan)
    record = draft.change(draft.get(Annotation, object_id), **fields)
    assert isinstance(record, Platform | Dimension)
    return _measurable(draft, record)


def set_end_km(plan: Plan, object_id: str, end: str, km: float) -> Plan:
    """Move the `start` or the `end` of a platform or dimension along its straight route."""
    derived, record = derive(plan), plan.get(Annotation, object_id)
    track = place_of(derived, ties(record)[end]).track
    fields: dict[str, Any] = {end: Place(*place_at_km(derived, track, km)[:2])}
    if isinstance(record, Platform):
        far = record.end if end == "start" else record.start
        near_km, far_km = (derived.positions.at(p.track, p.at_m).km for p in (getattr(record, end), far))
        if (km - far_km) * (near_km - far_km) < 0:  # It runs the other way now, and stays on its side.
            fields["side"] = other(record.side)
    return retie(plan, object_id, **fields)


def _measurable(draft: Draft, record: Platform | Dimension) -> Plan:
    plan = draft.done()
    if (length_m := measured_m(derive(plan), record)) is None:
        if isinstance(record, Dimension) and record.measured == "by_kilometrage":
            raise EditError(msg("These places are on different lines, so their distance is not known"))
        raise EditError(msg("No route joins these two places"))
    if length_m < MIN_LENGTH_M:
        raise EditError(msg("Both ends are at the same place"))
    return plan


def drop_parted_platforms(draft: Draft) -> None:
    """Remove the platforms whose ends are left, but not the track between them."""
    for record in draft.each(Platform):
        kept = {record.start.track, record.end.track} <= draft.objects.keys()
        if kept and passages(draft.derived.layout, record.start, record.end) is None:
            draft.remove(record.id)


def carry_annotations(draft: Draft, plan: Plan, records: Collection[Record], motion: Motion) -> None:
    """Apply a motion to the annotations among these records of `plan`.

    If there is track among them, what is tied goes with its track. Otherwise a dimension's line moves, and
    a platform goes to the track that is then nearest.
    """
    with_track = any(isinstance(record, Track | Node) for record in records)
    for record in records:
        if isinstance(record, Dimension) and not with_track:
            line = dimension_line(derive(plan), record)
            draft.change(record, offset_mm=line.offset_to(motion.point(between(*line.ends))))
        elif isinstance(record, Platform) and not with_track:
            draft.put(_slid(derive(plan), record, motion))
        elif isinstance(record, Annotation):
            draft.put(transformed(record, motion))


def _slid(derived: Derived, record: Platform, motion: Motion) -> Platform:
    """By whole metres of kilometrage."""
    plan, middle = derived.plan, platform_middle(derived, record)[0]
    point = motion.point(middle)
    was, now = locate(plan, middle), locate(plan, point)
    old, new = (derived.positions.at(place.track, place.at_m) for place in (was, now))
    ends = (place_of(derived, tie) for tie in (record.start, record.end))
    kms = sorted(derived.positions.at(end.track, end.at_m).km + round(new.km - old.km, 3) for end in ends)
    start, end = (Place(*place_at_km(derived, now.track, km)[:2]) for km in kms)
    (x, y), along = (
        derived.geometry[now.track].point(now.at_m),
        derived.geometry[now.track].direction(now.at_m),
    )
    on_left = cross(along, (point[0] - x, point[1] - y)) > 0
    return replace(record, start=start, end=end, side="left" if on_left == new.rising else "right")
