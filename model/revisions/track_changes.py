"""What was done to the track itself, however it is split into records."""

from collections import defaultdict
from collections.abc import Iterator

from ..core.kilometres import format_km
from ..core.plan import Plan
from ..core.records import Node, Track, describe
from ..topology.derived import derive
from ..topology.positions import stated_km
from ..topology.track_layout import Heading
from .entries import Difference, RevisionEntry, field_differences, metres, words
from .ground import SAME_PLACE_M, Ground
from .runs import Alignment, TrackRun

_OF_THE_RUN = ("id", "source_id", "start", "end", "length_m", "via", "km_start", "km_end", "zero", "name")
_DRAWN = ("label_offset", "name_drawn")


def track_entries(ground: Ground) -> Iterator[RevisionEntry]:
    old, new = ground.old, ground.new
    found: dict[tuple[Track, Track], list[Difference]] = defaultdict(list)
    lone: set[tuple[bool, str]] = set()
    for backwards, plan, opposite in ((False, old, new), (True, new, old)):
        for track in plan.all(Track):
            # The other plan may have only one end of it.
            tries = [
                Heading(track.id, at_m, True) for at_m in (track.length_m / 2, 0.05, track.length_m - 0.05)
            ]
            here = next((place for place in tries if ground.carry(place, backwards)), tries[0])
            if (there := ground.carry(here, backwards)) is None:
                lone.add((backwards, track.id))
                ends = " to ".join(_node(plan, end.node) for end in (track.start, track.end))
                place = f"{metres(track.length_m)} from {ends}"
                sides = (None, track) if backwards else (track, None)
                yield RevisionEntry("added" if backwards else "removed", describe(track), *sides, place)
                continue
            places = [(track, here.at_m), (opposite.get(Track, there.track), there.at_m)]
            (was, at_was), (now, at_now) = places[::-1] if backwards else places
            found[was, now] = _along(was, at_was, now, at_now)
    for run in ground.old_runs.all:
        for alignment in ground.along.get(run, ()):
            was, now = (
                next((t for t, _ in part.tracks if (side, t.id) not in lone), part.tracks[0][0])
                for side, part in ((False, run), (True, alignment.target))
            )
            found[was, now] += _whole_run(ground, alignment, lone)
    for (was, now), differences in found.items():
        if differences:
            drawn = all(difference.drawing_only for difference in differences)
            yield RevisionEntry("changed", describe(now), was, now, "", tuple(differences), drawn)


def _node(plan: Plan, key: str) -> str:
    return describe(plan.get(Node, key))


def _along(was: Track, at_was: float, now: Track, at_now: float) -> list[Difference]:
    found = field_differences(was, now, [n for n in Track.__struct_fields__ if n not in _OF_THE_RUN + _DRAWN])
    if was.id == now.id:
        found += field_differences(was, now, list(_DRAWN), drawn=True)
    a, b = stated_km(was, at_was), stated_km(now, at_now)
    if (a is None) != (b is None) or (a is not None and b is not None and abs(a - b) > 5e-4):
        before, after = ("none" if km is None else format_km(km, ".") for km in (a, b))
        found.append(Difference("km", "Kilometrage", before, after))
    return found


def _whole_run(ground: Ground, alignment: Alignment, lone: set[tuple[bool, str]]) -> Iterator[Difference]:
    run, target = alignment.source, alignment.target
    old, new = (
        [track for track, _ in part.tracks if (side, track.id) not in lone]
        for side, part in ((False, run), (True, target))
    )
    ends = run.ports[0][0], run.ports[-1][0]
    ends_now = (target.ports[0][0], target.ports[-1][0])[:: 1 if alignment.same_way else -1]
    for a, b in zip(ends, ends_now, strict=True):
        if a.node in ground.stops and (ground.nodes[a.node], a.port) != (b.node, b.port):
            before = f"{_node(ground.old, a.node)} ({a.port})"
            after = f"{_node(ground.new, b.node)} ({b.port})"
            yield Difference("end", "Leads to", before, after)
    if len(ground.along[run]) == len(ground.along[target]) == 1:
        a, b = (sum(track.length_m for track in side) for side in (old, new))
        names = [tuple(sorted({track.name for track in side} - {""})) for side in (old, new)]
        if names[0] != names[1]:
            yield Difference("name", "Name", words(names[0]), words(names[1]))
    else:  # Runs were joined or parted, and only what lies between shared nodes can be measured.
        a, b = (
            abs(last - first) for first, last in zip(alignment.marks[0], alignment.marks[-1], strict=True)
        )
    if abs(a - b) > SAME_PLACE_M:
        yield Difference("length_m", "Real length", metres(a), metres(b))
    elif abs(run.length_m - target.length_m) <= SAME_PLACE_M and _redrawn(ground, run, target):
        yield Difference("via", "Drawn along another line", "", "", drawing_only=True)


def _redrawn(ground: Ground, run: TrackRun, target: TrackRun) -> bool:
    import shapely  # Kept out of the start of the command line.

    a, b = (
        shapely.MultiLineString([derive(plan).geometry.line(track.id).points for track, _ in part.tracks])
        for plan, part in ((ground.old, run), (ground.new, target))
    )
    return a != b and not (a.buffer(0.05).covers(b) and b.buffer(0.05).covers(a))
