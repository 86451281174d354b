"""Find: goes to an object by any of its texts, ids or kilometrages, or to a place on a line.

What a record offers follows from its declaration, so a new kind needs nothing here.
"""

import contextlib
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import msgspec
from msgspec import inspect

from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.messages import Spot
from ...model.core.plan import natural_key
from ...model.core.records import CircuitEnd, Node, Record, Track
from ...model.core.text_format import single_spaced
from ...model.topology.derived import Derived
from ...model.topology.positions import Position
from ..canvas.view import Canvas
from ..i18n.text import caption, noun, tr
from ..state.workspace import Workspace
from ..widgets.filter_list import Choice, Chooser, is_exact, matching

_SAME_M = 0.501  # The sheet shows whole metres.
_NEAR_M = 25.0


class _Indexed(NamedTuple):
    choice: Choice
    kms: tuple[float, ...]


def find(canvas: Canvas) -> None:
    """Open the list of objects over the canvas."""
    index = PlanIndex(canvas.workspace)
    Chooser(canvas, tr("Find a name, text, id or kilometrage"), index.choices, index.search)


class PlanIndex:
    """`choices` has every object of the plan, the named ones first."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._derived = workspace, workspace.derived
        entries = [self._entry(record) for record in workspace.plan.objects.values()]
        entries.sort(key=lambda entry: (not entry[0], natural_key(entry[1].choice.title)))
        self._entries = [entry for _, entry in entries]
        self.choices = [entry.choice for entry in self._entries]

    def search(self, typed: str) -> list[Choice]:
        """An exact name or id comes first. A whole number is more likely a name than a kilometrage."""
        by_text = matching(self.choices, typed)
        if (asked := _kilometrage(typed)) is None:
            return by_text
        first = by_text if typed.strip().isdigit() else [each for each in by_text if is_exact(each, typed)]
        return list({id(each): each for each in (*first, *self._at(*asked), *by_text)}.values())

    def _at(self, km: float, words: str) -> list[Choice]:
        """The objects at a kilometrage, the place itself on each track, and then the objects near it."""
        away = [(1000 * min(abs(each - km) for each in e.kms), e.choice) for e in self._entries if e.kms]
        near = sorted((each for each in away if each[0] <= _NEAR_M), key=lambda each: each[0])
        found = [choice for metres, choice in near if metres <= _SAME_M]
        found += self._places(km)
        found += (choice for metres, choice in near if metres > _SAME_M)
        wanted = set(map(id, matching(found, words)))
        return [choice for choice in found if id(choice) in wanted]

    def _places(self, km: float) -> Iterator[Choice]:
        derived = self._derived
        for track in sorted(derived.plan.all(Track), key=lambda track: not track.main):
            if place := derived.positions.place_on(track.id, km):
                title = f"{derived.positions.ranges[track.id].line.name} {format_km(km, decimals=3)}".lstrip()
                go = partial(self._workspace.go_to, Spot(track.id, place.at_m))
                yield Choice(title, caption(derived, track), go)

    def _entry(self, record: Record) -> tuple[bool, _Indexed]:
        """With whether it has a name. The place tells apart objects that have the same one."""
        derived, texts = self._derived, [single_spaced(text) for text in _texts(record)]
        name = single_spaced(getattr(record, "name", "") or getattr(record, "text", "") or record.source_id)
        positions = list(_positions(derived, record))
        details = [noun(record)] if name else []
        if isinstance(record, CircuitEnd):
            details += (c.name for c in derived.sections.at(record.track, record.at_m).circuits[:1])
        details.append(" – ".join(dict.fromkeys(map(str, positions))))
        choice = Choice(
            name or noun(record),
            "  ".join(filter(None, details)),
            partial(self._workspace.go_to, record.id, by_link=False),
            keywords=(record.id, *texts),
        )
        # A track is found all along its length, as a place.
        kms = () if isinstance(record, Track) else tuple(position.km for position in positions)
        return bool(name), _Indexed(choice, kms)


def _kilometrage(typed: str) -> tuple[float, str] | None:
    """The kilometrage in what was typed, and the other words, as in "joint 12+400"."""
    with contextlib.suppress(EditError):
        return parse_km(typed), ""
    words = typed.split()
    for index, word in enumerate(words):
        if not word.isdigit():
            with contextlib.suppress(EditError):
                return parse_km(word), " ".join(words[:index] + words[index + 1 :])
    return None


def _parts(value: object) -> Iterator[msgspec.Struct]:
    """A record, and the values within it, such as the ends of a wire."""
    if isinstance(value, msgspec.Struct):
        yield value
        value = msgspec.structs.astuple(value)
    for each in value if isinstance(value, tuple) else ():
        if isinstance(each, msgspec.Struct | tuple):
            yield from _parts(each)


def _texts(record: Record) -> Iterator[str]:
    for part in _parts(record):
        yield from filter(None, (getattr(part, name) for name in _text_fields(type(part))))


@cache
def _text_fields(kind: type[msgspec.Struct]) -> tuple[str, ...]:
    """Those that hold free text. A reference to another object has a pattern, and a choice is a literal."""

    def is_text(info: inspect.Type) -> bool:
        if isinstance(info, inspect.Metadata):
            return is_text(info.type)
        if isinstance(info, inspect.UnionType):
            return all(is_text(each) or isinstance(each, inspect.NoneType) for each in info.types)
        return isinstance(info, inspect.StrType) and info.pattern is None

    return tuple(f.name for f in msgspec.structs.fields(kind) if is_text(inspect.type_info(f.type)))


def _positions(derived: Derived, record: Record) -> Iterator[Position]:
    positions = derived.positions
    if isinstance(record, Node):
        yield positions.of_node(record)
    elif isinstance(record, Track):
        yield from (positions.at(record.id, at_m) for at_m in (0.0, record.length_m))
    for part in _parts(record):
        if (track := getattr(part, "track", None)) in positions.ranges:
            places = (getattr(part, name, None) for name in ("at_m", "from_m", "to_m"))
            yield from (positions.at(str(track), at_m) for at_m in places if at_m is not None)
