"""Taking a signal along with the boundary that it stood at."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.plan import Plan
from ..core.records import Joint, Place, Signal, Track
from ..topology.derived import Derived
from ..topology.distances import straight_from
from ..topology.routes import boundaries_ahead, through_line
from ..topology.track_layout import Heading
from .moving import move_object

SIGNAL_REACH_M = 20.0  # A signal belongs to the nearest boundary, if that is this near.
_SAME_BOUNDARY_M = 3.0  # The two joints of a staggered boundary.


class SignalMove(NamedTuple):
    """Where a signal would stand as it stood before. The place is `up` if its track runs as the old one."""

    signal: str
    place: Heading
    metres: float


def signals_left_behind(before: Derived, after: Plan) -> list[SignalMove]:
    """For each signal whose boundary an edit has moved away from it, along its straight route."""
    old, new = before.plan, after.objects
    moved = {
        joint.id: now
        for joint in old.all(Joint)
        if isinstance(now := new.get(joint.id), Joint)
        and now is not joint
        and now.role == "boundary"
        and (now.track, now.at_m) != (joint.track, joint.at_m)
    }
    if not moved or old.all(Track) != after.all(Track):  # A new length or a split moves nothing by itself.
        return []
    staying = (signal for signal in old.all(Signal) if new.get(signal.id) == signal)
    return [move for signal in staying for move in _following(before, signal, moved)]


def move_signals(plan: Plan, moves: Iterable[SignalMove]) -> Plan:
    """Make the moves that `signals_left_behind` gave."""
    for signal, place, _ in moves:
        plan = move_object(plan, signal, place.track, place.at_m, same_way=place.up)
    return plan


def _following(derived: Derived, signal: Signal, moved: dict[str, Joint]) -> Iterator[SignalMove]:
    ways = (Heading(signal.track, signal.at_m, up) for up in (True, False))
    near = [found for way in ways for found in boundaries_ahead(derived.layout, way, SIGNAL_REACH_M)]
    nearest_m = min((metres for metres, _ in near), default=0.0)
    joint = next((j for metres, j in near if j.id in moved and metres <= nearest_m + _SAME_BOUNDARY_M), None)
    if joint is None:
        return
    starts, gone_m = dict[str, tuple[Track, bool, float]](), 0.0
    for track, up in through_line(derived.layout, signal.track):
        starts[track.id], gone_m = (track, up, gone_m), gone_m + track.length_m
    if not {joint.track, moved[joint.id].track} <= starts.keys():
        return

    def along(record: Joint | Signal) -> float:
        track, up, start_m = starts[record.track]
        return start_m + (record.at_m if up else track.length_m - record.at_m)

    signal_m, was_m, now_m = along(signal), along(joint), along(moved[joint.id])
    if abs(now_m - signal_m) <= abs(was_m - signal_m):  # It was brought to its signal.
        return
    if place := straight_from(derived.layout, Place(signal.track, signal.at_m), now_m - was_m):
        yield SignalMove(signal.id, place, round(abs(now_m - was_m), 3))
