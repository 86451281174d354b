"""The property panel's fields for real positions: an object's, a track's zero, and the plan's lines."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from ...model import edits
from ...model.core.kilometres import format_km
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Node, OnRail, OnTrack, Record, Track
from ...model.editing.kilometrage import place_at_km
from ...model.editing.zeros import zero_for
from ...model.topology.derived import Derived, derive
from ...model.topology.positions import Line
from ..i18n.text import tr
from .field import Field, Group

_MAX_LINES = 30  # Any further line is edited through one of its tracks.


def line_title(line: Line) -> str:
    if line.measured:
        return tr("{name}, from its zero").format(name=line.name) if line.name else tr("From the zero")
    return line.name or tr("No name")


def position_fields(derived: Derived, record: Record) -> Iterator[Field]:
    if isinstance(record, Track):
        yield from _zero_fields(derived, record)
    elif isinstance(record, Node):
        position = derived.positions.of_node(record)
        yield Field((record.id, "km"), tr("Kilometrage"), "km", position.km, partial(_move_node, record.id))
        yield _shown((record.id, "line"), tr("Railway line"), line_title(position.line))
    elif isinstance(record, OnTrack) and not isinstance(record, Circuit):
        position = derived.positions.at(record.track, record.at_m)
        yield Field((record.id, "km"), tr("Kilometrage"), "km", position.km, partial(_move, record.id))
        yield _shown((record.id, "line"), tr("Railway line"), line_title(position.line))


def terminal_position(derived: Derived, key: tuple[str, str], end: OnRail) -> Field:
    """`key` has the wire's id, and the name of this end's field before a dot."""
    write = partial(_move_terminal, key[0], key[1].partition(".")[0])
    return Field(key, tr("Kilometrage"), "km", derived.positions.at(end.track, end.at_m).km, write)


def inherited(derived: Derived, track: Track, name: str) -> str:
    """What a track's empty `line`, `km_start` or `km_end` comes to."""
    known = derived.positions.ranges[track.id]
    return known.line.name if name == "line" else format_km(getattr(known, name), decimals=3)


def line_groups(derived: Derived) -> Iterator[Group]:
    for number, (line, (low, high)) in enumerate(islice(derived.positions.lines().items(), _MAX_LINES), 1):
        key = f"line {number}"  # No id has a space.
        fields = [Field((key, "name"), tr("Name"), "text", line.name, partial(_rename, number))]
        if line.measured:
            fields.append(Field((key, "from"), tr("From"), "km", low, partial(_start_at, number)))
        else:
            fields.append(_shown((key, "from"), tr("From"), format_km(low, decimals=3)))
        fields.append(_shown((key, "to"), tr("To"), format_km(high, decimals=3)))
        yield tr("Railway line, measured from a zero") if line.measured else tr("Railway line"), fields


def _shown(key: tuple[str, str], title: str, text: str) -> Field:
    return Field(key, title, "shown", text, lambda plan, _: plan)


def _move(object_id: str, plan: Plan, km: float) -> Plan:
    place = place_at_km(derive(plan), plan.get(OnTrack, object_id).track, km)
    return edits.move_object(plan, object_id, place.track, place.at_m, same_way=place.up)


def _move_node(node_id: str, plan: Plan, km: float) -> Plan:
    return edits.move_node(plan, node_id, km)


def _move_terminal(object_id: str, name: str, plan: Plan, km: float) -> Plan:
    end: OnRail = getattr(plan.get(Record, object_id), name)
    return edits.change(plan, object_id, **{name: place_at_km(derive(plan), end.track, km).rail(end.rail)})


def _zero_fields(derived: Derived, track: Track) -> Iterator[Field]:
    if (start := derived.positions.at(track.id, 0.0)).line.measured:
        zero = zero_for(start.km, 0.0, start.rising)
        write = partial(_write_zero, track.id)
        yield Field((track.id, "zero"), tr("Zero at (m)"), "number", zero.at_m, partial(write, "at_m"))
        ways = ((True, tr("To the end")), (False, tr("To the start")))
        yield Field((track.id, "rising"), tr("Rising"), "choice", zero.rising, partial(write, "rising"), ways)


def _write_zero(track_id: str, name: str, plan: Plan, value: float) -> Plan:
    start = derive(plan).positions.at(track_id, 0.0)
    if name == "at_m":
        return edits.move_zero(plan, track_id, value, start.rising)
    return edits.move_zero(plan, track_id, zero_for(start.km, 0.0, start.rising).at_m, bool(value))


def _numbered(plan: Plan, number: int) -> tuple[Line, tuple[float, float]]:
    """A row outlives edits that rename its line or move its zero, so it finds the line by its place."""
    return list(derive(plan).positions.lines().items())[number - 1]


def _rename(number: int, plan: Plan, name: str) -> Plan:
    return edits.rename_line(plan, _numbered(plan, number)[0], name)


def _start_at(number: int, plan: Plan, km: float) -> Plan:
    line, (low, _) = _numbered(plan, number)
    start = derive(plan).positions.at(line.zero_track, 0.0)
    return edits.move_zero(
        plan, line.zero_track, zero_for(start.km + km - low, 0.0, start.rising).at_m, start.rising
    )
