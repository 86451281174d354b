"""The plan: an immutable set of records."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from itertools import compress
from operator import is_not
from types import MappingProxyType
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from .errors import EditError
from .records import Header, Record

R = TypeVar("R", bound=Record)

_NUMBERS = re.compile(r"([0-9]+)")
_FEW = 32


def natural_key(text: str) -> tuple[Any, ...]:
    """Sorts "j9" before "j10"."""
    parts = _NUMBERS.split(text)
    return tuple(int(part) if index % 2 else part for index, part in enumerate(parts)), text


class Plan:
    """Everything that the user entered. Edits return a new plan and leave this one as it is."""

    __slots__ = ("__weakref__", "_by_kind", "_header", "_objects")

    def __init__(self, records: Iterable[Record] = (), header: Header | None = None) -> None:
        self._header = header or Header()
        self._objects = {record.id: record for record in records}
        self._by_kind: dict[type, tuple[Any, ...]] = {}

    @property
    def header(self) -> Header:
        return self._header

    @property
    def objects(self) -> Mapping[str, Record]:
        return MappingProxyType(self._objects)

    def all(self, kind: type[R]) -> tuple[R, ...]:
        """The records of a kind in the order of their ids, so nothing depends on the order of a file."""
        if kind not in self._by_kind:
            records = [record for record in self._objects.values() if isinstance(record, kind)]
            self._by_kind[kind] = tuple(sorted(records, key=lambda record: natural_key(record.id)))
        return self._by_kind[kind]

    def get(self, kind: type[R], object_id: str) -> R:
        """The record with this id. Raises `EditError` if there is none, or if it is of another kind."""
        return look_up(self._objects, kind, object_id)

    def named(self, kind: type[R], name: str) -> R:
        """The first record of a kind with this name."""
        for record in self.all(kind):
            if getattr(record, "name", None) == name:
                return record
        raise EditError(f"The plan has no {_noun(kind)} named {name!r}")

    def added_since(self, earlier: "Plan", kind: type[R]) -> tuple[R, ...]:
        """What an edit added."""
        return tuple(record for record in self.all(kind) if record.id not in earlier._objects)

    def replaced_in(self, objects: Mapping[str, Record]) -> dict[str, Record] | None:
        """Those of these records that differ from this plan's. None unless they have its ids and kinds."""
        current = self._objects
        if len(objects) != len(current):
            return None
        others = compress(objects.items(), map(is_not, objects.values(), current.values()))
        replaced = {key: new for key, new in others if (old := current.get(key)) is not new and old != new}
        return replaced if all(type(current.get(key)) is type(new) for key, new in replaced.items()) else None

    def edited(self, objects: Mapping[str, Record], header: Header) -> "Plan":
        """A plan of these records. Where few differ from this plan's, it need not sort them again."""
        plan = Plan(header=header)
        plan._objects = dict(objects)
        replaced = self.replaced_in(objects)
        if replaced is not None and len(replaced) <= _FEW:
            # Of two equal records the old one stays, so that `all` and `objects` give the very same object.
            plan._objects = self._objects | replaced
            for kind, records in self._by_kind.copy().items():
                patched = list(records)
                for new in (new for new in replaced.values() if isinstance(new, kind)):
                    patched[bisect_left(records, natural_key(new.id), key=lambda r: natural_key(r.id))] = new
                plan._by_kind[kind] = tuple(patched)
        return plan

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Plan) and self._header == other._header and self._objects == other._objects

    def __repr__(self) -> str:
        return f"<Plan {self._header.title!r}, {len(self._objects)} objects>"


class PlanSet:
    """Remembers which plans have passed some test, so that it need not be repeated.

    Plans are immutable, so the result stays true. They are held by identity, and are not kept alive.
    """

    def __init__(self) -> None:
        self._by_identity: WeakValueDictionary[int, Plan] = WeakValueDictionary()

    def add(self, plan: Plan) -> None:
        self._by_identity[id(plan)] = plan

    def __contains__(self, plan: Plan) -> bool:
        return self._by_identity.get(id(plan)) is plan


def look_up(objects: Mapping[str, Record], kind: type[R], object_id: str) -> R:
    """As `Plan.get`, among any records by id."""
    record = objects.get(object_id)
    if not isinstance(record, kind):
        raise EditError(f"The plan has no {_noun(kind)} with id {object_id!r}")
    return record


def _noun(kind: type[Record]) -> str:
    return str(kind.__struct_config__.tag or "such object").replace("_", " ")
