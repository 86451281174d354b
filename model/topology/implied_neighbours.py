"""The neighbours that follow from what joins two routes: crossovers, cross bonds and conductor connections.

A crossover shows that two routes lie side by side along its length, and a cross bond that they do there.
They stay so from one such tie to the next, if both are about equally long between them.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..core.node_kinds import TURNOUT
from ..core.records import (
    Booster,
    CrossBond,
    End,
    Node,
    OnRail,
    OnTrack,
    ReturnConductor,
    Side,
    Terminal,
    Track,
    Wire,
    other,
)
from .adjacent_pair import MIN_PAIR_M, AdjacentPair, StraightRoutes
from .track_layout import Heading, TrackLayout

# All assumed. A longer connection than this, for each unit of its turnouts' angle, is no crossover.
_MAX_CROSSOVER_M_PER_RATIO = 16.0
_MAX_CABLE_M = 50.0  # A longer cable may go anywhere.
_AROUND_A_BOND_M = 15.0
_LENGTH_TOLERANCE = 0.1


class _Tie(NamedTuple):
    at_m: float
    other_m: float
    same_way: bool | None = None
    side: Side | None = None


def implied_pairs(layout: TrackLayout, routes: StraightRoutes) -> Iterator[AdjacentPair]:
    """Pairs of routes, the surest first. They may overlap, and reach past the end of a route."""
    ties: dict[tuple[str, str], list[_Tie]] = defaultdict(list)
    for pair in _crossovers(layout, routes):
        pair = pair if pair.track < pair.other else pair.swapped()
        ends = (_Tie(at_m, pair.across(at_m), pair.same_way, pair.side) for at_m in (pair.from_m, pair.to_m))
        ties[pair.track, pair.other] += ends
    for a, b in _wired(layout, routes):
        ties[a.track, b.track].append(_Tie(a.at_m, b.at_m))
    for (route, far), along in ties.items():
        along.sort(key=lambda tie: tie[:2])
        side: Side | None = next((tie.side for tie in along if tie.side), None)
        pairs = [
            AdjacentPair(route, a.at_m, b.at_m, far, a.other_m, b.other_m, side)
            for a, b in pairwise(along)
            if _run_together(a, b)
        ]
        yield from pairs
        if route in routes.tracks and far in routes.tracks:
            reach_m = _AROUND_A_BOND_M
            step_m = reach_m if not pairs or pairs[0].same_way else -reach_m
            for at_m, other_m, *_ in (tie for tie in along if tie.same_way is None):
                yield AdjacentPair(
                    route, at_m - reach_m, at_m + reach_m, far, other_m - step_m, other_m + step_m, side
                )


def _run_together(a: _Tie, b: _Tie) -> bool:
    here_m, there_m = b.at_m - a.at_m, abs(b.other_m - a.other_m)
    return (
        min(here_m, there_m) >= MIN_PAIR_M
        and abs(here_m - there_m) <= _LENGTH_TOLERANCE * here_m + _AROUND_A_BOND_M
        and {a.same_way, b.same_way} <= {None, b.other_m > a.other_m}
    )


def _crossovers(layout: TrackLayout, routes: StraightRoutes) -> Iterator[AdjacentPair]:
    """A crossover is a short route from one turnout's branch to that of another of the same hand."""
    plan = layout.plan
    for route, tracks in routes.tracks.items():
        (first, first_up), (last, last_up) = tracks[0], tracks[-1]
        ends = first.start if first_up else first.end, last.end if last_up else last.start
        a, b = (plan.get(Node, end.node) for end in ends)
        length_m = routes.bounds_m[route][-1]
        if not (a.type == b.type == TURNOUT and a.hand == b.hand):
            continue
        legs = [layout.leaving(End(node.id, other(node.hand))) for node in (a, b)]
        first_place, second_place = (routes.place(*leg) for leg in legs)
        surveyed = all(plan.get(Track, leg.track).neighbours_known for leg in legs)
        short = length_m <= _MAX_CROSSOVER_M_PER_RATIO * max(a.ratio, b.ratio)
        if short and not surveyed and first_place.track != second_place.track:
            far_m = second_place.at_m + (length_m if second_place.up else -length_m)
            pair = AdjacentPair(
                first_place.track, 0.0, length_m, second_place.track, far_m, second_place.at_m, a.hand
            )
            yield pair.moved(
                first_place.track,
                first_place.at_m,
                first_place.at_m + (length_m if first_place.up else -length_m),
            )


def _wired(layout: TrackLayout, routes: StraightRoutes) -> Iterator[tuple[Heading, Heading]]:
    """The places on two routes that a cross bond or a return conductor's connection joins."""
    objects = layout.plan.objects

    def place(end: Terminal) -> Heading:
        if isinstance(end, OnRail):
            return routes.place(end.track, end.at_m)
        carrier = objects[end.object]
        if isinstance(carrier, Booster):
            return place(carrier.a)
        if isinstance(carrier, OnTrack):
            return routes.place(carrier.track, carrier.at_m)
        return Heading(carrier.id, end.at_m, True)

    for wire in layout.plan.all(Wire):
        a, b = sorted((place(wire.a), place(wire.b)))
        conductors = sum(isinstance(objects[end.track], ReturnConductor) for end in (a, b))
        across = conductors == 1 or (not conductors and isinstance(wire, CrossBond))
        if across and a.track != b.track and wire.length_m <= _MAX_CABLE_M:
            yield a, b
