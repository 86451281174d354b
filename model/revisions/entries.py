"""One line of a list of changes, and the words in it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_type_hints

from msgspec import Meta, Struct

from ..core.kilometres import format_km
from ..core.plan import Plan
from ..core.records import Node, OnRail, OnTap, OnTrack, Place, Record, Track, describe
from ..topology.derived import derive
from ..topology.track_layout import Heading


@dataclass(frozen=True)
class Difference:
    field: str
    title: str
    before: str
    after: str
    drawing_only: bool = False
    remark: str = ""

    def __str__(self) -> str:
        text = f"{self.title}: {self.before} -> {self.after}" if self.before or self.after else self.title
        return f"{text} ({self.remark})" if self.remark else text


@dataclass(frozen=True)
class RevisionEntry:
    """With neither record, it is about the plan as a whole."""

    action: Literal["added", "removed", "changed"]
    title: str
    before: Record | None = None
    after: Record | None = None
    place: str = ""
    differences: tuple[Difference, ...] = ()
    drawing_only: bool = False

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.title, self.place)))


def words(value: object) -> str:
    match value:
        case None | "" | ():
            return "none"
        case bool():
            return "yes" if value else "no"
        case float() | int():
            return f"{value:.10g}"
        case tuple():
            return ", ".join(map(words, value))
        case Struct():
            return " ".join(words(part) for name in value.__struct_fields__ if (part := getattr(value, name)))
    return str(value)


def metres(value: float) -> str:
    return f"{round(value, 2):.10g} m"


@cache
def title_of(kind: type, name: str) -> str:
    """The title that the field is declared with."""
    metas = get_args(get_type_hints(kind, include_extras=True)[name])
    titles = (meta.title for meta in metas if isinstance(meta, Meta) and meta.title)
    return next(titles, name.replace("_", " ").capitalize())


def field_differences(was: Any, now: Any, names: list[str], drawn: bool = False) -> list[Difference]:
    """A table, such as the settings, is compared entry by entry."""
    found = []
    for name in names:
        a, b = getattr(was, name), getattr(now, name)
        if a == b:
            continue
        title = title_of(type(now), name)
        if isinstance(a, Mapping):
            found += [
                Difference(
                    f"{name}.{key}",
                    f"{title}, {key}",
                    words(a.get(key, "default")),
                    words(b.get(key, "default")),
                    drawn,
                )
                for key in sorted(a.keys() | b.keys())
                if a.get(key) != b.get(key)
            ]
        elif isinstance(a, Struct) and type(a) is type(b):
            found += field_differences(a, b, list(a.__struct_fields__), drawn)
        else:
            found.append(Difference(name, title, words(a), words(b), drawn))
    return found


def place_words(plan: Plan, place: OnTrack | OnRail | OnTap | Place, by_km: bool = True) -> str:
    """By kilometrage, or else from the nearest node that can be found on the ground."""
    if isinstance(place, OnTap):
        return describe(plan.objects[place.object]) + (f" at {metres(place.at_m)}" if place.at_m else "")
    track, layout = plan.get(Track, place.track), derive(plan).layout
    where = metres(place.at_m)
    if by_km and (km := derive(plan).positions.kilometrage(track.id, place.at_m)) is not None:
        where = f"km {format_km(km, '.')}"
    else:
        ways = (layout.to_node(Heading(track.id, place.at_m, up), float("inf")) for up in (False, True))
        away, end = min(ways, key=lambda way: round(way[0], 2))
        if end:
            where = f"{metres(away)} from {describe(plan.get(Node, end.node))}"
    rail = f"{place.rail} rail of " if isinstance(place, OnRail) else ""
    return f"{rail}{describe(track)} at {where}"
