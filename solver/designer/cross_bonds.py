"""Ties the return rails of parallel tracks together, as often as the rule set asks."""

import math
from collections import defaultdict

from ...model.checks import cross_bond
from ...model.core.records import CrossBond, OnRail
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import RESOLUTION_M
from ...model.topology.track_layout import Heading, Stretch, TrackLayout

_TAILS_M = 4.0  # Of a cross bond, beyond the distance between its tracks.
_FROM_OTHER_THINGS_M = 3.0
_ROUNDS = 6


def add_cross_bonds(draft: Draft, circuit_ids: set[str]) -> None:
    """Adds the cross bonds that the `cross-bond` check asks of these circuits.

    A bond also serves the track at its far end, so that one waits for the next round.
    """
    limit = draft.derived.rules.cross_bond_m
    for _ in range(_ROUNDS if limit and limit.value else 0):
        assert limit
        derived, served = draft.derived, set[str]()
        for finding in cross_bond.long_return_rails(derived):
            tracks = (stretch.track for stretch in finding.stretches)
            if not circuit_ids.isdisjoint(finding.objects) and served.isdisjoint(tracks):
                for place in _evenly(derived.layout, finding.stretches, limit.value):
                    near = return_rail_near(derived, place)
                    rails = ((return_rail_near(derived, p), cable_m) for p, cable_m in across(derived, place))
                    far, cable_m = next((rail for rail in rails if rail[0]), (None, 0.0))
                    if near and far:
                        draft.add(CrossBond, a=near, b=far, length_m=cable_m)
                        served.add(far.track)
        if not served:
            break


def across(derived: Derived, place: Heading) -> list[tuple[Heading, float]]:
    """The places opposite this one, the nearest first, each with the length of a cross bond to it."""
    places, pairs = derived.adjacency.tracks(*place[:2]), derived.adjacency.at(*place[:2])
    return [(far, round(pair.distance_m + _TAILS_M, 1)) for far, pair in zip(places, pairs, strict=True)]


def _evenly(layout: TrackLayout, stretches: tuple[Stretch, ...], limit_m: float) -> list[Heading]:
    """The stretches make one run, but come in any order and direction."""
    total = sum(part.to_m - part.from_m for part in stretches)

    by_track: dict[str, list[Stretch]] = defaultdict(list)
    for part in stretches:
        by_track[part.track].append(part)

    def is_an_end(way: Heading) -> bool:
        behind = layout.walk(way.turned(), 2 * RESOLUTION_M)
        return not any(part.from_m < behind.at_m < part.to_m for part in by_track[behind.track])

    ends = [Heading(s.track, s.from_m if up else s.to_m, up) for s in stretches for up in (True, False)]
    places, count = [next(filter(is_an_end, ends), ends[0])], math.ceil(total / (0.95 * limit_m))
    for _ in range(1, count):
        places.append(layout.walk(places[-1], total / count))
    return places[1:]


def return_rail_near(derived: Derived, place: Heading, unwired_too: bool = False) -> OnRail | None:
    """The nearest place on a return rail that is clear of joints and leads."""
    graph = derived.graph
    middle = graph.span_at(place.track, place.at_m)
    for index in sorted(range(middle - 3, middle + 4), key=lambda index: abs(index - middle)):
        if index not in graph.track_spans[place.track]:
            continue
        span, circuit = graph.spans[index], derived.circuits.of_span(index)
        rails = graph.rails_of(index)
        if circuit and circuit.return_rail in rails and (span.electrified or unwired_too) and not span.node:
            low, high = span.from_m + _FROM_OTHER_THINGS_M, span.to_m - _FROM_OTHER_THINGS_M
            if low < high:
                rail = "left" if rails[0] == circuit.return_rail else "right"
                return OnRail(place.track, round(min(max(place.at_m, low), high), 1), rail)
    return None
