"""What makes a plan valid: values in range, no dangling id, and one track on every port."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import TypeVar

import msgspec

from ..core.messages import Message, msg
from ..core.node_kinds import NODE_KINDS, PORTS
from ..core.records import (
    Booster,
    Cabinet,
    CircuitEnd,
    End,
    Flyover,
    ImpedanceBond,
    Leader,
    LevelCrossing,
    Neighbours,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    Place,
    Platform,
    Record,
    ReturnConductor,
    Substation,
    Track,
    Value,
    Waiver,
    Wire,
    terminals,
    ties,
)
from ..core.roads import SHARED
from ..topology.adjacent_pair import MIN_PAIR_M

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
    if isinstance(value, Message):
        return str(value)
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):  # A numpy number.
        return value.tolist()  # type: ignore[attr-defined]
    raise TypeError(f"A plan cannot hold a value of type {type(value).__name__}")


def validation_errors(
    objects: Mapping[str, Record], replaced: Mapping[str, Record] | None = None
) -> Iterator[tuple[Record, Message]]:
    """Each record that does not fit the others, with the cause.

    Where all fitted until some were `replaced`, and no other depends on the fields of those, they alone can
    be in error. A cause quotes an id only where no object has it.
    """
    if replaced is None or any(isinstance(record, LevelCrossing) for record in replaced.values()):
        yield from _road_errors(objects)
    if replaced is not None and all(isinstance(r, OnTrack | Wire | Substation) for r in replaced.values()):
        yield from ((r, cause) for r in replaced.values() for cause in _reference_errors(r, objects))
        return
    used: Counter[End] = Counter()
    for record in objects.values():
        for cause in _reference_errors(record, objects):
            yield record, cause
        if isinstance(record, Track):
            used.update((record.start, record.end))
    for record in objects.values():
        if isinstance(record, Node):
            for port in PORTS[record.type]:
                if (count := used[End(record.id, port)]) != 1:
                    yield (
                        record,
                        msg(
                            "its port {port} has {count} tracks, and needs one", port=repr(port), count=count
                        ),
                    )


def _reference_errors(record: Record, objects: Mapping[str, Record]) -> Iterator[Message]:
    for name in record.guessed:
        if name not in record.__struct_fields__:
            yield msg("it has no field {name} that could be a guess", name=repr(name))
    if isinstance(record, Track):
        if record.continued_at is not None and record.continued_at + 1 >= len(record.via):
            yield msg(
                "its drawn line is continued after point {index} of via, but no point follows",
                index=record.continued_at,
            )
        for end in (record.start, record.end):
            node = objects.get(end.node)
            if not isinstance(node, Node):
                yield msg("there is no node {id}", id=repr(end.node))
            elif end.port not in PORTS[node.type]:
                yield msg(
                    "{node} at its end has no port {port}",
                    node=NODE_KINDS[node.type].definite_noun.linked(node.id),
                    port=repr(end.port),
                )
    if isinstance(record, OnTrack):
        yield from _place_errors(objects, Track, record.track, record.at_m)
    if isinstance(record, Neighbours):
        yield from _neighbour_errors(record, objects)
    for place in (record.over, record.under) if isinstance(record, Flyover) else ():
        yield from _place_errors(objects, Track, place.track, place.at_m)
    if isinstance(record, Cabinet) and record.relay_room:
        yield from _place_errors(objects, Track, record.relay_room.track, record.relay_room.at_m)
    for tie in ties(record).values():
        kinds = OnTrack | OnSheet | Platform if isinstance(record, Leader) else OnTrack | Node
        if isinstance(tie, Place):
            yield from _place_errors(objects, Track, tie.track, tie.at_m)
        elif tie not in objects:
            yield msg("there is no object {id}", id=repr(tie))
        elif not isinstance(objects[tie], kinds) or isinstance(objects[tie], Leader):
            yield msg("it cannot be tied to an object of that kind")
    for terminal in terminals(record):
        if isinstance(terminal, OnRail):
            yield from _place_errors(objects, Track, terminal.track, terminal.at_m)
        elif isinstance(objects.get(terminal.object), ReturnConductor):
            yield from _place_errors(objects, ReturnConductor, terminal.object, terminal.at_m)
        elif isinstance(objects.get(terminal.object), Booster):
            if isinstance(record, Booster):
                yield msg("a booster cannot end on a booster's centre tap")
        elif not isinstance(objects.get(terminal.object), ImpedanceBond):
            yield msg("there is no impedance bond or return conductor {id}", id=repr(terminal.object))
    if (
        isinstance(record, CircuitEnd)
        and record.cabinet
        and not isinstance(objects.get(record.cabinet), Cabinet)
    ):
        yield msg("there is no cabinet {id}", id=repr(record.cabinet))
    if isinstance(record, Waiver):
        yield from (
            msg("there is no object {id}", id=repr(waived))
            for waived in record.objects
            if waived not in objects
        )


def _road_errors(objects: Mapping[str, Record]) -> Iterator[tuple[Record, Message]]:
    firsts: dict[str, LevelCrossing] = {}
    for part in objects.values():
        if isinstance(part, LevelCrossing) and part.road:
            first = firsts.setdefault(part.road, part)
            for name in (name for name in SHARED if getattr(part, name) != getattr(first, name)):
                yield part, msg("its {field} differs from that of another part of the same road", field=name)


def _neighbour_errors(record: Neighbours, objects: Mapping[str, Record]) -> Iterator[Message]:
    kind = ReturnConductor if isinstance(objects.get(record.other), ReturnConductor) else Track
    low, high = sorted((record.other_from_m, record.other_to_m))
    yield from _place_errors(objects, Track, record.track, record.to_m)
    yield from _place_errors(objects, kind, record.other, high)
    if record.to_m - record.from_m < MIN_PAIR_M:
        yield msg(
            "its stretch must end beyond its start, and runs from {start:g} m to {end:g} m",
            start=record.from_m,
            end=record.to_m,
        )
    if high - low < MIN_PAIR_M:
        yield msg("the stretch on the neighbour has no length")
    if record.track == record.other and max(record.from_m, low) < min(record.to_m, high):
        yield msg("a stretch of track cannot be its own neighbour")


def _place_errors(
    objects: Mapping[str, Record], kind: type[Track | ReturnConductor], carrier_id: str, at_m: float
) -> Iterator[Message]:
    carrier = objects.get(carrier_id)
    if not isinstance(carrier, kind):
        yield msg("there is no track {id}", id=repr(carrier_id))
    elif at_m > carrier.length_m:
        name = msg("the track") if kind is Track else msg("the return conductor")
        yield msg(
            "its position, {at_m:g} m, lies beyond the {length_m:g} m of {carrier}",
            at_m=at_m,
            length_m=carrier.length_m,
            carrier=name.linked(carrier_id),
        )
