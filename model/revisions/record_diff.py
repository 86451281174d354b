"""How one plan differs from another, object by object."""

from collections import Counter
from dataclasses import dataclass

from ..core.plan import Plan, natural_key
from ..core.records import Feed, Record, kind_of


@dataclass(frozen=True)
class Change:
    """One record in two plans, which differs between them."""

    before: Record
    after: Record

    @property
    def fields(self) -> tuple[str, ...]:
        """The names of those that differ."""
        names = self.after.__struct_fields__
        return tuple(name for name in names if getattr(self.before, name) != getattr(self.after, name))


@dataclass(frozen=True)
class Changes:
    """Each in the order of the ids. False when no object differs."""

    added: tuple[Record, ...] = ()
    removed: tuple[Record, ...] = ()
    changed: tuple[Change, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.added or self.removed or self.changed)

    @property
    def added_by_kind(self) -> dict[str, int]:
        """The commonest kind first."""
        return dict(Counter(map(kind_of, self.added)).most_common())

    @property
    def reversed_feeds(self) -> tuple[Record, ...]:
        return tuple(c.after for c in self.changed if isinstance(c.after, Feed) and "plus" in c.fields)


def compare(before: Plan, after: Plan) -> Changes:
    """Objects are matched by id. One whose kind differs counts as removed and added."""
    old, new = before.objects, after.objects
    added: list[Record] = []
    removed: list[Record] = []
    changed: list[Change] = []
    for key in sorted((k for k in old.keys() | new.keys() if old.get(k) != new.get(k)), key=natural_key):
        was, now = old.get(key), new.get(key)
        if was and now and type(was) is type(now):
            changed.append(Change(was, now))
            continue
        if was:
            removed.append(was)
        if now:
            added.append(now)
    return Changes(tuple(added), tuple(removed), tuple(changed))
