"""Entering neighbours, and keeping them true while their tracks are cut, joined, turned and deleted."""

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import count, permutations
from typing import Any

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Neighbours, Record, ReturnConductor, Side, Track
from ..topology.adjacency import MAX_DISTANCE_M
from ..topology.adjacent_pair import MIN_PAIR_M, AdjacentPair
from ..topology.track_layout import Heading
from .draft import Draft

_PREFIX = "nb"
_SAME_M = 0.02


def add_neighbours(
    plan: Plan, place: Heading, beside: Heading, side: Side, distance_m: float | None = None
) -> Plan:
    """State that two places lie side by side, and that their straight routes do so as far as both go.

    Each is `(id, at_m, up)`, and both face the same way on the ground. `beside` may be on a return conductor.
    It lies on this `side` of someone who faces that way, `distance_m` off. What was stated before stays.
    """
    draft = Draft(plan)
    routes, track = draft.derived.adjacency.routes, draft.get(Track, place[0])
    if not isinstance(far := draft.get(Record, beside[0]), Track | ReturnConductor):
        raise EditError(
            msg(
                "Only a track or a return conductor can run beside a track, not {object}",
                object=draft.name_of(far),
            )
        )
    for carrier, at_m in ((track, place[1]), (far, beside[1])):
        if not 0 <= at_m <= carrier.length_m:
            raise EditError(
                msg(
                    "{at_m:g} m is not inside {track}, which is {length_m:g} m long",
                    at_m=at_m,
                    track=draft.name_of(carrier),
                    length_m=carrier.length_m,
                )
            )
    if distance_m is not None and not distance_m > 0:
        raise EditError(msg("The distance between neighbours must be more than 0 m"))
    a, b = routes.place(*place), routes.place(*beside)
    if a.track == b.track:
        raise EditError(msg("A track cannot be its own neighbour"))
    far_m = routes.bounds_m.get(b.track, [far.length_m])[-1]
    ends = (a.at_m + (at_m - b.at_m) * (1 if a.up == b.up else -1) for at_m in (0.0, far_m))
    pair = AdjacentPair(a.track, 0.0, 1.0, b.track, 0.0, far_m, None).moved(a.track, *ends)
    pair = pair._replace(side=side if a.up else "left" if side == "right" else "right")
    if distance_m is not None:
        pair = pair._replace(distance_m=distance_m, assumed=False)
    if not store_new(draft, routes.on_tracks(pair)):
        raise EditError(msg("These two are entered as neighbours already, as far as both go"))
    return draft.done()


def store(draft: Draft, pairs: Iterable[AdjacentPair], **fields: Any) -> list[Neighbours]:
    """Add a `Neighbours` record, with these further fields, for each pair that is long enough."""
    ids, usable = free_ids(draft), filter(None, (_fields(draft, pair) for pair in pairs))
    return [draft.put(Neighbours(id=next(ids), **places, **fields)) for places in usable]


def store_new(draft: Draft, pairs: Iterable[AdjacentPair]) -> list[Neighbours]:
    """As `store`, without the parts in which the same two are stated already."""
    stated: dict[tuple[str, str], list[tuple[float, float]]] = {}
    for old in map(AdjacentPair.of, draft.each(Neighbours)):
        for view in (old, old.swapped()):
            stated.setdefault((view.track, view.other), []).append((view.from_m, view.to_m))
    return store(draft, (p for pair in pairs for p in pair.outside(stated.get((pair.track, pair.other), ()))))


def free_ids(draft: Draft) -> Iterator[str]:
    """Neighbours count by themselves, so that the ids of what is drawn do not depend on them."""
    taken = (record.id.removeprefix(_PREFIX) for record in draft.each(Neighbours))
    first = 1 + max((int(number) for number in taken if number.isdecimal() and len(number) < 16), default=0)
    return (key for number in count(first) if (key := f"{_PREFIX}{number}") not in draft.objects)


def rewrite(
    draft: Draft, carrier: str, change: Callable[[AdjacentPair], Iterable[AdjacentPair | None]]
) -> None:
    """Replace each pair of a track or conductor by what `change` makes of it, as seen from that one."""
    for record in draft.each(Neighbours):
        if carrier in (record.track, record.other):
            pairs = [AdjacentPair.of(record)]
            for key in (record.track, record.other):
                if key == carrier:
                    pairs = [part for pair in pairs for part in change(pair) if part]
                pairs = [pair.swapped() for pair in pairs]
            replace_by(draft, record, pairs)


def replace_by(draft: Draft, record: Neighbours, pairs: list[AdjacentPair]) -> None:
    """The first takes the record's id."""
    usable = [(pair, fields) for pair in pairs if (fields := _fields(draft, pair))]
    if usable:
        draft.change(record, **usable[0][1], guessed=record.guessed)
    else:
        draft.remove(record.id)
    if usable[1:]:
        store(draft, [pair for pair, _ in usable[1:]], guessed=record.guessed)


