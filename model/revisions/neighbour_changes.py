"""What was changed in the neighbours, however they are split into records.

A pair that comes or goes with its track or conductor is no change of its own.
"""

from collections import defaultdict
from collections.abc import Iterator

from ..core.messages import Message, msg
from ..core.plan import Plan
from ..core.records import Neighbours, Track, other
from ..topology.adjacent_pair import AdjacentPair
from ..topology.derived import derive
from ..topology.track_layout import Heading
from .entries import Difference, RevisionEntry, metres
from .matching import Matching

_SAME_M = 1.0
_STEP_M = 50.0
_MAX_SAMPLES = 200


def neighbour_entries(matching: Matching) -> Iterator[RevisionEntry]:
    old, new = matching.old, matching.new
    changed: dict[str, tuple[Neighbours, Neighbours]] = {}
    lacking: list[dict[str, Neighbours]] = [{}, {}]
    for backwards, plan, opposite in ((False, old, new), (True, new, old)):
        stated: dict[tuple[str, str], list[tuple[AdjacentPair, Neighbours]]] = defaultdict(list)
        for record in opposite.all(Neighbours):
            for view in (pair := AdjacentPair.of(record), pair.swapped()):
                stated[view.track, view.other].append((view, record))
        for record in plan.all(Neighbours):
            for here, there in _carried(matching, plan, record, backwards):
                side = record.side if here.up else other(record.side)
                twins = (
                    twin
                    for view, twin in stated[here.track, there.track]
                    if view.from_m - _SAME_M <= here.at_m <= view.to_m + _SAME_M
                    and (view.side, view.same_way) == (side, here.up == there.up)
                    and abs(view.across(here.at_m) - there.at_m)
                    <= _SAME_M + _remeasured_m(plan, opposite, record)
                )
                if (twin := next(twins, None)) is None:
                    lacking[backwards][record.id] = record
                elif backwards and twin.distance_m != record.distance_m:
                    changed[record.id] = twin, record
    for key in lacking[0].keys() | lacking[1].keys():
        was, now = old.objects.get(key), new.objects.get(key)
        if not (isinstance(was, Neighbours) and isinstance(now, Neighbours)):
            continue
        if (was.track, was.other) == (now.track, now.other):
            changed[key] = was, now
            for records in lacking:
                records.pop(key, None)
    for record in lacking[0].values():
        yield RevisionEntry("removed", _title(old, record), record, None, _where(record))
    for record in lacking[1].values():
        yield RevisionEntry("added", _title(new, record), None, record, _where(record))
    for was, now in changed.values():
        parts = (("place", msg("Place"), _where), ("distance_m", msg("Distance"), _distance))
        differences = tuple(
            Difference(key, title, a, b) for key, title, text in parts if (a := text(was)) != (b := text(now))
        )
        if differences:
            yield RevisionEntry("changed", _title(new, now), was, now, "", differences)


def _carried(
    matching: Matching, plan: Plan, record: Neighbours, backwards: bool
) -> Iterator[tuple[Heading, Heading]]:
    """A record's places side by side, as the other plan has them. Both face one way on the ground."""

    def carry(key: str, at_m: float, up: bool) -> Heading | None:
        if isinstance(plan.objects[key], Track):
            return matching.ground.carry(Heading(key, at_m, up), backwards)
        conductor = (matching.backward if backwards else matching.forward).get(key)
        return Heading(conductor, at_m, up) if conductor else None

    pair = AdjacentPair.of(record)
    count = min(int(pair.length_m / _STEP_M), _MAX_SAMPLES) + 2
    inset_m = min(2 * _SAME_M, pair.length_m / 2)
    for index in range(count):
        at_m = pair.from_m + inset_m + (pair.length_m - 2 * inset_m) * index / (count - 1)
        here, there = carry(pair.track, at_m, True), carry(pair.other, pair.across(at_m), pair.same_way)
        if here and there:
            yield here, there


def _remeasured_m(plan: Plan, opposite: Plan, record: Neighbours) -> float:
    """How far a change of length may have shifted the two. That change is listed with the track."""
    pairs = ((plan.objects[key], opposite.objects.get(key)) for key in (record.track, record.other))
    return sum(abs(getattr(a, "length_m", 0) - getattr(b, "length_m", 0)) for a, b in pairs if b)


def _title(plan: Plan, record: Neighbours) -> Message:
    names = derive(plan).names
    return msg("neighbours: {track} and {other}", track=names.of(record.track), other=names.of(record.other))


def _where(record: Neighbours) -> Message:
    pair = AdjacentPair.of(record)
    here, there = (msg("{start} to {end}", start=metres(a), end=metres(b)) for a, b in (pair[1:3], pair[4:6]))
    if record.side == "left":
        return msg("{range}, with {other} on the left", range=here, other=there)
    return msg("{range}, with {other} on the right", range=here, other=there)


def _distance(record: Neighbours) -> str:
    return msg("assumed") if record.distance_m is None else metres(record.distance_m)
