"""Lists what was added, removed and changed between two matched plans."""

from collections.abc import Iterator

from msgspec.structs import replace

from ..core.plan import Plan, natural_key
from ..core.records import (
    Cabinet,
    Circuit,
    CircuitEnd,
    End,
    Header,
    Joint,
    Neighbours,
    NoCircuit,
    Node,
    Note,
    OnTrack,
    Place,
    Record,
    Terminal,
    Track,
    Waiver,
    describe,
    terminals,
)
from ..editing.draft import turned
from ..topology.derived import derive
from ..topology.track_layout import PORTS, Heading
from .entries import Difference, RevisionEntry, field_differences, metres, place_words, words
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
)
_DRAWN = ("x", "y", "points", "label_offset")
# Of the header: what has no bearing on the railway or on how it is judged.
_PAPER = (
    *("title", "rail_gap_mm", "metres_per_mm", "project", "number", "revision", "date"),
    *("drawn_by", "checked_by", "language", "paper"),
)
_BULKY = {
    "frames": "Sheet frames",
    "underlay": "Underlay",
    "office_block": "Title block",
    "layer_map": "Layer map",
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
            entries.append(
                RevisionEntry("changed", _title(matching.new, now), was, now, "", differences, drawn)
            )
    for now in new.values():
        title, place = _title(matching.new, now), _place(matching.new, now)
        entries.append(RevisionEntry("added", title, None, now, place, (), _is_paper(now)))
    return sorted(entries, key=lambda e: (e.drawing_only, _ORDER[e.action], natural_key(e.title)))


def _listed(plan: Plan) -> dict[str, Record]:
    """A link is no part of the railway, and tracks and their neighbours are compared as runs."""
    return {
        key: record
        for key, record in plan.objects.items()
        if not isinstance(record, Track | Neighbours)
        and not (isinstance(record, Node) and record.type == "link")
    }


def _is_paper(record: Record) -> bool:
    return isinstance(record, Note) or not (
        isinstance(record, Node | Cabinet | OnTrack | Waiver)
        or hasattr(record, "length_m")
        or terminals(record)
    )


def _title(plan: Plan, record: Record) -> str:
    if isinstance(record, CircuitEnd):
        derived = derive(plan)
        if circuit := derived.circuits.of_span(derived.graph.leads[record.id].span):
            return f"{describe(record)} of circuit {circuit.name}"
    return describe(record)


def _place(plan: Plan, record: Record) -> str:
    if isinstance(record, Waiver):
        return f"{record.rule}: {record.reason}"
    if isinstance(record, Note):
        return record.text
    if isinstance(record, OnTrack):
        return place_words(plan, record)
    return " to ".join(place_words(plan, end) for end in terminals(record))


def _of_header(was: Header, now: Header) -> Iterator[RevisionEntry]:
    names = [
        name
        for name in Header.__struct_fields__
        if name not in ("next_id", "definitions", "numbers", *_BULKY)
    ]
    real = field_differences(was, now, [name for name in names if name not in _PAPER])
    before, after = ({(d.kind, d.name): d.body for d in header.definitions} for header in (was, now))
    for key in sorted(before.keys() | after.keys()):
        if before.get(key) != after.get(key):
            what = "added" if key not in before else "removed" if key not in after else "edited"
            real.append(Difference("definitions", f"Own {key[0].replace('_', ' ')} {key[1]} {what}", "", ""))
    paper = field_differences(was, now, [name for name in names if name in _PAPER], drawn=True)
    paper += [
        Difference(name, f"{title} changed", "", "", drawing_only=True)
        for name, title in _BULKY.items()
        if getattr(was, name) != getattr(now, name)
    ]
    for differences in filter(None, (real, paper)):
        yield RevisionEntry(
            "changed", "the plan", differences=tuple(differences), drawing_only=differences is paper
        )


def _renumbered(matching: Matching) -> dict[str, list[Difference]]:
    """By the new id of a feed or relay. A number that is given for the first time is no change."""
    before = {
        (matching.forward.get(kept.cabinet), matching.forward.get(kept.end)): kept.labels
        for kept in matching.old.header.numbers
    }
    found: dict[str, list[Difference]] = {}
    for kept in matching.new.header.numbers:
        was = before.get((kept.cabinet, kept.end), {})
        if keys := [key for key, label in kept.labels.items() if was.get(key, label) != label]:
            a, b = (", ".join(labels[key] for key in keys) for labels in (was, kept.labels))
            found.setdefault(kept.end, []).append(Difference("numbers", "Numbers in the cabinet", a, b))
    return found


def _differences(matching: Matching, was: Record, now: Record) -> Iterator[Difference]:
    old, new = matching.old, matching.new
    if isinstance(was, OnTrack) and isinstance(now, OnTrack):
        shift = matching.ground.shift(heading(was), heading(now))
        if shift is None or shift[0]:
            drawn = isinstance(now, Circuit | NoCircuit) and _same_section(matching, was, now)
            remark = f"moved {metres(abs(shift[0]))}" if shift else "on another track"
            yield Difference("place", "Place", *_places(matching, was, now), drawn, remark)
        if shift and not shift[1]:
            was = replace(was, **turned(was))
    for a, b in matching.ends(was, now):
        if not matching.same_terminal(a, b):
            yield Difference("place", "Connection", *_places(matching, a, b))
    if isinstance(was, CircuitEnd) and isinstance(now, CircuitEnd):
        a, b = (end.cabinet and describe(plan.objects[end.cabinet]) for plan, end in ((old, was), (new, now)))
        if (was.cabinet and matching.forward.get(was.cabinet, "")) != now.cabinet:
            yield Difference("cabinet", "Cabinet", words(a), words(b))
    if isinstance(was, Cabinet) and isinstance(now, Cabinet):
        yield from _of_relay_room(matching, was.relay_room, now.relay_room)
    yield from field_differences(
        was, now, [n for n in now.__struct_fields__ if n not in _REFERENCES + _DRAWN]
    )
    if any(getattr(was, name, None) != getattr(now, name, None) for name in ("x", "y", "points")):
        yield Difference("xy", "Moved on the sheet", "", "", drawing_only=True)
    if was.label_offset != now.label_offset:
        yield Difference("label_offset", "Label moved", "", "", drawing_only=True)


def _of_relay_room(matching: Matching, was: Place | None, now: Place | None) -> Iterator[Difference]:
    if was and now:
        shift = matching.ground.shift(*(Heading(place.track, place.at_m, True) for place in (was, now)))
        if shift and not shift[0]:
            return
    if was or now:
        a, b = (
            place and place_words(plan, place) for plan, place in ((matching.old, was), (matching.new, now))
        )
        yield Difference("relay_room", "Relay room", words(a), words(b))


def _places(matching: Matching, was: OnTrack | Terminal, now: OnTrack | Terminal) -> tuple[str, str]:
    """Where the kilometrage does not tell the two apart, the distance from a node may."""
    before, after = place_words(matching.old, was), place_words(matching.new, now)
    if before != after:
        return before, after
    return place_words(matching.old, was, by_km=False), place_words(matching.new, now, by_km=False)


def _same_section(matching: Matching, was: OnTrack, now: OnTrack) -> bool:
    """Whether a marker still names the track that it named."""
    if (place := matching.ground.carry(heading(was))) is None:
        return False
    layout, plan = derive(matching.new).layout, matching.new
    seen, waiting = set(), [place, place.turned()]
    while waiting:
        if (start := waiting.pop()) in seen:
            continue
        seen.add(start)
        for _, record in layout.ahead(start, float("inf")):
            if record.id == now.id:
                return True
            if isinstance(record, Joint) and record.role == "boundary":
                break
        else:
            if end := layout.run(start)[1]:
                ports = PORTS[plan.get(Node, end.node).type]
                waiting += [layout.leaving(End(end.node, port)) for port in ports if port != end.port]
    return False