def move_neighbours(draft: Draft, carrier: str, target: str, move: Callable[[float], float]) -> None:
    """The positions on a track or conductor become these on `target`, which has its new length already."""
    rewrite(draft, carrier, lambda pair: [pair.moved(target, move(pair.from_m), move(pair.to_m))])


def split_neighbours(draft: Draft, track: str, at_m: float, second: str) -> None:
    """What lies beyond a place goes to a second track, which starts there."""

    def parts(pair: AdjacentPair) -> Iterator[AdjacentPair | None]:
        yield pair.between(0.0, at_m)
        if beyond := pair.between(at_m, pair.to_m):
            yield beyond.moved(second, beyond.from_m - at_m, beyond.to_m - at_m)

    rewrite(draft, track, parts)


def join_neighbours(draft: Draft, carrier: str) -> None:
    """Make one record of those on a track or conductor that continue each other evenly."""
    records = (r for r in draft.each(Neighbours) if carrier in (r.track, r.other) and r.track != r.other)
    last: dict[object, tuple[Neighbours, AdjacentPair]] = {}
    for record, pair in sorted(
        ((r, _seen_from(r, carrier)) for r in records), key=lambda item: item[1].from_m
    ):
        key = pair.other, pair.side, pair.same_way, record.distance_m, record.guessed
        if key in last:
            first, before = last[key]
            whole = before._replace(to_m=pair.to_m, other_to_m=pair.other_to_m)
            gaps = pair.from_m - before.to_m, pair.other_from_m - before.other_to_m
            if (
                max(map(abs, gaps)) <= _SAME_M
                and abs(whole.across(pair.from_m) - pair.other_from_m) <= _SAME_M
            ):
                first, second = sorted((first, record), key=lambda r: (len(r.id), r.id))
                draft.remove(second.id)
                replace_by(draft, first, [whole if first.track == carrier else whole.swapped()])
                record, pair = first, whole
        last[key] = record, pair


def drop_neighbours(draft: Draft, before: Plan, gone: Collection[str]) -> None:
    """Remove the pairs of what is deleted. Those that lay on either side of it stay neighbours."""
    onward: dict[str, list[AdjacentPair]] = {}
    for record in draft.each(Neighbours):
        if record.track in gone or record.other in gone:
            draft.remove(record.id)
            for view in (pair := AdjacentPair.of(record), pair.swapped()):
                onward.setdefault(view.track, []).append(view)
    left = [p for key, pairs in onward.items() if key not in gone for p in pairs]
    bridged: list[AdjacentPair] = []
    while left:
        pair = left.pop()
        if pair.other not in gone:
            bridged += [pair] if pair.track < pair.other else []
        elif isinstance(before.objects[pair.other], Track):
            further = filter(None, map(pair.followed_by, onward[pair.other]))
            left += (p for p in further if p.distance_m <= MAX_DISTANCE_M)
    store_new(draft, (p if isinstance(draft.objects[p.track], Track) else p.swapped() for p in bridged))
    for key in sorted({pair.track for pair in bridged}):
        join_neighbours(draft, key)


def separate_neighbours(draft: Draft, added: list[Neighbours]) -> None:
    """Two tracks are no longer next to each other where a new one lies between them.

    A distance that was entered stays.
    """
    views = [
        view for record in added for view in (AdjacentPair.of(record), AdjacentPair.of(record).swapped())
    ]
    for inward, onward in permutations(views, 2):
        if inward.other == onward.track and (through := inward.followed_by(onward)):
            for record in draft.each(Neighbours):
                if (record.track, record.other, record.distance_m) == (through.track, through.other, None):
                    replace_by(
                        draft, record, AdjacentPair.of(record).outside([(through.from_m, through.to_m)])
                    )


def _seen_from(record: Neighbours, carrier: str) -> AdjacentPair:
    return AdjacentPair.of(record) if record.track == carrier else AdjacentPair.of(record).swapped()


def _fields(draft: Draft, pair: AdjacentPair) -> dict[str, Any] | None:
    """Of a record, with the positions rounded and within their tracks. None if nothing is left then."""
    track, far = draft.objects[pair.track], draft.objects[pair.other]
    if not isinstance(track, Track) or not isinstance(far, Track | ReturnConductor):
        return None
    a, b = (min(max(round(at_m, 3), 0.0), track.length_m) + 0.0 for at_m in pair[1:3])
    c, d = (min(max(round(at_m, 3), 0.0), far.length_m) + 0.0 for at_m in pair[4:6])
    if min(b - a, abs(d - c)) < MIN_PAIR_M or (track is far and max(a, min(c, d)) < min(b, max(c, d))):
        return None
    places = {"track": track.id, "from_m": a, "to_m": b, "other": far.id, "other_from_m": c, "other_to_m": d}
    return places | {"side": pair.side, "distance_m": None if pair.assumed else round(pair.distance_m, 2)}
