"""Whether a fix makes the judgement of the plan better. Only the circuits that it can reach are rated."""

from collections.abc import Collection, Iterator
from functools import cached_property

from ...model.checks import check
from ...model.core.errors import TwinrailError
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ...model.core.records import (
    ImpedanceBond,
    Joint,
    Jumper,
    OnRail,
    OnTrack,
    Record,
    Substation,
    Wire,
    terminals,
)
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ..adjuster.run import Adjuster
from ..rating.judgement import Judgement


def reach(before: Plan, after: Plan) -> frozenset[str]:
    """The ids of the circuits, of either plan, whose rating the change can alter.

    A change to the traction return can close a loop round any circuit, so it reaches them all. Any other
    reaches its own sections and their neighbours. The next ones are rated too, for the joints between them.
    """
    old, new = before.objects, after.objects
    changed = [key for key in old.keys() | new.keys() if old.get(key) != new.get(key)]
    everywhere = any(_shapes_the_return(old.get(key), new.get(key)) for key in changed)
    ids: set[str] = set()
    for derived in (derive(before), derive(after)):
        records = filter(None, map(derived.plan.objects.get, changed))
        touched = {section for record in records for section in _sections_of(derived, record)}
        nearby = derived.sections.with_neighbours(derived.sections.with_neighbours(touched))
        ids.update(
            c.id for section in (derived.sections.all if everywhere else nearby) for c in section.circuits
        )
    return frozenset(ids)


class Comparison:
    """Judges a fixed plan against the plan as it was, by all the findings and the ratings within reach."""

    def __init__(self, plan: Plan, fixed: Plan, progress: Progress) -> None:
        self._plan, self._ids, self._progress = plan, reach(plan, fixed), progress

    def adjusted(
        self, plan: Plan, circuit_ids: Collection[str], progress: Progress
    ) -> tuple[Plan, Judgement]:
        """The plan with these circuits set, and its judgement."""
        try:
            _, plan, ratings = Adjuster(plan, circuit_ids, self._ids, complete=True).set(progress)
        except TwinrailError as error:
            return plan, Judgement(check(plan), (), str(error))
        return plan, Judgement(check(plan), [rating for id_, rating in ratings.items() if id_ in self._ids])

    @cached_property
    def _before(self) -> Judgement:
        return self.adjusted(self._plan, (), self._progress)[1]

    def newly_failing(self, after: Judgement) -> dict[str, str]:
        """The names, by id, of the circuits that fail now and did not."""
        failing = {rating.circuit_id: rating.name for rating in after.ratings if rating.verdict == "fail"}
        earlier = self._before.ratings if failing else ()
        passed = {rating.circuit_id for rating in earlier if rating.verdict in ("pass", "marginal")}
        return {key: name for key, name in failing.items() if key in passed}

    def gains(self, after: Judgement) -> bool:
        """With fewer errors, and no circuit that fails or is unrated, the earlier ratings cannot matter."""
        sound = not (after.counts.failing or after.counts.unrated or after.rating_error)
        if sound and after.counts.errors < Judgement(check(self._plan), ()).counts.errors:
            return True
        return after.gains_on(self._before)


def _shapes_the_return(old: Record | None, new: Record | None) -> bool:
    """Whether a bond or a boundary has come or gone, or joins something else now."""

    def connection(record: Record | None) -> object:
        if isinstance(record, Joint):
            return record.role == "boundary" and record.rail
        if isinstance(record, Wire | Substation | ImpedanceBond) and not isinstance(record, Jumper):
            return [(end.track, end.rail) if isinstance(end, OnRail) else end for end in terminals(record)]
        return False

    return connection(old) != connection(new)


def _sections_of(derived: Derived, record: Record) -> Iterator[Section]:
    places = [end for end in terminals(record) if isinstance(end, OnRail)]
    if isinstance(record, OnTrack):
        places.append(OnRail(record.track, record.at_m, "left"))
    for place in places:
        yield from (derived.sections.at(place.track, place.at_m, up) for up in (False, True))
