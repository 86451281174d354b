"""Lists what was added, removed and changed between two matched plans."""

from collections.abc import Iterator

from msgspec.structs import replace

from ..core.graphs import breadth_first
from ..core.messages import Message, joined, msg
from ..core.node_kinds import LINK, PORTS
from ..core.plan import Plan, natural_key
from ..core.records import (
    Annotation,
    Cabinet,
    Circuit,
    CircuitEnd,
    Dimension,
    End,
    Flyover,
    Header,
    Joint,
    Leader,
    Neighbours,
    NoCircuit,
    Node,
    Note,
    OnTrack,
    Place,
    Platform,
    Record,
    Terminal,
    Track,
    Waiver,
    kind_of,
    terminals,
    ties,
)
from ..editing.defining import definition_name
from ..editing.draft import turned
from ..topology.derived import derive
from ..topology.tied import figure_of, measured_m, place_of
from ..topology.track_layout import Heading
from .entries import (
    Difference,
    RevisionEntry,
    field_differences,
    metres,
    place_text,
    record_title,
    value_text,
)
from .matching import Matching, heading
from .neighbour_changes import neighbour_entries
from .track_changes import track_entries

# Fields that mean something only within their own plan, and so are compared through the matching.
_REFERENCES = (
    "id",
    "source_id",
    "track",
    "at_m",
    "a",
    "b",
    "to",
    "cabinet",
    "objects",
    "imported_at",
    "relay_room",
    "start",
    "end",
    "target",
    "road",
    "over",
    "under",
)
_SHEET_POINTS = ("x", "y", "points", "tip")
_DRAWN = (*_SHEET_POINTS, "label_offset")
# Of the header: what has no bearing on the railway or on how it is judged.
_PAPER = (
    *("title", "rail_gap_mm", "metres_per_mm", "project", "number", "revision", "date"),
    *("drawn_by", "checked_by", "language", "paper"),
)
_BULKY = {
    "frames": msg("Sheet frames changed"),
    "underlay": msg("Underlay changed"),
    "office_block": msg("Title block changed"),
    "layer_map": msg("Layer map changed"),
    "symbols": msg("Own symbols changed"),
    "stand_ins": msg("Symbols in place of the standard ones changed"),
    "hidden_layers": msg("Hidden layers changed"),
    "locked_layers": msg("Locked layers changed"),
}
_ORDER = {"added": 0, "removed": 1, "changed": 2}


def list_changes(matching: Matching) -> list[RevisionEntry]:
    """Changes to the railway first, and then those to the drawing alone."""
    entries = [*_of_header(matching.old.header, matching.new.header), *track_entries(matching.ground)]
    entries += neighbour_entries(matching)
    old, new = _listed(matching.old), _listed(matching.new)
    renumbered = _renumbered(matching)
    for was in old.values():
        if (now := new.pop(matching.forward.get(was.id, ""), None)) is None:
            title, place = _title(matching.old, was), _place(matching.old, was)
            entries.append(RevisionEntry("removed", title, was, None, place, (), _is_paper(was)))
        elif differences := (*_differences(matching, was, now), *renumbered.get(now.id, ())):
            drawn = _is_paper(now) or all(difference.drawing_only for difference in differences)
            place = "" if getattr(now, "name", "") else _place(matching.new, now)
            entries.append(
                RevisionEntry("changed", _title(matching.new, now), was, now, place, differences, drawn)
            )
    for now in new.values():
        title, place = _title(matching.new, now), _place(matching.new, now)
        entries.append(RevisionEntry("added", title, None, now, place, (), _is_paper(now)))
    return sorted(entries, key=lambda e: (e.drawing_only, _ORDER[e.action], natural_key(_sort_text(e))))


def _sort_text(entry: RevisionEntry) -> str:
    """By kind and name, and not by the title, so that the order is the same in every language."""
    if (record := entry.after or entry.before) is None:
        return "the plan"
    kind = record.type if isinstance(record, Node) else kind_of(record)
    return f"{kind.replace('_', ' ')} {getattr(record, 'name', '') or record.id}"


def _listed(plan: Plan) -> dict[str, Record]:
    """A link is no part of the railway, and tracks and their neighbours are compared as runs."""
    return {
        key: record
        for key, record in plan.objects.items()
        if not isinstance(record, Track | Neighbours)
        and not (isinstance(record, Node) and record.type == LINK)
    }


