"""Lines and their kilometrage: stating it, naming a line, and moving the zero of a measured one."""

from ..core.errors import EditError
from ..core.kilometres import format_km
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Track, Zero
from ..topology.derived import Derived
from ..topology.positions import Line
from ..topology.routes import through_line
from ..topology.track_layout import Heading
from .draft import Draft


def set_kilometrage(plan: Plan, track_id: str, at_m: float, km: float, rising: bool = True) -> Plan:
    """Give a track's straight route its kilometrage, from the `km` of the place at `at_m`.

    It is `rising` towards this track's end. It stops where the route passes on to another line.
    """
    draft = Draft(plan)
    _check_place(draft, track_id, at_m)
    name = draft.derived.positions.ranges[track_id].line.name
    route = route_on_line(draft.derived, track_id)
    index = [track.id for track, _ in route].index(track_id)
    gone_m = -at_m - sum(track.length_m for track, _ in route[:index])
    for track, same_way in route:
        ends = [round(km + (m if rising else -m) / 1000, 6) for m in (gone_m, gone_m + track.length_m)]
        draft.change(track, line=name, km_start=ends[not same_way], km_end=ends[same_way])
        gone_m += track.length_m
    return draft.done()


def move_zero(plan: Plan, track_id: str, at_m: float, rising: bool = True) -> Plan:
    """Measure a line that has no kilometrage from the place at `at_m`, `rising` towards this track's end.

    The place may lie beyond the track's ends, counted on in a straight route.
    """
    draft = Draft(plan)
    track = draft.get(Track, track_id)
    line = draft.derived.positions.ranges[track_id].line
    if not line.measured:
        raise EditError(msg("This line has its own kilometrage, so it is not measured from a zero"))
    draft.change(draft.get(Track, line.zero_track), zero=None)
    draft.change(track, line=line.name, zero=Zero(at_m, rising))
    return draft.done()


def rename_line(plan: Plan, line: Line, name: str) -> Plan:
    """Put all the tracks of a line on the line of this name, which may be a new one."""
    draft = Draft(plan)
    if not (tracks := draft.derived.positions.tracks_of(line)):
        raise EditError(msg("The plan has no line '{name}'", name=line.name))
    for track in tracks:
        draft.change(track, line=name.strip())
    return draft.done()


def route_on_line(derived: Derived, track_id: str) -> list[tuple[Track, bool]]:
    """As `through_line`, but only as far as the route stays on this track's line."""
    ranges, route = derived.positions.ranges, through_line(derived.layout, track_id)
    on_line = [ranges[track.id].line.name == ranges[track_id].line.name for track, _ in route]
    first = last = [track.id for track, _ in route].index(track_id)
    while first > 0 and on_line[first - 1]:
        first -= 1
    while last + 1 < len(route) and on_line[last + 1]:
        last += 1
    return route[first : last + 1]


def place_at_km(derived: Derived, track_id: str, km: float) -> Heading:
    """Where a track's straight route has this kilometrage, facing the same way as that track.

    The track itself goes first. Raises `EditError` if the route does not reach it.
    """
    positions, route = derived.positions, route_on_line(derived, track_id)
    for track, same_way in sorted(route, key=lambda part: part[0].id != track_id):
        if place := positions.place_on(track.id, km):
            return place._replace(up=same_way)
    ends = [end for track, _ in route for end in positions.ranges[track.id][1:]]
    wanted, low, high = map(format_km, (km, min(ends), max(ends)))
    raise EditError(
        msg(
            "There is no km {km} on this track's route, which runs from {low} to {high}",
            km=wanted,
            low=low,
            high=high,
        )
    )


def _check_place(draft: Draft, track_id: str, at_m: float) -> None:
    if not 0 <= at_m <= draft.get(Track, track_id).length_m:
        raise EditError(msg("{at_m:g} m is not on the track", at_m=at_m))
