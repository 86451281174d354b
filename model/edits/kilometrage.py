"""The line that runs straight through turnouts and crossings, and its kilometrage."""

import math

from ..errors import EditError
from ..layout import Heading, Layout
from ..plan import Plan
from ..records import End, Node, Port, Track, other
from .draft import Draft

_ACROSS: dict[Port, Port] = {
    **{"a": "b", "b": "a"},
    **{"left1": "left2", "left2": "left1", "right1": "right2", "right2": "right1"},
}


def through_line(layout: Layout, track_id: str) -> list[tuple[Track, bool]]:
    """The tracks of this one's line in order, each with whether it runs the same way as this one.

    A line takes the straight route everywhere, and ends where it is itself a turnout's branch.
    """
    plan, seen = layout.plan, {track_id}
    line = [(plan.get(Track, track_id), True)]
    for forwards in (False, True):
        line.reverse()
        track, up = plan.get(Track, track_id), forwards
        while onward := _onward(plan, track.end if up else track.start):
            next_id, _, up = layout.leaving(onward)
            if next_id in seen:
                break
            seen.add(next_id)
            track = plan.get(Track, next_id)
            line.append((track, up == forwards))
    return line


def _onward(plan: Plan, end: End) -> End | None:
    node = plan.get(Node, end.node)
    straight = other(node.hand)
    turnout: dict[Port, Port] = {"toe": straight, straight: "toe"}
    port = (turnout if node.type == "turnout" else _ACROSS).get(end.port)
    return port and End(node.id, port)


def set_kilometrage(plan: Plan, track_id: str, at_m: float, km: float, rising: bool = True) -> Plan:
    """Give a whole line its kilometrage, from that of one place. It is `rising` towards this track's end."""
    draft = Draft(plan)
    if not 0 <= at_m <= draft.get(Track, track_id).length_m:
        raise EditError(f"{at_m:g} m is not on the track")
    line = through_line(draft.derived.layout, track_id)
    index = [track.id for track, _ in line].index(track_id)
    gone_m = -at_m - sum(track.length_m for track, _ in line[:index])
    for track, same_way in line:
        ends = [round(km + (m if rising else -m) / 1000, 6) for m in (gone_m, gone_m + track.length_m)]
        draft.change(track, km_start=ends[not same_way], km_end=ends[same_way])
        gone_m += track.length_m
    return draft.done()


def km_at(track: Track, at_m: float) -> float | None:
    if track.km_start is None or track.km_end is None:
        return None
    return track.km_start + (track.km_end - track.km_start) * at_m / track.length_m


def place_at_km(layout: Layout, track_id: str, km: float) -> Heading:
    """Where a track's line has this kilometrage. The track itself goes first."""
    line = sorted((track for track, _ in through_line(layout, track_id)), key=lambda t: t.id != track_id)
    low, high = math.inf, -math.inf
    for track in line:
        start, end = track.km_start, track.km_end
        if start is not None and end is not None and start != end:
            if min(start, end) <= km <= max(start, end):
                at_m = round(track.length_m * (km - start) / (end - start), 3)
                return Heading(track.id, min(at_m, track.length_m), True)
            low, high = min(low, start, end), max(high, start, end)
    if low > high:
        raise EditError("This line has no kilometrage; give it one with the Kilometrage tool")
    raise EditError(f"There is no km {km:.3f} on this line, which runs from km {low:.3f} to {high:.3f}")