def _is_paper(record: Record) -> bool:
    if isinstance(record, Annotation):
        return not isinstance(record, Platform)
    return not (
        isinstance(record, Node | Cabinet | OnTrack | Flyover | Waiver)
        or hasattr(record, "length_m")
        or terminals(record)
    )


def _title(plan: Plan, record: Record) -> Message:
    if isinstance(record, CircuitEnd):
        derived = derive(plan)
        if circuit := derived.circuits.of_span(derived.graph.leads[record.id].span):
            return msg(
                "{end} of circuit {circuit}",
                end=record_title(record),
                circuit=derived.names.of(circuit.record),
            )
    return record_title(record)


def _place(plan: Plan, record: Record) -> str:
    if isinstance(record, Waiver):
        return joined([record.rule, record.reason], ": ")
    if isinstance(record, Note | Leader):
        return record.text
    if isinstance(record, Platform | Dimension):
        start, end = (place_text(plan, place_of(derive(plan), tie)) for tie in (record.start, record.end))
        return msg("from {start} to {end}", start=start, end=end)
    if isinstance(record, Node):
        return derive(plan).names.at(*derive(plan).layout.first_leg(record)[:2])
    if isinstance(record, OnTrack):
        return place_text(plan, record)
    if isinstance(record, Flyover):
        return place_text(plan, record.over)
    ends = [place_text(plan, end) for end in terminals(record)]
    return msg("from {start} to {end}", start=ends[0], end=ends[1]) if len(ends) == 2 else joined(ends)


def _of_header(was: Header, now: Header) -> Iterator[RevisionEntry]:
    names = [
        name
        for name in Header.__struct_fields__
        if name not in ("next_id", "definitions", "numbers", *_BULKY)
    ]
    real = field_differences(was, now, [name for name in names if name not in _PAPER])
    before, after = ({(d.kind, d.name): d for d in header.definitions} for header in (was, now))
    for key, definition in sorted((before | after).items()):
        name = definition_name(definition.kind, definition.name)
        if key not in before:
            title = msg("Own {definition} added", definition=name)
        elif key not in after:
            title = msg("Own {definition} removed", definition=name)
        elif before[key].body != after[key].body:
            title = msg("Own {definition} edited", definition=name)
        else:
            continue
        real.append(Difference("definitions", title, "", ""))
    paper = field_differences(was, now, [name for name in names if name in _PAPER], drawn=True)
    paper += [
        Difference(name, title, "", "", drawing_only=True)
        for name, title in _BULKY.items()
        if getattr(was, name) != getattr(now, name)
    ]
    for differences in filter(None, (real, paper)):
        yield RevisionEntry(
            "changed", msg("the plan"), differences=tuple(differences), drawing_only=differences is paper
        )


def _renumbered(matching: Matching) -> dict[str, list[Difference]]:
    """By the new id of a feed or relay. A number that is given for the first time is no change."""
    before = {
        (matching.forward.get(numbers.cabinet), matching.forward.get(numbers.end)): numbers.labels
        for numbers in matching.old.header.numbers
    }
    by_end: dict[str, list[Difference]] = {}
    for numbers in matching.new.header.numbers:
        was = before.get((numbers.cabinet, numbers.end), {})
        if keys := [key for key, label in numbers.labels.items() if was.get(key, label) != label]:
            a, b = (", ".join(labels[key] for key in keys) for labels in (was, numbers.labels))
            by_end.setdefault(numbers.end, []).append(
                Difference("numbers", msg("Numbers in the cabinet"), a, b)
            )
    return by_end


