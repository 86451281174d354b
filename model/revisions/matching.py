"""Which object of one plan is which of another. An id is believed only where something bears it out."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from itertools import product

from ..core.plan import Plan
from ..core.records import (
    Annotation,
    Flyover,
    Joint,
    Node,
    OnRail,
    OnSheet,
    OnTap,
    OnTrack,
    Place,
    Record,
    ReturnConductor,
    Substation,
    Terminal,
    Tie,
    Track,
    Waiver,
    Wire,
    other,
    terminals,
    ties,
)
from ..topology.track_layout import Heading
from .ground import Ground, may_be_one, name_of, sharing


def heading(place: OnTrack | OnRail | Place) -> Heading:
    return Heading(place.track, place.at_m, True)


class Matching:
    """Pairs the objects of an old and a new plan. `forward` maps old ids to new, and `backward` back."""

    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = old, new
        self.ground = Ground(old, new)
        self.forward = dict(self.ground.nodes)  # From the old id to the new. Tracks are not in it.
        self.backward = {b: a for a, b in self.forward.items()}
        # What others refer to comes first.
        for kinds in (
            (OnSheet, ReturnConductor, OnTrack),
            (Wire,),
            (Substation, Waiver),
            (Annotation, Flyover),
        ):
            self._match(kinds)

    def new_ids(self, old_id: str) -> set[str]:
        """What stands for an old object now. A track may have become several."""
        if not isinstance(track := self.old.objects.get(old_id), Track):
            return {self.forward[old_id]} if old_id in self.forward else set()
        places = (Heading(track.id, track.length_m * (step + 0.5) / 16, True) for step in range(16))
        return {carried.track for place in places if (carried := self.ground.carry(place))}

    def same_terminal(self, was: Terminal, now: Terminal) -> bool:
        if isinstance(was, OnRail) and isinstance(now, OnRail):
            shift = self.ground.shift(heading(was), heading(now))
            return shift is not None and not shift[0] and (was.rail == now.rail) == shift[1]
        if isinstance(was, OnTap) and isinstance(now, OnTap):
            return (self.forward.get(was.object), was.at_m) == (now.object, now.at_m)
        return False

    def same_tie(self, was: Tie | None, now: Tie | None) -> bool:
        if isinstance(was, Place) and isinstance(now, Place):
            shift = self.ground.shift(heading(was), heading(now))
            return shift is not None and not shift[0]
        return (self.forward.get(was, "") if isinstance(was, str) else was) == now

    def ends(self, was: Record, now: Record) -> list[tuple[Terminal, Terminal]]:
        """Each old end with the new one. It is the same wire whichever end it was drawn from."""
        ways = [list(zip(terminals(was), terminals(now)[::step], strict=True)) for step in (1, -1)]
        return max(ways, key=lambda way: sum(self.same_terminal(*pair) for pair in way))

    def _match(self, kinds: tuple[type[Record], ...]) -> None:
        later = Node if Annotation in kinds else Node | Annotation

        def free() -> tuple[list[Record], list[Record]]:
            old, new = (
                [
                    r
                    for kind in kinds
                    for r in plan.all(kind)
                    if r.id not in taken and not isinstance(r, later)
                ]
                for plan, taken in ((self.old, self.forward), (self.new, self.backward))
            )
            return old, new

        def by(
            key: Callable[[Record], Hashable], test: Callable[[Record, Record], bool] = may_be_one
        ) -> None:
            self._take(pair for pair in sharing(*free(), key) if test(*pair))

        by(lambda record: record.source_id)
        by(lambda record: (record.id, name_of(record)), self._same_place)
        by(name_of)
        self._take(pair for pair in self._neighbours(*free()) if self._same_place(*pair))
        by(lambda record: record.id, self._moved)

    def _take(self, pairs: Iterable[tuple[Record, Record]]) -> None:
        for was, now in pairs:
            if was.id not in self.forward and now.id not in self.backward and may_be_one(was, now):
                self.forward[was.id], self.backward[now.id] = now.id, was.id

    def _neighbours(self, old: list[Record], new: list[Record]) -> Iterable[tuple[Record, Record]]:
        cells: dict[Hashable, list[Record]] = defaultdict(list)
        for now in new:
            for cell in self._cells(now, False):
                cells[type(now), cell].append(now)
        for was in old:
            for cell in self._cells(was, True):
                yield from product([was], cells.get((type(was), cell), ()))

    def _cells(self, record: Record, old: bool) -> list[Hashable]:
        """Keys, of which two objects at one place share at least one."""
        cells: list[Hashable] = []
        for place in (record,) if isinstance(record, OnTrack) else terminals(record):
            if isinstance(place, OnTap):
                cells.append(self.forward.get(place.object) if old else place.object)
            elif old:
                run, metres, _ = self.ground.old_runs.place(place.track, place.at_m)
                for along in self.ground.along.get(run, ()):
                    cells += [
                        (along.target, round(m) + d) for m in along.measured(metres) for d in (0, -1, 1)
                    ]
            else:
                run, metres, _ = self.ground.new_runs.place(place.track, place.at_m)
                cells.append((run, round(metres)))
        if isinstance(record, Waiver):
            return [(record.rule, record.reason)]
        return cells or [_drawn_at(record)]

    def _same_place(self, was: Record, now: Record) -> bool:
        if isinstance(was, OnTrack) and isinstance(now, OnTrack):
            shift = self.ground.shift(heading(was), heading(now))
            if shift is None or shift[0]:
                return False
            if isinstance(was, Joint) and isinstance(now, Joint):
                return bool({rail if shift[1] else other(rail) for rail in was.rails} & set(now.rails))
            return True
        if isinstance(was, Flyover) and isinstance(now, Flyover):
            return self.same_tie(was.over, now.over) and self.same_tie(was.under, now.under)
        if isinstance(was, Waiver) and isinstance(now, Waiver):
            return was.rule == now.rule and all(self.new_ids(key) & set(now.objects) for key in was.objects)
        if terminals(was):
            return all(self.same_terminal(*pair) for pair in self.ends(was, now))
        tied = (self.same_tie(tie, ties(now).get(name)) for name, tie in ties(was).items())
        return _drawn_at(was) == _drawn_at(now) and all(tied)

    def _moved(self, was: Record, now: Record) -> bool:
        """Whether two records of one id, in two places, are one object."""
        if name_of(was) != name_of(now):
            return False
        if isinstance(was, OnTrack) and isinstance(now, OnTrack):
            return self.ground.shift(heading(was), heading(now)) is not None
        if terminals(was):
            return any(
                self.same_terminal(a, b)
                or (
                    isinstance(a, OnRail)
                    and isinstance(b, OnRail)
                    and self.ground.shift(heading(a), heading(b))
                )
                for a, b in self.ends(was, now)
            )
        return not isinstance(was, Waiver) and getattr(was, "text", "") == getattr(now, "text", "")


def _drawn_at(record: Record) -> Hashable:
    return (record.x, record.y) if isinstance(record, OnSheet) else getattr(record, "points", None)
