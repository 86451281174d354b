"""What makes a plan whole: values in range, no dangling id, and one track on every port."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import TypeVar

import msgspec

from ..core.records import (
    Booster,
    Cabinet,
    CircuitEnd,
    End,
    ImpedanceBond,
    Neighbours,
    Node,
    OnRail,
    OnTrack,
    Record,
    ReturnConductor,
    Substation,
    Track,
    Value,
    Waiver,
    Wire,
    terminals,
)
from ..topology.adjacent_pair import MIN_PAIR_M
from ..topology.track_layout import PORTS

V = TypeVar("V", bound=Value)


def conform(value: V) -> V:
    """The value with its fields in their declared types. Raises `msgspec.ValidationError` out of range."""
    try:
        plain = msgspec.to_builtins(value, enc_hook=_plain)
        msgspec.json.encode(plain)  # Refuses text that no file could hold, such as half a surrogate pair.
    except (TypeError, UnicodeError) as error:
        raise msgspec.ValidationError(str(error)) from error
    return msgspec.convert(plain, type(value))


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):  # A numpy number.
        return value.tolist()  # type: ignore[attr-defined]
    raise TypeError(f"A plan cannot hold a value of type {type(value).__name__}")


def validation_errors(
    objects: Mapping[str, Record], replaced: Mapping[str, Record] | None = None
) -> Iterator[tuple[Record, str]]:
    """Each record that does not fit the others, with the cause.

    Where all fitted until some were `replaced`, and no other depends on the fields of those, they alone can
    be at fault.
    """
    if replaced is not None and all(isinstance(r, OnTrack | Wire | Substation) for r in replaced.values()):
        yield from ((r, cause) for r in replaced.values() for cause in _reference_faults(r, objects))
        return
    used: Counter[End] = Counter()
    for record in objects.values():
        for cause in _reference_faults(record, objects):
            yield record, cause
        if isinstance(record, Track):
            used.update((record.start, record.end))
    for record in objects.values():
        if isinstance(record, Node):
            for port in PORTS[record.type]:
                if (count := used[End(record.id, port)]) != 1:
                    yield record, f"its port {port!r} has {count} tracks, and needs one"


def _reference_faults(record: Record, objects: Mapping[str, Record]) -> Iterator[str]:
    for name in record.guessed:
        if name not in record.__struct_fields__:
            yield f"it has no field {name!r} that could be a guess"
    if isinstance(record, Track):
        for end in (record.start, record.end):
            node = objects.get(end.node)
            if not isinstance(node, Node):
                yield f"there is no node {end.node!r}"
            elif end.port not in PORTS[node.type]:
                yield f"node {end.node!r} ({node.type}) has no port {end.port!r}"
    if isinstance(record, OnTrack):
        yield from _place_faults(objects, Track, record.track, record.at_m)
    if isinstance(record, Neighbours):
        yield from _neighbour_faults(record, objects)
    if isinstance(record, Cabinet) and record.relay_room:
        yield from _place_faults(objects, Track, record.relay_room.track, record.relay_room.at_m)
    for terminal in terminals(record):
        if isinstance(terminal, OnRail):
            yield from _place_faults(objects, Track, terminal.track, terminal.at_m)
        elif isinstance(objects.get(terminal.object), ReturnConductor):
            yield from _place_faults(objects, ReturnConductor, terminal.object, terminal.at_m)
        elif isinstance(objects.get(terminal.object), Booster):
            if isinstance(record, Booster):
                yield "a booster cannot end on a booster's centre tap"
        elif not isinstance(objects.get(terminal.object), ImpedanceBond):
            yield f"there is no impedance bond or return conductor {terminal.object!r}"
    if (
        isinstance(record, CircuitEnd)
        and record.cabinet
        and not isinstance(objects.get(record.cabinet), Cabinet)
    ):
        yield f"there is no cabinet {record.cabinet!r}"
    if isinstance(record, Waiver):
        yield from (f"there is no object {waived!r}" for waived in record.objects if waived not in objects)


def _neighbour_faults(record: Neighbours, objects: Mapping[str, Record]) -> Iterator[str]:
    kind = ReturnConductor if isinstance(objects.get(record.other), ReturnConductor) else Track
    low, high = sorted((record.other_from_m, record.other_to_m))
    yield from _place_faults(objects, Track, record.track, record.to_m)
    yield from _place_faults(objects, kind, record.other, high)
    if record.to_m - record.from_m < MIN_PAIR_M:
        yield f"its stretch must end beyond its start, and runs from {record.from_m:g} m to {record.to_m:g} m"
    if high - low < MIN_PAIR_M:
        yield "the stretch on the neighbour has no length"
    if record.track == record.other and max(record.from_m, low) < min(record.to_m, high):
        yield "a stretch of track cannot be its own neighbour"


def _place_faults(
    objects: Mapping[str, Record], kind: type[Track | ReturnConductor], carrier_id: str, at_m: float
) -> Iterator[str]:
    carrier = objects.get(carrier_id)
    if not isinstance(carrier, kind):
        yield f"there is no track {carrier_id!r}"
    elif at_m > carrier.length_m:
        yield f"its position, {at_m:g} m, lies beyond the {carrier.length_m:g} m of {carrier_id!r}"
