"""What was done to the track itself, however it is split into records."""

from collections import defaultdict
from collections.abc import Iterator

from ..core.kilometres import format_km
from ..core.messages import Message, msg
from ..core.plan import Plan
from ..core.records import End, Port, Track
from ..topology.derived import derive
from ..topology.positions import stated_km
from ..topology.track_layout import Heading
from .entries import NONE, Difference, RevisionEntry, field_differences, metres, record_title, value_text
from .ground import SAME_PLACE_M, Ground
from .runs import Alignment, TrackRun

_OF_THE_RUN = ("id", "source_id", "start", "end", "length_m", "via", "km_start", "km_end", "zero", "name")
_OF_THE_RUN += ("continued_at", "continued_share", "anchors")
_DRAWN = ("label_offset", "name_drawn", "shortened")
_LEGS: dict[Port, Message] = {
    "toe": msg("toe"),
    "left": msg("left leg"),
    "right": msg("right leg"),
    "left1": msg("left leg of side 1"),
    "right1": msg("right leg of side 1"),
    "left2": msg("left leg of side 2"),
    "right2": msg("right leg of side 2"),
}


def track_entries(ground: Ground) -> Iterator[RevisionEntry]:
    """An entry for each track that was added, removed or changed."""
    old, new = ground.old, ground.new
    changes: dict[tuple[Track, Track], list[Difference]] = defaultdict(list)
    unmatched: set[tuple[bool, str]] = set()
    for backwards, plan, opposite in ((False, old, new), (True, new, old)):
        for track in plan.all(Track):
            # The other plan may have only one end of it.
            tries = [
                Heading(track.id, at_m, True) for at_m in (track.length_m / 2, 0.05, track.length_m - 0.05)
            ]
            here = next((place for place in tries if ground.carry(place, backwards)), tries[0])
            if (there := ground.carry(here, backwards)) is None:
                unmatched.add((backwards, track.id))
                sides = (None, track) if backwards else (track, None)
                yield RevisionEntry(
                    "added" if backwards else "removed", record_title(track), *sides, _extent(plan, track)
                )
                continue
            places = [(track, here.at_m), (opposite.get(Track, there.track), there.at_m)]
            (was, at_was), (now, at_now) = places[::-1] if backwards else places
            changes[was, now] = _along(was, at_was, now, at_now)
    for run in ground.old_runs.all:
        for alignment in ground.along.get(run, ()):
            was, now = (
                next((t for t, _ in part.tracks if (side, t.id) not in unmatched), part.tracks[0][0])
                for side, part in ((False, run), (True, alignment.target))
            )
            changes[was, now] += _whole_run(ground, alignment, unmatched)
    for (was, now), differences in changes.items():
        if differences:
            drawn = all(difference.drawing_only for difference in differences)
            place = "" if now.name else _extent(new, now)
            yield RevisionEntry("changed", record_title(now), was, now, place, tuple(differences), drawn)


def _extent(plan: Plan, track: Track) -> Message:
    start, end = (derive(plan).names.of(end.node) for end in (track.start, track.end))
    return msg("{metres} from {start} to {end}", metres=metres(track.length_m), start=start, end=end)


def _leg(plan: Plan, end: End) -> Message:
    node = derive(plan).names.of(end.node)
    return msg("{text} ({remark})", text=node, remark=_LEGS[end.port]) if end.port in _LEGS else node


def _along(was: Track, at_was: float, now: Track, at_now: float) -> list[Difference]:
    differences = field_differences(
        was, now, [n for n in Track.__struct_fields__ if n not in _OF_THE_RUN + _DRAWN]
    )
    if was.id == now.id:
        differences += field_differences(was, now, list(_DRAWN), drawn=True)
    a, b = stated_km(was, at_was), stated_km(now, at_now)
    if (a is None) != (b is None) or (a is not None and b is not None and abs(a - b) > 5e-4):
        before, after = (NONE if km is None else format_km(km, ".") for km in (a, b))
        differences.append(Difference("km", msg("Kilometrage"), before, after))
    return differences


def _whole_run(
    ground: Ground, alignment: Alignment, unmatched: set[tuple[bool, str]]
) -> Iterator[Difference]:
    run, target = alignment.source, alignment.target
    old, new = (
        [track for track, _ in part.tracks if (side, track.id) not in unmatched]
        for side, part in ((False, run), (True, target))
    )
    ends = run.ports[0][0], run.ports[-1][0]
    ends_now = (target.ports[0][0], target.ports[-1][0])[:: 1 if alignment.same_way else -1]
    for a, b in zip(ends, ends_now, strict=True):
        if a.node in ground.stops and (ground.nodes[a.node], a.port) != (b.node, b.port):
            yield Difference("end", msg("Leads to"), _leg(ground.old, a), _leg(ground.new, b))
    if len(ground.along[run]) == len(ground.along[target]) == 1:
        a, b = (sum(track.length_m for track in side) for side in (old, new))
        names = [tuple(sorted({track.name for track in side} - {""})) for side in (old, new)]
        if names[0] != names[1]:
            yield Difference("name", msg("Name"), value_text(names[0]), value_text(names[1]))
    else:  # Runs were joined or split, and only what lies between shared nodes can be measured.
        a, b = (
            abs(last - first) for first, last in zip(alignment.marks[0], alignment.marks[-1], strict=True)
        )
    if abs(a - b) > SAME_PLACE_M:
        yield Difference("length_m", msg("Real length"), metres(a), metres(b))
    elif abs(run.length_m - target.length_m) <= SAME_PLACE_M and _redrawn(ground, run, target):
        yield Difference("via", msg("Drawn along another line"), "", "", drawing_only=True)


def _redrawn(ground: Ground, run: TrackRun, target: TrackRun) -> bool:
    import shapely  # Kept out of the start of the command line.

    a, b = (
        shapely.MultiLineString(
            [p for track, _ in part.tracks for p in derive(plan).geometry.line(track.id).pieces]
        )
        for plan, part in ((ground.old, run), (ground.new, target))
    )
    return a != b and not (a.buffer(0.05).covers(b) and b.buffer(0.05).covers(a))
