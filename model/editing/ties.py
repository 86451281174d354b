"""Keeps annotations valid when what they are tied to is removed. A `Draft` does this for every edit."""

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from ..core.plan import Plan
from ..core.records import Annotation, Dimension, Leader, Node, OnTrack, Place, Record, Track, tied_id, ties
from ..topology.derived import derive
from ..topology.tied import tip_of


def left_in_place(start: Plan, objects: Mapping[str, Record], gone: Record) -> Iterator[Record]:
    """The dimensions to an object that has just been removed, tied to the place where it stood."""
    for old in start.all(Dimension):
        record = objects.get(old.id, old)
        names = [name for name, tie in ties(record).items() if tie == gone.id]
        if names and old.id in objects and (place := _place(objects, gone)):
            yield replace(record, **dict.fromkeys(names, place))


def _place(objects: Mapping[str, Record], record: Record) -> Place | None:
    if not isinstance(record, Node):
        return Place(record.track, record.at_m) if isinstance(record, OnTrack) else None
    legs = [
        (end.port, track.id, at_m)
        for track in objects.values()
        if isinstance(track, Track)
        for end, at_m in ((track.start, 0.0), (track.end, track.length_m))
        if end.node == record.id
    ]
    # Of the two tracks at a link, that on port a is the one that stays when they are joined.
    return Place(*min(legs)[1:]) if legs else None


def cut_loose(start: Plan, objects: Mapping[str, Record]) -> Iterator[tuple[str, Record | None]]:
    """By id, what becomes of those whose object or track is gone: a leader points where it did, others go."""
    for old in sorted(start.all(Annotation), key=lambda record: isinstance(record, Leader)):
        record = objects.get(old.id)
        keys = map(tied_id, ties(record).values()) if record else ()
        if any(key not in objects and key in start.objects for key in keys):
            if isinstance(record, Leader) and isinstance(old, Leader):
                x, y = tip_of(derive(start), old)
                yield old.id, replace(record, target=None, tip=(round(x, 3), round(y, 3)))
            else:
                yield old.id, None
