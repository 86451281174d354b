"""A level crossing over several tracks: one object to the user, and one record on each track."""

from collections.abc import Iterable

from .plan import Plan
from .records import LevelCrossing

# The fields that all parts of a crossing have alike.
SHARED = ("name", "width_m", "ballast_ohm_km")


def parts_of(plan: Plan, part: LevelCrossing) -> list[LevelCrossing]:
    """All parts of this one's crossing, itself among them. The first carries the name on the sheet."""
    return [each for each in plan.all(LevelCrossing) if each.road == part.road] if part.road else [part]


def with_all_parts(plan: Plan, ids: Iterable[str]) -> list[str]:
    """These ids, and those of the other parts of the level crossings among them."""
    given = list(ids)
    crossings = (record for key in given if isinstance(record := plan.objects.get(key), LevelCrossing))
    return list(dict.fromkeys((*given, *(part.id for each in crossings for part in parts_of(plan, each)))))


def once_each(plan: Plan, ids: Iterable[str]) -> list[str]:
    """These ids, with only the first of those that are parts of one level crossing."""
    first: dict[tuple[bool, str], str] = {}
    for key in ids:
        road = record.road if isinstance(record := plan.objects.get(key), LevelCrossing) else None
        first.setdefault((road is None, road or key), key)
    return list(first.values())
