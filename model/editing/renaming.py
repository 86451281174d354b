"""Giving objects other names and texts."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ..core.errors import EditError
from ..core.messages import Message, joined, msg
from ..core.plan import Plan
from ..core.records import Cabinet, Circuit, CircuitEnd, LevelCrossing, Record, Track
from ..core.text_format import single_spaced
from ..topology.derived import derive
from .draft import Draft

MAX_NAME = 200
# Schedules and spreadsheets know these by name alone. Signals and turnouts may repeat at the next station.
UNIQUELY_NAMED = (Circuit, Cabinet)


def label_field(record: Record) -> str | None:
    """The field that holds what is written at an object, or None. For a cloud that is its revision."""
    return next((name for name in ("text", "name", "revision") if name in record.__struct_fields__), None)


def has_label(record: Record) -> bool:
    """Whether a name or text can be changed at this object. A feed or relay bears its circuit's name."""
    return isinstance(record, CircuitEnd) or label_field(record) is not None


def name_key(name: str) -> str:
    """Equal for names that a reader would take for the same."""
    return single_spaced(name.casefold())


def name_clashes(plan: Plan, names: Mapping[str, str]) -> Iterator[tuple[Record, Record]]:
    """Each object that these new names, by id, would give the name of another of its kind, with that other.

    The pieces of one track share their name, so tracks never clash.
    """
    records = [plan.get(Record, key) for key in names]
    holders: dict[tuple[type, str], list[Record]] = defaultdict(list)
    for kind in {type(record) for record in records if label_field(record) == "name"} - {Track}:
        for holder in plan.all(kind):
            holders[kind, name_key(names.get(holder.id, getattr(holder, "name", "")))].append(holder)
    for record in records:
        if key := name_key(names[record.id]):
            others = (holder for holder in holders[type(record), key] if _whole(holder) != _whole(record))
            if holder := next(others, None):
                yield record, holder


def _whole(record: Record) -> tuple[str, str]:
    """The parts of a level crossing over several tracks are one object, with one name."""
    return ("road", record.road) if isinstance(record, LevelCrossing) and record.road else ("id", record.id)


def name_in_use(plan: Plan, holder: Record, names: Mapping[str, str]) -> Message:
    """Says who has a name already, or is to get it too."""
    who = derive(plan).names.of(holder)
    name = single_spaced(names.get(holder.id, getattr(holder, "name", "")))
    if name_key(name) != name_key(getattr(holder, "name", "")):
        return msg("{object} would be named {name} too", object=who, name=name)
    return msg("The name {name} is in use already", name=joined([name]).linked(holder.id))


def name_faults(plan: Plan, names: Mapping[str, str]) -> Iterator[tuple[Record, Message]]:
    """Each object that cannot take its new name, with the cause."""
    changed = {}
    for key, name in names.items():
        record = plan.get(Record, key)
        field = label_field(record)
        if field is None:
            yield record, msg("{object} has no name or text", object=derive(plan).names.of(record))
        elif field == "name" and name != getattr(record, field):
            changed[key] = name = single_spaced(name)
            if len(name) > MAX_NAME or not name.isprintable():
                yield record, msg("A name has at most {count} characters, all printable", count=MAX_NAME)
            elif not name and isinstance(record, UNIQUELY_NAMED):
                yield record, msg("A circuit or cabinet needs a name")
    for record, holder in name_clashes(plan, changed):
        if isinstance(record, UNIQUELY_NAMED):
            yield record, name_in_use(plan, holder, changed)


def rename(plan: Plan, names: Mapping[str, str]) -> Plan:
    """Set the names or texts of objects, by id. They change at once, so two can swap names.

    A circuit or cabinet cannot take the name of another.
    """
    for _, cause in name_faults(plan, names):
        raise EditError(cause)
    draft = Draft(plan)
    for key, text in names.items():
        record = plan.get(Record, key)
        field = label_field(record) or "name"
        as_given = field == "text" or text == getattr(record, field)
        draft.change(record, **{field: text if as_given else single_spaced(text)})
    return draft.done()
