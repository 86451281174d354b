"""One line of a list of changes, and the words in it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin, get_type_hints

from msgspec import Meta

from ..checks.wording import SEVERITY_NAMES
from ..core.messages import Message, joined, msg, msg_data
from ..core.node_kinds import NODE_KINDS
from ..core.plan import Plan
from ..core.records import AnyRecord, Header, OnRail, OnTap, OnTrack, Place, Record, Track
from ..topology.derived import derive
from ..topology.names import noun, rail_name
from ..topology.track_layout import Heading

NONE = msg("none")
# The values of the fields that offer a choice. One that is not here, such as "A3", is shown as it is.
_CHOICES: dict[str, Message] = {
    **{name: kind.noun for name, kind in NODE_KINDS.items()},
    **SEVERITY_NAMES,
    "none": NONE,
    "automatic": msg("automatic"),
    "left": msg("left"),
    "right": msg("right"),
    "centre": msg("centre"),
    "along_the_track": msg("along the track"),
    "by_kilometrage": msg("by kilometrage"),
    "both": msg("both"),
    "boundary": msg("boundary"),
    "internal": msg("internal"),
    "station": msg("in a station"),
    "line": msg("on the line"),
    "main": msg("main signal"),
    "trap_points": msg("trap points"),
    "derailer": msg("derailer"),
    "distant": msg("distant signal"),
    "dwarf": msg("dwarf signal"),
    "other": msg("other signal"),
    "up": msg("towards the track's end"),
    "down": msg("towards the track's start"),
}
# The fields that are compared, and that are declared with no title.
_TITLES: dict[str, Message] = {
    "accepted": msg("Accepted"),
    "fouling_m": msg("Declared shortfall (m)"),
    "guessed": msg("Guessed"),
    "label_offset": msg("Label offset"),
    "limits": msg("Limits"),
    "settings": msg("Settings"),
    "severities": msg("Severities"),
    "severity": msg("Severity"),
}


@dataclass(frozen=True)
class Difference:
    """One thing that changed in an object. `field` is its key in JSON, and the rest is for reading."""

    field: str
    title: str
    before: str
    after: str
    drawing_only: bool = False
    remark: str = ""

    @property
    def message(self) -> Message:
        """As in "Real length: 600 m -> 2000 m"."""
        change = joined([self.before, self.after], " -> ")
        text = joined([self.title, change], ": ")
        return msg("{text} ({remark})", text=text, remark=self.remark) if self.remark else text

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class RevisionEntry:
    """One object that was added, removed or changed. With neither record, it is about the plan as a whole.

    `title` says what it is, and `place` where. An object that changed has a place only if it has no name.
    """

    action: Literal["added", "removed", "changed"]
    title: str
    before: Record | None = None
    after: Record | None = None
    place: str = ""
    differences: tuple[Difference, ...] = ()
    drawing_only: bool = False

    @property
    def message(self) -> Message:
        """Its title and its place."""
        return joined([self.title, self.place], ", ")

    def __str__(self) -> str:
        return str(self.message)


def record_title(record: Record) -> Message:
    """Its kind, and its name if it has one: "turnout 21A", "joint"."""
    name = getattr(record, "name", "")
    title = msg("{kind} {name}", kind=noun(record), name=name) if name else noun(record)
    return title.linked(record.id)


def value_text(value: object, is_choice: bool = False) -> str:
    """The value of a field. Unless it `is_choice`, a string is the user's own text."""
    match value:
        case None | "" | ():
            return NONE
        case Message():
            return value
        case bool():
            return msg("yes") if value else msg("no")
        case float() | int():
            return f"{value:.10g}"
        case tuple():
            return joined(map(value_text, value), ", ")
        case str() if is_choice:
            return _CHOICES.get(value, value)
    return str(value)


def metres(value: float) -> str:
    return f"{round(value, 2):.10g} m"


def field_titles() -> Iterator[str]:
    """The titles that the plan's fields are declared with, for the catalogue of translations."""
    for kind in (Header, *get_args(AnyRecord)):
        yield from filter(None, (_declared_title(kind, name) for name in kind.__struct_fields__))


@cache
def _annotations(kind: type) -> dict[str, Any]:
    return get_type_hints(kind, include_extras=True)


def _declared_title(kind: type, name: str) -> str:
    metas = get_args(_annotations(kind).get(name))
    return next((meta.title for meta in metas if isinstance(meta, Meta) and meta.title), "")


def _title_of(kind: type, name: str) -> str:
    title = _declared_title(kind, name)
    return msg_data(title) if title else _TITLES.get(name, name)


def _offers_choice(annotation: object) -> bool:
    return get_origin(annotation) is Literal or any(map(_offers_choice, get_args(annotation)))


def field_differences(was: Any, now: Any, names: list[str], drawn: bool = False) -> list[Difference]:
    """The differences in these fields of two records. A table, such as the settings, goes entry by entry."""
    differences, kind = [], type(now)
    for name in names:
        a, b = getattr(was, name), getattr(now, name)
        if a == b:
            continue
        title, is_choice = _title_of(kind, name), _offers_choice(_annotations(kind)[name])
        if name == "guessed":
            a, b = (tuple(_title_of(kind, guess) for guess in guesses) for guesses in (a, b))
        if not (isinstance(a, Mapping) and isinstance(b, Mapping)):
            differences.append(
                Difference(name, title, value_text(a, is_choice), value_text(b, is_choice), drawn)
            )
            continue
        for key in sorted(key for key in a.keys() | b.keys() if a.get(key) != b.get(key)):
            before, after = (value_text(table.get(key, msg("default")), is_choice) for table in (a, b))
            differences.append(Difference(f"{name}.{key}", joined([title, key], ", "), before, after, drawn))
    return differences


def place_text(plan: Plan, place: OnTrack | OnRail | OnTap | Place, by_km: bool = True) -> Message:
    """By the railway's own kilometrage, or else from the nearest node that can be found on the ground."""
    derived = derive(plan)
    names = derived.names
    if isinstance(place, OnTap):
        holder = names.of(place.object)
        return msg("{object} at {metres}", object=holder, metres=metres(place.at_m)) if place.at_m else holder
    track = plan.get(Track, place.track)
    where = names.at(track.id, place.at_m)
    if not by_km or derived.positions.kilometrage(track.id, place.at_m) is None:
        ways = (
            derived.layout.to_node(Heading(track.id, place.at_m, up), float("inf")) for up in (False, True)
        )
        away_m, end = min(ways, key=lambda way: round(way[0], 2))
        if end:
            where = msg(
                "{metres} from {node} on {track}",
                metres=metres(away_m),
                node=names.of(end.node),
                track=names.of(track),
            )
    return joined([rail_name(place.rail), where]) if isinstance(place, OnRail) else where