def _differences(matching: Matching, was: Record, now: Record) -> Iterator[Difference]:
    if isinstance(was, OnTrack) and isinstance(now, OnTrack):
        shift = matching.ground.shift(heading(was), heading(now))
        if shift is None or shift[0]:
            drawn = isinstance(now, Circuit | NoCircuit) and _same_section(matching, was, now)
            remark = msg("moved {metres}", metres=metres(abs(shift[0]))) if shift else msg("on another track")
            yield Difference("place", msg("Place"), *_places(matching, was, now), drawn, remark)
        if shift and not shift[1]:
            was = replace(was, **turned(was))
    for a, b in matching.ends(was, now):
        if not matching.same_terminal(a, b):
            yield Difference("place", msg("Connection"), *_places(matching, a, b))
    yield from _of_ties(matching, was, now)
    if isinstance(was, CircuitEnd) and isinstance(now, CircuitEnd):
        yield from _of_cabinet(matching, was.cabinet, now.cabinet)
    if isinstance(was, Flyover) and isinstance(now, Flyover):
        for title, a, b in ((msg("On top"), was.over, now.over), (msg("Below"), was.under, now.under)):
            if not matching.same_tie(a, b):
                yield Difference("place", title, place_text(matching.old, a), place_text(matching.new, b))
    if isinstance(was, Cabinet) and isinstance(now, Cabinet):
        yield from _of_relay_room(matching, was.relay_room, now.relay_room)
    yield from field_differences(
        was, now, [n for n in now.__struct_fields__ if n not in _REFERENCES + _DRAWN]
    )
    if any(getattr(was, name, None) != getattr(now, name, None) for name in _SHEET_POINTS):
        yield Difference("xy", msg("Moved on the sheet"), "", "", drawing_only=True)
    if was.label_offset != now.label_offset:
        yield Difference("label_offset", msg("Label moved"), "", "", drawing_only=True)


def _of_ties(matching: Matching, was: Record, now: Record) -> Iterator[Difference]:
    old, new = ties(was), ties(now)
    if not all(matching.same_tie(old.get(name), new.get(name)) for name in old | new):
        places = (
            ("", "") if isinstance(now, Leader) else (_place(matching.old, was), _place(matching.new, now))
        )
        yield Difference("place", msg("Place"), *places)
    if isinstance(was, Dimension) and isinstance(now, Dimension):
        a, b = (
            figure_of(measured_m(derive(matching.old), was)),
            figure_of(measured_m(derive(matching.new), now)),
        )
        if a != b:
            yield Difference("figure", msg("Length"), a, b)


def _of_cabinet(matching: Matching, was: str | None, now: str | None) -> Iterator[Difference]:
    if (was and matching.forward.get(was, "")) != now:
        a, b = (
            key and derive(plan).names.of(key) for plan, key in ((matching.old, was), (matching.new, now))
        )
        yield Difference("cabinet", msg("Cabinet"), value_text(a), value_text(b))


def _of_relay_room(matching: Matching, was: Place | None, now: Place | None) -> Iterator[Difference]:
    if was and now:
        shift = matching.ground.shift(*(Heading(place.track, place.at_m, True) for place in (was, now)))
        if shift and not shift[0]:
            return
    if was or now:
        a, b = (
            place and place_text(plan, place) for plan, place in ((matching.old, was), (matching.new, now))
        )
        yield Difference("relay_room", msg("Relay room"), value_text(a), value_text(b))


def _places(matching: Matching, was: OnTrack | Terminal, now: OnTrack | Terminal) -> tuple[str, str]:
    """Where the kilometrage does not tell the two apart, the distance from a node may."""
    before, after = place_text(matching.old, was), place_text(matching.new, now)
    if before != after:
        return before, after
    return place_text(matching.old, was, by_km=False), place_text(matching.new, now, by_km=False)


def _same_section(matching: Matching, was: OnTrack, now: OnTrack) -> bool:
    """Whether a marker still names the track that it named."""
    if (place := matching.ground.carry(heading(was))) is None:
        return False
    layout, plan = derive(matching.new).layout, matching.new

    def up_to_boundary(start: Heading) -> tuple[list[OnTrack], bool]:
        """What lies ahead in the section, and whether the section goes on to the next node."""
        records: list[OnTrack] = []
        for _, record in layout.ahead(start, float("inf")):
            if isinstance(record, Joint) and record.role == "boundary":
                return records, False
            records.append(record)
        return records, True

    def onward(start: Heading) -> list[Heading]:
        if not up_to_boundary(start)[1] or not (end := layout.run(start)[1]):
            return []
        ports = PORTS[plan.get(Node, end.node).type]
        return [layout.leaving(End(end.node, port)) for port in ports if port != end.port]

    starts = breadth_first([place, place.turned()], onward)
    return any(record.id == now.id for start in starts for record in up_to_boundary(start)[0])
