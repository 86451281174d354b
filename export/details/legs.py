"""The legs of a turnout or crossing, and how far its detail follows each of them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...model.core.node_kinds import TURNOUT
from ...model.core.records import (
    CircuitEnd,
    End,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    OnTrack,
    Port,
    Record,
    Side,
    other,
    terminals,
)
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading, forks

# How far a detail looks for the first boundary: in front of a toe, and behind a frog. The fouling point lies
# about 2 m behind the frog for each unit of the angle's ratio, and a boundary may stand well clear of that.
_BEFORE_TOE_M = 35.0
_BEHIND_FROG_M = 50.0
_BEHIND_FROG_PER_RATIO_M = 4.0
# What lies this near the last thing shown belongs to it, as the bonds and leads behind a boundary do.
_TOGETHER_M = 3.0
_EXACT_M = 1e-6

Fitting = tuple[Record, OnTrack | OnRail]  # A record, and a place at which it is fixed to the track.


@dataclass(frozen=True)
class DetailLeg:
    """One leg. Distances are real metres from the datum: a turnout's toe, or a crossing's middle."""

    letter: str
    end: End
    sign: int  # +1 if it is drawn to the right of the datum, and -1 to the left.
    upper: bool  # It is the upper of two, and is dimensioned above the drawing.
    tracks: tuple[
        tuple[Heading, float, float], ...
    ]  # Each with the distance of its beginning, and its length.
    far: End | None  # The port of the next real node.
    reach_m: float = 0.0  # How much of it the detail shows.

    @property
    def length_m(self) -> float:
        """As far as the next real node."""
        return round(self.tracks[-1][1] + self.tracks[-1][2], 3)

    def distance(self, track: str, at_m: float) -> float | None:
        """Of a place on a track. None if that track is no part of this leg."""
        found = (from_m + abs(at_m - start.at_m) for start, from_m, _ in self.tracks if start.track == track)
        return next((round(distance, 3) for distance in found), None)

    def heading(self, distance_m: float) -> Heading:
        """The place at a distance, facing away from the datum."""
        start, from_m, length_m = next((t for t in self.tracks if distance_m <= t[1] + t[2]), self.tracks[-1])
        ahead_m = min(max(distance_m - from_m, 0.0), length_m)
        return start._replace(at_m=round(start.at_m + (ahead_m if start.up else -ahead_m), 3))

    def runs_outwards(self, track: str) -> bool:
        """Whether a track of this leg has its start nearer the datum."""
        return next(start.up for start, _, _ in self.tracks if start.track == track)

    def side(self, track: str, rail: Side) -> Side:
        """A track's own rail as the detail names it, or the reverse. The detail's left rail is the upper."""
        return rail if self.runs_outwards(track) == (self.sign > 0) else other(rail)

    def fittings(self, derived: Derived) -> list[tuple[float, Fitting]]:
        """All that is fixed to it as far as the next node, with its distance, the nearest first."""
        by_track = derived.cached(_fittings)
        found = [
            (round(from_m + abs(place.at_m - start.at_m), 3), (record, place))
            for start, from_m, _ in self.tracks
            for record, place in by_track.get(start.track, ())
        ]
        return sorted(found, key=lambda each: each[0])


def legs_of(derived: Derived, node: Node, turned: bool = False, whole: bool = False) -> tuple[DetailLeg, ...]:
    """A turnout's toe is A, its straight leg B and its branch C.

    A crossing has A above B on the left, and C above D on the right; `turned` turns it through 180°.
    With `whole`, a leg does not stop at its first boundary.
    """
    ports: tuple[tuple[Port, int, bool], ...]
    if node.type == TURNOUT:
        ports = (
            ("toe", -1, False),
            (other(node.hand), 1, node.hand != "left"),
            (node.hand, 1, node.hand == "left"),
        )
    elif turned:
        ports = ("right2", -1, True), ("left2", -1, False), ("left1", 1, True), ("right1", 1, False)
    else:
        ports = ("right1", -1, True), ("left1", -1, False), ("left2", 1, True), ("right2", 1, False)
    legs = []
    for letter, (port, sign, upper) in zip("ABCD", ports, strict=False):
        end = End(node.id, port)
        run, far = derived.layout.run(derived.layout.leaving(end))
        leg = DetailLeg(letter, end, sign, upper, tuple(_measured(run)), far)
        legs.append(replace(leg, reach_m=_reach_m(derived, leg, whole)))
    return tuple(legs)


def _measured(run: list[tuple[Heading, float]]) -> Iterator[tuple[Heading, float, float]]:
    from_m = 0.0
    for start, length_m in run:
        yield start, from_m, length_m
        from_m += length_m


def _fittings(derived: Derived) -> dict[str, list[Fitting]]:
    by_track: dict[str, list[Fitting]] = defaultdict(list)
    # The rail graph keeps a joint just inside its track, and that decides what lies on which side of it.
    for gap in (gap for gap in derived.graph.gaps if gap.rail == gap.joint.rails[0]):
        at_m = derived.graph.spans[gap.span_after].from_m
        by_track[gap.joint.track].append((gap.joint, OnRail(gap.joint.track, at_m, gap.rail)))
    for record in derived.plan.all(Record):
        if isinstance(record, CircuitEnd | ImpedanceBond):
            by_track[record.track].append((record, record))
        for terminal in terminals(record):
            if isinstance(terminal, OnRail):
                by_track[terminal.track].append((record, terminal))
    return by_track


def _extent_m(derived: Derived, end: End | None) -> tuple[float, float]:
    """On the leg at this port: where the node's own steel ends, and how far its detail may look."""
    if end is None or not forks(node := derived.plan.get(Node, end.node)):
        return 0.0, 0.0
    if end.port == "toe":
        return 0.0, _BEFORE_TOE_M
    frog_m = derived.layout.frog_m(node)
    return frog_m, frog_m + max(_BEHIND_FROG_M, _BEHIND_FROG_PER_RATIO_M * node.ratio)


def _reach_m(derived: Derived, leg: DetailLeg, whole: bool) -> float:
    """To just past the first boundary. Where the next node is close, the two details meet or overlap."""
    (own_m, sight_m), (far_m, far_sight_m) = _extent_m(derived, leg.end), _extent_m(derived, leg.far)
    middle_m = (own_m + leg.length_m - far_m) / 2
    # A frog's jumper belongs to that frog's own detail.
    limit_m = max(leg.length_m - far_m - (1.0 if far_m else 0.0), middle_m)
    if leg.far and leg.far.node == leg.end.node:
        limit_m = middle_m
    fittings = leg.fittings(derived)
    boundaries = (m for m, (r, _) in fittings if isinstance(r, Joint) and r.role == "boundary" and m >= own_m)
    first_m = next(boundaries, leg.length_m + sight_m + 1)
    reach_m = first_m if first_m <= min(sight_m, limit_m) and not whole else sight_m
    if far_sight_m and leg.length_m <= sight_m + far_sight_m:
        reach_m = max(reach_m, middle_m) if first_m <= limit_m or whole else middle_m
    reach_m = min(reach_m, limit_m)
    last_m = own_m
    for distance_m, _ in fittings:
        if distance_m > max(reach_m, min(last_m + _TOGETHER_M, limit_m)) + _EXACT_M:
            return max(reach_m, min(last_m + 1.0, (last_m + distance_m) / 2))
        last_m = max(last_m, distance_m)
    return max(reach_m, min(last_m + 1.0, limit_m))
